using TimberFire.Design.Actions;
using static System.FormattableString;

namespace TimberFire.Design.En1990;

/// <summary>
/// The factor on each characteristic action. The shortest action that takes part sets the duration (EN 1995-1-1 3.1.3).
/// </summary>
public sealed record Combination(
    Situation Situation,
    LoadDuration Duration,
    double Permanent,
    double Imposed,
    double Snow,
    double Wind
)
{
    /// <summary>As in "1.35 G + 1.5 Q".</summary>
    public string Name =>
        field ??= string.Join(
            " + ",
            new[] { (Permanent, 'G'), (Imposed, 'Q'), (Snow, 'S'), (Wind, 'W') }
                .Where(term => term.Item1 != 0)
                .Select(term => term.Item1 == 1 ? $"{term.Item2}" : Invariant($"{term.Item1:0.###} {term.Item2}"))
        );
}
