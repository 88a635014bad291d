using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;
using TimberFire.Simulation.Frames;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>A bar as a row of beams in a frame, with a node at each of its joints.</summary>
internal sealed class BarLine
{
    /// <summary>In mm. Closer joints share a node, since so short a beam would only cost precision.</summary>
    private const double NodeSpacing = 25;

    /// <summary>The solver sums a beam's loads for every place on it, so a beam gets no more than this.</summary>
    private const int MostLoads = 64;

    /// <summary>The lesser EI over GJ: that of a square section is about 8 where G is E/16.</summary>
    private const double BendingOverTorsion = 8;

    private readonly List<double> places;
    private readonly int firstNode,
        firstBeam;

    /// <param name="origin">Of the frame, which keeps its numbers small.</param>
    public BarLine(Bar bar, IEnumerable<double> joints, Frame frame, Vec3 origin)
    {
        Bar = bar;
        places = NodesFor(bar, joints);
        firstNode = places.ConvertAll(place => frame.AddNode((bar.At(place) - origin).ToXyz()))[0];

        // Timber without a class is taken as C24; in a determinate frame stiffness changes no force.
        StrengthClass timber = bar.Part.Material.Class ?? StrengthClasses.Find("C24")!;
        (Section shape, double modulus) = (bar.Geometry.Section, timber.MeanModulus);
        (double aboutY, double aboutZ) = (
            modulus * shape.ModulusY * shape.Depth / 2,
            modulus * shape.ModulusZ * shape.Width / 2
        );
        Section = new(modulus * shape.Area, aboutY, aboutZ, Math.Min(aboutY, aboutZ) / BendingOverTorsion);
        firstBeam = Enumerable
            .Range(firstNode, places.Count - 1)
            .Select(node => frame.AddBeam(new(node, node + 1, bar.Geometry.Frame.Z.ToXyz(), Section)))
            .ToList()[0];
    }

    public Bar Bar { get; }

    public BeamSection Section { get; }

    /// <summary>Of its nodes, rising.</summary>
    public IReadOnlyList<double> Places => places;

    public int BeamAfter(int place) => firstBeam + place;

    public int NodeAt(double position) => firstNode + Nearest(position);

    /// <summary>The last place at or before a position; -1 if there is none.</summary>
    public int PlaceBefore(double position) =>
        places.BinarySearch(position) is int found && found >= 0 ? found : ~found - 1;

    public double Snapped(double position) => places[Nearest(position)];

    /// <summary>A downward force that acts through a point beside the axis, or on it.</summary>
    public void AddPoint(LoadCase loads, double position, double force, Vec3 lever = default)
    {
        (Xyz down, Xyz moment) = (new(0, 0, -force), lever.Cross(new(0, 0, -force)).ToXyz());
        int before = PlaceBefore(position);
        if (before < 0 || before == places.Count - 1 || Math.Abs(Snapped(position) - position) < NodeSpacing)
        {
            loads.OnNodes.Add(new(NodeAt(position), down, moment));
        }
        else
        {
            loads.Points.Add(new(BeamAfter(before), position - places[before], down, moment));
        }
    }

    /// <summary>A downward line load. What lies past the last nodes is put on them.</summary>
    public void AddLine(LoadCase loads, double from, double to, double load)
    {
        Xyz down = new(0, 0, -load);
        for (int i = -1; i < places.Count && load != 0; i++)
        {
            bool isOutside = i < 0 || i == places.Count - 1;
            (double start, double end) = (
                i < 0 ? from : Math.Max(from, places[i]),
                i == places.Count - 1 ? to : Math.Min(to, places[i + 1])
            );
            if (end > start && isOutside)
            {
                loads.OnNodes.Add(new(NodeAt(start), down * (end - start)));
            }
            else if (end > start)
            {
                loads.Lines.Add(new(BeamAfter(i), start - places[i], end - places[i], down, down));
            }
        }
    }

    private static List<double> NodesFor(Bar bar, IEnumerable<double> joints)
    {
        List<double> nodes = [];
        foreach (double joint in joints.Order().Where(joint => nodes.Count == 0 || joint - nodes[^1] >= NodeSpacing))
        {
            nodes.Add(joint);
        }

        // Its ends need nodes unless a joint lies at them or beyond.
        nodes.InsertRange(0, nodes.Count == 0 || nodes[0] >= NodeSpacing ? [0] : []);
        nodes.AddRange(bar.Length - nodes[^1] >= NodeSpacing ? [bar.Length] : []);
        nodes.AddRange(nodes.Count == 1 ? [nodes[0] + NodeSpacing] : []);

        ByPosition<double> loads = new(bar.Carried.Select(contact => contact.PositionOn(bar)), at => at);
        IEnumerable<double> breaks = nodes
            .Zip(nodes.Skip(1))
            .SelectMany(ends =>
                loads
                    .Between(ends.First + bar.Depth, ends.Second - bar.Depth)
                    .Chunk(MostLoads)
                    .Skip(1)
                    .Select(chunk => chunk[0])
                    .DistinctBy(at => Math.Round(at / bar.Depth))
            );
        return [.. nodes.Concat(breaks).Order()];
    }

    private int Nearest(double position)
    {
        int after = places.BinarySearch(position);
        after = Math.Clamp(after < 0 ? ~after : after, 1, places.Count - 1);
        return position - places[after - 1] < places[after] - position ? after - 1 : after;
    }
}
