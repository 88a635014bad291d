namespace TimberFire.Ifc.Geometry;

/// <summary>A point or direction, in doubles since sites lie far from the origin.</summary>
public readonly record struct Vec3(double X, double Y, double Z)
{
    /// <summary>
    /// About 45°. A vector nearer to x than this is crossed with y, so that the product is never short.
    /// </summary>
    private const double NearAxisCosine = 0.7;

    public static Vec3 UnitX => new(1, 0, 0);

    public static Vec3 UnitY => new(0, 1, 0);

    public static Vec3 UnitZ => new(0, 0, 1);

    public double Length => Math.Sqrt(Dot(this));

    public Vec3 Unit => this / Length;

    /// <summary>Some unit vector at right angles to this one.</summary>
    public Vec3 Perpendicular => Cross(Math.Abs(X) < NearAxisCosine * Length ? UnitX : UnitY).Unit;

    /// <summary>0 is x, 1 is y and 2 is z.</summary>
    public double this[int axis] =>
        axis == 0 ? X
        : axis == 1 ? Y
        : Z;

    public static Vec3 operator +(Vec3 a, Vec3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vec3 operator -(Vec3 a, Vec3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vec3 operator -(Vec3 a) => new(-a.X, -a.Y, -a.Z);

    public static Vec3 operator *(Vec3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static Vec3 operator /(Vec3 a, double divisor) => new(a.X / divisor, a.Y / divisor, a.Z / divisor);

    public double Dot(Vec3 other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vec3 Cross(Vec3 other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    /// <summary>What is left without the part along a unit vector.</summary>
    public Vec3 Across(Vec3 unit) => this - (unit * Dot(unit));

    public override string ToString() => FormattableString.Invariant($"({X}, {Y}, {Z})");
}
