using TimberFire.Simulation.Reliability;

namespace TimberFire.Bim.Reliability;

/// <summary>What the command line may set in place of a file's own values; null leaves them.</summary>
public sealed record SamplingOptions
{
    public int? Samples { get; init; }

    public int? Seed { get; init; }

    /// <summary>Each target has its own default distribution.</summary>
    public ErrorTarget? ModelError { get; init; }
}
