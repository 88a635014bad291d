using TimberFire.Ifc.Geometry;

namespace TimberFire.Ifc.Surfaces;

/// <summary>
/// Triangles to draw. Two surfaces are equal if their points agree to a tenth of a millimetre, so copies can share one.
/// </summary>
public sealed class Surface : IEquatable<Surface>
{
    /// <summary>A tenth of a millimetre cannot be seen, and lets copies agree.</summary>
    private const int MillimetreDecimals = 1;

    /// <summary>A shape of size 1 is scaled up when it is placed, so it keeps more digits.</summary>
    private const int UnitShapeDecimals = 4;

    /// <summary>A shorter edge, in mm, gives no direction that copies would share.</summary>
    private const double LeastEdge = 1e-3;

    /// <summary>
    /// In units of the last digit. It moves values off the half, where sizes such as 12.25 would round either way.
    /// </summary>
    private const double RoundingBias = 0.03;

    private readonly Vec3[] points;
    private readonly int[] triangles;
    private readonly int hash;

    private Surface(Vec3[] points, int[] triangles)
    {
        (this.points, this.triangles, Bounds) = (points, triangles, Box.Around(points));
        hash = points.Aggregate(triangles.Length, HashCode.Combine);
    }

    public ReadOnlySpan<Vec3> Points => points;

    /// <summary>Three indices each.</summary>
    public ReadOnlySpan<int> Triangles => triangles;

    public Box Bounds { get; }

    private static Surface UnitBox { get; } =
        Welded(ConvexFaces.Of(Profile.UnitSquare.Extruded(Transform.Identity)), Transform.Identity, UnitShapeDecimals);

    private static Surface UnitCylinder { get; } =
        Welded(
            ConvexFaces.Of(
                new Profile([
                    [.. Profile.Circle(1).Where((_, i) => i % 2 == 0)],
                ]).Extruded(Transform.Identity)
            ),
            Transform.Identity,
            UnitShapeDecimals
        );

    /// <summary>A solid's visible surface with its cuts made, as surfaces and where each stands.</summary>
    public static List<(Surface Surface, Transform Placement)> Of(Solid solid)
    {
        List<Piece> pieces = solid.Pieces();
        if (pieces.Exists(piece => piece.IsCut) && CutSolidFaces.Of(solid, pieces) is List<Vec3[]> cut)
        {
            return cut.Count == 0 ? [] : [InOwnFrame(cut)];
        }

        List<(Surface, Transform)> placed = [];
        foreach (Piece piece in pieces.Where(piece => !piece.IsCut))
        {
            if (
                piece.Prism is (Profile profile, Transform frame)
                && (profile == Profile.UnitSquare || profile.IsUnitCircle)
            )
            {
                placed.Add((profile.IsUnitCircle ? UnitCylinder : UnitBox, frame));
            }
            else if (ConvexFaces.Of(piece.ToMesh()!) is [_, ..] faces)
            {
                placed.Add(InOwnFrame(faces));
            }
        }

        return placed;
    }

    public bool Equals(Surface? other) =>
        ReferenceEquals(this, other)
        || (
            other is not null
            && hash == other.hash
            && Points.SequenceEqual(other.Points)
            && Triangles.SequenceEqual(other.Triangles)
        );

    public override bool Equals(object? obj) => Equals(obj as Surface);

    public override int GetHashCode() => hash;

    // The frame of its first face makes copies equal wherever they stand.
    private static (Surface, Transform) InOwnFrame(List<Vec3[]> faces)
    {
        Vec3[] first = faces[0];
        Vec3 z = ConvexFaces.Area(first).Unit,
            x = (first[1] - first[0]).Across(z) is { Length: > LeastEdge } edge ? edge.Unit : z.Perpendicular;
        Transform frame = new(x, z.Cross(x), z, first[0]);
        return (Welded(faces, frame, MillimetreDecimals), frame);
    }

    private static Surface Welded(List<Vec3[]> faces, Transform frame, int decimals)
    {
        Dictionary<Vec3, int> indices = [];
        List<int> triangles = [];
        foreach (Vec3[] face in faces)
        {
            int[] corners = Array.ConvertAll(face, IndexOf);
            for (int i = 2; i < corners.Length; i++)
            {
                if (corners[0] != corners[i - 1] && corners[i - 1] != corners[i] && corners[0] != corners[i])
                {
                    triangles.AddRange(corners[0], corners[i - 1], corners[i]);
                }
            }
        }

        return new([.. indices.Keys], [.. triangles]);

        int IndexOf(Vec3 point)
        {
            Vec3 local = frame.LocalPoint(point);
            local = new(Round(local.X), Round(local.Y), Round(local.Z));
            return indices.TryAdd(local, indices.Count) ? indices.Count - 1 : indices[local];
        }

        double Round(double value) => Math.Round(value + (RoundingBias * Math.Pow(0.1, decimals)), decimals) + 0.0;
    }
}
