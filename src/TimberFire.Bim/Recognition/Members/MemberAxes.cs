using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>Decides which end of a member is its start, and which side its depth.</summary>
internal static class MemberAxes
{
    /// <summary>
    /// An axis line or extrusion within 26° runs along the member, even if drawn to the tips of bevels.
    /// </summary>
    private const double AlongCosine = 0.9;

    /// <summary>Of three axes at right angles, one always has a cosine of 0.577 or more with any direction.</summary>
    private const double NearestAxisCosine = 0.5;

    /// <summary>Of the length. An origin that lies farther from the start of a stocky member marks no end.</summary>
    private const double FarthestOriginShare = 0.25;

    /// <summary>Two sides whose slopes differ by less stand at 45°, so that only their sizes can decide.</summary>
    private const double SameSlope = 1e-4;

    /// <summary>A depth that points down by less is level, and noise must not flip it.</summary>
    private const double LevelSine = 1e-6;

    /// <summary>The start is where the axis line or the extrusion begins, or where the element's origin lies.</summary>
    public static (Vec3 Axis, bool StartKnown) FromStart(Vec3 axis, List<Mesh> meshes, Vec3? sweep, IfcElement element)
    {
        Vec3? axisLine = element.ReadAxis() is (Vec3 start, Vec3 end) ? end - start : null;
        return (Following(axis, axisLine) ?? Following(axis, sweep)) is Vec3 directed
            ? (directed, true)
            : ByPlacement(axis, meshes, element);
    }

    /// <summary>The depth is the side nearer to vertical, pointing up; in an upright member, the longer side.</summary>
    public static Transform FrameOf(Vec3 axis, Vec3 side, List<Mesh> meshes)
    {
        Transform frame = new(axis, side, axis.Cross(side), meshes[0].Points[0]);
        Vec3 size = BoundsIn(frame, meshes).Size;
        double steeper = Math.Abs(frame.Y.Z) - Math.Abs(frame.Z.Z);
        bool sizeDecides = MemberGeometry.IsUprightAxis(axis) || Math.Abs(steeper) < SameSlope;
        bool sideIsDepth = sizeDecides ? size.Y > size.Z + Tolerances.Noise : steeper > 0;
        Vec3 depth = sideIsDepth ? frame.Y : frame.Z;
        depth = depth.Z < -LevelSine ? -depth : depth;
        return frame with { Y = depth.Cross(axis), Z = depth };
    }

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

    private static Vec3? Following(Vec3 axis, Vec3? hint) =>
        hint?.Unit.Dot(axis) is double cosine && Math.Abs(cosine) > AlongCosine ? axis * Math.Sign(cosine) : null;

    private static (Vec3 Axis, bool StartKnown) ByPlacement(Vec3 axis, List<Mesh> meshes, IfcElement element)
    {
        Transform placement = element.ReadPlacement();
        Vec3[] ownAxes = [placement.X, placement.Z, placement.Y];
        Vec3 own = ownAxes.First(candidate => Math.Abs(candidate.Dot(axis)) > NearestAxisCosine);
        Vec3 directed = axis * Math.Sign(MemberGeometry.IsUprightAxis(axis) ? axis.Z : own.Dot(axis));
        Vec3 side = directed.Perpendicular;
        Box bounds = BoundsIn(new(directed, side, directed.Cross(side), placement.Origin), meshes);
        double reach = Math.Min(Math.Max(bounds.Size.Y, bounds.Size.Z), FarthestOriginShare * bounds.Size.X);

        // A mesh in the building's coordinates says nothing, even if it happens to lie at their origin.
        bool isOwnOrigin =
            own.Dot(directed) > Tolerances.ParallelCosine
            && bounds.Centre.Across(Vec3.UnitX).Length <= reach
            && element.HasOwnPlacement();
        return (directed, isOwnOrigin && Math.Abs(bounds.Min.X) <= reach);
    }
}
