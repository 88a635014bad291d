using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.En1990;
using TimberFire.Ifc.Analysis;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Combines an analysis model's cases to EN 1990, where it states no ultimate combinations.</summary>
internal sealed class GeneratedCombinations
{
    /// <summary>Up to so many cases that may act together, each set of them is tried: 31 sets.</summary>
    private const int LargestPattern = 5;

    private static readonly ActionCase[] NoCases = [];

    private readonly CasesByKind cases;
    private readonly NationalValues national;

    // For each kind, the sets of cases of which one acts in a combination.
    private readonly ActionCase[][] imposed;
    private readonly ActionCase[][] snow;
    private readonly ActionCase[][] wind;
    private readonly ActionCase[][] unknown;

    private GeneratedCombinations(CasesByKind cases, NationalValues national)
    {
        (this.cases, this.national) = (cases, national);
        imposed = Patterns([.. cases[CaseKind.Imposed]]);
        snow = [.. cases[CaseKind.Snow].Chunk(1)];
        wind = [.. cases[CaseKind.Wind].Chunk(1)];
        unknown = [NoCases, .. Patterns([.. cases[CaseKind.Unknown]])];
    }

    public static DesignCombinations Of(CasesByKind cases, NationalValues national) =>
        new(new GeneratedCombinations(cases, national).All(), [.. Gaps(cases)], [.. Assumptions(cases)]);

    // Every set of the cases; if there are too many, each alone and all together.
    private static ActionCase[][] Patterns(ActionCase[] all)
    {
        if (all.Length > LargestPattern)
        {
            return [.. all.Chunk(1), all];
        }

        IEnumerable<int> masks = Enumerable.Range(1, (1 << all.Length) - 1);
        return [.. masks.Select(mask => all.Where((_, i) => (mask & (1 << i)) != 0).ToArray())];
    }

    private static IEnumerable<FactoredCase[]> Choices(ActionCase[][] sets, double factor) =>
        factor == 0 ? [Factored(NoCases, 0)] : sets.Select(set => Factored(set, factor));

    private static FactoredCase[] Factored(IEnumerable<ActionCase> set, double factor) =>
        [.. set.Select(one => new FactoredCase(one, factor))];

    private static IEnumerable<Message> Gaps(CasesByKind cases)
    {
        if (cases.Has(CaseKind.Accidental))
        {
            yield return CombinationMessages.AccidentalLeftOut(CasesByKind.Names(cases[CaseKind.Accidental]));
        }

        int[] counts = [cases[CaseKind.Imposed].Count(), cases[CaseKind.Unknown].Count()];
        foreach (int count in counts.Where(count => count > LargestPattern))
        {
            yield return CombinationMessages.TooManyCases(count);
        }
    }

    private static IEnumerable<Message> Assumptions(CasesByKind cases)
    {
        yield return CombinationMessages.Generated;
        if (cases[CaseKind.Snow].Count() > 1 || cases[CaseKind.Wind].Count() > 1)
        {
            yield return CombinationMessages.Alternatives;
        }

        ActionCase[] otherVariable = [.. cases[CaseKind.Imposed].Where(one => one.Source != "LIVE_LOAD_Q")];
        if (otherVariable.Length > 0)
        {
            yield return CombinationMessages.TakenAsImposed(CasesByKind.Names(otherVariable));
        }

        if (cases.Has(CaseKind.Unknown))
        {
            yield return CombinationMessages.UnclearKind(CasesByKind.Names(cases[CaseKind.Unknown]));
        }
    }

    // One more than the limit shows that there are too many.
    private List<DesignCombination> All()
    {
        Dictionary<ActionCase, int> numbers = cases.All.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        string KeyOf(DesignCombination one) =>
            string.Join(' ', one.Terms.Select(term => (numbers[term.Case], term.Factor)));
        IEnumerable<DesignCombination> all = FactorsOfCode().SelectMany(WithEachChoice);
        return [.. all.DistinctBy(one => (one.Situation, KeyOf(one))).Take(DesignCombinations.Limit + 1)];
    }

    private List<Combination> FactorsOfCode()
    {
        (CaseKind Kind, Variable Action)[] kinds =
        [
            (CaseKind.Imposed, Variable.Imposed),
            (CaseKind.Snow, Variable.Snow),
            (CaseKind.Wind, Variable.Wind),
        ];
        Variable[] actions = [.. kinds.Where(entry => cases.Has(entry.Kind)).Select(entry => entry.Action)];
        LoadCombinations en1990 = new(national);
        List<Combination> all = [.. en1990.Ultimate(actions, withRelief: true)];
        if (cases.Has(CaseKind.Unknown))
        {
            // The permanent load may hold a load of unknown kind down.
            all.Add(new(Situation.Ambient, LoadDuration.Permanent, 1, 0, 0, 0));
        }

        return [.. all, .. en1990.InFire(actions)];
    }

    private IEnumerable<DesignCombination> WithEachChoice(Combination factors)
    {
        double onUnknown =
            factors.Situation == Situation.Fire ? 1 : Math.Max(national.Loads.GammaG, national.Loads.GammaQ);
        FactoredCase[] g = Factored(cases[CaseKind.Permanent], factors.Permanent);
        return from q in Choices(imposed, factors.Imposed)
            from s in Choices(snow, factors.Snow)
            from w in Choices(wind, factors.Wind)
            from u in Choices(unknown, onUnknown)
            let terms = (FactoredCase[])[.. g, .. q, .. s, .. w, .. u]
            where terms.Length > 0
            select DesignCombination.Of(factors.Situation, factors.Duration, terms);
    }
}
