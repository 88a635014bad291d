using TimberFire.Design.Connections;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>The fasteners of one connection: each counted once, and nails and screws with their heads first.</summary>
internal sealed class FastenerGroup
{
    /// <summary>
    /// A duplicate is sought among so many fasteners before it. They come sorted along the member, so this covers a
    /// row across it, and keeps a plate with hundreds of nails quick.
    /// </summary>
    private const int DuplicateWindow = 32;

    /// <summary>In mm. An inclined screw is measured this far inside a layer, so that casts miss its face.</summary>
    private const double InsideShearPlane = 0.1;

    public FastenerGroup(List<FastenerPath> modelled)
    {
        Type = GoverningFastener.TypeOf(modelled);
        bool isDriven = Type is FastenerType.Nail or FastenerType.Staple or FastenerType.Screw;
        List<FastenerPath> paths = isDriven ? DrivenFasteners.HeadsFirst(modelled) : modelled;
        InclinedTo = Type == FastenerType.Screw ? DrivenFasteners.NormalIfInclined(paths[0]) : null;
        Paths = [.. paths.Where((_, index) => !IsDuplicate(paths, index))];
        HasDuplicates = Paths.Count < paths.Count;
        Parts = [.. paths[0].Plies.Select(ply => ply.Part)];
        FastenerParts = [.. paths.Select(path => path.Fastener.Part).Distinct().OrderBy(part => part.Order)];
    }

    public FastenerType Type { get; }

    public IReadOnlyList<FastenerPath> Paths { get; }

    /// <summary>Some were modelled twice in one place, and must not carry twice.</summary>
    public bool HasDuplicates { get; }

    /// <summary>One for each layer.</summary>
    public IReadOnlyList<Part> Parts { get; }

    /// <summary>The elements that hold the fasteners, duplicates too.</summary>
    public IReadOnlyList<Part> FastenerParts { get; }

    public Vec3 Axis => Paths[0].Axis;

    /// <summary>The normal of the shear plane, where screws are inclined to it.</summary>
    public Vec3? InclinedTo { get; }

    /// <summary>
    /// Where a fastener is measured in a layer: halfway through it or, if inclined, just inside the shear plane.
    /// </summary>
    public Vec3 PointIn(int layer, FastenerPath path)
    {
        Ply ply = path.Plies[layer];
        double atPlane = layer == 0 ? ply.To - InsideShearPlane : ply.From + InsideShearPlane;
        return path.PointAt(InclinedTo is null ? (ply.From + ply.To) / 2 : atPlane);
    }

    /// <summary>Summed from the first fastener, which keeps the digits on a site far from the origin.</summary>
    public Vec3 CentreIn(int layer)
    {
        Vec3 first = PointIn(layer, Paths[0]);
        Vec3 sum = default;
        foreach (FastenerPath path in Paths)
        {
            sum += PointIn(layer, path) - first;
        }

        return first + (sum / Paths.Count);
    }

    private static bool IsDuplicate(List<FastenerPath> paths, int index)
    {
        FastenerPath path = paths[index];
        for (int earlier = Math.Max(0, index - DuplicateWindow); earlier < index; earlier++)
        {
            if ((paths[earlier].Start - path.Start).Across(path.Axis).Length < path.Fastener.Diameter / 2)
            {
                return true;
            }
        }

        return false;
    }
}
