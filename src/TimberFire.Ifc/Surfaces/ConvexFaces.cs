using TimberFire.Ifc.Geometry;

namespace TimberFire.Ifc.Surfaces;

/// <summary>
/// Splits faces into convex polygons. One with holes or inner corners is cut into trapezoids, which needs no valid
/// outline.
/// </summary>
internal static class ConvexFaces
{
    /// <summary>A smaller face, or a smaller dent in an outline, in mm², is rounding.</summary>
    private const double LeastArea = 1e-6;

    /// <summary>A shorter edge, in mm, is a repeated point and gives no direction.</summary>
    private const double LeastEdge = 1e-6;

    /// <summary>Corners within a thousandth of a millimetre share a level, so that rounding makes no slivers.</summary>
    private const int LevelDecimals = 3;

    public static List<Vec3[]> Of(Mesh mesh)
    {
        List<Vec3[]> polygons = [];
        for (int face = 0; face < mesh.FaceCount; face++)
        {
            Vec3 normal = mesh.AreaVector(face);
            if (!(normal.Length > LeastArea))
            {
                continue;
            }

            Vec3[][] loops = new Vec3[mesh.LoopCount(face)][];
            for (int loop = 0; loop < loops.Length; loop++)
            {
                loops[loop] = Array.ConvertAll(mesh.Loop(face, loop).ToArray(), corner => mesh.Points[corner]);
            }

            if (loops is [Vec3[] only] && IsConvex(only, normal))
            {
                polygons.Add(only);
            }
            else
            {
                polygons.AddRange(
                    Trapezoids(loops, normal.Unit).Where(trapezoid => Area(trapezoid).Length > LeastArea)
                );
            }
        }

        return polygons;
    }

    /// <summary>The normal, as long as the polygon is large.</summary>
    public static Vec3 Area(Vec3[] polygon)
    {
        Vec3 sum = default;
        for (int i = 2; i < polygon.Length; i++)
        {
            sum += (polygon[i - 1] - polygon[0]).Cross(polygon[i] - polygon[0]);
        }

        return sum / 2;
    }

    private static bool IsConvex(Vec3[] loop, Vec3 normal)
    {
        for (int i = 0; i < loop.Length && loop.Length > 3; i++)
        {
            Vec3 corner = loop[(i + 1) % loop.Length];
            if ((corner - loop[i]).Cross(loop[(i + 2) % loop.Length] - corner).Dot(normal) < -LeastArea * normal.Length)
            {
                return false;
            }
        }

        return true;
    }

    // Between two levels of corners, the edges pair off from left to right. A trapezoid goes on while the same two
    // bound it.
    private static IEnumerable<Vec3[]> Trapezoids(Vec3[][] loops, Vec3 normal)
    {
        Vec3 origin = loops[0][0],
            up = (loops[0][1] - origin).Across(normal) is { Length: > LeastEdge } side
                ? side.Unit
                : normal.Perpendicular,
            right = up.Cross(normal);
        (Vec3 From, Vec3 To)[] edges =
        [
            .. loops.SelectMany(loop => loop.Select((corner, i) => (corner, loop[(i + 1) % loop.Length]))),
        ];
        double[] levels = [.. edges.Select(edge => Level(edge.From)).Distinct().Order()];
        Dictionary<(int Left, int Right), double> open = [];
        for (int step = 0; step < levels.Length; step++)
        {
            double level = levels[step],
                middle = step + 1 < levels.Length ? (level + levels[step + 1]) / 2 : double.MaxValue;
            HashSet<(int, int)> pairs =
            [
                .. Enumerable
                    .Range(0, edges.Length)
                    .Where(edge => Level(edges[edge].From) < middle != Level(edges[edge].To) < middle)
                    .OrderBy(edge => (At(edge, middle) - origin).Dot(right))
                    .Chunk(2)
                    .Where(pair => pair.Length == 2)
                    .Select(pair => (pair[0], pair[1])),
            ];
            foreach (
                ((int left, int far), double bottom) in open.Where(trapezoid => !pairs.Contains(trapezoid.Key)).ToList()
            )
            {
                open.Remove((left, far));
                yield return [At(left, bottom), At(far, bottom), At(far, level), At(left, level)];
            }

            foreach ((int, int) pair in pairs)
            {
                open.TryAdd(pair, level);
            }
        }

        double Level(Vec3 point) => Math.Round((point - origin).Dot(up), LevelDecimals);

        Vec3 At(int edge, double level) =>
            edges[edge].From
            + (
                (edges[edge].To - edges[edge].From)
                * ((level - Level(edges[edge].From)) / (Level(edges[edge].To) - Level(edges[edge].From)))
            );
    }
}
