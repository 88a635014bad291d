using TimberFire.Bim.Recognition;
using TimberFire.Bim.Reliability;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Members;
using TimberFire.Messages;
using TimberFire.Simulation;
using TimberFire.Simulation.Reliability;

namespace TimberFire.Bim.Checking;

/// <summary>
/// The costly results of single elements, so that an edit recomputes only those of the elements that it changes.
/// </summary>
internal sealed class CheckCaches
{
    public ResultCache<(LoadedMember Member, bool KeepsValues), MemberAssessment> Members { get; } = new();

    public ResultCache<
        (LoadedConnection Connection, bool KeepsValues, bool AmbientOnly),
        ConnectionAssessment
    > Connections { get; } = new();

    public ResultCache<SimulationInput, SimulatedRating> Simulations { get; } = new();

    public ResultCache<(SimulatedFire Fire, SamplingOptions Sampling), FireReliability> Reliabilities { get; } = new();

    public void StartNextCheck()
    {
        Members.StartNextCheck();
        Connections.StartNextCheck();
        Simulations.StartNextCheck();
        Reliabilities.StartNextCheck();
    }
}

/// <summary>
/// All that a simulated rating depends on. The rating repeats the gaps and assumptions of the ambient check.
/// </summary>
internal sealed record SimulationInput(
    FoundConnection Found,
    LoadedConnection Loaded,
    SimulationSettings Settings,
    bool KeepsValues,
    ValueList<Remark> Gaps,
    ValueList<Message> Assumptions
);
