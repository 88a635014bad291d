using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Bars as a frame for the solver. A bar becomes one beam between each two of its joints.</summary>
internal sealed class BarFrame
{
    /// <summary>A node nearer to its bar than this is no eccentricity.</summary>
    private const double OnAxis = 0.01;

    private readonly Dictionary<AnalysisNode, int> nodes = [];
    private readonly Dictionary<AnalysisBar, List<Piece>> pieces = [];
    private readonly List<(Piece Piece, int Start, Vec3 Axis, double Weight)> sheared = [];

    public BarFrame(IEnumerable<(AnalysisBar Bar, BarProperties Properties)> bars)
    {
        foreach ((AnalysisBar bar, BarProperties properties) in bars)
        {
            Station[] stations = [.. Gathered(bar).Select(joints => StationOf(bar, joints))];
            pieces[bar] = [.. stations.Zip(stations.Skip(1), (from, to) => AddPiece(bar, properties, from, to))];
        }
    }

    public Frame Frame { get; } = new();

    /// <summary>Of the frame's nodes.</summary>
    public List<Vec3> Places { get; } = [];

    public static Xyz ToXyz(Vec3 vector) => new(vector.X, vector.Y, vector.Z);

    public bool Has(AnalysisItem item) =>
        item is AnalysisBar bar ? pieces.ContainsKey(bar) : item is AnalysisNode node && nodes.ContainsKey(node);

    /// <summary>Holds every node along and about some directions, and returns the springs that do so.</summary>
    public List<(int Spring, bool Turns)> Hold(Vec3[] along, Vec3[] about) =>
        [
            .. Enumerable
                .Range(0, Places.Count)
                .SelectMany(node =>
                    along
                        .Select(way => (Frame.AddSpring(Frame.Rigid, new Grip(node, ToXyz(way))), false))
                        .Concat(
                            about.Select(way =>
                                (Frame.AddSpring(Frame.Rigid, new Grip(node, default, ToXyz(way))), true)
                            )
                        )
                ),
        ];

    public LoadCase LoadsOf(IEnumerable<ItemAction> actions, Vec3 gravity)
    {
        LoadCase loads = new() { Gravity = ToXyz(gravity) };
        foreach (ItemAction action in actions.Where(action => Has(action.On)))
        {
            switch (action)
            {
                case PointAction { On: AnalysisNode node } point:
                    loads.OnNodes.Add(new(nodes[node], ToXyz(point.Force), ToXyz(point.Moment)));
                    break;
                case PointAction { On: AnalysisBar bar } point:
                    Piece under = pieces[bar].FindLast(piece => piece.From <= point.At)!;
                    loads.Points.Add(new(under.Beam, under.Along(point.At), ToXyz(point.Force), ToXyz(point.Moment)));
                    break;
                case LineAction { On: AnalysisBar bar } line:
                    foreach (Piece piece in pieces[bar].Where(piece => piece.From < line.To && piece.To > line.From))
                    {
                        (double from, double to) = (Math.Max(piece.From, line.From), Math.Min(piece.To, line.To));
                        loads.Lines.Add(
                            new(piece.Beam, piece.Along(from), piece.Along(to), SizeAt(line, from), SizeAt(line, to))
                        );
                    }

                    break;
                default:
                    break;
            }
        }

        ILookup<int, PointLoad> points = loads.Points.ToLookup(point => point.Beam);
        ILookup<int, LineLoad> lines = loads.Lines.ToLookup(line => line.Beam);
        foreach ((Piece piece, int node, Vec3 axis, double weight) in sheared)
        {
            // Shear strain follows the mean shear, so the start's share of the loads passes the spring by.
            double l = piece.Length;
            Xyz share = loads.Gravity * (weight * l / 2);
            share = points[piece.Beam].Aggregate(share, (sum, point) => sum + (point.Force * (1 - (point.At / l))));
            share = lines[piece.Beam]
                .Aggregate(share, (sum, line) =>
                    sum
                    + (
                        (
                            (line.AtFrom * ((3 * l) - (2 * line.From) - line.To))
                            + (line.AtTo * ((3 * l) - line.From - (2 * line.To)))
                        ) * ((line.To - line.From) / (6 * l))
                    )
                );
            Xyz across = ToXyz(new Vec3(share.X, share.Y, share.Z).Across(axis));
            loads.OnNodes.Add(new(node, across));
            loads.Points.Add(new(piece.Beam, 0, across * -1));
        }

        return loads;
    }

    /// <summary>Adds the forces of its joints to the loads of a bar.</summary>
    public void AddJoints(AnalysisBar bar, FrameResult result, Diagram diagram)
    {
        foreach (Piece piece in pieces[bar])
        {
            SectionForces forces = result.Forces(piece.Beam, 0);
            Resultant past = new(
                bar.Axes.Direction(new(-forces.N, forces.Vy, forces.Vz)),
                bar.Axes.Direction(new(-forces.Mt, forces.My, -forces.Mz))
            );
            diagram.AddJoint(piece.From, past - diagram.At(piece.From, past: true));
        }
    }

    private static Xyz SizeAt(LineAction line, double at) =>
        ToXyz(line.AtFrom + ((line.AtTo - line.AtFrom) * ((at - line.From) / (line.To - line.From))));

    // Joints within half a millimetre of each other share a station.
    private static List<List<BarJoint>> Gathered(AnalysisBar bar)
    {
        List<List<BarJoint>> stations = [];
        foreach (BarJoint joint in bar.Joints.Distinct().OrderBy(joint => joint.At))
        {
            stations.AddRange(
                stations.Count == 0 || joint.At - stations[^1][0].At >= 0.5
                    ?
                    [
                        [],
                    ]
                    : []
            );
            stations[^1].Add(joint);
        }

        return stations;
    }

    // The solver's beams do not deform in shear. A spring of GA/L across a beam's start gives it the stiffness of one that does.
    private Piece AddPiece(AnalysisBar bar, BarProperties properties, Station from, Station to)
    {
        double length = (Places[to.Node] - Places[from.Node]).Length,
            spring = properties.ShearStiffness / length;
        bool shears = spring != Frame.Rigid && from.Fixity.Along is { Y: Frame.Rigid, Z: Frame.Rigid };
        Fixity start = shears ? from.Fixity with { Along = new(from.Fixity.Along.X, spring, spring) } : from.Fixity;
        Piece piece = new(
            Frame.AddBeam(
                new(from.Node, to.Node, ToXyz(bar.Axes.Z), properties.Stiffness!)
                {
                    StartFixity = start,
                    EndFixity = to.Fixity,
                }
            ),
            from.At,
            to.At,
            length
        );
        sheared.AddRange(shears ? [(piece, from.Node, bar.Axes.X, properties.Stiffness!.Weight)] : []);
        return piece;
    }

    private Station StationOf(AnalysisBar bar, List<BarJoint> joints)
    {
        double at = joints[0].At;
        bool isEnd = at == 0 || at == bar.Length;
        Restraint rigid = new(new(Frame.Rigid, Frame.Rigid, Frame.Rigid), new(Frame.Rigid, Frame.Rigid, Frame.Rigid));
        Restraint usual = isEnd && bar.Kind != BarKind.Rigid ? rigid with { About = new(Frame.Rigid, 0, 0) } : rigid;

        // The beam itself takes a release at its end and in its own axes; any other needs a node of its own.
        Restraint own = isEnd && joints is [{ Axes: null } only] ? only.Condition ?? usual : rigid;
        Fixity fixity = new(ToXyz(own.Along), ToXyz(own.About));
        Restraint LinkOf(BarJoint joint) => own != rigid ? rigid : joint.Condition ?? usual;
        if (joints is [BarJoint sole] && LinkOf(sole) == rigid && (sole.Node.Place - bar.PointAt(at)).Length < OnAxis)
        {
            return new(at, NodeOf(sole.Node), fixity);
        }

        int node = AddNode(bar.PointAt(at));
        foreach (BarJoint joint in joints)
        {
            (Transform axes, int other) = (joint.Axes ?? bar.Axes, NodeOf(joint.Node));
            foreach ((int i, Vec3 way) in new[] { axes.X, axes.Y, axes.Z }.Index())
            {
                Frame.AddSpring(
                    LinkOf(joint).Along[i],
                    Frame.GripAt(other, ToXyz(Places[node] - Places[0]), ToXyz(way)),
                    new Grip(node, ToXyz(-way))
                );
                Frame.AddSpring(
                    LinkOf(joint).About[i],
                    new Grip(other, default, ToXyz(way)),
                    new Grip(node, default, ToXyz(-way))
                );
            }
        }

        return new(at, node, fixity);
    }

    private int NodeOf(AnalysisNode node)
    {
        if (nodes.TryGetValue(node, out int known))
        {
            return known;
        }

        int index = nodes[node] = AddNode(node.Place);
        if (node.Support is Restraint support)
        {
            foreach ((int i, Vec3 way) in new[] { node.Axes.X, node.Axes.Y, node.Axes.Z }.Index())
            {
                Frame.AddSpring(support.Along[i], new Grip(index, ToXyz(way)));
                Frame.AddSpring(support.About[i], new Grip(index, default, ToXyz(way)));
            }
        }

        return index;
    }

    // Measured from the first node, since sites lie far from the origin.
    private int AddNode(Vec3 place)
    {
        Places.Add(place);
        return Frame.AddNode(ToXyz(place - Places[0]));
    }

    private sealed record Station(double At, int Node, Fixity Fixity);

    private sealed record Piece(int Beam, double From, double To, double Length)
    {
        public double Along(double onBar) => Length * Math.Clamp((onBar - From) / (To - From), 0, 1);
    }
}
