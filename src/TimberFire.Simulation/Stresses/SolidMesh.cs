using TimberFire.Design.Connections;

namespace TimberFire.Simulation.Stresses;

/// <summary>A layer or a fastener.</summary>
/// <param name="Index">Among the joint's layers, or among its fasteners.</param>
/// <param name="LayerBox">Null for a fastener.</param>
internal sealed record Body(int Index, LayerBox? LayerBox)
{
    public bool IsTimber => LayerBox?.Layer is TimberLayer;
}

internal readonly record struct Node(double X, double Y, double Z, Body Body);

/// <summary>A hexahedron: the nodes of its quad at the lower z, then those at the higher.</summary>
/// <param name="Layer">The one that it lies in or passes.</param>
internal sealed record Brick(int[] Nodes, Body Body, Quad Quad, int Layer, Extent Z);

/// <summary>
/// The hexahedra of a joint, or of the half or quarter of it on the positive side of its mirror planes. Bodies share no
/// node.
/// </summary>
internal sealed class SolidMesh
{
    /// <summary>mm between neighbouring layers, so that they touch only where they are pressed together.</summary>
    private const double Gap = 0.1 / InputDeck.Scale;

    /// <summary>Beyond this a run takes days.</summary>
    private const int MostBricks = 200_000;

    /// <summary>From a shear plane on. A thick layer gets longer slices, not a longer run.</summary>
    private const int MostSlices = 24;

    private readonly List<Node> nodes = [];
    private readonly List<Brick> bricks = [];
    private readonly Dictionary<(Body, long, long, long), int> numbers = [];

    private SolidMesh(SolidJoint joint, bool mirrorsAcross, bool mirrorsThrough) =>
        (Geometry, MirrorsAcross, MirrorsThrough) = (joint, mirrorsAcross, mirrorsThrough);

    public SolidJoint Geometry { get; }

    public bool MirrorsAcross { get; }

    public bool MirrorsThrough { get; }

    /// <summary>How many such meshes make the joint.</summary>
    public int Copies => (MirrorsAcross ? 2 : 1) * (MirrorsThrough ? 2 : 1);

    public IReadOnlyList<Node> Nodes => nodes;

    public IReadOnlyList<Brick> Bricks => bricks;

    /// <summary>The layers, then the fasteners.</summary>
    public Body[] Bodies =>
        field ??= [
            .. bricks
                .Select(brick => brick.Body)
                .Distinct()
                .OrderBy(body => body.LayerBox is null)
                .ThenBy(body => body.Index),
        ];

    private bool IsTooLarge => bricks.Count > MostBricks;

    public static Attempt<SolidMesh> Of(SolidJoint joint, MeshDensity density, bool mirrorsAcross, bool mirrorsThrough)
    {
        SolidMesh mesh = new(joint, mirrorsAcross, mirrorsThrough);
        PlaneMesh plane = new(density);
        Body[] fasteners = [.. Enumerable.Range(0, joint.Fasteners.Length).Select(index => new Body(index, null))];
        foreach ((int layer, LayerBox box) in joint.Boxes.Index())
        {
            if (plane.Plate(box, joint.Fasteners, joint.Diameter) is not IEnumerable<Quad> plate)
            {
                return SolidMessages.HolesTooClose;
            }

            double[] levels = mesh.Levels(layer, density);
            double[] inShank = [.. levels.Where(joint.Shank.Holds)];
            levels[0] += layer > 0 ? Gap / 2 : 0;
            levels[^1] -= layer < joint.Boxes.Length - 1 ? Gap / 2 : 0;
            mesh.Extrude(new(layer, box), plate, layer, levels);
            foreach (Body body in fasteners)
            {
                mesh.Extrude(body, plane.Disc(joint.Fasteners[body.Index], joint.Diameter, body.Index), layer, inShank);
            }

            if (mesh.IsTooLarge)
            {
                return SolidMessages.TooManyElements(MostBricks);
            }
        }

        return mesh;
    }

    private void Extrude(Body body, IEnumerable<Quad> quads, int layer, double[] levels)
    {
        Extent[] slices =
        [
            .. levels
                .Zip(levels.Skip(1), (low, high) => new Extent(low, high))
                .Where(slice => !MirrorsThrough || slice.Middle > 0),
        ];
        foreach (Quad quad in quads.Where(quad => !MirrorsAcross || quad.Centre.Y > 0).TakeWhile(_ => !IsTooLarge))
        {
            bricks.AddRange(
                slices.Select(slice => new Brick(
                    [
                        .. quad.Corners.Select(corner => NodeAt(body, corner, slice.Low)),
                        .. quad.Corners.Select(corner => NodeAt(body, corner, slice.High)),
                    ],
                    body,
                    quad,
                    layer,
                    slice
                ))
            );
        }
    }

    // Cells that share a corner are given the very same numbers for it.
    private int NodeAt(Body body, Point point, double z)
    {
        (Body, long, long, long) key = (
            body,
            BitConverter.DoubleToInt64Bits(point.X + 0.0),
            BitConverter.DoubleToInt64Bits(point.Y + 0.0),
            (long)Math.Round(z * 1e4)
        );
        if (numbers.TryAdd(key, nodes.Count))
        {
            nodes.Add(new(point.X, point.Y, z, body));
        }

        return numbers[key];
    }

    // Slices are thinnest at the shear planes, where the fastener bears hardest and bends.
    private double[] Levels(int layer, MeshDensity density)
    {
        Extent z = Geometry.Boxes[layer].Z,
            shank = Geometry.Shank;
        double size = density.Slice * Geometry.Diameter;
        return layer == 0 ? [.. Plug(z.Low, shank.Low), .. Graded(z.High, shank.Low, 2).Reverse()]
            : layer == Geometry.Boxes.Length - 1
                ? [.. Graded(z.Low, shank.High, 2), .. Plug(z.High, shank.High).Reverse()]
            : [.. Graded(z.Low, z.Middle, 1), .. Graded(z.High, z.Middle, 1).Reverse().Skip(1)];

        IEnumerable<double> Graded(double plane, double end, int least)
        {
            int count = Math.Clamp((int)Math.Round(Math.Abs(end - plane) / size), least, MostSlices);
            return Enumerable
                .Range(0, count + 1)
                .Select(i => (double)i / count)
                .Select(share => double.Lerp(plane, end, PlaneMesh.Graded(share)));
        }

        IEnumerable<double> Plug(double face, double end)
        {
            int count = (int)Math.Ceiling((Math.Abs(end - face) - SolidJoint.Tolerance) / (2 * size));
            return Enumerable.Range(0, count).Select(i => double.Lerp(face, end, (double)i / count));
        }
    }
}
