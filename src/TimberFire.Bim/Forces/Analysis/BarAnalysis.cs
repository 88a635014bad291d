using System.Collections.Concurrent;
using TimberFire.Bim.Recognition;
using TimberFire.Design.Annexes;
using TimberFire.Ifc.Analysis;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>
/// The forces in the bars of one analysis model. A substructure is solved when first needed. Safe to use from many
/// threads.
/// </summary>
internal sealed class BarAnalysis
{
    private readonly Dictionary<AnalysisItem, Substructure> substructures;
    private readonly Func<AnalysisBar, Part?> memberOf;
    private readonly ConcurrentDictionary<Substructure, Lazy<FrameSolution>> solutions = new();

    /// <param name="memberOf">The physical member that lends a bar the section or material that it lacks.</param>
    public BarAnalysis(AnalysisModel model, NationalValues national, Func<AnalysisBar, Part?> memberOf)
    {
        this.memberOf = memberOf;
        substructures = Substructure.Of(model);
        Model = model;
        Combinations = DesignCombinations.Of(model, national);
        Loads = new(model, substructures);
    }

    public AnalysisModel Model { get; }

    public DesignCombinations Combinations { get; }

    public ModelLoads Loads { get; }

    public BarForces Of(AnalysisBar bar) => BarCombiner.Combine(this, bar);

    /// <summary>The substructure of a bar, solved whether the file has results or not.</summary>
    public FrameSolution SolutionOf(AnalysisBar bar) =>
        solutions.GetOrAdd(substructures[bar], substructure => new(() => Solve(substructure))).Value;

    /// <summary>Whether the case loads anything that the bar hangs together with.</summary>
    public bool Reaches(ActionCase loadCase, AnalysisBar bar) => Loads.Reach(loadCase, substructures[bar]);

    public BarProperties PropertiesOf(AnalysisBar bar) => BarProperties.Of(bar, memberOf(bar));

    private FrameSolution Solve(Substructure substructure)
    {
        IEnumerable<ActionCase> used = Combinations
            .All.SelectMany(one => one.Terms)
            .Select(term => term.Case)
            .Distinct();
        CaseLoads[] cases = [.. used.Select(loadCase => Loads.On(loadCase, substructure))];
        return new(substructure, cases, Combinations.All, PropertiesOf, Model.IsGrillage);
    }
}
