using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Simulation;
using TimberFire.Simulation.Reliability;

namespace TimberFire.Bim.Results;

/// <summary>A connection and its checks.</summary>
public sealed record ConnectionResult : ElementResult
{
    /// <summary>The same in every run on the same model.</summary>
    public required string Id { get; init; }

    /// <summary>GlobalIds of its timber members.</summary>
    public IReadOnlyList<string> Members { get; init; } = [];

    /// <summary>GlobalIds of its fastener elements; one element may hold many fasteners.</summary>
    public IReadOnlyList<string> Fasteners { get; init; } = [];

    /// <summary>The GlobalId of the element that each layer belongs to.</summary>
    public IReadOnlyList<string> LayerElements { get; init; } = [];

    public required Connection Connection { get; init; }

    public required ConnectionAssessment Assessment { get; init; }

    /// <summary>Null unless its fire rating comes from a simulation.</summary>
    public SimulatedFire? Simulation { get; init; }

    /// <summary>Null unless it was asked for and the connection was simulated.</summary>
    public FireReliability? Reliability { get; init; }

    /// <summary>What it was checked under.</summary>
    internal IReadOnlyList<ConnectionLoad> Loads { get; init; } = [];

    public override string Key => Id;

    public override Assessment Outcome => Assessment;

    /// <summary>Rates a result that was checked at room temperature only.</summary>
    /// <param name="exposed">The connection as the simulation needs it.</param>
    internal ConnectionResult Simulated(
        Connection exposed,
        SimulationSettings settings,
        FireSimulator simulator,
        double? loadRatio = null
    )
    {
        SimulatedRating rating = SimulatedRating.Of(exposed, Loads, Assessment, settings, simulator, loadRatio);
        return this with { Assessment = rating.Assessment, Simulation = rating.Fire };
    }
}
