using System.Runtime.CompilerServices;
using TimberFire.Simulation.Heat;

namespace TimberFire.Simulation.Strength;

/// <summary>A strength against °C, over that at room temperature.</summary>
internal sealed class Softening
{
    private const int Hottest = 1200;

    private readonly float[] byDegree;

    private Softening(params IEnumerable<(double, double)> points)
    {
        Polyline curve = new(points);
        byDegree = [.. Enumerable.Range(0, Hottest + 2).Select(degree => (float)curve.At(degree))];
    }

    /// <summary>EN 1995-1-2 figure B.4.</summary>
    public static Softening Compression { get; } = Timber(0.25);

    public static Softening Tension { get; } = Timber(0.65);

    public static Softening Shear { get; } = Timber(0.4);

    /// <summary>k_y, EN 1993-1-2 table 3.1.</summary>
    public static Softening Yield { get; } =
        new(
            (400, 1),
            (500, 0.78),
            (600, 0.47),
            (700, 0.23),
            (800, 0.11),
            (900, 0.06),
            (1000, 0.04),
            (1100, 0.02),
            (1200, 0)
        );

    /// <summary>k_b, EN 1993-1-2 table D.1.</summary>
    public static Softening Bolt { get; } =
        new(
            (20, 1),
            (100, 0.968),
            (150, 0.952),
            (200, 0.935),
            (300, 0.903),
            (400, 0.775),
            (500, 0.55),
            (600, 0.22),
            (700, 0.1),
            (800, 0.067),
            (900, 0.033),
            (1000, 0)
        );

    /// <summary>The shape of figure B.4, through another value at 100 °C.</summary>
    public static Softening Timber(double atBoiling) => new((20, 1), (100, atBoiling), (300, 0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float At(float temperature)
    {
        temperature = float.MinNative(temperature, Hottest);
        int degree = float.ConvertToIntegerNative<int>(temperature);
        return byDegree[degree] + ((byDegree[degree + 1] - byDegree[degree]) * (temperature - degree));
    }
}
