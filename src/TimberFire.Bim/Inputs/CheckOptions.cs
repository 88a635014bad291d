using TimberFire.Bim.Reliability;
using TimberFire.Bim.Simulated;
using TimberFire.Design;
using TimberFire.Messages;

namespace TimberFire.Bim;

public sealed record CheckOptions
{
    /// <summary>A forces table, CSV or XLSX.</summary>
    public string? ForcesPath { get; init; }

    public string? ProjectPath { get; init; }

    /// <summary>In place of the project file's.</summary>
    public Edition? Edition { get; init; }

    /// <summary>Minutes required of elements that have no requirement from the model or the project file.</summary>
    public double? DefaultFire { get; init; }

    /// <summary>Rates connections in fire by simulation; null leaves them to the code's rules.</summary>
    public SimulationOptions? Simulation { get; init; }

    /// <summary>
    /// Adds the distribution of its failure time to each simulated connection; null adds none. It changes no status.
    /// </summary>
    public SamplingOptions? Reliability { get; init; }

    /// <summary>
    /// False drops the values that went into each check, which only calculation sheets show. It saves a large model
    /// much memory.
    /// </summary>
    public bool KeepsValues { get; init; } = true;

    /// <summary>Null uses every core. The number never changes a result.</summary>
    public int? Threads { get; init; }

    /// <summary>Called with a few words as each stage starts.</summary>
    public Action<string>? Progress { get; init; }

    /// <summary>Tells <see cref="Progress"/> of a step.</summary>
    internal void Report(Message step) => EnglishProgress.To(Progress)?.Report(step);
}
