using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Messages;

namespace TimberFire.Design.Sizing;

/// <summary>Tries remedies on a failing element.</summary>
internal static class Remedies
{
    /// <summary>Enough for a choice, and few enough to read at a glance.</summary>
    private const int MostSuggestions = 3;

    /// <summary>Boards add a trade and hide the timber, so any board ranks behind growth by this share.</summary>
    private const double SizeOfAnyBoard = 0.3;

    /// <summary>Each thicker build-up ranks like this much more growth, which keeps them in their order.</summary>
    private const double SizeOfEachBoardStep = 0.1;

    /// <summary>One or two layers of the usual boards, by their total thickness.</summary>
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
    public static TriedChange[] Smallest<T>(
        IEnumerable<Remedy<T>> remedies,
        Assessment failing,
        Func<T, Assessment> check
    ) =>
        [
            .. remedies
                .Select(remedy => Least(remedy, failing, check))
                .OfType<TriedChange>()
                .OrderBy(found => found.Size)
                .Take(MostSuggestions),
        ];

    /// <summary>Nothing fails, and nothing is lost to a gap that the failing element did not have.</summary>
    public static bool Mends(Assessment failing, Assessment changed) =>
        changed.Status != Status.Fail
        && changed
            .Gaps.CountBy(gap => gap.Missing)
            .All(kind => kind.Value <= failing.Gaps.Count(gap => gap.Missing == kind.Key));

    public static bool FailsInFire(Assessment assessment) =>
        assessment.Checks.Any(check => check is { Rule.Kind: CheckKind.Fire, Holds: false });

    public static Remedy<T> GypsumBoards<T>(FireExposure fire, Func<FireExposure, T> with)
    {
        return new(Boards.Length, Boarded);

        Changed<T> Boarded(int step)
        {
            (double outer, double inner) = Boards[step - 1];
            Protection board = new(BoardType.GypsumF, outer) { InnerThickness = inner };
            Message boards = inner > 0 ? RemedyMessages.TwoBoards(outer) : RemedyMessages.OneBoard(outer);
            return new(
                with(fire with { Protection = [board] }),
                new OtherChange(boards),
                SizeOfAnyBoard + (SizeOfEachBoardStep * step)
            );
        }
    }

    private static TriedChange? Least<T>(Remedy<T> remedy, Assessment failing, Func<T, Assessment> check)
    {
        TriedChange? found = null;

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
                found = new(changed.Change, result, changed.Size);
                return Trial.Holds;
            }

            return StepSearch.BreaksDetailing(result) || result.Status != Status.Fail ? Trial.TooLarge : Trial.TooSmall;
        }
    }
}
