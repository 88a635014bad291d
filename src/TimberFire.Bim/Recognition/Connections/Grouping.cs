using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Recognition.Tolerances;

namespace TimberFire.Bim.Recognition;

/// <summary>
/// Gathers fasteners into connections: those that pass the same parts the same way, and lie together.
/// </summary>
internal static class Grouping
{
    /// <summary>In diameters: four times a bolt's least spacing, so that no sensible pattern is cut in two.</summary>
    private const double WidestSpacing = 20;

    private static readonly EqualityComparer<Ply[]> SameParts = EqualityComparer<Ply[]>.Create(
        (a, b) => a!.Length == b!.Length && Compare(a, b, reversed: false) == 0,
        plies => HashCode.Combine(plies[0].Part.Order, plies[plies.Length / 2].Part.Order, plies[^1].Part.Order)
    );

    public static List<List<FastenerPath>> Of(IEnumerable<FastenerPath> paths, Workers workers)
    {
        IGrouping<Ply[], FastenerPath>[] stacks = [.. paths.Select(InFileOrder).GroupBy(path => path.Plies, SameParts)];
        return [.. workers.Map(stacks, (stack, _) => InStack(stack)).SelectMany(groups => groups)];
    }

    private static List<List<FastenerPath>> InStack(IGrouping<Ply[], FastenerPath> stack)
    {
        // A symmetric stack, such as a member around its plate, reads the same from either end.
        bool isSymmetric = Compare(stack.Key, stack.Key, reversed: true) == 0;
        List<List<FastenerPath>> byAxis = [];
        foreach (FastenerPath path in stack)
        {
            List<FastenerPath>? parallel = byAxis.Find(group => AreParallel(group[0], path, eitherWay: isSymmetric));
            if (parallel is null)
            {
                byAxis.Add([isSymmetric && !PointsForward(path) ? path.Reversed() : path]);
            }
            else
            {
                parallel.Add(parallel[0].Axis.Dot(path.Axis) < 0 ? path.Reversed() : path);
            }
        }

        return [.. byAxis.SelectMany(Clusters)];
    }

    private static bool AreParallel(FastenerPath one, FastenerPath other, bool eitherWay)
    {
        double cosine = one.Axis.Dot(other.Axis);
        return (eitherWay ? Math.Abs(cosine) : cosine) > Shank.SameAxisCosine;
    }

    // By the first parts that differ, in the order of the file.
    private static int Compare(Ply[] one, Ply[] other, bool reversed)
    {
        int difference = 0;
        for (int i = 0; i < one.Length && difference == 0; i++)
        {
            difference = one[i].Part.Order - other[reversed ? ^(i + 1) : i].Part.Order;
        }

        return difference;
    }

    // Which end of a shank is its start depends on how it was modelled; the order of the parts in the file does not.
    private static FastenerPath InFileOrder(FastenerPath path) =>
        Compare(path.Plies, path.Plies, reversed: true) > 0 ? path.Reversed() : path;

    private static bool PointsForward(FastenerPath path) =>
        MemberOf(path).Frame is Transform frame && path.Axis.Dot(frame.Y + frame.Z) > 0;

    private static MemberGeometry MemberOf(FastenerPath path) =>
        path.Plies.Select(ply => ply.Part.Geometry).First(geometry => geometry is not null)!;

    // Two members may be joined in several places. A break longer than any sensible spacing parts them.
    private static IEnumerable<List<FastenerPath>> Clusters(List<FastenerPath> paths)
    {
        MemberGeometry member = MemberOf(paths[0]);
        double longestBreak = Math.Max(WidestSpacing * paths[0].Fastener.Diameter, member.Section.Depth);
        IEnumerable<(FastenerPath Path, Vec3 At)> alongMember = paths
            .Select(path => (Path: path, At: member.Local(path.PointAt(path.Plies[0].From))))
            .OrderBy(entry => ForSorting(entry.At.X))
            .ThenBy(entry => ForSorting(entry.At.Z))
            .ThenBy(entry => ForSorting(entry.At.Y));
        List<FastenerPath> cluster = [];
        double? last = null;
        foreach ((FastenerPath path, Vec3 at) in alongMember)
        {
            if (at.X - last > longestBreak + Rounding)
            {
                yield return cluster;
                cluster = [];
            }

            cluster.Add(path);
            last = at.X;
        }

        yield return cluster;
    }
}
