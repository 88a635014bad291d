namespace TimberFire.Simulation.Heat;

/// <summary>The gas temperature in °C against minutes, with its coefficient of convection (EN 1991-1-2 3.2).</summary>
public sealed class FireCurve
{
    private readonly Func<double, double> temperature;
    private readonly double convection;
    private readonly Polyline? fluxFactor;
    private readonly Polyline? table;

    private FireCurve(
        string name,
        double convection,
        Func<double, double> temperature,
        Polyline? fluxFactor = null,
        Polyline? table = null
    ) =>
        (Name, this.convection, this.temperature, this.fluxFactor, this.table) = (
            name,
            convection,
            temperature,
            fluxFactor,
            table
        );

    public static FireCurve Iso834 { get; } = new("iso834", 25, t => 20 + (345 * Math.Log10((8 * t) + 1)));

    /// <summary>
    /// As a furnace delivers it. Its shielded thermocouples lag, so the flux is doubled for eight minutes
    /// and 12 % higher afterwards (Marcolan 2023, after Sultan 2006).
    /// </summary>
    public static FireCurve AstmE119 { get; } = new("astm-e119", 25, Astm, new((8, 2), (8, 1.12)));

    /// <summary>The nominal curve, without the correction for the furnace.</summary>
    public static FireCurve AstmE119Nominal { get; } = new("astm-e119", 25, Astm);

    public static FireCurve External { get; } =
        new("external", 25, t => 20 + (660 * (1 - (0.687 * Math.Exp(-0.32 * t)) - (0.313 * Math.Exp(-3.8 * t)))));

    public static FireCurve Hydrocarbon { get; } =
        new("hydrocarbon", 50, t => 20 + (1080 * (1 - (0.325 * Math.Exp(-0.167 * t)) - (0.675 * Math.Exp(-2.5 * t)))));

    public string Name { get; }

    /// <summary>Any curve, with the convection of a natural fire. It keeps its last temperature.</summary>
    public static FireCurve Table(Polyline temperatures) => new("table", 35, temperatures.At, table: temperatures);

    public double TemperatureAt(double minutes) => temperature(minutes);

    /// <summary>Equal for equal curves only.</summary>
    public override string ToString() => $"{Name} {fluxFactor} {table}".TrimEnd();

    internal Surroundings At(double seconds) =>
        new(temperature(seconds / 60), convection) { FluxFactor = fluxFactor?.At((seconds / 60) - 1e-9) ?? 1 };

    private static double Astm(double minutes) =>
        20 + (750 * (1 - Math.Exp(-3.79553 * Math.Sqrt(minutes / 60)))) + (170.41 * Math.Sqrt(minutes / 60));
}

/// <summary>What a surface faces at one moment: a temperature in °C behind a film coefficient in W/m²K.</summary>
internal readonly record struct Surroundings(double Temperature, double Convection)
{
    public bool Radiates { get; init; } = true;

    public double FluxFactor { get; init; } = 1;
}
