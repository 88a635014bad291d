using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Reliability;
using TimberFire.Bim.Results;
using TimberFire.Bim.Simulated;
using TimberFire.Design.Connections;
using TimberFire.Simulation;
using TimberFire.Simulation.Reliability;
using TimberFire.Simulation.Walls;

namespace TimberFire.Bim.Studies;

/// <summary>What a study runs: the content of an input file in, named responses out.</summary>
/// <param name="Admit">
/// Throws a <see cref="JsonFault"/> for a bad input. Gives the same text for inputs that share a temperature field, and
/// null without one.
/// </param>
/// <param name="Responses">The first is analysed unless the study names another.</param>
internal sealed record StudySubject(
    string Name,
    Func<JToken, string?> Admit,
    Func<JToken, FireSimulator, RunOutcome> Run,
    params StudyResponse[] Responses
)
{
    private const string RunName = "run";

    private static readonly StudyResponse Utilization =
            new("utilization", ResponseMessages.Utilization, ResponseMessages.Unit("")),
        FireResistance = new("fireResistance", ResponseMessages.FireResistance, ResponseMessages.Unit("min"));

    public static StudySubject Wall { get; } =
        new(
            "wall",
            input => Validated(WallFile.Shape, input, () => null),
            (input, _) => OfWall(WallFile.Check(input, RunName)),
            new("criticalLoad", ResponseMessages.CriticalLoad, ResponseMessages.LineOrPointLoad),
            new("designResistance", ResponseMessages.DesignResistance, ResponseMessages.LineOrPointLoad),
            new("maxDisplacement", ResponseMessages.MaxDisplacement, ResponseMessages.Unit("mm")),
            new("rackingDisplacement", ResponseMessages.RackingDisplacement, ResponseMessages.Unit("mm")),
            new("maxMoment", ResponseMessages.MaxMoment, ResponseMessages.Unit("kN·m")),
            Utilization,
            FireResistance
        );

    public static StudySubject Code { get; } =
        new(
            "code",
            input => Validated(ConnectionFile.Shape, input, () => null),
            (input, _) => OfCode(ConnectionFile.Read(input, RunName, ambientOnly: false).Assessment),
            new("capacityRd", ResponseMessages.CapacityRd, ResponseMessages.Unit("kN")),
            Utilization,
            FireResistance
        );

    public static StudySubject Fire(SimulationOptions options) =>
        new(
            "fire",
            input => FieldOf(input, options.Resolution, atMeans: false),
            (input, simulator) =>
                OfFire(
                    FireFile.Rate(input, ConnectionFile.Read(input, RunName, ambientOnly: true), options, simulator)
                ),
            new("failureTime", ResponseMessages.FailureTime, ResponseMessages.Unit("min")),
            new("ambientCapacity", ResponseMessages.AmbientCapacity, ResponseMessages.Unit("kN")),
            new("fireLoad", ResponseMessages.FireLoad, ResponseMessages.Unit("kN"))
        );

    public static StudySubject Reliability(SimulationOptions options, SamplingOptions sampling) =>
        new(
            "reliability",
            input => FieldOf(input, options.Resolution, atMeans: true),
            (input, simulator) =>
                OfSamples(
                    ReliabilityFile
                        .Calculate(input, RunName, sampling, options.Resolution, simulator, ReliabilityDetail.Times)
                        .Result
                ),
            new("mean", ResponseMessages.Mean, ResponseMessages.Unit("min")),
            new("t20", ResponseMessages.T20, ResponseMessages.Unit("min")),
            new("t5", ResponseMessages.T5, ResponseMessages.Unit("min")),
            new("t95", ResponseMessages.T95, ResponseMessages.Unit("min")),
            new("standardDeviation", ResponseMessages.StandardDeviation, ResponseMessages.Unit("min")),
            new("failureProbability", ResponseMessages.FailureProbability, ResponseMessages.Unit("")),
            new("fireLoad", ResponseMessages.FireLoad, ResponseMessages.Unit("kN"))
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

    private static RunOutcome OfWall(WallResult wall)
    {
        double unit = wall.Buckling.IsOfLineLoad ? 1 : 1e3;
        return RunOutcome.Of(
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

    private static RunOutcome OfCode(ConnectionAssessment joint) =>
        RunOutcome.Of(joint, joint.Capacity?.GroupDesign / 1e3, joint.Utilization, joint.Fire.Resistance);

    // A joint that outlasts the simulation counts as failing at its end, and a note says so.
    private static RunOutcome OfFire(ConnectionResult joint) =>
        RunOutcome.Of(
            joint.Assessment,
            joint.Simulation?.FailureTime ?? joint.Assessment.Fire.Resistance,
            joint.Simulation?.AmbientCapacity / 1e3,
            joint.Simulation?.Load / 1e3
        );

    private static RunOutcome OfSamples(ConnectionResult joint)
    {
        FireReliability? times = joint.Reliability;
        RunOutcome outcome = RunOutcome.Of(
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
