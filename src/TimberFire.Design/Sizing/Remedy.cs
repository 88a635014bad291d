using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using static System.FormattableString;

namespace TimberFire.Design.Sizing;

/// <summary>An element after a change.</summary>
/// <param name="Size">Roughly the share by which it grows, to rank changes of different kinds.</param>
internal sealed record Changed<T>(T Element, string Text, double Size);

/// <summary>One kind of change, in steps from 1 up. A step that cannot be built is null.</summary>
internal sealed record Remedy<T>(int Steps, Func<int, Changed<T>?> Apply);

/// <summary>Tries remedies on a failing element.</summary>
internal static class Remedies
{
    private const int MostSuggestions = 3;

    // One or two layers of the usual boards, by their total thickness.
    private static readonly (double Outer, double Inner)[] Boards =
    [
        (12.5, 0),
        (15, 0),
        (18, 0),
        (12.5, 12.5),
        (15, 15),
        (18, 18),
        (25, 25),
    ];

    /// <summary>The least step of each remedy that holds, the smallest changes first.</summary>
    public static Suggestion[] Smallest<T>(
        IEnumerable<Remedy<T>> remedies,
        Assessment failing,
        Func<T, Assessment> check
    ) =>
        [
            .. remedies
                .Select(remedy => Least(remedy, failing, check))
                .Where(found => found is not null)
                .OrderBy(found => found!.Value.Size)
                .Take(MostSuggestions)
                .Select(found => found!.Value.Suggestion),
        ];

    /// <summary>Nothing fails, and nothing is lost to a gap that the failing element did not have.</summary>
    public static bool Mends(Assessment failing, Assessment changed) =>
        changed.Status != Status.Fail
        && changed
            .Gaps.CountBy(gap => gap.Missing)
            .All(kind => kind.Value <= failing.Gaps.Count(gap => gap.Missing == kind.Key));

    public static bool FailsInFire(Assessment assessment) =>
        assessment.Checks.Any(check => check is { Rule.Kind: CheckKind.Fire, Holds: false });

    public static Remedy<T> Boarding<T>(FireExposure fire, Func<FireExposure, T> with) => new(Boards.Length, step =>
        {
            (double outer, double inner) = Boards[step - 1];
            string text = Invariant($"{(inner > 0 ? "2 × " : "")}{outer} mm of gypsum F on every exposed side");
            return new(
                with(fire with { Protection = [new(BoardType.GypsumF, outer) { InnerThickness = inner }] }),
                text,
                0.3 + (0.1 * step)
            );
        });

    public static string Instead(string what, double needed, double present) =>
        Invariant($"{what} {needed:0.#}, not {present:0.#}");

    private static (Suggestion Suggestion, double Size)? Least<T>(
        Remedy<T> remedy,
        Assessment failing,
        Func<T, Assessment> check
    )
    {
        (Suggestion, double)? found = null;

        // Most remedies do nothing for the check that fails, which their largest step shows at once.
        Trial largest = remedy.Steps > 0 ? Try(remedy.Steps) : Trial.TooSmall;
        if (largest != Trial.TooSmall)
        {
            StepSearch.Least(1, remedy.Steps - 1, Try);
        }

        return found;

        Trial Try(int step)
        {
            if (remedy.Apply(step) is not Changed<T> changed)
            {
                return Trial.TooLarge;
            }

            Assessment result = check(changed.Element);
            if (Mends(failing, result))
            {
                found = (new(changed.Text, result.Utilization, result.Fire.Resistance), changed.Size);
                return Trial.Holds;
            }

            return StepSearch.BreaksDetailing(result) || result.Status != Status.Fail ? Trial.TooLarge : Trial.TooSmall;
        }
    }
}
