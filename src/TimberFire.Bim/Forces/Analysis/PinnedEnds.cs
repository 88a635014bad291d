using TimberFire.Bim.Recognition;
using TimberFire.Design.Actions;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>
/// A connection takes every row near its end of a member. At a pin the span's moment is not the connection's, so this
/// moves it just out of that reach.
/// </summary>
internal sealed class PinnedEnds(
    MemberGeometry member,
    IReadOnlyList<BarLink> links,
    IReadOnlyList<ConnectedMember> connections
)
{
    /// <summary>An end with less than this share of the largest moment is a pin, but for rounding.</summary>
    private const double PinShare = 1e-3;

    /// <summary>In mm: how far beyond a connection's reach a moment is put. Any step would do.</summary>
    private const double Clearance = 1;

    /// <param name="rows">Of one combination, in their order along the member.</param>
    public List<Forces> ClearOfMoments(List<Forces> rows) => Cleared(Cleared(rows, atStart: true), atStart: false);

    private List<Forces> Cleared(List<Forces> rows, bool atStart)
    {
        double FromEnd(double position) => atStart ? position : member.Length - position;
        bool IsAtEnd(Forces row) => FromEnd(row.Position!.Value) == 0;
        double reach = ReachOf(atStart);
        int nodesInReach = links
            .SelectMany(link => link.Bar.Joints.Select(joint => FromEnd(link.PositionOf(joint.At))))
            .Count(at => at >= -BarLink.EndReach(member) && at <= reach);
        bool hasNoRoom = reach + ReachOf(!atStart) + (2 * Clearance) >= member.Length;
        Forces? end = atStart ? rows.Find(IsAtEnd) : rows.FindLast(IsAtEnd);
        if (nodesInReach != 1 || end is null || hasNoRoom)
        {
            return rows;
        }

        bool isPinY = Math.Abs(end.My) <= PinShare * rows.Max(row => Math.Abs(row.My));
        bool isPinZ = Math.Abs(end.Mz) <= PinShare * rows.Max(row => Math.Abs(row.Mz));
        List<Forces> cleared = [];
        foreach (Forces row in rows)
        {
            Forces pinned = row with { My = isPinY ? 0 : row.My, Mz = isPinZ ? 0 : row.Mz };
            if (FromEnd(row.Position!.Value) > reach || pinned == row)
            {
                cleared.Add(row);
            }
            else
            {
                cleared.Add(pinned);
                cleared.Add(row with { Position = FromEnd(reach + Clearance) });
            }
        }

        return cleared;
    }

    // Where the start is unknown, a connection takes the rows of both ends.
    private double ReachOf(bool atStart) =>
        member.Section.Depth
        + connections
            .Where(joint => joint.Ends && (joint.NearStart == atStart || !member.StartKnown))
            .Select(joint => joint.NearStart ? joint.To : member.Length - joint.From)
            .DefaultIfEmpty(0)
            .Max();
}
