namespace TimberFire.Simulation.Heat;

/// <summary>Effective thermal properties of timber and its char against °C, at a moisture content of 12 %.</summary>
/// <param name="Conductivity">W/mK across the grain.</param>
/// <param name="SpecificHeat">J/kgK, with the heat of evaporation.</param>
/// <param name="DensityRatio">Density over the dry density.</param>
public sealed record TimberProperties(Polyline Conductivity, Polyline SpecificHeat, Polyline DensityRatio)
{
    internal const double ReferenceMoisture = 0.12;

    private const double WaterHeat = 4190;
    private const double Evaporation = 2.26e6;
    private const double BoilingStarts = 99;
    private const double BoilingEnds = 120;

    /// <summary>Annex B lets the char vanish at 1200 °C; some must stay to hold a temperature.</summary>
    private const double LeastDensityRatio = 0.08;

    /// <summary>
    /// The share of the table's capacity that dry timber keeps. Taking out all its water must not leave a negative one.
    /// </summary>
    private const double LeastCapacity = 0.1;

    /// <summary>
    /// The vapour that condenses on a plate, as a peak of the specific heat (Marcolan 2023, after Audebert and others
    /// 2011).
    /// </summary>
    private static readonly Polyline Condensate = new((BoilingStarts, 0), (100, 100e3), (BoilingEnds, 0));

    /// <summary>
    /// How much of the grain still conducts. Char cracks across its fibres, and conducts by radiation in the cracks.
    /// </summary>
    private static readonly Polyline Fibres = new((250, 1), (350, 0));

    /// <summary>EN 1995-1-2 tables B.1 and B.2.</summary>
    public static TimberProperties AnnexB { get; } =
        new(
            new((20, 0.12), (200, 0.15), (350, 0.07), (500, 0.09), (800, 0.35), (1200, 1.5)),
            new(
                (20, 1530),
                (99, 1770),
                (99, 13600),
                (120, 13500),
                (120, 2120),
                (200, 2000),
                (250, 1620),
                (300, 710),
                (350, 850),
                (400, 1000),
                (600, 1400),
                (800, 1650)
            ),
            new(
                (99, 1.12),
                (120, 1),
                (200, 1),
                (250, 0.93),
                (300, 0.76),
                (350, 0.52),
                (400, 0.38),
                (600, 0.28),
                (800, 0.26),
                (1200, 0)
            )
        );

    /// <summary>Conductivity along the grain over that across it.</summary>
    public double AlongGrain { get; init; } = 2;

    public double Emissivity { get; init; } = 0.8;

    /// <param name="density">kg/m³ at 12 % moisture.</param>
    /// <param name="grain">Degrees from the x axis.</param>
    /// <param name="isWet">In the moisture layer on a plate.</param>
    internal ThermalMaterial Material(double density, double moisture, double grain = 0, bool isWet = false)
    {
        double dry = density / (1 + ReferenceMoisture),
            surplus = moisture - ReferenceMoisture;
        (double sine, double cosine) = double.SinCosPi(grain / 180);
        return new(Substance.Timber, Conductivity.At, Capacity, Emissivity)
        {
            FactorX = temperature => 1 + ((AlongGrain - 1) * Fibres.At(temperature) * cosine * cosine),
            FactorY = temperature => 1 + ((AlongGrain - 1) * Fibres.At(temperature) * sine * sine),
        };

        double Capacity(double temperature)
        {
            double heat = Math.Max(SpecificHeat.At(temperature), isWet ? Condensate.At(temperature) : 0);
            double water = temperature switch
            {
                < BoilingStarts => WaterHeat,
                < BoilingEnds => Evaporation / (BoilingEnds - BoilingStarts),
                _ => 0,
            };
            double solid = heat * Math.Max(DensityRatio.At(temperature), LeastDensityRatio);
            return dry * Math.Max(solid + (surplus * water), LeastCapacity * solid);
        }
    }
}
