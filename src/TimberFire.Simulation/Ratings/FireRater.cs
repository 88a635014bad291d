using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.SharedRules.Fire;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;
using TimberFire.Simulation.Joints;
using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation;

/// <summary>
/// Finds a connection's loads in fire, the one that it fails under first, and the check that follows.
/// </summary>
internal sealed class FireRater
{
    private static readonly Rule Rule = new(
        "fire-simulation",
        "Connection in fire, by simulation",
        "EN 1995-1-2 4.4",
        "E_d,fi ≤ R(γ_t t): the yield model and the brittle checks at the simulated temperatures",
        CheckKind.Fire
    );

    /// <summary>A joint without any load still ends when its timber is gone, so one newton stands for none.</summary>
    private static readonly ConnectionLoad TokenPull = new(new() { N = 1, Situation = Situation.Fire }, 1, 0, 0);

    private readonly ConnectionInFire simulated;
    private readonly IReadOnlyList<ConnectionLoad> loads;
    private readonly double? loadRatio;
    private readonly Worksheet notes = new();

    private FireRater(ConnectionInFire simulated, IReadOnlyList<ConnectionLoad> loads, double? loadRatio) =>
        (this.simulated, this.loads, this.loadRatio) = (simulated, loads, loadRatio);

    private LocalJoint Joint => simulated.Joint;

    private NationalValues National => Joint.Original.National;

    private double? Required => Joint.Original.Fire.Required;

    private bool IsLoadAssumed => loads.Count == 0 && loadRatio is null;

    /// <param name="loadRatio">Scales each load to this share of the simulation's own cold capacity.</param>
    public static Attempt<SimulatedRating> Rate(
        ConnectionInFire simulated,
        ConnectionAssessment ambient,
        IReadOnlyList<ConnectionLoad> loads,
        double? loadRatio
    )
    {
        FireRater rater = new(simulated, loads, loadRatio);
        return simulated.Field.History.Try(() =>
            rater.LoadsInFire().Then(rater.CasesOf).Then(cases => rater.Assess(ambient, cases))
        );
    }

    private static bool IsNothing(ConnectionLoad load) => load is { X: 0, Y: 0, Moment: 0, Pulls: false };

    private static double Utilization(HeatedConnection heated, double minutes) =>
        Worksheet.Ratio(heated.Load, heated.CapacityAt(minutes));

    private static double DownToTenths(double minutes) => Math.Floor((minutes * 10) + 1e-6) / 10;

    private Attempt<ConnectionLoad[]> LoadsInFire()
    {
        Connection connection = Joint.Original;
        ConnectionLoad[] inFire = [.. loads.Where(load => load.Source.Situation == Situation.Fire)];
        double? ratio = loadRatio;
        if (IsLoadAssumed)
        {
            FireLoad.NoteAssumedShear(National, notes);
            ratio =
                National.EtaFi
                * National.Kmod(connection.ServiceClass, connection.Duration)
                / National.GammaMConnection;
        }
        else if (loadRatio is null && inFire.Length == 0)
        {
            FireLoad.NoteFromAmbient(National, loads.Select(load => load.Source), notes);
        }

        IEnumerable<ConnectionLoad> given =
            inFire.Length > 0 ? inFire : loads.Select(load => load.Scaled(National.EtaFi));
        ConnectionLoad[] acting = [.. given.Where(load => !IsNothing(load)).DefaultIfEmpty(TokenPull)];
        return ratio is double share ? Attempt.Each(acting, load => ScaledTo(share, load)) : acting;
    }

    private Attempt<ConnectionLoad> ScaledTo(double shareOfColdCapacity, ConnectionLoad load) =>
        simulated
            .TryUnder(load)
            .Then<ConnectionLoad>(heated => load.Scaled(shareOfColdCapacity / Utilization(heated, 0)));

    private Attempt<Case[]> CasesOf(ConnectionLoad[] inFire) =>
        Attempt.Each(inFire, load => simulated.TryUnder(load).Then<Case>(heated => new Case(load, heated)));

    private Attempt<SimulatedRating> Assess(ConnectionAssessment ambient, Case[] cases)
    {
        Case first = cases.MinBy(entry =>
            (entry.Failure.Minutes ?? double.MaxValue, entry.Joint.CapacityAt(entry.Lasts) / entry.Joint.Load)
        )!;
        SimulatedFire fire = Describe(first);
        double resistance = DownToTenths(first.Lasts);
        Check? atRequired = Required is double required ? CheckAtRequired(cases, required) : null;
        if (NoteLeftOut(atRequired) is Message obstacle)
        {
            return obstacle;
        }

        Check[] added = IsLoadAssumed || atRequired is null ? [] : [atRequired];
        ConnectionAssessment assessment = ambient with
        {
            Checks = [.. ambient.Checks, .. added],
            Gaps = [.. ambient.Gaps.Union(cases.SelectMany(entry => entry.Joint.Gaps)), .. Joint.Gaps, .. notes.Gaps],
            AssumptionMessages =
            [
                .. ambient.AssumptionMessages,
                .. notes.Assumptions,
                .. RatingAssumptions.Of(Joint, fire),
            ],
            Fire = new()
            {
                Required = Required,
                Resistance = resistance,
                Utilization = atRequired?.Utilization,
                MethodMessage = RatingMessages.Method,
                Limit = CheckAt(first, resistance),
                LoadAssumed = IsLoadAssumed,
            },
        };
        return new SimulatedRating(assessment, fire);
    }

    // Null where the joint holds to the end of the simulation, and more is required.
    private Check? CheckAtRequired(Case[] cases, double required)
    {
        double minutes = Math.Min(required, HeatedConnection.Longest);
        Check worst = cases.Select(entry => CheckAt(entry, minutes)).MaxBy(check => check.Utilization)!;
        if (IsLoadAssumed && !worst.Holds)
        {
            FireLoad.NoteShortOf(required, notes);
        }
        else if (required > HeatedConnection.Longest && worst.Holds)
        {
            notes.Gap(Missing.FireRule, RatingMessages.RequiredBeyondEnd(required, HeatedConnection.Longest));
            return null;
        }

        return worst;
    }

    private Check CheckAt(Case entry, double minutes)
    {
        double capacity = entry.Joint.CapacityAt(minutes);
        return new(Rule, Worksheet.Ratio(entry.Joint.Load, capacity))
        {
            Forces = IsLoadAssumed ? null : entry.Load.Source with { Situation = Situation.Fire },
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

    /// <summary>Rows in fire replace η_fi, so an ambient force that they leave out must not go unseen.</summary>
    /// <returns>Why such a force cannot be simulated; null if all can.</returns>
    private Message? NoteLeftOut(Check? atRequired)
    {
        ConnectionLoad[] leftOut = FireLoad.LeftOut(loads);
        if (leftOut.Length == 0)
        {
            return null;
        }

        ConnectionLoad[] toTry = atRequired is { Holds: true } ? leftOut : [];
        foreach (ConnectionLoad load in toTry.Where(load => !IsNothing(load)))
        {
            Attempt<HeatedConnection> heated = simulated.TryUnder(load.Scaled(National.EtaFi));
            if (!heated.Succeeded && !load.Pulls)
            {
                return heated.Obstacle;
            }

            // Nothing shows that the joint would hold a pull along its fasteners.
            if (!heated.Succeeded || Utilization(heated.Value, Required!.Value) > 1)
            {
                FireLoad.NoteLeftOut(wouldFail: true, notes);
                return null;
            }
        }

        FireLoad.NoteLeftOut(wouldFail: false, notes);
        return null;
    }

    private SimulatedFire Describe(Case worst)
    {
        HeatedConnection heated = worst.Joint;
        double shown = Math.Min(Required ?? Math.Floor(worst.Lasts), HeatedConnection.Longest);
        int end = (int)Math.Min(Math.Max(Math.Floor(worst.Lasts) + 1, Math.Ceiling(shown)), HeatedConnection.Longest);
        return new()
        {
            Settings = Joint.Settings with { Resolution = simulated.Resolution },
            Cells = simulated.Field.Cells,
            GoverningLoad = worst.Load,
            Load = heated.Load,
            FailureTime = worst.Failure.Minutes,
            Mode = worst.Failure.Mode,
            ModeTitleMessage = FailureModes.Describe(worst.Failure.Mode, Joint.Connection),
            Capacity =
            [
                .. Enumerable.Range(0, end + 1).Select(minute => new TimedValue(minute, heated.CapacityAt(minute))),
            ],
            TimeFactor = heated.TimeFactor,
            Section = simulated.Field.Section(shown),
            CharDepth = simulated.Field.CharDepth(shown),
            OutsideTestsMessages = TestedRange.Departures(
                Joint,
                worst.Load,
                heated.Load / heated.CapacityAt(0),
                Required ?? worst.Lasts
            ),
        };
    }

    private sealed record Case(ConnectionLoad Load, HeatedConnection Joint)
    {
        public Failure Failure { get; } = Joint.Fails();

        public double Lasts => Failure.Minutes ?? HeatedConnection.Longest;
    }
}
