using TimberFire.Bim.Results;
using TimberFire.Design.Members;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>Measures a member's axis, length and section from its solid alone. Exported quantities are never used.</summary>
internal static class MemberMeasure
{
    /// <summary>Anything deeper is a wall or a panel that was exported as a member.</summary>
    private const double DeepestMember = 3000;

    /// <summary>Null if the solid is flat, open or wholly cut away.</summary>
    public static MemberGeometry? Of(Solid body, IfcElement element)
    {
        List<Piece> pieces = body.Pieces();
        List<Mesh> added = [.. pieces.Where(piece => !piece.IsCut).Select(piece => piece.ToMesh()).OfType<Mesh>()];
        Facets facets = new(added);
        if (facets.LongAxis() is not Vec3 axis)
        {
            return null;
        }

        (axis, bool startKnown) = Directed(axis, added, pieces, element);
        Transform frame = FrameOf(axis, facets.WidestSide(axis), added);
        Box bounds = BoundsIn(frame, added);
        MemberGeometry? geometry = pieces.Count == 1 ? PlainBar(pieces[0], added[0], frame, bounds) : null;
        geometry ??= SectionScan.Run(
            body,
            frame,
            bounds,
            [.. added, .. pieces.Where(piece => piece.IsCut).Select(piece => piece.ToMesh()).OfType<Mesh>()]
        );
        bool isBuiltUp =
            geometry is { Shape: MemberShape.Rectangular }
            && (
                Math.Max(geometry.Section.Width, geometry.Section.Depth) > DeepestMember
                || (added.Sum(mesh => mesh.Points.Length) > 8 && IsSideBySide(added, frame, bounds))
            );
        return geometry is null
            ? null
            : geometry with
            {
                StartKnown = startKnown,
                Shape = isBuiltUp ? MemberShape.BuiltUp : geometry.Shape,
            };
    }

    /// <summary>To a hundredth of a millimetre, which hides what units and turning did to the coordinates.</summary>
    public static double Rounded(double length) => Math.Round(length, 2) + 0.0;

    public static Box BoundsIn(Transform frame, IEnumerable<Mesh> meshes)
    {
        Box bounds = Box.Empty;
        foreach (Mesh mesh in meshes)
        {
            foreach (Vec3 point in mesh.Points)
            {
                Vec3 local = frame.LocalPoint(point);
                bounds = bounds.With(new(local, local));
            }
        }

        return bounds;
    }

    /// <param name="bounds">Of the section and the length, in the frame.</param>
    public static MemberGeometry Bar(Transform frame, Box bounds, MemberShape shape)
    {
        Vec3 size = bounds.Size;
        Section section =
            shape == MemberShape.Round
                ? Section.Round(Rounded(size.Y))
                : Section.Rectangle(Rounded(size.Y), Rounded(size.Z));
        return new(
            frame with
            {
                Origin = frame.Point(bounds.Centre with { X = bounds.Min.X }),
            },
            Rounded(size.X),
            section,
            shape
        );
    }

    /// <summary>A round section has no sides, so its depth is turned as near to vertical as can be.</summary>
    /// <param name="centre">A point on the axis.</param>
    /// <param name="length">Bounds in the frame, of which x counts.</param>
    public static MemberGeometry RoundBar(Transform frame, Vec3 centre, Box length, double radius)
    {
        Vec3 depth = MemberGeometry.IsUprightAxis(frame.X) ? frame.Z : Vec3.UnitZ.Across(frame.X).Unit;
        frame = frame with { Y = depth.Cross(frame.X), Z = depth };
        centre = frame.LocalPoint(centre);
        return Bar(
            frame,
            new(
                new(length.Min.X, centre.Y - radius, centre.Z - radius),
                new(length.Max.X, centre.Y + radius, centre.Z + radius)
            ),
            MemberShape.Round
        );
    }

    // The start is where the axis line or the extrusion begins, or where the element's own origin lies.
    private static (Vec3 Axis, bool StartKnown) Directed(
        Vec3 axis,
        List<Mesh> meshes,
        List<Piece> pieces,
        IfcElement element
    )
    {
        foreach (
            Vec3? hint in (ReadOnlySpan<Vec3?>)
                [element.ReadAxis() is (Vec3 start, Vec3 end) ? end - start : null, pieces[0].Sweep]
        )
        {
            if (hint?.Unit.Dot(axis) is double agreement && Math.Abs(agreement) > 0.9)
            {
                return (axis * Math.Sign(agreement), true);
            }
        }

        Transform placement = element.ReadPlacement();
        Vec3 own = new[] { placement.X, placement.Z, placement.Y }.First(candidate =>
            Math.Abs(candidate.Dot(axis)) > 0.5
        );
        axis *= Math.Sign(MemberGeometry.IsUprightAxis(axis) ? axis.Z : own.Dot(axis));
        Vec3 side = axis.Perpendicular;
        Box bounds = BoundsIn(new(axis, side, axis.Cross(side), placement.Origin), meshes);
        double reach = Math.Min(Math.Max(bounds.Size.Y, bounds.Size.Z), bounds.Size.X / 4);

        // A mesh in the building's coordinates says nothing, even if it happens to lie at their origin.
        bool isOwnOrigin =
            own.Dot(axis) > 0.999 && bounds.Centre.Across(Vec3.UnitX).Length <= reach && element.HasOwnPlacement();
        return (axis, isOwnOrigin && Math.Abs(bounds.Min.X) <= reach);
    }

    private static Transform FrameOf(Vec3 axis, Vec3 side, List<Mesh> meshes)
    {
        Transform frame = new(axis, side, axis.Cross(side), meshes[0].Points[0]);
        Vec3 size = BoundsIn(frame, meshes).Size;
        double steeper = Math.Abs(frame.Y.Z) - Math.Abs(frame.Z.Z);
        bool sideIsDepth =
            MemberGeometry.IsUprightAxis(axis) || Math.Abs(steeper) < 1e-4 ? size.Y > size.Z + 0.01 : steeper > 0;
        Vec3 depth = sideIsDepth ? frame.Y : frame.Z;
        depth = depth.Z < -1e-6 ? -depth : depth;
        return frame with { Y = depth.Cross(axis), Z = depth };
    }

    // The common case needs no scan: a cylinder, or a closed box whose ends alone may be bevelled.
    private static MemberGeometry? PlainBar(Piece piece, Mesh mesh, Transform frame, Box bounds)
    {
        if (
            piece.Cylinder is (Vec3 start, Vec3 end, double radius)
            && Math.Abs((end - start).Unit.Dot(frame.X)) > 0.999
        )
        {
            return RoundBar(frame, start, bounds, radius);
        }

        Span<double> first = [double.MaxValue, double.MaxValue, double.MaxValue, double.MaxValue],
            last = [double.MinValue, double.MinValue, double.MinValue, double.MinValue];
        foreach (Vec3 point in mesh.Points)
        {
            Vec3 local = frame.LocalPoint(point),
                offset = local - bounds.Centre;
            if ((bounds.Size.Y / 2) - Math.Abs(offset.Y) > 0.05 || (bounds.Size.Z / 2) - Math.Abs(offset.Z) > 0.05)
            {
                return null;
            }

            int corner = (offset.Y > 0 ? 1 : 0) + (offset.Z > 0 ? 2 : 0);
            (first[corner], last[corner]) = (Math.Min(first[corner], local.X), Math.Max(last[corner], local.X));
        }

        double from = Math.Max(Math.Max(first[0], first[1]), Math.Max(first[2], first[3])),
            to = Math.Min(Math.Min(last[0], last[1]), Math.Min(last[2], last[3]));
        double bevel = Math.Max(from - bounds.Min.X, bounds.Max.X - to);
        bool isSolid =
            to > from
            && Math.Min(bounds.Size.Y, bounds.Size.Z) > 0.5
            && mesh.Cast(frame.Point(bounds.Centre), frame.X) is { Count: 1 } core
            && core.TotalLength >= to - from - 0.1;
        return isSolid && bevel <= SectionScan.LongestBevel * Math.Max(bounds.Size.Y, bounds.Size.Z)
            ? Bar(frame, bounds, MemberShape.Rectangular) with
            {
                HasBevel = bevel > 1,
            }
            : null;
    }

    // Two long parts, each filling only some of the section.
    private static bool IsSideBySide(List<Mesh> meshes, Transform frame, Box bounds) =>
        meshes
            .SelectMany(mesh => mesh.Shells())
            .Select(shell => BoundsIn(frame, [shell]).Size)
            .Count(size =>
                size.X > bounds.Size.X / 2
                && size.Y * size.Z > 1
                && size.Y * size.Z < 0.95 * bounds.Size.Y * bounds.Size.Z
            ) >= 2;
}
