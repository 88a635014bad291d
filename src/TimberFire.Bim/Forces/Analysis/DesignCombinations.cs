using TimberFire.Design.Annexes;
using TimberFire.Ifc.Analysis;
using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>The combinations to check: the file's own ultimate ones, else those of EN 1990 from its cases.</summary>
internal sealed record DesignCombinations(
    IReadOnlyList<DesignCombination> All,
    IReadOnlyList<Message> Gaps,
    IReadOnlyList<Message> Assumptions
)
{
    /// <summary>Far more than a building needs, and few enough that a check still ends.</summary>
    public const int Limit = 5000;

    public static DesignCombinations Of(AnalysisModel model, NationalValues national)
    {
        CasesByKind cases = new(model);
        DesignCombinations found = StatedCombinations.Of(model, cases, national)
            ?? GeneratedCombinations.Of(cases, national);
        return found with
        {
            All = [.. WithOwnNames(found.All.Take(Limit))],
            Gaps = found.All.Count > Limit ? [.. found.Gaps, CombinationMessages.TooMany(Limit)] : found.Gaps,
        };
    }

    // Rows of one name are taken to act together, so a repeated name gets a number.
    private static IEnumerable<DesignCombination> WithOwnNames(IEnumerable<DesignCombination> all) =>
        all.GroupBy(one => (one.Name, one.Situation)).SelectMany(namesakes => namesakes.Select(Numbered));

    private static DesignCombination Numbered(DesignCombination one, int index) =>
        index == 0 ? one : one with { Name = Invariant($"{one.Name} ({index + 1})") };
}
