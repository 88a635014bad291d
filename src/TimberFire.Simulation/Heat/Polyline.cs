using System.Globalization;

namespace TimberFire.Simulation.Heat;

/// <summary>
/// A table read linearly between its points and level beyond its ends. Two points at one argument make a step.
/// </summary>
public sealed class Polyline
{
    private readonly (double X, double Y)[] points;

    /// <exception cref="ArgumentException">There is no point, one is not finite, or the arguments fall.</exception>
    public Polyline(params IEnumerable<(double X, double Y)> points)
    {
        this.points = [.. points];
        bool rises = this.points.Zip(this.points.Skip(1)).All(pair => pair.First.X <= pair.Second.X);
        if (this.points.Length == 0 || !rises || !this.points.All(point => double.IsFinite(point.X + point.Y)))
        {
            throw new ArgumentException("A table needs finite points in rising order.", nameof(points));
        }
    }

    public IReadOnlyList<(double X, double Y)> Points => points;

    public double At(double x)
    {
        if (x <= points[0].X)
        {
            return points[0].Y;
        }

        for (int i = 1; i < points.Length; i++)
        {
            if (x < points[i].X)
            {
                (double x0, double y0) = points[i - 1];
                return y0 + ((points[i].Y - y0) * (x - x0) / (points[i].X - x0));
            }
        }

        return points[^1].Y;
    }

    public override string ToString() =>
        string.Join(' ', points.Select(point => string.Create(CultureInfo.InvariantCulture, $"{point.X}:{point.Y}")));
}
