using TimberFire.Design.Checks;
using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;
using TimberFire.Simulation.Frames;
using static System.FormattableString;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>A substructure solved for each load case, with what keeps that from being the whole truth.</summary>
internal sealed class Solution
{
    private const string Remedy = "Export the analysis model with its member results, or supply a forces table.";

    private readonly AnalysisBar[] bars;
    private readonly Dictionary<AnalysisBar, BarProperties> properties;
    private readonly (ActionCase Case, ItemAction[] Actions)[] cases;
    private readonly Dictionary<(AnalysisBar, ActionCase), Diagram> diagrams = [];

    /// <param name="cases">With their actions on this substructure.</param>
    public Solution(
        Substructure whole,
        (ActionCase Case, ItemAction[] Actions)[] cases,
        Func<AnalysisBar, BarProperties> propertiesOf,
        bool isGrillage
    )
    {
        (bars, this.cases) = ([.. whole.Bars], cases);
        properties = bars.ToDictionary(bar => bar, propertiesOf);
        NoteLeftOut(whole);
        if (Array.Find(bars, bar => properties[bar].Stiffness is null) is AnalysisBar unknown)
        {
            Gaps.Add(
                new(
                    Missing.Forces,
                    $"The analysis model cannot be solved, since '{unknown.Name}' has no section or no modulus of elasticity. {Remedy}"
                )
            );
            return;
        }

        BarFrame frame = new(bars.Select(bar => (bar, properties[bar])));
        if (Solve(frame, []) is Vec3 place && !SolveAsPlane(frame, isGrillage, ref place))
        {
            place = new(Math.Round(place.X) + 0.0, Math.Round(place.Y) + 0.0, Math.Round(place.Z) + 0.0);
            Gaps.Add(
                new(
                    Missing.Forces,
                    Invariant(
                        $"The analysis model is a mechanism: it moves freely at {place} mm. Mend its supports and releases there."
                    )
                )
            );
            return;
        }

        IsSolved = true;
        Assumptions.Add(
            "The analysis model is solved as a linear frame, to first order, with the loads that it holds and no imperfections."
        );
        Assumptions.AddRange(
            properties.Values.Any(one => one.IsBorrowed)
                ?
                [
                    "Stiffness that the analysis model lacks comes from the physical member's section and the material's mean values.",
                ]
                : []
        );
    }

    public bool IsSolved { get; }

    public List<Remark> Gaps { get; } = [];

    public List<string> Assumptions { get; } = [];

    public Diagram Of(AnalysisBar bar, ActionCase loadCase) => diagrams.GetValueOrDefault((bar, loadCase)) ?? new(bar);

    private void NoteLeftOut(Substructure whole)
    {
        foreach (
            IGrouping<string, (ActionCase Case, OtherAction Action)> kind in cases
                .SelectMany(one => one.Actions.OfType<OtherAction>().Select(action => (one.Case, Action: action)))
                .GroupBy(entry => entry.Action.What)
        )
        {
            (ActionCase loadCase, OtherAction action) = kind.First();
            Gaps.Add(
                new(
                    Missing.Forces,
                    $"The case '{loadCase.Name}' has {kind.Key} on '{action.On.Name}', which is not applied and may reach this member. {Remedy}"
                )
            );
        }

        foreach (
            AnalysisItem item in whole.Items.Where(item => item.Obstacle is not null).DistinctBy(item => item.Obstacle)
        )
        {
            Gaps.Add(
                new(
                    Missing.Forces,
                    $"'{item.Name}' of the analysis model {item.Obstacle}, which the frame analysis does not cover, and it may load this member. {Remedy}"
                )
            );
        }

        if (
            cases.Any(one => one.Case.SelfWeight != default)
            && Array.Find(bars, bar => properties[bar].Weight is null) is AnalysisBar weightless
        )
        {
            Gaps.Add(
                new(
                    Missing.Forces,
                    $"The self-weight of '{weightless.Name}' is not applied, since its material has no density. {Remedy}"
                )
            );
        }
    }

    // Gives the place that moves, or null once it is solved. Holds that only stand for a plane model's plane must carry nothing.
    private Vec3? Solve(BarFrame frame, List<(int Spring, bool Turns)> holds, Vec3 placeIfHeld = default)
    {
        FrameSolver solver = new(frame.Frame);
        if (solver.FindMechanism() is int node)
        {
            return frame.Places[node];
        }

        double size = Box.Around([.. frame.Places]).Size.Length;
        foreach (
            (ActionCase loadCase, ItemAction[] actions) in cases.Where(one =>
                one.Actions.Length > 0 || one.Case.SelfWeight != default
            )
        )
        {
            FrameResult result;
            try
            {
                result = solver.Solve(frame.LoadsOf(actions, loadCase.SelfWeight));
            }
            catch (MechanismException error)
            {
                return frame.Places[error.Node];
            }

            ILookup<AnalysisItem, ItemAction> onBars = actions.ToLookup(action => action.On);
            double largest = 1;
            foreach (AnalysisBar bar in bars)
            {
                Diagram diagram = diagrams[(bar, loadCase)] = new(bar);
                diagram.Add(onBars[bar]);
                diagram.AddUniform(loadCase.SelfWeight * (properties[bar].Weight ?? 0));
                frame.AddJoints(bar, result, diagram);
                largest = Math.Max(
                    largest,
                    Math.Max(diagram.At(0, past: true).Force.Length, diagram.At(bar.Length, past: false).Force.Length)
                );
            }

            if (
                holds.Exists(hold =>
                    Math.Abs(result.SpringForce(hold.Spring)) > 1e-4 * largest * (hold.Turns ? size : 1)
                )
            )
            {
                return placeIfHeld;
            }
        }

        return null;
    }

    private bool SolveAsPlane(BarFrame frame, bool isGrillage, ref Vec3 place)
    {
        Vec3[] arms = [.. frame.Places.Select(point => point - frame.Places[0])];
        Vec3 first = arms.MaxBy(arm => arm.Length).Unit,
            second = arms.Select(arm => arm.Across(first)).MaxBy(arm => arm.Length);
        if (second.Length < 1)
        {
            // Bars in one line lie in the plane of their loads.
            IEnumerable<Vec3> loads = cases.SelectMany(one =>
                one.Actions.Select(action =>
                        action switch
                        {
                            PointAction point => point.Force + first.Cross(point.Moment / bars[0].Length),
                            LineAction line => line.AtFrom + line.AtTo,
                            _ => default,
                        }
                    )
                    .Append(one.Case.SelfWeight)
            );
            second = loads
                .Where(load => load.Across(first).Length > 1e-4 * load.Length)
                .DefaultIfEmpty(bars[0].Axes.Z)
                .First()
                .Across(first);
            second = isGrillage ? first.Cross(second) : second;
        }

        Vec3 normal = first.Cross(second).Unit;
        if (!arms.All(arm => Math.Abs(arm.Dot(normal)) <= 1))
        {
            return false;
        }

        Vec3[] within = [first, second.Unit];
        if (
            Solve(frame, isGrillage ? frame.Hold(within, [normal]) : frame.Hold([normal], within), place) is Vec3 moving
        )
        {
            place = moving;
            return false;
        }

        Assumptions.Add(
            "The analysis model is plane, and is taken to be held in the directions that a plane model leaves out."
        );
        return true;
    }
}
