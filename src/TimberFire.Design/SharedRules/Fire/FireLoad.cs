using System.Collections.Concurrent;
using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>Finds and notes what the load in fire assumes or leaves out, whatever the method of rating.</summary>
public static class FireLoad
{
    /// <summary>In N. A smaller component is left over from turning the force into the plane of the joint.</summary>
    private const double LeastComponent = 1;

    private static readonly ConcurrentDictionary<string, Rule> FireRules = new();

    /// <summary>An η_fi that is given to two decimals may lie so far under the exact one.</summary>
    private const double TwoDecimals = 0.005;

    private static readonly Func<ConnectionLoad, bool>[] JointComponents =
    [
        load => load.X > LeastComponent,
        load => load.X < -LeastComponent,
        load => Math.Abs(load.Y) > LeastComponent,
        load => load.Moment != 0,
        load => load.Pulls,
    ];

    private static readonly Func<Forces, bool>[] MemberComponents =
    [
        row => row.N > 0,
        row => row.N < 0,
        row => row.Vy != 0,
        row => row.Vz != 0,
        row => row.Mt != 0,
        row => row.My != 0,
        row => row.Mz != 0,
    ];

    /// <summary>The loads with a component that no load in fire has; none if there is no load in fire.</summary>
    public static ConnectionLoad[] LeftOut(IReadOnlyList<ConnectionLoad> loads)
    {
        ConnectionLoad[] hot = [.. loads.Where(load => load.Source.Situation == Situation.Fire)];
        Func<ConnectionLoad, bool>[] lacking = hot.Length == 0 ? [] : [.. JointComponents.Where(has => !hot.Any(has))];
        return lacking.Length == 0 ? [] : [.. loads.Where(load => lacking.Any(has => has(load)))];
    }

    /// <summary>
    /// The rows with a component that no hot row has within reach. A row without a position stands everywhere.
    /// </summary>
    internal static Forces[] LeftOut(IReadOnlyList<Forces> rows, Forces[] hot, double reach)
    {
        Predicate<Forces>[] tests = [.. MemberComponents.Select(Lacks)];
        return [.. rows.Where(row => tests.Any(lacks => lacks(row)))];

        Predicate<Forces> Lacks(Func<Forces, bool> has)
        {
            double?[] places = [.. hot.Where(has).Select(row => row.Position).Order()];
            return places switch
            {
                [] => row => has(row),
                [null, ..] => _ => false,
                _ => row => has(row) && row.Position is double position && Distance(places, position) > reach,
            };
        }

        static double Distance(double?[] sorted, double position) =>
            Array.BinarySearch(sorted, position) is < 0 and int miss
                ? Math.Min(
                    Math.Abs(position - sorted[Math.Max(~miss - 1, 0)]!.Value),
                    Math.Abs(position - sorted[Math.Min(~miss, sorted.Length - 1)]!.Value)
                )
                : 0;
    }

    /// <summary>The load in fire is taken as η_fi times these forces.</summary>
    public static void NoteFromAmbient(NationalValues national, IEnumerable<Forces> ambient, Worksheet sheet)
    {
        sheet.Assume(FireLoadMessages.FromAmbient(national.EtaFi));
        if (
            national.EtaFi < national.EtaFiPermanent - TwoDecimals
            && ambient.Any(row => row.Duration == LoadDuration.Permanent)
        )
        {
            sheet.Assume(FireLoadMessages.AlsoForPermanent);
        }
    }

    /// <summary>Rows in fire replace η_fi, so an ambient force that they leave out must not go unseen.</summary>
    public static void NoteLeftOut(bool wouldFail, Worksheet sheet)
    {
        if (wouldFail)
        {
            sheet.Gap(Missing.Forces, FireLoadMessages.LeftOutWouldFail);
        }
        else
        {
            sheet.Assume(FireLoadMessages.LeftOut);
        }
    }

    /// <summary>A connection without forces is taken as fully utilized.</summary>
    public static void NoteAssumedShear(NationalValues national, Worksheet sheet) =>
        sheet.Assume(FireLoadMessages.Assumed(national.EtaFi, FireLoadMessages.Shear));

    /// <summary>Under the assumed load the element does not last the required minutes.</summary>
    public static void NoteShortOf(double required, Worksheet sheet) =>
        sheet.Gap(Missing.Forces, FireLoadMessages.ShortOf(required));

    /// <summary>An ambient rule as it is applied to the residual section.</summary>
    internal static Rule InFire(Rule ambient) =>
        FireRules.GetOrAdd(
            ambient.Id,
            static (_, rule) =>
                new(
                    $"fire-{rule.Id}",
                    $"{rule.Title} in fire",
                    $"EN 1995-1-2 4.2.2 with {rule.Clause}",
                    rule.Formula,
                    CheckKind.Fire
                ),
            ambient
        );
}
