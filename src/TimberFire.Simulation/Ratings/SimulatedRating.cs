using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.SharedRules.Fire;
using TimberFire.Design.Worksheets;
using TimberFire.Simulation.Joints;
using TimberFire.Simulation.Strength;
using static System.FormattableString;

namespace TimberFire.Simulation;

/// <summary>A connection's assessment with a fire rating by simulation.</summary>
/// <param name="Fire">Null where it could not be simulated; the assessment then says why.</param>
public sealed record SimulatedRating(ConnectionAssessment Assessment, SimulatedFire? Fire)
{
    public const string Method = "simulation";

    private static readonly Rule Rule = new(
        "fire-simulation",
        "Connection in fire, by simulation",
        "EN 1995-1-2 4.4",
        "E_d,fi ≤ R(γ_t t): the yield model and the brittle checks at the simulated temperatures",
        CheckKind.Fire
    );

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

        try
        {
            return new Rater(simulator.Simulate(connection, settings), ambient).Rate(loads, loadRatio);
        }
        catch (NotSupportedException obstacle)
        {
            return new(
                ambient with
                {
                    Gaps =
                    [
                        .. ambient.Gaps,
                        new(Missing.FireRule, $"It could not be simulated in fire: {obstacle.Message}."),
                    ],
                },
                null
            );
        }
    }

    private sealed class Rater(ConnectionInFire simulated, ConnectionAssessment ambient)
    {
        private readonly LocalJoint joint = simulated.Joint;
        private readonly double? required = simulated.Joint.Original.Fire.Required;
        private readonly double eta = simulated.Joint.Original.National.EtaFi;
        private readonly Worksheet notes = new();

        public SimulatedRating Rate(IReadOnlyList<ConnectionLoad> loads, double? loadRatio)
        {
            bool isAssumed = loads.Count == 0 && loadRatio is null;
            Case[] cases = [.. InFire(loads, loadRatio).Select(load => new Case(load, simulated.Under(load)))];
            Case first = cases.MinBy(entry =>
                (entry.Failure.Minutes ?? double.MaxValue, entry.Joint.CapacityAt(entry.Lasts) / entry.Joint.Load)
            )!;
            SimulatedFire fire = Describe(first);
            double resistance = Math.Floor((first.Lasts * 10) + 1e-6) / 10;
            Check? atRequired = required is double time
                ? cases
                    .Select(entry => CheckAt(entry, Math.Min(time, HeatedConnection.Longest), isAssumed))
                    .MaxBy(check => check.Utilization)
                : null;
            if (isAssumed && atRequired is { Holds: false })
            {
                FireLoad.NoteShortOf(required!.Value, notes);
            }
            else if (required > HeatedConnection.Longest && atRequired!.Holds)
            {
                notes.Gap(
                    new(
                        Missing.FireRule,
                        Invariant(
                            $"R{required:0.#} lies beyond the simulation, which ends at {HeatedConnection.Longest} min."
                        )
                    )
                );
                atRequired = null;
            }

            NoteLeftOut(loads, atRequired);
            ConnectionAssessment assessment = ambient with
            {
                Checks = [.. ambient.Checks, .. isAssumed || atRequired is null ? [] : (Check[])[atRequired]],
                Gaps =
                [
                    .. ambient.Gaps.Union(cases.SelectMany(entry => entry.Joint.Gaps)),
                    .. joint.Gaps,
                    .. notes.Gaps,
                ],
                AssumptionMessages =
                [
                    .. ambient.AssumptionMessages,
                    .. notes.Assumptions,
                    .. RatingAssumptions.Of(joint, fire),
                ],
                Fire = new()
                {
                    Required = required,
                    Resistance = resistance,
                    Utilization = atRequired?.Utilization,
                    MethodMessage = RatingMessages.Method,
                    Limit = CheckAt(first, resistance, isAssumed),
                    LoadAssumed = isAssumed,
                },
            };
            return new(assessment, fire);
        }

        private static bool IsNothing(ConnectionLoad load) => load is { X: 0, Y: 0, Moment: 0, Pulls: false };

        private static Check CheckAt(Case entry, double minutes, bool isAssumed)
        {
            double capacity = entry.Joint.CapacityAt(minutes);
            return new(Rule, Worksheet.Ratio(entry.Joint.Load, capacity))
            {
                Forces = isAssumed ? null : entry.Load.Source with { Situation = Situation.Fire },
                Demand = new("E_d,fi", entry.Joint.Load, Measure.Force),
                Resistance = new("R", capacity, Measure.Force),
                Values =
                [
                    new("t", minutes, Measure.Time),
                    new("γ_t", entry.Joint.TimeFactor),
                    new("R(0)", entry.Joint.CapacityAt(0), Measure.Force),
                ],
            };
        }

        private ConnectionLoad[] InFire(IReadOnlyList<ConnectionLoad> loads, double? loadRatio)
        {
            Connection connection = joint.Original;
            ConnectionLoad pull = new(new() { N = 1, Situation = Situation.Fire }, 1, 0, 0);
            ConnectionLoad[] given = [.. loads.Where(load => load.Source.Situation == Situation.Fire)];
            if (loadRatio is null && loads.Count == 0)
            {
                FireLoad.NoteAssumedShear(connection.National, notes);
                loadRatio =
                    eta
                    * connection.National.Kmod(connection.ServiceClass, connection.Duration)
                    / connection.National.GammaMConnection;
            }
            else if (loadRatio is null && given.Length == 0)
            {
                FireLoad.NoteFromAmbient(connection.National, loads.Select(load => load.Source), notes);
            }

            // A joint without any load still ends when its timber is gone, so one newton stands for none.
            given =
            [
                .. (given.Length > 0 ? given : loads.Select(load => load.Scaled(eta)))
                    .Where(load => !IsNothing(load))
                    .DefaultIfEmpty(pull),
            ];
            return loadRatio is double ratio
                ? [.. given.Select(load => load.Scaled(ratio / Utilization(load, 0)))]
                : given;
        }

        private double Utilization(ConnectionLoad load, double minutes)
        {
            HeatedConnection heated = simulated.Under(load);
            return Worksheet.Ratio(heated.Load, heated.CapacityAt(minutes));
        }

        // Rows in fire replace η_fi, so an ambient force that they leave out must not go unseen.
        private void NoteLeftOut(IReadOnlyList<ConnectionLoad> loads, Check? atRequired)
        {
            ConnectionLoad[] leftOut = FireLoad.LeftOut(loads);
            if (leftOut.Length > 0)
            {
                FireLoad.NoteLeftOut(
                    atRequired is { Holds: true }
                        && leftOut.Any(load =>
                            load.Pulls || (!IsNothing(load) && Utilization(load.Scaled(eta), required!.Value) > 1)
                        ),
                    notes
                );
            }
        }

        private SimulatedFire Describe(Case worst)
        {
            double shown = Math.Min(required ?? Math.Floor(worst.Lasts), HeatedConnection.Longest);
            int end = (int)
                Math.Min(Math.Max(Math.Floor(worst.Lasts) + 1, Math.Ceiling(shown)), HeatedConnection.Longest);
            return new()
            {
                Settings = joint.Settings with { Resolution = simulated.Resolution },
                Cells = simulated.Field.Cells,
                GoverningLoad = worst.Load,
                Load = worst.Joint.Load,
                FailureTime = worst.Failure.Minutes,
                Mode = worst.Failure.Mode,
                ModeTitleMessage = FailureModes.Describe(worst.Failure.Mode, joint.Connection),
                Capacity =
                [
                    .. Enumerable
                        .Range(0, end + 1)
                        .Select(minute => new TimedValue(minute, worst.Joint.CapacityAt(minute))),
                ],
                TimeFactor = worst.Joint.TimeFactor,
                Section = simulated.Field.Section(shown),
                CharDepth = simulated.Field.CharDepth(shown),
                OutsideTestsMessages = TestedRange.Departures(
                    joint,
                    worst.Load,
                    worst.Joint.Load / worst.Joint.CapacityAt(0),
                    required ?? worst.Lasts
                ),
            };
        }
    }

    private sealed record Case(ConnectionLoad Load, HeatedConnection Joint)
    {
        public Failure Failure { get; } = Joint.Fails();

        public double Lasts => Failure.Minutes ?? HeatedConnection.Longest;
    }
}
