using TimberFire.Ifc.Geometry;

namespace TimberFire.Ifc.Surfaces;

/// <summary>
/// Finds the surface of a solid with cuts. Each face of each primitive is split where the other primitives cross it,
/// and a fragment is kept if the solid lies on one side of it only. Faces may turn either way.
/// </summary>
internal static class CutSolidFaces
{
    /// <summary>Bounds the time spent on drawing one solid, since fragments multiply with each cut.</summary>
    private const int MostFragments = 60_000;

    /// <summary>
    /// A point this near a plane, in mm, lies on it: above the rounding of exports, and too little to see.
    /// </summary>
    private const double OnPlane = 0.02;

    /// <summary>Faces are clipped this far outside the solid's bounds, in mm, so that its own stay whole.</summary>
    private const double Margin = 1;

    /// <summary>A smaller fragment, in mm², is left over from rounding.</summary>
    private const double LeastArea = 1e-3;

    /// <summary>Convex polygons; null if there would be too many, so that the solid is better drawn uncut.</summary>
    public static List<Vec3[]>? Of(Solid solid, List<Piece> pieces)
    {
        Box bounds = solid.Bounds.Grown(Margin);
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
            Stack<(Vec3[] Polygon, List<Face> Splitters)> fragments = [];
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
            while (fragments.TryPop(out (Vec3[] Polygon, List<Face> Splitters) fragment))
            {
                if (--budget < 0)
                {
                    return null;
                }

                Box box = Box.Around(fragment.Polygon);
                List<Face> splitters = fragment.Splitters.FindAll(splitter =>
                    splitter.Bounds.Overlaps(box) && Straddles(fragment.Polygon, splitter)
                );
                if (splitters.Count > 0)
                {
                    Face splitter = splitters[splitters.Count / 2];
                    fragments.Push((Clipped(fragment.Polygon, splitter.Polygon[0], splitter.Normal), splitters));
                    fragments.Push((Clipped(fragment.Polygon, splitter.Polygon[0], -splitter.Normal), splitters));
                }
                else if (
                    ConvexFaces.Area(fragment.Polygon).Length > LeastArea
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

        return ConvexFaces.Area(polygon).Length > LeastArea ? polygon : null;
    }

    private static bool Straddles(Vec3[] polygon, Face splitter) =>
        Array.Exists(polygon, corner => (corner - splitter.Polygon[0]).Dot(splitter.Normal) > OnPlane)
        && Array.Exists(polygon, corner => (corner - splitter.Polygon[0]).Dot(splitter.Normal) < -OnPlane);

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
            .Any(i => Math.Abs(inside[i].From) < OnPlane || Math.Abs(inside[i].To) < OnPlane);
    }

    private sealed record Face(int Owner, Vec3[] Polygon)
    {
        public Vec3 Normal { get; } = ConvexFaces.Area(Polygon).Unit;

        public Box Bounds { get; } = Box.Around(Polygon).Grown(OnPlane);
    }
}
