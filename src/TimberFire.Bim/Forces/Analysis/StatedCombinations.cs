using TimberFire.Design.Actions;
using TimberFire.Design.Annexes;
using TimberFire.Design.En1990;
using TimberFire.Ifc.Analysis;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>The combinations that an analysis model states, without those for serviceability.</summary>
internal static class StatedCombinations
{
    /// <summary>Null if none of them is an ultimate one.</summary>
    public static DesignCombinations? Of(AnalysisModel model, CasesByKind cases, NationalValues national)
    {
        ActionCombination[] stated =
        [
            .. model.Combinations.Where(one => HoldsAnything(one) && !CombinationPurpose.IsServiceability(one)),
        ];
        if (!stated.Any(CombinationPurpose.IsUltimate))
        {
            return null;
        }

        LoadCombinations en1990 = new(national);
        List<DesignCombination> all = [.. stated.Select(one => ForDesign(one, en1990))];
        Message[] assumptions = [.. Assumptions(all, cases)];
        if (cases.Has(CaseKind.Permanent) && PermanentAlone(all) is DesignCombination permanent)
        {
            all.Add(permanent);
        }

        return new(all, [], assumptions);
    }

    private static bool HoldsAnything(ActionCombination one) =>
        one.Results.Count > 0 || one.Terms.Any(term => !term.Case.IsEmpty);

    private static DesignCombination ForDesign(ActionCombination one, LoadCombinations en1990)
    {
        FactoredCase[] terms =
        [
            .. one
                .Terms.Where(term => term.Factor != 0 && (!term.Case.IsEmpty || one.Results.Count > 0))
                .Select(term => new FactoredCase(term.Case, term.Factor)),
        ];
        LoadDuration shortest = terms
            .Select(term => DurationOf(term.Case, en1990))
            .DefaultIfEmpty(LoadDuration.Permanent)
            .Max();
        return new(one.Name, CombinationPurpose.IsFire(one) ? Situation.Fire : Situation.Ambient, shortest, terms, one);
    }

    private static LoadDuration DurationOf(ActionCase loadCase, LoadCombinations en1990)
    {
        return CasesByKind.KindOf(loadCase) switch
        {
            CaseKind.Imposed => With(Variable.Imposed),
            CaseKind.Snow => With(Variable.Snow),
            CaseKind.Wind or CaseKind.Accidental => With(Variable.Wind),
            _ => LoadDuration.Permanent,
        };

        LoadDuration With(Variable action) => en1990.Ultimate([action], withRelief: false)[^1].Duration;
    }

    private static IEnumerable<Message> Assumptions(List<DesignCombination> all, CasesByKind cases)
    {
        yield return CombinationMessages.Stated;
        if (cases.Has(CaseKind.Unknown))
        {
            yield return CombinationMessages.UnclearDuration(CasesByKind.Names(cases[CaseKind.Unknown]));
        }

        FactoredCase[] terms = [.. all.SelectMany(one => one.Terms)];
        if (terms.All(term => term.Factor == 1))
        {
            yield return CombinationMessages.DesignLoads;
        }

        // A combination that has only results may hold any case.
        ActionCase[] unused = [.. cases.All.Except(terms.Select(term => term.Case))];
        if (unused.Length > 0 && all.TrueForAll(one => one.Terms.Count > 0))
        {
            yield return CombinationMessages.UnusedCases(CasesByKind.Names(unused));
        }
    }

    // With its low k_mod the permanent load alone may govern timber, which a list made for steel leaves out.
    private static DesignCombination? PermanentAlone(List<DesignCombination> all)
    {
        if (all.Exists(one => one is { Situation: Situation.Ambient, Duration: LoadDuration.Permanent }))
        {
            return null;
        }

        FactoredCase[] terms =
        [
            .. all.SelectMany(one => one.Terms)
                .Where(term => CasesByKind.KindOf(term.Case) == CaseKind.Permanent)
                .GroupBy(term => term.Case, (_, uses) => uses.MaxBy(term => term.Factor)),
        ];
        return terms.Length == 0
            ? null
            : DesignCombination.Of(Situation.Ambient, LoadDuration.Permanent, terms) with
            {
                IsExtra = true,
            };
    }
}
