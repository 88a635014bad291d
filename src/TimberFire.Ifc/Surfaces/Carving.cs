using TimberFire.Ifc.Geometry;

namespace TimberFire.Ifc.Surfaces;

/// <summary>
/// Finds the surface of a solid with cuts. Each face of each primitive is split where the other primitives cross it,
/// and a fragment is kept if the solid lies on one side of it only. Faces may turn either way.
/// </summary>
internal static class Carving
{
    private const int MostFragments = 60_000;
    private const double Skin = 0.02;

    /// <summary>Convex polygons; null if there would be too many, so that the solid is better drawn uncut.</summary>
    public static List<Vec3[]>? Faces(Solid solid, List<Piece> pieces)
    {
        Box bounds = solid.Bounds.Grown(1);
        List<Face> faces =
        [
            .. pieces.SelectMany(
                (piece, owner) =>
                    PolygonsOf(piece, bounds)
                        .Select(polygon => Within(polygon, bounds))
                        .OfType<Vec3[]>()
                        .Select(polygon => new Face(owner, polygon))
            ),
        ];
        BoxTree index = new([.. faces.Select(face => face.Bounds)]);
        List<Vec3[]> kept = [];
        int budget = MostFragments;
        foreach (Face face in faces)
        {
            Stack<(Vec3[] Polygon, List<Face> Blades)> fragments = [];
            fragments.Push(
                (
                    face.Polygon,
                    [
                        .. index
                            .Overlapping(face.Bounds)
                            .Order()
                            .Select(i => faces[i])
                            .Where(other => other.Owner != face.Owner),
                    ]
                )
            );
            while (fragments.TryPop(out (Vec3[] Polygon, List<Face> Blades) fragment))
            {
                if (--budget < 0)
                {
                    return null;
                }

                Box box = Box.Around(fragment.Polygon);
                List<Face> blades = fragment.Blades.FindAll(blade =>
                    blade.Bounds.Overlaps(box) && Straddles(fragment.Polygon, blade)
                );
                if (blades.Count > 0)
                {
                    Face blade = blades[blades.Count / 2];
                    fragments.Push((Clipped(fragment.Polygon, blade.Polygon[0], blade.Normal), blades));
                    fragments.Push((Clipped(fragment.Polygon, blade.Polygon[0], -blade.Normal), blades));
                }
                else if (
                    ConvexFaces.Area(fragment.Polygon).Length > 1e-3
                    && IsOnSurface(solid, fragment.Polygon, face.Normal)
                )
                {
                    kept.Add(fragment.Polygon);
                }
            }
        }

        return kept;
    }

    private static List<Vec3[]> PolygonsOf(Piece piece, Box bounds)
    {
        if (piece.Plane is not (Vec3 point, Vec3 normal))
        {
            return ConvexFaces.Of(piece.ToMesh()!);
        }

        Vec3 centre = point + (bounds.Centre - point).Across(normal),
            x = normal.Perpendicular * bounds.Size.Length,
            y = normal.Cross(x);
        return
        [
            [centre - x - y, centre + x - y, centre + x + y, centre - x + y],
        ];
    }

    private static Vec3[]? Within(Vec3[] polygon, Box bounds)
    {
        foreach (Vec3 axis in (ReadOnlySpan<Vec3>)[Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ])
        {
            polygon = Clipped(Clipped(polygon, bounds.Min, axis), bounds.Max, -axis);
        }

        return ConvexFaces.Area(polygon).Length > 1e-3 ? polygon : null;
    }

    private static bool Straddles(Vec3[] polygon, Face blade) =>
        Array.Exists(polygon, corner => (corner - blade.Polygon[0]).Dot(blade.Normal) > Skin)
        && Array.Exists(polygon, corner => (corner - blade.Polygon[0]).Dot(blade.Normal) < -Skin);

    // The part on the side that the normal points to.
    private static Vec3[] Clipped(Vec3[] polygon, Vec3 point, Vec3 normal)
    {
        List<Vec3> part = new(polygon.Length + 1);
        for (int i = 0; i < polygon.Length; i++)
        {
            (Vec3 from, Vec3 to) = (polygon[i], polygon[(i + 1) % polygon.Length]);
            (double before, double after) = ((from - point).Dot(normal), (to - point).Dot(normal));
            if (before >= 0)
            {
                part.Add(from);
            }

            if (before * after < 0)
            {
                part.Add(from + ((to - from) * (before / (before - after))));
            }
        }

        return [.. part];
    }

    private static bool IsOnSurface(Solid solid, Vec3[] polygon, Vec3 normal)
    {
        Intervals inside = solid.Cast(
            polygon[0]
                + (polygon.Aggregate(default(Vec3), (sum, corner) => sum + (corner - polygon[0])) / polygon.Length),
            normal
        );
        return Enumerable
            .Range(0, inside.Count)
            .Any(i => Math.Abs(inside[i].From) < Skin || Math.Abs(inside[i].To) < Skin);
    }

    private sealed record Face(int Owner, Vec3[] Polygon)
    {
        public Vec3 Normal { get; } = ConvexFaces.Area(Polygon).Unit;

        public Box Bounds { get; } = Box.Around(Polygon).Grown(Skin);
    }
}
