using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>A substructure solved for each load case, with what keeps that from being the whole truth.</summary>
internal sealed class FrameSolution
{
    /// <summary>A restraint that takes less than this share of the largest force takes only rounding.</summary>
    private const double IdleShare = 1e-4;

    /// <summary>In N. A one-way bar with less force in the wrong sense has none but for rounding.</summary>
    private const double SlackForce = 1;

    private readonly AnalysisBar[] bars;
    private readonly Dictionary<AnalysisBar, BarProperties> properties;
    private readonly CaseLoads[] cases;
    private readonly Dictionary<(AnalysisBar, ActionCase), Diagram> diagrams = [];
    private readonly List<Message> gaps;
    private readonly List<Message> assumptions = [];

    /// <param name="cases">Those that the combinations hold.</param>
    public FrameSolution(
        Substructure substructure,
        CaseLoads[] cases,
        IReadOnlyList<DesignCombination> combinations,
        Func<AnalysisBar, BarProperties> propertiesOf,
        bool isGrillage
    )
    {
        this.cases = cases;
        bars = [.. substructure.Bars];
        properties = bars.ToDictionary(bar => bar, propertiesOf);
        gaps = [.. LeftOut(substructure)];
        if (Array.Find(bars, bar => properties[bar].Stiffness is null) is AnalysisBar unknown)
        {
            gaps.Add(FrameSolutionMessages.NoStiffness(unknown.Name));
            return;
        }

        if (SolveInSpaceOrPlane(isGrillage) is Vec3 moving)
        {
            gaps.Add(FrameSolutionMessages.Mechanism(Rounded(moving.X), Rounded(moving.Y), Rounded(moving.Z)));
            return;
        }

        IsSolved = true;
        assumptions.Add(FrameSolutionMessages.FirstOrder);
        if (properties.Values.Any(one => one.IsBorrowed))
        {
            assumptions.Add(FrameSolutionMessages.BorrowedStiffness);
        }

        if (Array.Find(bars, bar => GoesSlack(bar, combinations)) is AnalysisBar slack)
        {
            gaps.Add(FrameSolutionMessages.SlackBar(slack.Name));
        }
    }

    public bool IsSolved { get; }

    public IReadOnlyList<Message> Gaps => gaps;

    public IReadOnlyList<Message> Assumptions => assumptions;

    public Diagram Of(AnalysisBar bar, ActionCase loadCase) => diagrams.GetValueOrDefault((bar, loadCase)) ?? new(bar);

    // Adding zero turns −0 into 0.
    private static double Rounded(double coordinate) => Math.Round(coordinate) + 0.0;

    // The first of each kind of load or item that a frame cannot stand for.
    private IEnumerable<Message> LeftOut(Substructure substructure)
    {
        HashSet<Message> said = [];
        foreach ((ActionCase loadCase, ItemAction[] actions) in cases)
        {
            foreach (OtherAction action in actions.OfType<OtherAction>().Where(action => said.Add(action.WhatMessage)))
            {
                yield return FrameSolutionMessages.LoadNotApplied(loadCase.Name, action.WhatMessage, action.On.Name);
            }
        }

        foreach (AnalysisItem item in substructure.Items)
        {
            if (item.ObstacleMessage is Message obstacle && said.Add(obstacle))
            {
                yield return FrameSolutionMessages.ItemNotCovered(item.Name, obstacle);
            }
        }

        bool hasSelfWeight = cases.Any(one => one.Case.SelfWeight != default);
        if (hasSelfWeight && Array.Find(bars, bar => properties[bar].Weight is null) is AnalysisBar weightless)
        {
            yield return FrameSolutionMessages.NoDensity(weightless.Name);
        }
    }

    // Gives the place that moves freely, or null once it is solved.
    private Vec3? SolveInSpaceOrPlane(bool isGrillage)
    {
        BarFrame frame = new(bars.Select(bar => (bar, properties[bar])));
        if (Solve(frame, [], default) is not Vec3 moving)
        {
            return null;
        }

        if (FramePlane.Of(frame.Places, bars[0], cases, isGrillage) is not FramePlane plane)
        {
            return moving;
        }

        Vec3[] within = [plane.First, plane.Second];
        Vec3[] across = [plane.Normal];
        List<FrameHold> holds = isGrillage ? frame.Hold(within, across) : frame.Hold(across, within);
        Vec3? stillMoving = Solve(frame, holds, moving);
        if (stillMoving is null)
        {
            assumptions.Add(FrameSolutionMessages.HeldInPlane);
        }

        return stillMoving;
    }

    // Holds that only stand for a plane model's plane must carry nothing, or the frame moves as it did without them.
    private Vec3? Solve(BarFrame frame, List<FrameHold> holds, Vec3 movingWithoutHolds)
    {
        FrameSolver solver = new(frame.Frame);
        if (solver.FindMechanism() is int node)
        {
            return frame.Places[node];
        }

        double size = Box.Around([.. frame.Places]).Size.Length;
        foreach (CaseLoads loads in cases.Where(one => one.Actions.Length > 0 || one.Case.SelfWeight != default))
        {
            FrameResult result;
            try
            {
                result = solver.Solve(FrameLoads.Of(frame, loads));
            }
            catch (MechanismException error)
            {
                return frame.Places[error.Node];
            }

            KeepDiagrams(frame, loads, result);
            double idle = IdleShare * LargestEndForce(loads.Case);
            if (holds.Exists(hold => Math.Abs(result.SpringForce(hold.Spring)) > idle * (hold.Turns ? size : 1)))
            {
                return movingWithoutHolds;
            }
        }

        return null;
    }

    private void KeepDiagrams(BarFrame frame, CaseLoads loads, FrameResult result)
    {
        ILookup<AnalysisItem, ItemAction> byItem = loads.Actions.ToLookup(action => action.On);
        foreach (AnalysisBar bar in bars)
        {
            Diagram diagram = new(bar);
            diagram.Add(byItem[bar]);
            diagram.AddUniform(loads.Case.SelfWeight * (properties[bar].Weight ?? 0));
            frame.AddJoints(bar, result, diagram);
            diagrams[(bar, loads.Case)] = diagram;
        }
    }

    // At least 1 N, so that a case that loads only supports has a tolerance too.
    private double LargestEndForce(ActionCase loadCase)
    {
        double largest = 1;
        foreach (AnalysisBar bar in bars)
        {
            Diagram diagram = Of(bar, loadCase);
            largest = Math.Max(largest, diagram.At(0, past: true).Force.Length);
            largest = Math.Max(largest, diagram.At(bar.Length, past: false).Force.Length);
        }

        return largest;
    }

    private bool GoesSlack(AnalysisBar bar, IReadOnlyList<DesignCombination> combinations)
    {
        if (bar.Kind is not (BarKind.TensionOnly or BarKind.CompressionOnly))
        {
            return false;
        }

        int wrongSense = bar.Kind == BarKind.TensionOnly ? 1 : -1;
        double Compression(FactoredCase term) =>
            term.Factor * Of(bar, term.Case).At(bar.Length / 2, past: true).Force.Dot(bar.Axes.X);
        return combinations.Any(combination => combination.Terms.Sum(Compression) * wrongSense > SlackForce);
    }
}
