using TimberFire.Ifc.Geometry;

namespace TimberFire.Ifc.Surfaces;

/// <summary>Splits faces into convex polygons. One with holes or inner corners is cut into strips, which needs no valid outline.</summary>
internal static class ConvexFaces
{
    public static List<Vec3[]> Of(Mesh mesh)
    {
        List<Vec3[]> polygons = [];
        for (int face = 0; face < mesh.FaceCount; face++)
        {
            Vec3 normal = mesh.AreaVector(face);
            if (!(normal.Length > 1e-6))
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
                polygons.AddRange(Strips(loops, normal.Unit).Where(strip => Area(strip).Length > 1e-6));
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
            if ((corner - loop[i]).Cross(loop[(i + 2) % loop.Length] - corner).Dot(normal) < -1e-6 * normal.Length)
            {
                return false;
            }
        }

        return true;
    }

    // Between two levels of corners, the edges pair off from left to right. A strip goes on while the same two bound it.
    private static IEnumerable<Vec3[]> Strips(Vec3[][] loops, Vec3 normal)
    {
        Vec3 origin = loops[0][0],
            up = (loops[0][1] - origin).Across(normal) is { Length: > 1e-6 } side ? side.Unit : normal.Perpendicular,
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
            foreach (((int left, int far), double bottom) in open.Where(strip => !pairs.Contains(strip.Key)).ToList())
            {
                open.Remove((left, far));
                yield return [At(left, bottom), At(far, bottom), At(far, level), At(left, level)];
            }

            foreach ((int, int) pair in pairs)
            {
                open.TryAdd(pair, level);
            }
        }

        double Level(Vec3 point) => Math.Round((point - origin).Dot(up), 3);

        Vec3 At(int edge, double level) =>
            edges[edge].From
            + (
                (edges[edge].To - edges[edge].From)
                * ((level - Level(edges[edge].From)) / (Level(edges[edge].To) - Level(edges[edge].From)))
            );
    }
}
