using TimberFire.Design.Connections;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Stresses;

/// <summary>The highest stresses along and across the grain, each as a size in MPa.</summary>
/// <param name="Shear">Along the grain.</param>
public sealed record GrainStress(
    double Tension,
    double Compression,
    double TensionAcross,
    double CompressionAcross,
    double Shear
);

/// <summary>The face of one element in a cut, in mm.</summary>
/// <param name="Corners">Before the joint is pulled.</param>
/// <param name="Displaced">At the full slip.</param>
public sealed record CutFace(
    IReadOnlyList<Point> Corners,
    IReadOnlyList<Point> Displaced,
    bool IsTimber,
    double VonMises,
    double Temperature
);

/// <summary>A node of the whole joint.</summary>
internal readonly record struct FieldNode(Xyz Place, Xyz Displacement, double Temperature);

/// <summary>A brick of the whole joint.</summary>
/// <param name="Stresses">xx, yy, zz, xy, xz and yz at each integration point.</param>
internal sealed record FieldCell(int[] Nodes, int Part, double[][] Stresses)
{
    /// <summary>The highest.</summary>
    public double VonMises =>
        Stresses.Max(s =>
            Math.Sqrt(
                (s[0] * s[0])
                    + (s[1] * s[1])
                    + (s[2] * s[2])
                    - (s[0] * s[1])
                    - (s[1] * s[2])
                    - (s[0] * s[2])
                    + (3 * ((s[3] * s[3]) + (s[4] * s[4]) + (s[5] * s[5])))
            )
        );
}

/// <summary>
/// The stresses and displacements of a whole joint, with what symmetry left out.
/// x runs along the force and y across it from the group's centre, and z through the stack from its middle.
/// </summary>
public sealed class StressField
{
    private static readonly int[][] Faces =
    [
        [0, 1, 2, 3],
        [4, 5, 6, 7],
        [0, 1, 5, 4],
        [1, 2, 6, 5],
        [2, 3, 7, 6],
        [3, 0, 4, 7],
    ];

    private readonly SolidJoint joint;
    private readonly double minutes;
    private readonly List<FieldNode> nodes = [];
    private readonly List<FieldCell> cells = [];

    private StressField(SolidModel model, DatFile results)
    {
        (joint, minutes) = (model.Mesh.Geometry, model.Minutes);
        foreach (int y in model.Mesh.MirrorsAcross ? [1, -1] : (int[])[1])
        {
            foreach (int z in model.Mesh.MirrorsThrough ? [1, -1] : (int[])[1])
            {
                AddCopy(model, results, y, z);
            }
        }

        Parts = [.. cells.GroupBy(cell => cell.Part).OrderBy(part => part.Key).Select(Highest)];
    }

    /// <summary>The layers, then the fasteners by rising place along the loaded layer's grain.</summary>
    public IReadOnlyList<PartStress> Parts { get; }

    /// <summary>In x and z, along the row of fasteners nearest to the group's centre.</summary>
    public IReadOnlyList<CutFace> Section() =>
        Cut(place => place.Y, joint.Fasteners.MinBy(point => Math.Abs(point.Y)).Y, 1, place => new(place.X, place.Z));

    /// <summary>In x and y: the face of the loaded timber in a shear plane.</summary>
    public IReadOnlyList<CutFace> Plan()
    {
        int layer = joint.Connection.LoadedLayer;
        return Cut(
            place => place.Z,
            layer == 0 ? joint.Boxes[0].Z.High : joint.Boxes[layer].Z.Low,
            layer == 0 ? -1 : 1,
            place => new(place.X, place.Y)
        );
    }

    /// <summary>Writes a legacy VTK unstructured grid.</summary>
    public void WriteVtk(Stream output) => StressVtk.Write(nodes, cells, minutes, output);

    /// <summary>Null where the results lack a node or an element.</summary>
    internal static StressField? From(SolidModel model, DatFile results)
    {
        int elements = model.Mesh.Bricks.Sum(brick => brick.Body.IsTimber ? 2 : 1);
        bool isWhole =
            results.Displacements.Count == model.Mesh.Nodes.Count
            && results.Stresses.Count == elements * DatFile.IntegrationPoints;
        return isWhole ? new(model, results) : null;
    }

    // y and z are -1 for a copy that is mirrored in that direction.
    private void AddCopy(SolidModel model, DatFile results, int y, int z)
    {
        int first = nodes.Count;
        foreach ((int index, Node node) in model.Mesh.Nodes.Index())
        {
            double[] moved = [.. results.Displacements[index + 1].Select(part => InputDeck.Scale * part)];
            nodes.Add(
                new(
                    new(node.X, y * node.Y, z * node.Z),
                    new(moved[0], y * moved[1], z * moved[2]),
                    model.Temperatures[index]
                )
            );
        }

        int[] signs = [1, 1, 1, y, z, y * z];
        foreach ((int index, Brick brick) in model.Mesh.Bricks.Index())
        {
            int[] elements = brick.Body.IsTimber ? [index + 1, index + 1 + model.Mesh.Bricks.Count] : [index + 1];
            int[] corners = y * z > 0 ? brick.Nodes : [.. brick.Nodes[4..], .. brick.Nodes[..4]];
            IEnumerable<double[]> stresses = Enumerable
                .Range(1, DatFile.IntegrationPoints)
                .Select(point =>
                    signs
                        .Select(
                            (sign, component) =>
                                sign * elements.Sum(element => results.Stresses[(element, point)][component])
                        )
                        .ToArray()
                );
            cells.Add(new([.. corners.Select(node => first + node)], PartOf(brick.Body, y, z), [.. stresses]));
        }
    }

    private int PartOf(Body body, int y, int z)
    {
        if (body.LayerBox is not null)
        {
            return z > 0 ? body.Index : joint.Boxes.Length - 1 - body.Index;
        }

        Point own = joint.Fasteners[body.Index];
        return joint.Boxes.Length
            + joint
                .Fasteners.Index()
                .MinBy(other => double.Hypot(other.Item.X - own.X, other.Item.Y - (y * own.Y)))
                .Index;
    }

    private PartStress Highest(IGrouping<int, FieldCell> part)
    {
        (double stress, double hottest) = (
            part.Max(cell => cell.VonMises),
            part.SelectMany(cell => cell.Nodes).Max(node => nodes[node].Temperature)
        );
        if (joint.Boxes.ElementAtOrDefault(part.Key) is not LayerBox box)
        {
            return new(
                SolidMessages.Fastener(part.Key - joint.Boxes.Length + 1),
                joint.Connection.Fastener.MaterialName!,
                stress,
                hottest
            );
        }

        double[][] all = [.. part.SelectMany(cell => cell.Stresses)];
        (int along, int across, int shear) = box.IsCrosswise ? (1, 0, 5) : (0, 1, 4);
        return new(SolidMessages.Layer(part.Key + 1), box.Layer.MaterialName!, stress, hottest)
        {
            Grain = box.Layer is not TimberLayer
                ? null
                : new(
                    Most(s => s[along]),
                    Most(s => -s[along]),
                    Most(s => Math.Max(s[across], s[2])),
                    Most(s => -Math.Min(s[across], s[2])),
                    Most(s => double.Hypot(s[3], s[shear]))
                ),
        };

        double Most(Func<double[], double> measure) => Math.Max(0, all.Max(measure));
    }

    // The faces that lie in a plane, of the cells on one side of it.
    private List<CutFace> Cut(Func<Xyz, double> height, double level, int side, Func<Xyz, Point> drawn) =>
        [
            .. from cell in cells
            where side * (cell.Nodes.Average(node => height(nodes[node].Place)) - level) > 0
            from face in Faces
            let corners = face.Select(corner => nodes[cell.Nodes[corner]]).ToArray()
            where corners.All(node => Math.Abs(height(node.Place) - level) < SolidJoint.Tolerance)
            select new CutFace(
                [.. corners.Select(node => drawn(node.Place))],
                [.. corners.Select(node => drawn(node.Place + node.Displacement))],
                joint.Boxes.ElementAtOrDefault(cell.Part)?.Layer is TimberLayer,
                cell.VonMises,
                corners.Average(node => node.Temperature)
            ),
        ];
}
