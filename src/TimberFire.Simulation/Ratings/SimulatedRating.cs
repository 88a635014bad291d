using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.SharedRules.Fire;

namespace TimberFire.Simulation;

/// <summary>A connection's assessment with a fire rating by simulation.</summary>
/// <param name="Fire">Null where it could not be simulated; the assessment then says why.</param>
public sealed record SimulatedRating(ConnectionAssessment Assessment, SimulatedFire? Fire)
{
    public const string Method = "simulation";

    /// <summary>Adds the rating to an assessment from <see cref="ConnectionDesign.CheckAmbient"/>.</summary>
    /// <param name="loadRatio">Scales each load to this share of the simulation's own cold capacity.</param>
    public static SimulatedRating Of(
        Connection connection,
        IReadOnlyList<ConnectionLoad> loads,
        ConnectionAssessment ambient,
        SimulationSettings settings,
        FireSimulator simulator,
        double? loadRatio = null
    )
    {
        if (connection.Fire.ExposedFaces == Faces.None)
        {
            return new(FireNotes.NotExposed(ambient), null);
        }

        Attempt<SimulatedRating> rating = simulator
            .TrySimulate(connection, settings)
            .Then(simulated => FireRater.Rate(simulated, ambient, loads, loadRatio));
        if (rating.Succeeded)
        {
            return rating.Value;
        }

        Remark gap = new(Missing.FireRule, RatingMessages.NotSimulated(rating.Obstacle));
        return new(ambient with { Gaps = [.. ambient.Gaps, gap] }, null);
    }
}
