using TimberFire.Design.Actions;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Analysis;

/// <summary>Reads one bar's diagram wherever its member needs a row.</summary>
/// <param name="blank">A row of the diagram's combination, without forces.</param>
internal sealed class BarRows(BarLink link, Diagram diagram, Forces blank)
{
    /// <summary>Besides its peaks, a bar gets rows at so many steps, for where the forces are worst together.</summary>
    private const int Steps = 8;

    /// <summary>In mm. A node this far inside the member's end still lies at it, for rounding in the file.</summary>
    private const double AtEnd = 1;

    /// <summary>A parabola whose curvature is below this share of its values is a straight line.</summary>
    private const double Straight = 1e-7;

    /// <summary>In N. A smaller shear is rounding, and its zeros mean nothing.</summary>
    private const double NoShear = 0.01;

    /// <summary>A peak within this share of a stretch's end is that end, which has a row already.</summary>
    private const double SameShare = 1e-6;

    /// <summary>In the order of the member.</summary>
    /// <param name="wanted">Further positions along the member that need a row.</param>
    public IEnumerable<Forces> All(IEnumerable<double> wanted)
    {
        (double from, double to) = Stretch();
        bool IsWithin(double at) => at >= from && at <= to;
        if (diagram.KnownOnlyAt is not null)
        {
            return diagram.KnownOnlyAt.Where(IsWithin).Select(at => RowAt(at, past: true));
        }

        HashSet<double> jumps = [.. diagram.Jumps];
        IEnumerable<double> inner = jumps.Concat(diagram.Kinks).Where(at => at > from && at < to);
        double[] breaks = [.. inner.Append(from).Append(to).Distinct().Order()];
        double[] places =
        [
            .. breaks,
            .. Enumerable.Range(1, Steps - 1).Select(step => double.Lerp(from, to, (double)step / Steps)),
            .. wanted.Select(link.OnBar),
            .. breaks.Zip(breaks.Skip(1), PeaksBetween).SelectMany(peaks => peaks),
        ];
        List<Forces> rows = [];
        foreach (double at in places.Where(IsWithin).Distinct().Order())
        {
            // Where the bar runs on past a node at the member's end, the far side of that node is the next member's.
            bool endsAtNode = (at == from || at == to) && HasInnerNodeAt(at);
            if (jumps.Contains(at) && !endsAtNode)
            {
                rows.Add(RowAt(at, past: false));
                rows.Add(RowAt(at, past: true));
            }
            else
            {
                rows.Add(RowAt(at, past: at != to));
            }
        }

        return link.Slope > 0 ? rows : Enumerable.Reverse(rows);
    }

    // Where a parabola through three values, at 0, ½ and 1, is zero or turns.
    private static IEnumerable<double> ZerosAndTurn(double first, double middle, double last)
    {
        double a = 2 * (first - (2 * middle) + last);
        double b = last - first - a;
        double size = Math.Abs(first) + Math.Abs(middle) + Math.Abs(last);
        double root = Math.Sqrt((b * b) - (4 * a * first));
        double[] shares =
            Math.Abs(a) < Straight * size ? [-first / b] : [(-b + root) / (2 * a), (-b - root) / (2 * a), -b / (2 * a)];
        return shares.Where(share => size > NoShear && share is > SameShare and < 1 - SameShare);
    }

    // Between two breaks the shear is a parabola at most, and the moment peaks where that is zero.
    private IEnumerable<double> PeaksBetween(double left, double right)
    {
        Forces first = RowAt(left, past: true);
        Forces middle = RowAt((left + right) / 2, past: true);
        Forces last = RowAt(right, past: false);
        return ZerosAndTurn(first.Vz, middle.Vz, last.Vz)
            .Concat(ZerosAndTurn(first.Vy, middle.Vy, last.Vy))
            .Select(share => double.Lerp(left, right, share));
    }

    private bool HasInnerNodeAt(double at) =>
        at > 0 && at < link.Bar.Length && link.Bar.Joints.Any(joint => joint.At == at);

    // Of the bar. Where a node lies just past the member's end, the end gets that node's forces: a pin's, or the full
    // moment.
    private (double From, double To) Stretch()
    {
        (double start, double end) = (link.OnBar(0), link.OnBar(link.Geometry.Length));
        double from = Math.Max(0, Math.Min(start, end));
        double to = Math.Min(link.Bar.Length, Math.Max(start, end));
        double reach = BarLink.EndReach(link.Geometry);
        double[] nodes = [.. link.Bar.Joints.Select(joint => joint.At)];
        return (
            nodes.Where(at => at <= from + AtEnd && at >= from - reach).DefaultIfEmpty(from).Max(),
            nodes.Where(at => at >= to - AtEnd && at <= to + reach).DefaultIfEmpty(to).Min()
        );
    }

    private Forces RowAt(double at, bool past)
    {
        // The member's axes, tilted with the bar so that no axial force turns into shear.
        int sense = Math.Sign(link.Slope);
        Vec3 x = link.Bar.Axes.X * sense;
        Vec3 z = link.Geometry.Frame.Z.Across(x).Unit;
        Vec3 y = z.Cross(x);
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
}
