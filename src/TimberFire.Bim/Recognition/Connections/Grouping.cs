using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>Gathers fasteners into connections: those that pass the same parts the same way, and lie together.</summary>
internal static class Grouping
{
    private static readonly EqualityComparer<Ply[]> SameParts = EqualityComparer<Ply[]>.Create(
        (a, b) => a!.Length == b!.Length && Compare(a, b, reversed: false) == 0,
        plies => HashCode.Combine(plies[0].Part.Order, plies[plies.Length / 2].Part.Order, plies[^1].Part.Order)
    );

    public static List<List<FastenerPath>> Of(IEnumerable<FastenerPath> paths, Workers workers) =>
        [
            .. workers
                .Map(paths.Select(InFileOrder).GroupBy(path => path.Plies, SameParts).ToArray(), (stack, _) =>
                    InStack(stack)
                )
                .SelectMany(groups => groups),
        ];

    private static List<List<FastenerPath>> InStack(IGrouping<Ply[], FastenerPath> stack)
    {
        List<List<FastenerPath>> byAxis = [];
        bool isPalindrome = Compare(stack.Key, stack.Key, reversed: true) == 0;
        foreach (FastenerPath path in stack)
        {
            List<FastenerPath>? parallel = byAxis.Find(group =>
                group[0].Axis.Dot(path.Axis) is double cosine && (isPalindrome ? Math.Abs(cosine) : cosine) > 0.99
            );
            if (parallel is null)
            {
                byAxis.Add([isPalindrome && !PointsForward(path) ? path.Reversed() : path]);
            }
            else
            {
                parallel.Add(parallel[0].Axis.Dot(path.Axis) < 0 ? path.Reversed() : path);
            }
        }

        return [.. byAxis.SelectMany(Clusters)];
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
        double longest = Math.Max(20 * paths[0].Rod.Diameter, member.Section.Depth),
            last = double.NaN;
        List<FastenerPath> cluster = [];
        foreach (
            (FastenerPath path, Vec3 at) in paths
                .Select(path => (path, member.Local(path.Start + (path.Axis * path.Plies[0].From))))
                .OrderBy(entry => Math.Round(entry.Item2.X, 1))
                .ThenBy(entry => Math.Round(entry.Item2.Z, 1))
                .ThenBy(entry => Math.Round(entry.Item2.Y, 1))
        )
        {
            if (at.X - last > longest + 0.1)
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
