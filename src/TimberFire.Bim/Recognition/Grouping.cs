using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>Gathers fasteners into connections: those that pass the same parts the same way, and lie together.</summary>
internal static class Grouping
{
    private static readonly EqualityComparer<Ply[]> SameParts = EqualityComparer<Ply[]>.Create(
        (a, b) => a!.Length == b!.Length && Compare(a, b, reversed: false) == 0,
        plies => HashCode.Combine(plies[0].Part.Order, plies[plies.Length / 2].Part.Order, plies[^1].Part.Order)
    );

    public static List<List<Passage>> Of(IEnumerable<Passage> passages, Workers workers) =>
        [
            .. workers
                .Map(passages.Select(InFileOrder).GroupBy(passage => passage.Plies, SameParts).ToArray(), (stack, _) =>
                    InStack(stack)
                )
                .SelectMany(groups => groups),
        ];

    private static List<List<Passage>> InStack(IGrouping<Ply[], Passage> stack)
    {
        List<List<Passage>> byAxis = [];
        bool isPalindrome = Compare(stack.Key, stack.Key, reversed: true) == 0;
        foreach (Passage passage in stack)
        {
            List<Passage>? parallel = byAxis.Find(group =>
                group[0].Axis.Dot(passage.Axis) is double cosine && (isPalindrome ? Math.Abs(cosine) : cosine) > 0.99
            );
            if (parallel is null)
            {
                byAxis.Add([isPalindrome && !PointsForward(passage) ? passage.Reversed() : passage]);
            }
            else
            {
                parallel.Add(parallel[0].Axis.Dot(passage.Axis) < 0 ? passage.Reversed() : passage);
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
    private static Passage InFileOrder(Passage passage) =>
        Compare(passage.Plies, passage.Plies, reversed: true) > 0 ? passage.Reversed() : passage;

    private static bool PointsForward(Passage passage) =>
        MemberOf(passage).Frame is Transform frame && passage.Axis.Dot(frame.Y + frame.Z) > 0;

    private static MemberGeometry MemberOf(Passage passage) =>
        passage.Plies.Select(ply => ply.Part.Geometry).First(geometry => geometry is not null)!;

    // Two members may be joined in several places. A break longer than any sensible spacing parts them.
    private static IEnumerable<List<Passage>> Clusters(List<Passage> passages)
    {
        MemberGeometry member = MemberOf(passages[0]);
        double longest = Math.Max(20 * passages[0].Rod.Diameter, member.Section.Depth),
            last = double.NaN;
        List<Passage> cluster = [];
        foreach (
            (Passage passage, Vec3 at) in passages
                .Select(passage => (passage, member.Local(passage.Start + (passage.Axis * passage.Plies[0].From))))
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

            cluster.Add(passage);
            last = at.X;
        }

        yield return cluster;
    }
}
