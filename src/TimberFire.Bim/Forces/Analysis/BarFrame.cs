using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>A rigid spring that holds a node along a direction, or about it.</summary>
internal readonly record struct FrameHold(int Spring, bool Turns);

/// <summary>A spring across the start of a beam, which stands for its deformation in shear.</summary>
/// <param name="Weight">Of the beam, in N/mm.</param>
internal sealed record ShearSpring(BarPiece Piece, int Node, Vec3 Axis, double Weight);

/// <summary>Bars as a frame for the solver. A bar becomes one beam between each two of its joints.</summary>
internal sealed class BarFrame
{
    /// <summary>In mm. A node nearer to its bar than this is off it only through rounding.</summary>
    private const double OnAxis = 0.01;

    /// <summary>In mm. Closer joints share a station, since so short a beam would only cost precision.</summary>
    private const double ShortestBeam = 0.5;

    private static readonly Xyz AllRigid = new(Frame.Rigid, Frame.Rigid, Frame.Rigid);
    private static readonly Fixity Clamped = new(AllRigid, AllRigid);
    private static readonly Fixity Hinged = new(AllRigid, new(Frame.Rigid, 0, 0));

    private readonly Dictionary<AnalysisNode, int> nodes = [];
    private readonly Dictionary<AnalysisBar, List<BarPiece>> pieces = [];
    private readonly List<ShearSpring> shearSprings = [];
    private readonly List<Vec3> places = [];

    public BarFrame(IEnumerable<(AnalysisBar Bar, BarProperties Properties)> bars)
    {
        foreach ((AnalysisBar bar, BarProperties properties) in bars)
        {
            Station[] stations = [.. JointsByStation(bar).Select(joints => AddStation(bar, joints))];
            pieces[bar] = [.. stations.Zip(stations.Skip(1), (from, to) => AddPiece(bar, properties, from, to))];
        }
    }

    public Frame Frame { get; } = new();

    /// <summary>Of the frame's nodes.</summary>
    public IReadOnlyList<Vec3> Places => places;

    public IReadOnlyList<ShearSpring> ShearSprings => shearSprings;

    public bool Has(AnalysisItem item) =>
        item is AnalysisBar bar ? pieces.ContainsKey(bar) : item is AnalysisNode node && nodes.ContainsKey(node);

    public int NumberOf(AnalysisNode node) => nodes[node];

    public IReadOnlyList<BarPiece> PiecesOf(AnalysisBar bar) => pieces[bar];

    /// <summary>Holds every node along and about some directions.</summary>
    public List<FrameHold> Hold(Vec3[] along, Vec3[] about)
    {
        List<FrameHold> holds = [];
        for (int node = 0; node < places.Count; node++)
        {
            foreach (Vec3 direction in along)
            {
                holds.Add(new(Frame.AddSpring(Frame.Rigid, Along(node, direction)), Turns: false));
            }

            foreach (Vec3 direction in about)
            {
                holds.Add(new(Frame.AddSpring(Frame.Rigid, About(node, direction)), Turns: true));
            }
        }

        return holds;
    }

    /// <summary>Adds the forces of its joints to the loads of a bar.</summary>
    public void AddJoints(AnalysisBar bar, FrameResult result, Diagram diagram)
    {
        foreach (BarPiece piece in pieces[bar])
        {
            SectionForces forces = result.Forces(piece.Beam, 0);
            Resultant past = new(
                bar.Axes.Direction(new(-forces.N, forces.Vy, forces.Vz)),
                bar.Axes.Direction(new(-forces.Mt, forces.My, -forces.Mz))
            );
            diagram.AddJoint(piece.From, past - diagram.At(piece.From, past: true));
        }
    }

    private static Grip Along(int node, Vec3 direction) => new(node, direction.ToXyz());

    private static Grip About(int node, Vec3 direction) => new(node, default, direction.ToXyz());

    private static Vec3[] DirectionsOf(Transform axes) => [axes.X, axes.Y, axes.Z];

    private static Fixity? ConditionOf(BarJoint joint) =>
        joint.Condition is Restraint given ? new Fixity(given.Along.ToXyz(), given.About.ToXyz()) : null;

    private static List<List<BarJoint>> JointsByStation(AnalysisBar bar)
    {
        // A file may state one joint twice.
        IEnumerable<BarJoint> joints = bar.Joints.DistinctBy(joint =>
            (joint.Node, joint.At, ConditionOf(joint), joint.Axes)
        );
        List<List<BarJoint>> stations = [];
        foreach (BarJoint joint in joints.OrderBy(joint => joint.At))
        {
            if (stations.Count == 0 || joint.At - stations[^1][0].At >= ShortestBeam)
            {
                stations.Add([]);
            }

            stations[^1].Add(joint);
        }

        return stations;
    }

    // The solver's beams do not deform in shear. A spring of GA/L across a beam's start gives it the stiffness of one
    // that does.
    private BarPiece AddPiece(AnalysisBar bar, BarProperties properties, Station from, Station to)
    {
        double length = (places[to.Node] - places[from.Node]).Length;
        double spring = properties.ShearStiffness / length;
        bool shears = spring != Frame.Rigid && from.Fixity.Along is { Y: Frame.Rigid, Z: Frame.Rigid };
        Beam beam = new(from.Node, to.Node, bar.Axes.Z.ToXyz(), properties.Stiffness!)
        {
            StartFixity = shears ? from.Fixity with { Along = new(from.Fixity.Along.X, spring, spring) } : from.Fixity,
            EndFixity = to.Fixity,
        };
        BarPiece piece = new(Frame.AddBeam(beam), from.At, to.At, length);
        if (shears)
        {
            shearSprings.Add(new(piece, from.Node, bar.Axes.X, beam.Section.Weight));
        }

        return piece;
    }

    private Station AddStation(AnalysisBar bar, List<BarJoint> joints)
    {
        double at = joints[0].At;
        bool isEnd = at == 0 || at == bar.Length;
        Fixity unstated = isEnd && bar.Kind != BarKind.Rigid ? Hinged : Clamped;

        // The beam itself takes a release at its end and in its own axes; any other needs a node of its own.
        Fixity ofBeam = isEnd && joints is [{ Axes: null } only] ? ConditionOf(only) ?? unstated : Clamped;
        Fixity LinkOf(BarJoint joint) => ofBeam != Clamped ? Clamped : ConditionOf(joint) ?? unstated;
        if (joints is [BarJoint sole] && LinkOf(sole) == Clamped && (sole.Node.Place - bar.PointAt(at)).Length < OnAxis)
        {
            return new(at, NodeOf(sole.Node), ofBeam);
        }

        int own = AddNode(bar.PointAt(at));
        foreach (BarJoint joint in joints)
        {
            Link(own, NodeOf(joint.Node), LinkOf(joint), joint.Axes ?? bar.Axes);
        }

        return new(at, own, ofBeam);
    }

    // Springs at a bar's own node, on a rigid arm from the model's node.
    private void Link(int own, int other, Fixity stiffness, Transform axes)
    {
        Xyz place = (places[own] - places[0]).ToXyz();
        foreach ((int i, Vec3 direction) in DirectionsOf(axes).Index())
        {
            Frame.AddSpring(
                stiffness.Along.ToVec3()[i],
                Frame.GripAt(other, place, direction.ToXyz()),
                Along(own, -direction)
            );
            Frame.AddSpring(stiffness.About.ToVec3()[i], About(other, direction), About(own, -direction));
        }
    }

    // Adds it, with its support, when it is first needed.
    private int NodeOf(AnalysisNode node)
    {
        if (nodes.TryGetValue(node, out int known))
        {
            return known;
        }

        int number = nodes[node] = AddNode(node.Place);
        if (node.Support is Restraint support)
        {
            foreach ((int i, Vec3 direction) in DirectionsOf(node.Axes).Index())
            {
                Frame.AddSpring(support.Along[i], Along(number, direction));
                Frame.AddSpring(support.About[i], About(number, direction));
            }
        }

        return number;
    }

    // Measured from the first node, since sites lie far from the origin.
    private int AddNode(Vec3 place)
    {
        places.Add(place);
        return Frame.AddNode((place - places[0]).ToXyz());
    }

    private sealed record Station(double At, int Node, Fixity Fixity);
}
