using TimberFire.Bim.Results;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>Measures a member's axis, length and section from its solid. Exported quantities are never used.</summary>
internal static class MemberMeasure
{
    /// <summary>In mm. Anything deeper is a wall or a panel that was exported as a member.</summary>
    private const double DeepestMember = 3000;

    /// <summary>A body with no more points is one box, and need not be searched for parts.</summary>
    private const int CornersOfBox = 8;

    /// <summary>Of the length. No two parts that follow one another can both be longer.</summary>
    private const double LongPartShare = 0.5;

    /// <summary>In mm². A shell with a smaller section is a stray face.</summary>
    private const double LeastPartArea = 1;

    /// <summary>
    /// A part that fills this share of the section is the member itself, exported twice or overlapped.
    /// </summary>
    private const double WholeSectionShare = 0.95;

    /// <summary>Null if the solid is flat, open or wholly cut away.</summary>
    public static MemberGeometry? Of(Solid body, IfcElement element)
    {
        List<Piece> pieces = body.Pieces();
        List<Mesh> added = [.. MeshesOf(pieces.Where(piece => !piece.IsCut))];
        FaceNormals normals = new(added);
        if (normals.LongAxis() is not Vec3 eitherWay)
        {
            return null;
        }

        (Vec3 axis, bool startKnown) = MemberAxes.FromStart(eitherWay, added, pieces[0].Sweep, element);
        Transform frame = MemberAxes.FrameOf(axis, normals.WidestSide(axis), added);
        Box bounds = MemberAxes.BoundsIn(frame, added);
        MemberGeometry? geometry = pieces.Count == 1 ? PlainBar.Of(pieces[0], added[0], frame, bounds) : null;
        geometry ??= SectionScan.Run(body, frame, bounds, [.. added, .. MeshesOf(pieces.Where(piece => piece.IsCut))]);
        if (geometry is null)
        {
            return null;
        }

        bool isWall = Math.Max(geometry.Section.Width, geometry.Section.Depth) > DeepestMember;
        bool isBuiltUp = geometry.Shape == MemberShape.Rectangular && (isWall || IsSideBySide(added, frame, bounds));
        return geometry with { StartKnown = startKnown, Shape = isBuiltUp ? MemberShape.BuiltUp : geometry.Shape };
    }

    private static IEnumerable<Mesh> MeshesOf(IEnumerable<Piece> pieces) =>
        pieces.Select(piece => piece.ToMesh()).OfType<Mesh>();

    // Two long parts, each filling only some of the section.
    private static bool IsSideBySide(List<Mesh> meshes, Transform frame, Box bounds)
    {
        return meshes.Sum(mesh => mesh.Points.Length) > CornersOfBox
            && meshes.SelectMany(mesh => mesh.Shells()).Count(IsLongPart) >= 2;

        bool IsLongPart(Mesh shell)
        {
            Vec3 size = MemberAxes.BoundsIn(frame, [shell]).Size;
            double area = size.Y * size.Z;
            return size.X > LongPartShare * bounds.Size.X
                && area > LeastPartArea
                && area < WholeSectionShare * bounds.Size.Y * bounds.Size.Z;
        }
    }
}
