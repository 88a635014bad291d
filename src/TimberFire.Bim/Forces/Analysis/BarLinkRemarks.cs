using TimberFire.Bim.Recognition;
using TimberFire.Messages;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Says where the bars that stand for a member do not quite fit it.</summary>
internal static class BarLinkRemarks
{
    /// <summary>In mm. A bar nearer to the member's axis is off it only through rounding.</summary>
    private const double NotableOffset = 10;

    /// <param name="all">The member's links.</param>
    /// <param name="along">Those of them that run along it.</param>
    public static IEnumerable<Message> Gaps(MemberGeometry member, IEnumerable<BarLink> all, BarLink[] along)
    {
        if (all.FirstOrDefault(link => !link.RunsAlong) is BarLink astray)
        {
            yield return BarLinkMessages.RunsElsewhere(astray.Bar.Name);
        }

        if (along.Any(link => along.Any(other => other != link && other.Doubles(link))))
        {
            yield return BarLinkMessages.SeveralBars;
        }

        foreach (Message gap in along.Length > 0 ? Uncovered(member, along) : [])
        {
            yield return gap;
        }
    }

    /// <param name="ofSameBar">Every link of its bar.</param>
    public static IEnumerable<Message> Assumptions(BarLink link, IEnumerable<BarLink> ofSameBar)
    {
        string bar = link.Bar.Name;
        if (!link.IsRelated)
        {
            yield return BarLinkMessages.ByPosition(bar);
        }

        if (link.Offset > NotableOffset)
        {
            yield return BarLinkMessages.OffAxis(bar, link.Offset);
        }

        if (link.HasSameSize == false && link.Bar.Section.Size is (double width, double depth))
        {
            yield return BarLinkMessages.OtherSection(bar, width, depth);
        }

        if (ofSameBar.Any(other => other != link && link.SharesStretchWith(other)))
        {
            yield return BarLinkMessages.SeveralMembers(bar);
        }
    }

    // A bar covers the member from node to node, so an eccentric joint's arm counts.
    private static IEnumerable<Message> Uncovered(MemberGeometry member, BarLink[] links)
    {
        IEnumerable<double[]> nodesByBar = links.Select(link =>
            link.Bar.Joints.Select(joint => member.Local(joint.Node.Place).X).ToArray()
        );
        double covered = 0;
        foreach (double[] nodes in nodesByBar.Append([member.Length]).OrderBy(nodes => nodes.Min()))
        {
            double next = Math.Min(nodes.Min(), member.Length);
            if (next - covered > BarLink.EndReach(member))
            {
                yield return BarLinkMessages.NotCovered(covered, next);
            }

            covered = Math.Max(covered, nodes.Max());
        }
    }
}
