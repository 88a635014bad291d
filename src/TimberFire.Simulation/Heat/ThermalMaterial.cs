namespace TimberFire.Simulation.Heat;

/// <summary>What fills a place.</summary>
public enum Substance
{
    Air,
    Timber,
    Steel,
}

/// <param name="Conductivity">W/mK against °C.</param>
/// <param name="Capacity">J/m³K against °C.</param>
internal sealed record ThermalMaterial(
    Substance Substance,
    Func<double, double> Conductivity,
    Func<double, double> Capacity,
    double Emissivity
)
{
    public static ThermalMaterial Air { get; } = new(Substance.Air, _ => 0, _ => 1e6, 0);

    /// <summary>Carbon steel, EN 1993-1-2 3.4.1.</summary>
    public static ThermalMaterial Steel { get; } =
        new(Substance.Steel, t => t < 800 ? 54 - (0.0333 * t) : 27.3, t => 7850 * SteelHeat(t), 0.7);

    /// <summary>Multiplies the conductivity along x, against °C.</summary>
    public Func<double, double> FactorX { get; init; } = _ => 1;

    public Func<double, double> FactorY { get; init; } = _ => 1;

    public double FactorZ { get; init; } = 1;

    /// <summary>The material of a bar along z whose true section is so many times that of its cells.</summary>
    public ThermalMaterial Packed(double ratio) =>
        this with
        {
            Capacity = t => ratio * Capacity(t),
            FactorZ = ratio * FactorZ,
        };

    private static double SteelHeat(double t) =>
        t switch
        {
            < 600 => 425 + (0.773 * t) - (1.69e-3 * t * t) + (2.22e-6 * t * t * t),
            < 735 => 666 + (13002 / (738 - t)),
            < 900 => 545 + (17820 / (t - 731)),
            _ => 650,
        };
}
