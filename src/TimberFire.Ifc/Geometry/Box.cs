namespace TimberFire.Ifc.Geometry;

/// <summary>An axis-aligned box.</summary>
public readonly record struct Box(Vec3 Min, Vec3 Max)
{
    /// <summary>A line this near, in mm, counts as crossing, so that rounding loses no flat box.</summary>
    private const double GrazingMargin = 1e-3;

    /// <summary>Beyond any coordinate, yet finite, so that sums and products stay numbers.</summary>
    private const double Far = 1e30;

    public static Box Empty => new(new(Far, Far, Far), new(-Far, -Far, -Far));

    public Vec3 Centre => (Min + Max) / 2;

    public Vec3 Size => Max - Min;

    internal static Box Everything => new(Empty.Max, Empty.Min);

    public static Box Around(ReadOnlySpan<Vec3> points)
    {
        Box box = Empty;
        foreach (Vec3 point in points)
        {
            box = box.With(new(point, point));
        }

        return box;
    }

    public Box With(Box other) =>
        new(
            new(
                double.MinNative(Min.X, other.Min.X),
                double.MinNative(Min.Y, other.Min.Y),
                double.MinNative(Min.Z, other.Min.Z)
            ),
            new(
                double.MaxNative(Max.X, other.Max.X),
                double.MaxNative(Max.Y, other.Max.Y),
                double.MaxNative(Max.Z, other.Max.Z)
            )
        );

    public Box Grown(double margin) =>
        new(Min - new Vec3(margin, margin, margin), Max + new Vec3(margin, margin, margin));

    public bool Overlaps(in Box other) =>
        Min.X <= other.Max.X
        && Max.X >= other.Min.X
        && Min.Y <= other.Max.Y
        && Max.Y >= other.Min.Y
        && Min.Z <= other.Max.Z
        && Max.Z >= other.Min.Z;

    /// <summary>The box around this one once it is mapped.</summary>
    public Box Transformed(in Transform map)
    {
        Vec3 half = Size / 2,
            centre = map.Point(Centre);
        Vec3 reach = (Absolute(map.X) * half.X) + (Absolute(map.Y) * half.Y) + (Absolute(map.Z) * half.Z);
        return new(centre - reach, centre + reach);

        static Vec3 Absolute(Vec3 v) => new(Math.Abs(v.X), Math.Abs(v.Y), Math.Abs(v.Z));
    }

    /// <summary>Whether an endless line passes through the box or grazes it.</summary>
    internal bool IsCrossedBy(Vec3 origin, Vec3 direction)
    {
        // No axis of the form direction × coordinate axis may separate the two.
        Vec3 half = (Size / 2) + new Vec3(GrazingMargin, GrazingMargin, GrazingMargin),
            moment = direction.Cross(origin - Centre);
        (double x, double y, double z) = (Math.Abs(direction.X), Math.Abs(direction.Y), Math.Abs(direction.Z));
        return Math.Abs(moment.X) <= (half.Y * z) + (half.Z * y)
            && Math.Abs(moment.Y) <= (half.X * z) + (half.Z * x)
            && Math.Abs(moment.Z) <= (half.X * y) + (half.Y * x);
    }
}
