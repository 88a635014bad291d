namespace TimberFire.Ifc.Geometry;

/// <summary>A spatial index: boxes halved at the median until few are left.</summary>
public sealed class BoxTree
{
    /// <summary>So few boxes are tested one by one as fast as they are halved again.</summary>
    private const int LeafSize = 4;

    private readonly Box[] boxes;
    private readonly int[] order;

    // A binary heap: the children of node n are 2n and 2n + 1.
    private readonly Box[] nodes;

    public BoxTree(Box[] boxes)
    {
        this.boxes = boxes;
        order = [.. Enumerable.Range(0, boxes.Length)];
        nodes = new Box[2 * System.Numerics.BitOperations.RoundUpToPowerOf2((uint)(boxes.Length / LeafSize) + 1)];
        Build(1, 0, boxes.Length, new double[boxes.Length]);
    }

    private interface IProbe
    {
        bool Meets(in Box box);
    }

    /// <summary>The indices of the boxes that touch one.</summary>
    public List<int> Overlapping(Box box) => Find(new BoxProbe(box), 1, 0, boxes.Length, []);

    internal List<int> CrossedBy(Vec3 origin, Vec3 direction) =>
        Find(new LineProbe(origin, direction), 1, 0, boxes.Length, []);

    private void Build(int node, int from, int to, double[] keys)
    {
        Box around = Box.Empty,
            centres = Box.Empty;
        for (int i = from; i < to; i++)
        {
            Vec3 centre = boxes[order[i]].Centre;
            (around, centres) = (around.With(boxes[order[i]]), centres.With(new(centre, centre)));
        }

        nodes[node] = around;
        if (to - from > LeafSize)
        {
            Vec3 spread = centres.Size;
            int axis =
                spread.X >= spread.Y && spread.X >= spread.Z ? 0
                : spread.Y >= spread.Z ? 1
                : 2;
            for (int i = from; i < to; i++)
            {
                keys[i] = boxes[order[i]].Centre[axis];
            }

            Array.Sort(keys, order, from, to - from);
            Build(2 * node, from, (from + to) / 2, keys);
            Build((2 * node) + 1, (from + to) / 2, to, keys);
        }
    }

    private List<int> Find<TProbe>(in TProbe probe, int node, int from, int to, List<int> found)
        where TProbe : struct, IProbe
    {
        if (!probe.Meets(nodes[node]))
        {
            return found;
        }

        if (to - from > LeafSize)
        {
            return Find(
                probe,
                (2 * node) + 1,
                (from + to) / 2,
                to,
                Find(probe, 2 * node, from, (from + to) / 2, found)
            );
        }

        for (int i = from; i < to; i++)
        {
            if (probe.Meets(boxes[order[i]]))
            {
                found.Add(order[i]);
            }
        }

        return found;
    }

    private readonly struct BoxProbe(Box sought) : IProbe
    {
        public bool Meets(in Box box) => box.Overlaps(sought);
    }

    private readonly struct LineProbe(Vec3 origin, Vec3 direction) : IProbe
    {
        public bool Meets(in Box box) => box.IsCrossedBy(origin, direction);
    }
}
