using TimberFire.Bim.Recognition;
using TimberFire.Design.Actions;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Turns the diagrams of a member's bars into rows in its own axes.</summary>
internal sealed class MemberRows(
    MemberGeometry member,
    IReadOnlyList<BarLink> links,
    IReadOnlyList<ConnectedMember> seats
)
{
    /// <summary>Besides its peaks, a bar gets rows at so many steps, for where the forces are worst together.</summary>
    private const int Steps = 8;

    /// <summary>How far a node may lie from the end of a member and still stand for that end.</summary>
    public static double EndReach(MemberGeometry member) =>
        Math.Max(300, 1.5 * Math.Max(member.Section.Width, member.Section.Depth));

    public List<Forces> Of(DesignCombination combination, IEnumerable<(BarLink Link, Diagram Diagram)> diagrams)
    {
        Forces blank = new()
        {
            Combination = combination.Name,
            Situation = combination.Situation,
            Duration = combination.Duration,
        };
        List<Forces> rows =
        [
            .. diagrams.SelectMany(entry => Along(entry.Link, entry.Diagram, blank)).OrderBy(row => row.Position),
        ];
        if (rows.Count == 0)
        {
            return rows;
        }

        double noise =
            1e-6
            * rows.Max(row =>
                new Vec3(row.N, row.Vy, row.Vz).Length + (new Vec3(row.Mt, row.My, row.Mz).Length / member.Length)
            );
        rows = rows.ConvertAll(row => Cleaned(row, noise));

        // A member that runs a little past its last node has that node's forces at its end.
        rows.InsertRange(0, rows[0].Position <= EndReach(member) ? [rows[0] with { Position = 0 }] : []);
        rows.AddRange(
            rows[^1].Position >= member.Length - EndReach(member) ? [rows[^1] with { Position = member.Length }] : []
        );
        return [.. ClearOfPin(ClearOfPin(rows, atStart: true), atStart: false).Distinct().OrderBy(row => row.Position)];
    }

    private static Forces RowAt(BarLink link, Diagram diagram, double at, bool past, Forces blank)
    {
        // The member's axes, tilted with the bar so that no axial force turns into shear.
        int sense = Math.Sign(link.Slope);
        Vec3 x = link.Bar.Axes.X * sense,
            z = link.Geometry.Frame.Z.Across(x).Unit,
            y = z.Cross(x);
        (Vec3 force, Vec3 moment) = diagram.At(at, past) * sense;
        return blank with
        {
            Position = Math.Clamp(Math.Round(link.PositionOf(at), 2), 0, link.Geometry.Length),
            N = -force.Dot(x),
            Vy = force.Dot(y),
            Vz = force.Dot(z),
            Mt = -moment.Dot(x),
            My = moment.Dot(y),
            Mz = -moment.Dot(z),
        };
    }

    // Where a parabola through three values, at 0, ½ and 1, is zero or turns.
    private static IEnumerable<double> Peaks(double first, double middle, double last)
    {
        double a = 2 * (first - (2 * middle) + last),
            b = last - first - a,
            size = Math.Abs(first) + Math.Abs(middle) + Math.Abs(last);
        double root = Math.Sqrt((b * b) - (4 * a * first));
        double[] shares =
            Math.Abs(a) < 1e-7 * size ? [-first / b] : [(-b + root) / (2 * a), (-b - root) / (2 * a), -b / (2 * a)];
        return shares.Where(share => size > 0.01 && share is > 1e-6 and < 1 - 1e-6);
    }

    private Forces Cleaned(Forces row, double noise)
    {
        return row with
        {
            N = Force(row.N),
            Vy = Force(row.Vy),
            Vz = Force(row.Vz),
            Mt = Moment(row.Mt),
            My = Moment(row.My),
            Mz = Moment(row.Mz),
        };

        double Force(double value) => Math.Abs(value) <= noise ? 0 : Math.Round(value, 3);

        double Moment(double value) => Math.Abs(value) <= noise * member.Length ? 0 : Math.Round(value, 1);
    }

    private IEnumerable<Forces> Along(BarLink link, Diagram diagram, Forces blank)
    {
        (double from, double to) = StretchOf(link);
        if (diagram.KnownOnlyAt is not null)
        {
            return diagram
                .KnownOnlyAt.Where(at => at >= from && at <= to)
                .Select(at => RowAt(link, diagram, at, past: true, blank));
        }

        HashSet<double> jumps = [.. diagram.Jumps];
        double[] breaks =
        [
            .. jumps.Concat(diagram.Kinks).Where(at => at > from && at < to).Append(from).Append(to).Distinct().Order(),
        ];
        List<double> places =
        [
            .. breaks,
            .. Enumerable.Range(1, Steps - 1).Select(step => double.Lerp(from, to, (double)step / Steps)),
            .. Weakened().Select(link.OnBar),
        ];
        foreach ((double left, double right) in breaks.Zip(breaks.Skip(1)))
        {
            Forces[] three =
            [
                RowAt(link, diagram, left, true, blank),
                RowAt(link, diagram, (left + right) / 2, true, blank),
                RowAt(link, diagram, right, false, blank),
            ];
            places.AddRange(
                Peaks(three[0].Vz, three[1].Vz, three[2].Vz)
                    .Concat(Peaks(three[0].Vy, three[1].Vy, three[2].Vy))
                    .Select(share => double.Lerp(left, right, share))
            );
        }

        List<Forces> rows =
        [
            .. places
                .Where(at => at >= from && at <= to)
                .Distinct()
                .Order()
                .SelectMany(at => SidesAt(at).Select(past => RowAt(link, diagram, at, past, blank))),
        ];
        return link.Slope > 0 ? rows : Enumerable.Reverse(rows);

        // Where the bar runs on past a node at the member's end, the far side of that node is the next member's.
        bool[] SidesAt(double at)
        {
            bool endsAtNode =
                (at == from || at == to)
                && at > 0
                && at < link.Bar.Length
                && link.Bar.Joints.Exists(joint => joint.At == at);
            return jumps.Contains(at) && !endsAtNode ? [false, true] : [at != to];
        }
    }

    // Of the bar. Where a node lies just past the member's end, the end gets that node's forces: a pin's, or the full moment.
    private (double From, double To) StretchOf(BarLink link)
    {
        (double a, double b) = (link.OnBar(0), link.OnBar(member.Length));
        (double from, double to) = (Math.Max(0, Math.Min(a, b)), Math.Min(link.Bar.Length, Math.Max(a, b)));
        double[] nodes = [.. link.Bar.Joints.Select(joint => joint.At)];
        return (
            nodes.Where(at => at <= from + 1 && at >= from - EndReach(member)).DefaultIfEmpty(from).Max(),
            nodes.Where(at => at >= to - 1 && at <= to + EndReach(member)).DefaultIfEmpty(to).Min()
        );
    }

    // Holes and notches are checked with the rows nearest to them.
    private IEnumerable<double> Weakened() =>
        member
            .WeakSections.Select(weak => (weak.From + weak.To) / 2)
            .Concat(member.Notches.Select(notch => notch.Position))
            .Concat(seats.Where(seat => !seat.Ends).Select(seat => (seat.From + seat.To) / 2));

    // A connection takes every row near its end. At a pin the span's moment is not the connection's, so it moves just out of that reach.
    private List<Forces> ClearOfPin(List<Forces> rows, bool atStart)
    {
        (double reach, double opposite) = (ReachOf(atStart), ReachOf(!atStart));
        double FromEnd(double position) => atStart ? position : member.Length - position;
        int nodes = links
            .SelectMany(link => link.Bar.Joints.Select(joint => FromEnd(link.PositionOf(joint.At))))
            .Count(at => at >= -EndReach(member) && at <= reach);
        Forces end = rows.Where(row => FromEnd(row.Position!.Value) == 0)
            .DefaultIfEmpty(rows[0])
            .ElementAt(atStart ? 0 : ^1);
        bool freeY = Math.Abs(end.My) <= 1e-3 * rows.Max(row => Math.Abs(row.My)),
            freeZ = Math.Abs(end.Mz) <= 1e-3 * rows.Max(row => Math.Abs(row.Mz));
        if (nodes != 1 || FromEnd(end.Position!.Value) != 0 || reach + opposite + 2 >= member.Length)
        {
            return rows;
        }

        return
        [
            .. rows.SelectMany(row =>
            {
                Forces pinned = row with { My = freeY ? 0 : row.My, Mz = freeZ ? 0 : row.Mz };
                return FromEnd(row.Position!.Value) > reach || pinned == row
                    ? [row]
                    : new[] { pinned, row with { Position = FromEnd(reach + 1) } };
            }),
        ];
    }

    // Where the start is unknown, a connection takes the rows of both ends.
    private double ReachOf(bool atStart) =>
        member.Section.Depth
        + seats
            .Where(seat => seat.Ends && (seat.NearStart == atStart || !member.StartKnown))
            .Select(seat => seat.NearStart ? seat.To : member.Length - seat.From)
            .DefaultIfEmpty(0)
            .Max();
}
