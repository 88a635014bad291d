using TimberFire.Simulation;

namespace TimberFire.Bim.Results;

public sealed partial record ConnectionResult
{
    /// <summary>Null unless its fire rating comes from a simulation.</summary>
    public SimulatedFire? Simulation { get; init; }

    /// <summary>Rates a result that was checked at room temperature only.</summary>
    /// <param name="exposed">The connection as the simulation needs it.</param>
    internal ConnectionResult Simulated(
        Design.Connections.Connection exposed,
        SimulationSettings settings,
        FireSimulator simulator,
        double? loadRatio = null
    )
    {
        SimulatedRating rating = SimulatedRating.Of(exposed, Loads, Assessment, settings, simulator, loadRatio);
        return this with { Assessment = rating.Assessment, Simulation = rating.Fire };
    }
}
