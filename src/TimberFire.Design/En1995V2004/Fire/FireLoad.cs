using System.Collections.Concurrent;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using static System.FormattableString;

namespace TimberFire.Design.En1995V2004.Fire;

/// <summary>How results word the load and the rules in fire.</summary>
internal static class FireLoad
{
    private static readonly ConcurrentDictionary<string, Rule> FireRules = new();

    /// <summary>Eq. 2.9 without a variable load: 1 / γ_G.</summary>
    private const double EtaOfPermanentLoad = 1 / 1.35;

    private static readonly Func<ConnectionLoad, bool>[] JointComponents =
    [
        load => load.X > 1,
        load => load.X < -1,
        load => Math.Abs(load.Y) > 1,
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

    /// <summary>The rows with a component that no hot row has within reach. A row without a position stands everywhere.</summary>
    public static Forces[] LeftOut(IReadOnlyList<Forces> rows, Forces[] hot, double reach)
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

    public static void NoteFromAmbient(double eta, IEnumerable<Forces> ambient, Worksheet sheet)
    {
        sheet.Assume(
            Invariant($"The load in fire is η_fi = {eta:0.###} times the ambient one (etaFi; storage needs 0.7).")
        );
        if (eta < EtaOfPermanentLoad - 0.005 && ambient.Any(row => row.Duration == LoadDuration.Permanent))
        {
            sheet.Assume(
                "That η_fi also serves for the permanent combinations, for which EN 1995-1-2 eq. 2.9 gives 0.74 (etaFi, or fire rows)."
            );
        }
    }

    /// <summary>Rows in fire replace η_fi, so an ambient force that they leave out must not go unseen.</summary>
    public static void NoteLeftOut(bool wouldFail, Worksheet sheet)
    {
        if (wouldFail)
        {
            sheet.Gap(
                Missing.Forces,
                "The forces in fire lack a component or place that the ambient ones have, and η_fi times those would fail: give fire rows for them, however small."
            );
        }
        else
        {
            sheet.Assume(
                "The forces in fire lack a component or place that the ambient ones have; it is left out of the fire resistance."
            );
        }
    }

    public static string Assumed(double eta, string action) =>
        Invariant(
            $"The fire rating is for an assumed load: fully utilized in {action} under medium-term load, η_fi = {eta:0.###}."
        );

    public static string ShortOf(double required) =>
        Invariant($"Fully utilized it would not reach R{required:0.#}: the real forces decide.");

    /// <summary>An ambient rule as it is applied to the residual section.</summary>
    public static Rule InFire(Rule ambient) =>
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
