using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Turns a load case of the analysis model into one for the solver.</summary>
internal static class FrameLoads
{
    public static LoadCase Of(BarFrame frame, CaseLoads given)
    {
        LoadCase loads = new() { Gravity = given.Case.SelfWeight.ToXyz() };
        foreach (ItemAction action in given.Actions.Where(action => frame.Has(action.On)))
        {
            switch (action)
            {
                case PointAction { On: AnalysisNode node } point:
                    loads.OnNodes.Add(new(frame.NumberOf(node), point.Force.ToXyz(), point.Moment.ToXyz()));
                    break;
                case PointAction { On: AnalysisBar bar } point:
                    BarPiece under = frame.PiecesOf(bar).Last(piece => piece.From <= point.At);
                    loads.Points.Add(new(under.Beam, under.Along(point.At), point.Force.ToXyz(), point.Moment.ToXyz()));
                    break;
                case LineAction { On: AnalysisBar bar } line:
                    AddLine(loads, line, frame.PiecesOf(bar));
                    break;
                default:
                    break;
            }
        }

        BypassShearSprings(loads, frame.ShearSprings);
        return loads;
    }

    private static void AddLine(LoadCase loads, LineAction line, IReadOnlyList<BarPiece> pieces)
    {
        foreach (BarPiece piece in pieces.Where(piece => piece.From < line.To && piece.To > line.From))
        {
            double from = Math.Max(piece.From, line.From);
            double to = Math.Min(piece.To, line.To);
            loads.Lines.Add(new(piece.Beam, piece.Along(from), piece.Along(to), SizeAt(line, from), SizeAt(line, to)));
        }
    }

    private static Xyz SizeAt(LineAction line, double at) =>
        (line.AtFrom + ((line.AtTo - line.AtFrom) * ((at - line.From) / (line.To - line.From)))).ToXyz();

    // Shear strain follows the mean shear, so the start's share of a beam's loads passes the spring by.
    private static void BypassShearSprings(LoadCase loads, IReadOnlyList<ShearSpring> springs)
    {
        ILookup<int, PointLoad> points = loads.Points.ToLookup(point => point.Beam);
        ILookup<int, LineLoad> lines = loads.Lines.ToLookup(line => line.Beam);
        foreach ((BarPiece piece, int node, Vec3 axis, double weight) in springs)
        {
            Xyz share = loads.Gravity * (weight * piece.Length / 2);
            foreach (PointLoad point in points[piece.Beam])
            {
                share += point.Force * (1 - (point.At / piece.Length));
            }

            foreach (LineLoad line in lines[piece.Beam])
            {
                share += ShareAtStart(line, piece.Length);
            }

            Xyz across = share.ToVec3().Across(axis).ToXyz();
            loads.OnNodes.Add(new(node, across));
            loads.Points.Add(new(piece.Beam, 0, across * -1));
        }
    }

    // Of a trapezoid on a simply supported beam, as two triangles.
    private static Xyz ShareAtStart(LineLoad line, double length)
    {
        Xyz falling = line.AtFrom * ((3 * length) - (2 * line.From) - line.To);
        Xyz rising = line.AtTo * ((3 * length) - line.From - (2 * line.To));
        return (falling + rising) * ((line.To - line.From) / (6 * length));
    }
}
