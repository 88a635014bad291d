using TimberFire.Bim.Materials;
using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Loading.Estimate.Surroundings;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>
/// Finds where another element could carry a bar, by casting lines along the bar: under it, past its ends and beside
/// it.
/// </summary>
/// <param name="reach">How far under the bar a seat may lie.</param>
internal sealed class ContactFinder(Bar bar, Part other, Bar? otherBar, double reach)
{
    /// <summary>In mm. A gap up to this is a bearing pad or loose modelling.</summary>
    public const double Tolerance = 30;

    /// <summary>In mm. A gap up to this may be a hanger or a post's shoe.</summary>
    private const double WidestGap = 300;

    /// <summary>In mm. A line this far outside a face finds what touches it, in spite of rounding.</summary>
    public const double ProbeOffset = 2;

    /// <summary>In mm. A wall or slab up to this thick is sheathing or decking.</summary>
    private const double ThickestBoard = 50;

    /// <summary>Of width and depth: lines this far off the axis still lie well within the section.</summary>
    private const double InnerProbe = 0.4;

    /// <summary>
    /// Of the width: lines this far off the middle find a seat under one edge, but not what lies beside it.
    /// </summary>
    private const double EdgeProbe = 0.45;

    /// <summary>
    /// A contact under the bar that is longer than so many depths is a continuous support, and no seat.
    /// </summary>
    private const double LongSeatDepths = 3;

    /// <summary>In mm. The least such length, since a thick wall is still one seat for a flat bar.</summary>
    private const double LongestSeat = 600;

    /// <summary>
    /// A contact beside the bar that is longer than so many depths runs along it, and is no lap joint.
    /// </summary>
    private const double LongLapDepths = 6;

    /// <summary>
    /// In mm. The least such length. Both are twice a seat's, since joists lap well past their support.
    /// </summary>
    private const double LongestLap = 1200;

    /// <summary>In mm. A thinner slab under a bar is a lining, whatever its material.</summary>
    private const double ThinnestFloor = 100;

    /// <summary>In mm. An end may be modelled this far into what it abuts.</summary>
    private const double Overlap = 5;

    /// <summary>In mm. A span runs no further into a thick carrier than this, or than the bar's depth.</summary>
    private const double DeepestBearing = 200;

    /// <summary>In mm: how far under a contact a wall's thickness is measured.</summary>
    private const double BelowGable = 100;

    /// <summary>In mm. A carrier's axis lies at least this far below the bar's, or the two are level.</summary>
    private const double LeastDrop = 1;

    private bool IsSlab => other.Element.Kind == ElementKind.Slab;

    public static List<Contact> Of(Bar bar, Surroundings surroundings)
    {
        List<Contact> found = Within(Tolerance);
        if (
            found.Exists(contact =>
                contact is { IsOnBoard: true, Kind: SupportKind.Rests, Carrier.Element.Kind: ElementKind.Slab }
            )
        )
        {
            // It stands on decking, and so on the joists under that.
            found = Within(ThickestBoard + ProbeOffset);
        }

        // An end does not reach past one thing to the next.
        return found.FindAll(contact =>
            contact.Gap <= Tolerance
            || !found.Exists(nearer =>
                nearer is { Kind: not SupportKind.Lapped, IsOnBoard: false }
                && nearer.Gap < contact.Gap - Tolerance
                && Math.Abs(nearer.At - contact.At) <= bar.JointSize
            )
        );

        List<Contact> Within(double reach) =>
            [
                .. surroundings
                    .Near(bar, WidestGap)
                    .Select(other => new ContactFinder(bar, other, surroundings.BarOf(other), reach))
                    .SelectMany(finder => bar.IsUpright ? finder.UnderFoot() : finder.Along()),
            ];
    }

    private IEnumerable<Contact> UnderFoot()
    {
        // The gap to what lies under the foot is negative where the foot is sunk into it.
        (double y, double z) = (InnerProbe * bar.Width, InnerProbe * bar.Depth);
        double gap = new[] { (0, 0), (y, z), (y, -z), (-y, z), (-y, -z) }
            .SelectMany(line => Inside(other, bar, line.Item1, line.Item2))
            .Select(run => Outward(run, bar.Foot))
            .Where(run => run.Far > -Tolerance && run.Near > -bar.Length / 2)
            .Select(run => run.Near)
            .DefaultIfEmpty(double.MaxValue)
            .Min();
        bool leansOnIt =
            otherBar is { IsInclined: true }
            && otherBar.Along(bar.At(bar.Foot)) is double along
            && Math.Abs(along - otherBar.Foot) <= otherBar.JointSize;
        if (gap <= WidestGap)
        {
            yield return Found(SupportKind.Rests, bar.At(bar.Foot), bar.Foot, gap > reach || leansOnIt) with
            {
                Length = bar.Depth,
                Width = bar.Width,
                Gap = Math.Max(0, gap),
            };
        }
    }

    private List<Contact> Along()
    {
        List<(double From, double To)> core = [.. Inside(other, bar, 0, 0)];
        if (IsSlab && core.Sum(run => Math.Min(run.To, bar.Length) - Math.Max(run.From, 0)) > bar.Length / 2)
        {
            // The slab is the floor or roof that the bar belongs to.
            return [];
        }

        List<Contact> found = [.. Below(core)];
        double[] ends = IsSlab && other.Material.Kind != MaterialKind.Other ? [] : [0, bar.Length];
        found.AddRange([
            .. ends.Where(end =>
                    !found.Exists(contact => Math.Abs(contact.At - end) <= bar.JointSize + (contact.Length / 2))
                )
                .Select(end => AtEnd(end, core))
                .OfType<Contact>(),
        ]);
        return found.Count > 0 || IsSlab ? found : [.. Lapped()];
    }

    private IEnumerable<Contact> Below(List<(double From, double To)> core)
    {
        foreach (double gap in new[] { ProbeOffset, Tolerance, reach }.Distinct())
        {
            double y = EdgeProbe * bar.Width,
                z = (-bar.Depth / 2) - gap;
            List<(double From, double To)> runs = [.. Beside(other, bar, (0, z), (y, z), (-y, z))];
            if (runs.Count > 0)
            {
                return runs.Select(run => Under(run, z, core)).OfType<Contact>();
            }
        }

        return [];
    }

    private Contact? Under((double From, double To) run, double z, List<(double From, double To)> core)
    {
        double middle = (run.From + run.To) / 2,
            length = run.To - run.From;
        Vec3 point = bar.Geometry.Frame.Point(new(middle, 0, z));
        if (
            otherBar is { IsUpright: false }
            && otherBar.At(otherBar.Plumb(point)).Z > bar.At(bar.Plumb(point)).Z - LeastDrop
        )
        {
            return null;
        }

        bool isLong = length > Math.Max(LongSeatDepths * bar.Depth, LongestSeat);
        if (
            !isLong
            && (other.IsLinear || otherBar is not null)
            && core.Exists(inside => inside.To > run.From - bar.Depth && inside.From < run.To + bar.Depth)
        )
        {
            // The two run into each other, so there is no seat to check.
            return Math.Min(run.From, bar.Length - run.To) <= bar.Depth
                ? null
                : Found(SupportKind.Framed, bar.At(middle), middle, isDoubtful: false);
        }

        // A thin or unknown slab all along the underside may be the ceiling.
        bool isCeiling =
            IsSlab
            && isLong
            && (
                other.Material.Kind != MaterialKind.Other
                || other.Body!.Cast(point, Vec3.UnitZ).TotalLength < ThinnestFloor
            );
        Intervals across = other
            .Body!.Cast(point, bar.Geometry.Frame.Y)
            .Intersect(Intervals.Between(-bar.Width / 2, bar.Width / 2));
        point += bar.Geometry.Frame.Y * (across.Count == 0 ? 0 : (across[0].From + across[across.Count - 1].To) / 2);
        return Found(SupportKind.Rests, point, isLong ? middle : bar.Plumb(point), isCeiling) with
        {
            Length = length,
            Width = across.TotalLength,
            IsContinuous = isLong,
        };
    }

    private Contact? AtEnd(double end, List<(double From, double To)> core)
    {
        // Off the axis only what lies beyond the end counts, since a purlin sunk into a rafter does not carry it.
        (double y, double z) = (InnerProbe * bar.Width, InnerProbe * bar.Depth);
        IEnumerable<(double Near, double Far)> beyond = new (double, double)[] { (0, z), (0, -z), (y, 0), (-y, 0) }
            .SelectMany(line => Inside(other, bar, line.Item1, line.Item2))
            .Select(run => Outward(run, end))
            .Where(run => run.Near > -Overlap);
        foreach ((double near, double far) in core.Select(run => Outward(run, end)).Concat(beyond))
        {
            if (near <= WidestGap / 2 && far > -bar.Depth && near > -bar.Length / 2)
            {
                // The span runs to the carrier's centre, or to the joint with a bar that continues it.
                double past =
                    otherBar?.IsParallelTo(bar) == true
                        ? near / 2
                        : near + Math.Min((far - near) / 2, Math.Max(bar.Depth, DeepestBearing));
                double outward = end == 0 ? -1 : 1,
                    centre = end + (outward * past);
                Vec3 point = bar.At(otherBar is { IsUpright: true } ? end + (outward * near) : centre);
                bool isFirm =
                    near <= Tolerance
                    && otherBar is not null
                    && (
                        otherBar.IsUpright || !(otherBar.EndsNear(otherBar.Along(point)) || bar.IsParallelTo(otherBar))
                    );
                return Found(SupportKind.Framed, point, centre, !isFirm) with { Gap = Math.Max(0, near) };
            }
        }

        return null;
    }

    private IEnumerable<Contact> Lapped()
    {
        double y = (bar.Width / 2) + (Tolerance / 2);
        foreach ((double from, double to) in Beside(other, bar, (y, 0), (-y, 0)))
        {
            double middle = (from + to) / 2;
            bool isLong = to - from > Math.Max(LongLapDepths * bar.Depth, LongestLap);
            if (!isLong || otherBar is null)
            {
                yield return Found(SupportKind.Lapped, bar.At(middle), middle, isDoubtful: true) with
                {
                    Length = to - from,
                    IsContinuous = isLong,
                };
            }
        }
    }

    // A stretch of the axis as distances out from one end.
    private static (double Near, double Far) Outward((double From, double To) run, double end) =>
        end == 0 ? (-run.To, -run.From) : (run.From - end, run.To - end);

    private Contact Found(SupportKind kind, Vec3 point, double at, bool isDoubtful)
    {
        bool isBoard = ThicknessAt(point) is > 0 and <= ThickestBoard;
        return new(bar, other, kind, point, at)
        {
            On = otherBar,
            IsOnBoard = isBoard,
            IsDoubtful = isDoubtful || isBoard || (otherBar is null && IsLoadBearing(other) == false),
        };
    }

    // Of a slab or a wall; otherwise zero, or not a number.
    private double ThicknessAt(Vec3 point)
    {
        if (other.Element.Kind != ElementKind.Wall)
        {
            return IsSlab ? other.Body!.Cast(point, Vec3.UnitZ).TotalLength : 0;
        }

        // Two cuts at right angles give it however the wall is turned. They lie lower, clear of a gable's tip.
        Vec3 lower = point - (Vec3.UnitZ * BelowGable);
        (double one, double two) = (
            other.Body!.Cast(lower, bar.Heading).TotalLength,
            other.Body.Cast(lower, bar.Sideways).TotalLength
        );
        return one * two / double.Hypot(one, two);
    }
}
