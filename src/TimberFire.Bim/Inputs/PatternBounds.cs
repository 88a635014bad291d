using TimberFire.Design.Connections;

namespace TimberFire.Bim.Inputs;

/// <summary>The rectangle around a group's fasteners. Its front lies toward +x.</summary>
internal readonly record struct PatternBounds(double Back, double Front, double Low, double High)
{
    public double Length => Front - Back;

    public double Depth => High - Low;

    public static PatternBounds Of(Point[] positions) =>
        new(
            positions.Min(point => point.X),
            positions.Max(point => point.X),
            positions.Min(point => point.Y),
            positions.Max(point => point.Y)
        );
}
