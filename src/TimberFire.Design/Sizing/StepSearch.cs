using TimberFire.Design.Checks;

namespace TimberFire.Design.Sizing;

internal enum Trial
{
    TooSmall,
    Holds,

    /// <summary>It does not fit, and more would not either.</summary>
    TooLarge,
}

/// <summary>Finds the least of a range of steps that holds, with few trials and the small ones first.</summary>
internal static class StepSearch
{
    /// <summary>Null if none holds. What is returned has been tried.</summary>
    public static int? Least(int first, int last, Func<int, Trial> trial)
    {
        int? found = null;
        int stride = 1;
        for (bool isBounded = false; first <= last; stride *= 2)
        {
            int step = isBounded ? (first + last) / 2 : Math.Min(last, first + stride - 1);
            Trial outcome = trial(step);
            (first, last) = outcome == Trial.TooSmall ? (step + 1, last) : (first, step - 1);
            found = outcome == Trial.Holds ? step : found;
            isBounded = isBounded || outcome != Trial.TooSmall;
        }

        return found;
    }

    public static bool BreaksDetailing(Assessment assessment) =>
        assessment.Checks.Any(check => check is { Rule.Kind: CheckKind.Detailing, Holds: false });
}
