namespace TimberFire.Simulation.Frames;

/// <summary>A point, direction, force or moment of a frame.</summary>
public readonly record struct Xyz(double X, double Y, double Z)
{
    internal double Length => Math.Sqrt(Dot(this));

    internal double this[int axis] =>
        axis switch
        {
            0 => X,
            1 => Y,
            _ => Z,
        };

    public static Xyz operator +(Xyz a, Xyz b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Xyz operator -(Xyz a, Xyz b) => a + (b * -1);

    public static Xyz operator *(Xyz a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    internal static Xyz Unit(int axis) => new(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);

    internal static Xyz Read(ReadOnlySpan<double> values) => new(values[0], values[1], values[2]);

    internal double Dot(Xyz other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    internal Xyz Cross(Xyz other) =>
        new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    internal void AddTo(Span<double> values)
    {
        values[0] += X;
        values[1] += Y;
        values[2] += Z;
    }
}
