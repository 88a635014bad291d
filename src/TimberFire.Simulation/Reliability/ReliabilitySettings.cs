namespace TimberFire.Simulation.Reliability;

/// <summary>What a Monte Carlo simulation draws, and how often. The factors are independent of each other.</summary>
public sealed record ReliabilitySettings
{
    public const int FewestSamples = 10,
        MostSamples = 2_000_000;

    public int Samples { get; init; } = 10_000;

    public int Seed { get; init; } = 1;

    /// <summary>On the mean density, and with it on all the timber's strengths.</summary>
    public RandomFactor Density { get; init; } = new(Distribution.Lognormal, 1, 0.10);

    /// <summary>On the fasteners' mean yield strength.</summary>
    public RandomFactor YieldStrength { get; init; } = new(Distribution.Lognormal, 1, 0.07);

    public ModelError ModelError { get; init; } = ModelError.Validated;

    /// <summary>On the load in fire.</summary>
    public RandomFactor Load { get; init; } = RandomFactor.One;

    /// <summary>With the names that files and results give them.</summary>
    public IReadOnlyList<(string Name, RandomFactor Factor)> Variables =>
        [("density", Density), ("yieldStrength", YieldStrength), ("modelError", ModelError.Factor), ("load", Load)];
}
