using TimberFire.Bim.Simulated;
using TimberFire.Design;

namespace TimberFire.Bim.Inputs;

public sealed record SizeOptions
{
    /// <summary>In place of the file's own.</summary>
    public Edition? Edition { get; init; }

    /// <summary>Null rates each candidate by the code's fire rules.</summary>
    public SimulationOptions? Simulation { get; init; }

    /// <summary>Null uses every core. The number never changes a result.</summary>
    public int? Threads { get; init; }
}
