using System.Collections.Concurrent;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>A bar's design forces. Without diagrams, its gaps say why.</summary>
internal sealed class BarForces
{
    public ForceSource Source { get; set; } = ForceSource.Model;

    public List<(DesignCombination Combination, Diagram Diagram)> Diagrams { get; } = [];

    public List<Remark> Gaps { get; } = [];

    public List<string> Assumptions { get; } = [];
}

/// <summary>The forces in the bars of one analysis model. A substructure is solved when first needed. Safe to use from many threads.</summary>
internal sealed class BarAnalysis
{
    private readonly AnalysisModel model;
    private readonly DesignCombinations combinations;
    private readonly Dictionary<AnalysisItem, Substructure> wholes;
    private readonly ILookup<(ActionCase, Substructure), ItemAction> byWhole;
    private readonly ILookup<(ActionCase, AnalysisItem), ItemAction> byItem;
    private readonly Func<AnalysisBar, Part?> memberOf;
    private readonly ConcurrentDictionary<Substructure, Lazy<Solution>> solutions = new();
    private readonly Remark[] strayLoads;

    public BarAnalysis(AnalysisModel model, NationalValues national, Func<AnalysisBar, Part?> memberOf)
    {
        (this.model, this.memberOf, combinations, wholes) = (
            model,
            memberOf,
            new(model, national),
            Substructure.Of(model)
        );
        (ActionCase Case, ItemAction Action)[] actions =
        [
            .. model.Cases.SelectMany(one => one.Actions.Select(action => (one, action))),
        ];
        byWhole = actions.ToLookup(entry => (entry.Case, wholes[entry.Action.On]), entry => entry.Action);
        byItem = actions.ToLookup(entry => (entry.Case, entry.Action.On), entry => entry.Action);
        strayLoads =
        [
            .. actions
                .Select(entry => entry.Action.On)
                .Where(item => item is AnalysisNode { Support: null } && wholes[item].Items.Count == 1)
                .Take(1)
                .Select(node => new Remark(
                    Missing.Forces,
                    $"The load on '{node.Name}' of the analysis model is not applied, since no member is joined to that node. Join it."
                )),
        ];
    }

    public BarForces Of(AnalysisBar bar)
    {
        BarForces found = new();
        found.Gaps.AddRange(combinations.Gaps);
        found.Assumptions.AddRange([.. combinations.Assumptions, .. model.Assumptions]);
        Dictionary<ActionCase, Diagram?> cases = [];
        foreach (DesignCombination combination in combinations.All)
        {
            if (
                combination.IsExtra
                && found.Source == ForceSource.Model
                && !combination.Terms.All(term => HasResults(bar, term.Case) && term.Case.IsLinear)
            )
            {
                found.Assumptions.Add(
                    "The model has no results for the permanent load alone, which is taken not to govern in spite of its lower k_mod."
                );
            }
            else if (Combined(bar, combination, cases, found) is Diagram diagram)
            {
                found.Diagrams.Add((combination, diagram));
            }
        }

        if (found.Source == ForceSource.Analysis)
        {
            found.Gaps.AddRange([.. SolutionOf(bar).Gaps, .. strayLoads]);
            found.Assumptions.AddRange(SolutionOf(bar).Assumptions);
        }
        else if (bar.IsCurved)
        {
            found.Gaps.Add(
                new(
                    Missing.Forces,
                    $"'{bar.Name}' of the analysis model is curved, so its results cannot be placed. Supply a forces table."
                )
            );
        }

        return found;
    }

    /// <summary>The substructure of a bar, solved whether the file has results or not.</summary>
    public Solution SolutionOf(AnalysisBar bar) =>
        solutions.GetOrAdd(wholes[bar], whole => new(() => Solve(whole))).Value;

    private static bool HasResults(AnalysisBar bar, ActionGroup? group) =>
        group?.Results.GetValueOrDefault(bar) is { Count: > 1 };

    private BarProperties PropertiesOf(AnalysisBar bar) => BarProperties.Of(bar, memberOf(bar));

    private Solution Solve(Substructure whole)
    {
        ActionCase[] used = [.. combinations.All.SelectMany(one => one.Terms).Select(term => term.Case).Distinct()];
        Solution solution = new(
            whole,
            [.. used.Select(one => (one, byWhole[(one, whole)].ToArray()))],
            PropertiesOf,
            model.IsGrillage
        );
        if (solution.IsSolved && whole.Bars.FirstOrDefault(bar => GoesSlack(bar, solution)) is AnalysisBar slack)
        {
            solution.Gaps.Add(
                new(
                    Missing.Forces,
                    $"'{slack.Name}' of the analysis model acts one way only but is loaded the other way, which a linear analysis cannot follow. Export the model with its member results."
                )
            );
        }

        return solution;
    }

    private bool GoesSlack(AnalysisBar bar, Solution solution) =>
        bar.Kind is BarKind.TensionOnly or BarKind.CompressionOnly
        && combinations.All.Any(combination =>
            combination.Terms.Sum(term =>
                term.Factor * solution.Of(bar, term.Case).At(bar.Length / 2, past: true).Force.Dot(bar.Axes.X)
            ) * (bar.Kind == BarKind.TensionOnly ? 1 : -1)
            > 1
        );

    // Null where no load reaches the bar, or its forces are not known.
    private Diagram? Combined(
        AnalysisBar bar,
        DesignCombination combination,
        Dictionary<ActionCase, Diagram?> cases,
        BarForces found
    )
    {
        if (HasResults(bar, combination.Stated))
        {
            return Rebuilt(bar, combination.Stated!, combination.Terms, found);
        }

        if (combination.Stated is { Results.Count: > 0 } stated && stated.Terms.TrueForAll(term => term.Case.IsEmpty))
        {
            found.Gaps.Add(Lacks(bar, stated));
        }

        Diagram? sum = null;
        foreach ((ActionCase loadCase, double factor) in combination.Terms)
        {
            if (
                (
                    cases.TryGetValue(loadCase, out Diagram? known)
                        ? known
                        : cases[loadCase] = OfCase(bar, loadCase, found)
                )
                is Diagram diagram
            )
            {
                (sum ??= new(bar)).Add(diagram, factor);
            }
        }

        return sum;
    }

    private Diagram? OfCase(AnalysisBar bar, ActionCase loadCase, BarForces found)
    {
        if (HasResults(bar, loadCase))
        {
            found.Gaps.AddRange(
                loadCase.IsLinear
                    ? []
                    :
                    [
                        new(
                            Missing.Forces,
                            $"The results of '{loadCase.Name}' are not linear, so they cannot be combined. Export results for the ultimate combinations."
                        ),
                    ]
            );
            return Rebuilt(bar, loadCase, [(loadCase, 1)], found);
        }

        if (loadCase.SelfWeight == default && !byWhole.Contains((loadCase, wholes[bar])))
        {
            found.Gaps.AddRange(
                loadCase.Actions.Count == 0 && loadCase.Results.Count > 0 ? [Lacks(bar, loadCase)] : strayLoads
            );
            return null;
        }

        found.Source = ForceSource.Analysis;
        return SolutionOf(bar) is { IsSolved: true } solution ? solution.Of(bar, loadCase) : null;
    }

    private static Remark Lacks(AnalysisBar bar, ActionGroup group) =>
        new(
            Missing.Forces,
            $"The analysis model has neither loads nor results for '{bar.Name}' in '{group.Name}'. Export it with its member results."
        );

    private Diagram Rebuilt(
        AnalysisBar bar,
        ActionGroup group,
        IReadOnlyList<(ActionCase Case, double Factor)> terms,
        BarForces found
    )
    {
        (Diagram loads, Vec3 gravity) = (new(bar), default);
        foreach ((ActionCase loadCase, double factor) in terms)
        {
            Diagram one = new(bar);
            one.Add(byItem[(loadCase, bar)]);
            loads.Add(one, factor);
            gravity += loadCase.SelfWeight * factor;
        }

        Diagram diagram = StatedForces.Rebuild(
            bar,
            model.Axes,
            group.Results[bar],
            loads,
            gravity,
            gravity == default ? null : PropertiesOf(bar).Weight
        );
        found.Assumptions.Add(StatedForces.Signs);
        if (diagram.KnownOnlyAt is not null)
        {
            found.Gaps.Add(
                new(
                    Missing.Forces,
                    $"The results of '{bar.Name}' do not balance the loads that the model puts on it, so the forces between them are unknown. Export all its loads, or supply a forces table."
                )
            );
        }

        return diagram;
    }
}
