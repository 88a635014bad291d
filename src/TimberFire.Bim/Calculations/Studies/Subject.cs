using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Reliability;
using TimberFire.Bim.Results;
using TimberFire.Bim.Simulated;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Simulation;
using TimberFire.Simulation.Reliability;
using TimberFire.Simulation.Walls;

namespace TimberFire.Bim.Studies;

/// <summary>What one run gives.</summary>
/// <param name="Values">In the order of its subject's responses.</param>
/// <param name="Samples">Of which the first response is the mean.</param>
/// <param name="Variance">Among those samples.</param>
internal sealed record Outcome(double?[] Values, Status Status, string[] Notes, int Samples = 1, double Variance = 0)
{
    public static Outcome Of(Assessment assessment, params double?[] values) =>
        new(
            [.. values.Select(value => value is double number && double.IsFinite(number) ? value : null)],
            assessment.Status,
            [
                .. assessment
                    .Checks.Where(check => !check.Holds)
                    .Select(check => $"{check.Rule.Title} fails ({check.Rule.Clause}).")
                    .Concat(assessment.Gaps.Select(gap => gap.Text))
                    .Concat(assessment.Assumptions)
                    .Distinct(),
            ]
        );
}

/// <summary>What a study runs: the content of an input file in, named responses out.</summary>
/// <param name="Admit">Throws a <see cref="JsonFault"/> for a bad input. Gives the same text for inputs that share a temperature field, and null without one.</param>
/// <param name="Responses">The first is analysed unless the study names another.</param>
internal sealed record Subject(
    string Name,
    Func<JToken, string?> Admit,
    Func<JToken, FireSimulator, Outcome> Run,
    params StudyResponse[] Responses
)
{
    private const string RunName = "run";

    private static readonly StudyResponse Utilization = new("utilization", "Utilization", ""),
        FireResistance = new("fireResistance", "Fire resistance", "min");

    public static Subject Wall { get; } =
        new(
            "wall",
            input => Validated(WallFile.Shape, input, () => null),
            (input, _) => OfWall(WallFile.Check(input, RunName)),
            new("criticalLoad", "Critical load", "kN/m or kN"),
            new("designResistance", "Design resistance", "kN/m or kN"),
            new("maxDisplacement", "Largest displacement", "mm"),
            new("rackingDisplacement", "Racking displacement", "mm"),
            new("maxMoment", "Largest moment", "kN·m"),
            Utilization,
            FireResistance
        );

    public static Subject Code { get; } =
        new(
            "code",
            input => Validated(ConnectionFile.Shape, input, () => null),
            (input, _) => OfCode(ConnectionFile.Read(input, RunName, ambientOnly: false).Assessment),
            new("capacityRd", "Design capacity", "kN"),
            Utilization,
            FireResistance
        );

    public static Subject Fire(SimulationOptions options) =>
        new(
            "fire",
            input => FieldOf(input, options.Resolution, atMeans: false),
            (input, simulator) =>
                OfFire(
                    FireFile.Rate(input, ConnectionFile.Read(input, RunName, ambientOnly: true), options, simulator)
                ),
            new("failureTime", "Failure time", "min"),
            new("ambientCapacity", "Cold capacity", "kN"),
            new("fireLoad", "Load in fire", "kN")
        );

    public static Subject Reliability(SimulationOptions options, SamplingOptions sampling) =>
        new(
            "reliability",
            input => FieldOf(input, options.Resolution, atMeans: true),
            (input, simulator) =>
                OfSamples(
                    ReliabilityFile
                        .Calculate(input, RunName, sampling, options.Resolution, simulator, ReliabilityDetail.Times)
                        .Result
                ),
            new("mean", "Mean failure time", "min"),
            new("t20", "20 % failure time", "min"),
            new("t5", "5 % failure time", "min"),
            new("t95", "95 % failure time", "min"),
            new("standardDeviation", "Standard deviation", "min"),
            new("failureProbability", "Probability of failure", ""),
            new("fireLoad", "Load in fire", "kN")
        );

    private static string? Validated(JsonShape shape, JToken input, Func<string?> field)
    {
        shape.Validate(input);
        return field();
    }

    private static string? FieldOf(JToken input, Resolution resolution, bool atMeans) =>
        Validated(ConnectionFile.Shape, input, () =>
        {
            (Connection connection, SimulationSettings settings) = (
                FireKeys.OnBasis(input, ConnectionFile.Read(input, RunName, ambientOnly: true).Connection),
                FireKeys.ReadSettings(input, resolution)
            );
            (connection, settings) = atMeans ? MeanValues.Of(connection, settings) : (connection, settings);
            return FieldGroups.KeyOf(connection, settings);
        });

    private static Outcome OfWall(WallResult wall)
    {
        double unit = wall.Buckling.IsOfLineLoad ? 1 : 1e3;
        return Outcome.Of(
            wall,
            wall.Buckling.Modes[0].CriticalLoad / unit,
            wall.Buckling.DesignResistance / unit,
            wall.Deflection.Largest,
            wall.Racking?.Displacement,
            wall.MaxMoment / 1e6,
            wall.Utilization,
            wall.Fire.Resistance
        );
    }

    private static Outcome OfCode(ConnectionAssessment joint) =>
        Outcome.Of(joint, joint.Capacity?.GroupDesign / 1e3, joint.Utilization, joint.Fire.Resistance);

    // A joint that outlasts the simulation counts as failing at its end, and a note says so.
    private static Outcome OfFire(ConnectionResult joint) =>
        Outcome.Of(
            joint.Assessment,
            joint.Simulation?.FailureTime ?? joint.Assessment.Fire.Resistance,
            joint.Simulation?.AmbientCapacity / 1e3,
            joint.Simulation?.Load / 1e3
        );

    private static Outcome OfSamples(ConnectionResult joint)
    {
        FireReliability? times = joint.Reliability;
        Outcome outcome = Outcome.Of(
            joint.Assessment,
            times?.Mean.Value,
            times?.T20.Value,
            times?.T5.Value,
            times?.T95.Value,
            times?.StandardDeviation.Value,
            times?.AtRequired?.Probability.Value,
            times?.Load / 1e3
        );
        return times is null
            ? outcome
            : outcome with
            {
                Samples = times.Settings.Samples,
                Variance = Math.Pow(times.StandardDeviation.Value, 2),
            };
    }
}
