namespace TimberFire.Ifc.Geometry;

/// <summary>A profile swept from z = 0 to z = 1 of a frame, which may stretch and shear it.</summary>
internal sealed class Extrusion : Solid
{
    /// <summary>
    /// A line that climbs less runs parallel to the ends. It is tiny, since the frame scales the whole length to 1.
    /// </summary>
    private const double LevelSlope = 1e-14;

    /// <summary>A line that drifts less runs along the sweep, and its shadow on the profile is only rounding.</summary>
    private const double AlongSweepSlope = 1e-9;

    public Extrusion(Profile profile, in Transform frame)
    {
        (Profile, Frame) = (profile, frame);
        Bounds = new Box(profile.Bounds.Min with { Z = 0 }, profile.Bounds.Max with { Z = 1 }).Transformed(frame);
    }

    public Profile Profile { get; }

    public Transform Frame { get; }

    public static Extrusion Cylinder(Vec3 start, Vec3 end, double radius)
    {
        Vec3 axis = end - start,
            side = axis.Perpendicular;
        return new(Profile.UnitCircle, new(side * radius, axis.Unit.Cross(side) * radius, axis, start));
    }

    public override Intervals Cast(Vec3 origin, Vec3 direction)
    {
        Vec3 from = Frame.LocalPoint(origin),
            along = Frame.LocalDirection(direction);
        if (Math.Abs(along.Z) < LevelSlope)
        {
            return from.Z is >= 0 and < 1 ? Profile.Cast(from, along) : default;
        }

        double enter = -from.Z / along.Z,
            leave = (1 - from.Z) / along.Z;
        Intervals slab = Intervals.Between(Math.Min(enter, leave), Math.Max(enter, leave));
        return Math.Abs(along.X) + Math.Abs(along.Y) < AlongSweepSlope * Math.Abs(along.Z)
            ? (Profile.Contains(from) ? slab : default)
            : Profile.Cast(from, along).Intersect(slab);
    }

    internal override void Collect(in Transform placement, bool isCut, List<Piece> pieces) =>
        pieces.Add(new(this, placement, isCut));

    internal override Solid Placed(in Transform placement) => new Extrusion(Profile, placement * Frame);
}
