using TimberFire.Bim.Results;
using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>
/// Gives one bar a diagram for each combination: from the file's results, else from the solved frame.
/// </summary>
internal sealed class BarCombiner
{
    private readonly BarAnalysis analysis;
    private readonly AnalysisBar bar;
    private readonly Dictionary<ActionCase, Diagram?> byCase = [];
    private readonly List<Message> gaps;
    private readonly List<Message> assumptions;
    private bool usesSolution;

    private BarCombiner(BarAnalysis analysis, AnalysisBar bar)
    {
        (this.analysis, this.bar) = (analysis, bar);
        gaps = [.. analysis.Combinations.Gaps];
        assumptions = [.. analysis.Combinations.Assumptions, .. analysis.Model.AssumptionMessages];
    }

    public static BarForces Combine(BarAnalysis analysis, AnalysisBar bar) => new BarCombiner(analysis, bar).Combine();

    private BarForces Combine()
    {
        List<(DesignCombination, Diagram)> diagrams = [];
        foreach (DesignCombination combination in analysis.Combinations.All)
        {
            if (combination.IsExtra && !usesSolution && !FollowsFromResults(combination))
            {
                assumptions.Add(AnalysisForceMessages.NoPermanentResults);
            }
            else if (OfCombination(combination) is Diagram diagram)
            {
                diagrams.Add((combination, diagram));
            }
        }

        if (usesSolution)
        {
            FrameSolution solution = analysis.SolutionOf(bar);
            gaps.AddRange([.. solution.Gaps, .. analysis.Loads.StrayLoadGaps]);
            assumptions.AddRange(solution.Assumptions);
        }
        else if (bar.IsCurved)
        {
            gaps.Add(AnalysisForceMessages.CurvedResults(bar.Name));
        }

        return new(usesSolution ? ForceSource.Analysis : ForceSource.Model, diagrams, gaps, assumptions);
    }

    private bool HasResults(ActionGroup group) => group.Results.GetValueOrDefault(bar) is { Count: > 1 };

    private bool FollowsFromResults(DesignCombination combination) =>
        combination.Terms.All(term => HasResults(term.Case) && term.Case.IsLinear);

    // Null where no load reaches the bar, or its forces are not known.
    private Diagram? OfCombination(DesignCombination combination)
    {
        if (combination.Stated is ActionCombination stated)
        {
            if (HasResults(stated))
            {
                return FromResults(stated, combination.Terms);
            }

            if (stated.Results.Count > 0 && stated.Terms.All(term => term.Case.IsEmpty))
            {
                gaps.Add(AnalysisForceMessages.NoLoadsOrResults(bar.Name, stated.Name));
            }
        }

        Diagram? sum = null;
        foreach ((ActionCase loadCase, double factor) in combination.Terms)
        {
            if (!byCase.TryGetValue(loadCase, out Diagram? diagram))
            {
                diagram = byCase[loadCase] = OfCase(loadCase);
            }

            if (diagram is not null)
            {
                sum ??= new(bar);
                sum.Add(diagram, factor);
            }
        }

        return sum;
    }

    private Diagram? OfCase(ActionCase loadCase)
    {
        if (HasResults(loadCase))
        {
            if (!loadCase.IsLinear)
            {
                gaps.Add(AnalysisForceMessages.NonlinearResults(loadCase.Name));
            }

            return FromResults(loadCase, [new(loadCase, 1)]);
        }

        if (analysis.Reaches(loadCase, bar))
        {
            usesSolution = true;
            FrameSolution solution = analysis.SolutionOf(bar);
            return solution.IsSolved ? solution.Of(bar, loadCase) : null;
        }

        if (loadCase.Actions.Count == 0 && loadCase.Results.Count > 0)
        {
            gaps.Add(AnalysisForceMessages.NoLoadsOrResults(bar.Name, loadCase.Name));
        }
        else
        {
            gaps.AddRange(analysis.Loads.StrayLoadGaps);
        }

        return null;
    }

    private Diagram FromResults(ActionGroup group, IReadOnlyList<FactoredCase> terms)
    {
        Diagram loads = new(bar);
        Vec3 gravity = default;
        foreach ((ActionCase loadCase, double factor) in terms)
        {
            Diagram ofCase = new(bar);
            ofCase.Add(analysis.Loads.On(loadCase, bar));
            loads.Add(ofCase, factor);
            gravity += loadCase.SelfWeight * factor;
        }

        double? weight = gravity == default ? null : analysis.PropertiesOf(bar).Weight;
        Diagram diagram = new StatedForces(bar, group.Results[bar], loads, gravity, weight).Rebuild(
            analysis.Model.Axes
        );
        assumptions.Add(AnalysisForceMessages.SignsOfResults);
        if (diagram.KnownOnlyAt is not null)
        {
            gaps.Add(AnalysisForceMessages.UnbalancedResults(bar.Name));
        }

        return diagram;
    }
}
