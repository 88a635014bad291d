using TimberFire.Simulation.Heat;

namespace TimberFire.Simulation;

/// <summary>What a simulation in fire needs to know beyond the connection itself.</summary>
public sealed record SimulationSettings
{
    public FireCurve Curve { get; init; } = FireCurve.Iso834;

    public Resolution Resolution { get; init; } = Resolution.Normal;

    /// <summary>Predicts a test: densities and the yield strength are measured means, and no factor applies.</summary>
    public bool MeanBasis { get; init; }

    /// <summary>
    /// mm from the loaded layer's end to the timber that faces it, as in a splice. Null leaves the end open to the
    /// fire.
    /// </summary>
    public double? Gap { get; init; }

    /// <summary>A fraction for each layer; 0.12 where none is given.</summary>
    public IReadOnlyList<double?> Moisture { get; init; } = [];

    /// <summary>Adds 3 mm of wet timber on each plate, for the vapour that condenses there.</summary>
    public bool MoistureLayer { get; init; }

    public TimberProperties Timber { get; init; } = TimberProperties.AnnexB;
}
