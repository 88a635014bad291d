using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Bim.Recognition;

/// <summary>A group of fasteners, measured into the design model's connection.</summary>
internal sealed class FoundConnection
{
    private readonly FastenerGroup group;
    private readonly ShearPlane plane;

    private FoundConnection(FastenerGroup group, string id)
    {
        this.group = group;
        Id = id;
        List<Message> assumptions = group.HasDuplicates ? [FoundConnectionMessages.ModelledTwice] : [];
        Fastener fastener = GoverningFastener.Of(group.Paths, assumptions);
        Members = MembersOf(group, fastener);
        Reference = Members
            .OrderByDescending(member => member.Ends)
            .ThenBy(member => member.Ends ? Tolerances.ForSorting(member.EndDistance) : 0)
            .First();
        plane = ShearPlane.Through(
            group.CentreIn(Reference.Layer),
            group.InclinedTo ?? group.Axis,
            Reference.LayerDirection
        );

        IReadOnlyList<Layer> layers = new LayerMeasure(group, Members, plane, fastener).All(assumptions);
        Point[] positions = [.. group.Paths.Select(path => plane.PositionOf(group.PointIn(Reference.Layer, path)))];
        Connection = new(fastener, layers, positions)
        {
            LoadedLayer = Reference.Layer,
            Inclination = InclinationOf(group, Members),
            Lean = group.InclinedTo is null ? null : plane.AngleOf(group.Axis),
        };
        assumptions.AddRange(Members.Select(member => member.Part.Material.Assumption).OfType<Message>().Distinct());
        Assumptions = assumptions;
        Gaps = ModellingFaults.In(group, Members, fastener);
    }

    /// <summary>
    /// From the GlobalIds of its parts, so that it outlives a change to its fasteners or to the rest of the model.
    /// </summary>
    public string Id { get; }

    public IReadOnlyList<FastenerPath> Paths => group.Paths;

    /// <summary>One for each layer.</summary>
    public IReadOnlyList<Part> Parts => group.Parts;

    public IReadOnlyList<Part> FastenerParts => group.FastenerParts;

    /// <summary>One for each timber member.</summary>
    public IReadOnlyList<ConnectedMember> Members { get; }

    /// <summary>The member that ends nearest; x points toward its end.</summary>
    public ConnectedMember Reference { get; }

    public Transform Placement => plane.Placement;

    public Connection Connection { get; }

    public IReadOnlyList<Remark> Gaps { get; }

    public IReadOnlyList<Message> Assumptions { get; }

    public static FoundConnection[] AllOf(IReadOnlyList<List<FastenerPath>> groups, Workers workers)
    {
        string[] ids = ConnectionIds.Of(groups, workers);
        return workers.Map(groups, (paths, index) => new FoundConnection(new(paths), ids[index]));
    }

    /// <summary>
    /// The whole load over one member's. A member carries the shear planes beside it; the others on its side are taken
    /// to carry as much for each plane.
    /// </summary>
    public double ShareOf(ConnectedMember member)
    {
        int planes = Parts.Count - 1;
        int own = Enumerable.Range(0, planes).Count(i => Parts[i] == member.Part || Parts[i + 1] == member.Part);
        return (double)planes / Math.Max(1, own);
    }

    /// <summary>A direction as a unit vector of the connection's plane.</summary>
    public Point InPlane(Vec3 direction) => plane.DirectionOf(direction);

    private static IReadOnlyList<ConnectedMember> MembersOf(FastenerGroup group, Fastener fastener) =>
        [
            .. group
                .Parts.Index()
                .Where(layer => layer.Item.Geometry is not null)
                .DistinctBy(layer => layer.Item)
                .Select(layer => ConnectedMember.Of(group, layer.Index, fastener.Diameter)),
        ];

    // In degrees from square: to the shear plane for inclined screws, else to the grain of the worst member.
    private static double InclinationOf(FastenerGroup group, IReadOnlyList<ConnectedMember> members)
    {
        if (group.InclinedTo is Vec3 normal)
        {
            return Math.Round(double.RadiansToDegrees(Math.Acos(normal.Dot(group.Axis))), 3);
        }

        // Rods may stand along the grain or square to it, so for them the angle farthest from both counts.
        return members
            .Select(member => Math.Min(1, Math.Abs(member.Geometry.Frame.X.Dot(group.Axis))))
            .Select(sine => double.RadiansToDegrees(Math.Asin(sine)))
            .MaxBy(angle => group.Type == FastenerType.GluedRod ? Math.Min(angle, 90 - angle) : angle);
    }
}
