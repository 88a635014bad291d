using TimberFire.Design.Actions;
using TimberFire.Ifc.Analysis;
using static System.FormattableString;

namespace TimberFire.Bim.Loading.Analysis;

internal readonly record struct FactoredCase(ActionCase Case, double Factor);

/// <param name="Name">An identifier, by which rows are known to act together.</param>
/// <param name="Stated">The file's own, which may have results.</param>
internal sealed record DesignCombination(
    string Name,
    Situation Situation,
    LoadDuration Duration,
    IReadOnlyList<FactoredCase> Terms,
    ActionCombination? Stated = null
)
{
    /// <summary>Not of the file, so it is left out where the file's results do not give it.</summary>
    public bool IsExtra { get; init; }

    /// <summary>Named after its terms, as in "1.35 G + 1.5 Q".</summary>
    public static DesignCombination Of(Situation situation, LoadDuration duration, IReadOnlyList<FactoredCase> terms) =>
        new(string.Join(" + ", terms.Select(NameOf)), situation, duration, terms);

    private static string NameOf(FactoredCase term) =>
        term.Factor == 1 ? term.Case.Name : Invariant($"{term.Factor:0.###} {term.Case.Name}");
}
