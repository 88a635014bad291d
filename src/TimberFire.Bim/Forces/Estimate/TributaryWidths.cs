using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Loading.Estimate.Neighbours;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Gives a bar the strip of its deck that reaches halfway to its neighbours.</summary>
/// <param name="counts">Which of the deck's bars it may share a gap with.</param>
internal sealed class TributaryWidths(Bar bar, Neighbours deck, Surroundings surroundings, Func<Bar, bool> counts)
{
    /// <summary>
    /// A gap more than this many times the spacing may be an opening: more than one joist is missing.
    /// </summary>
    private const double UnusualGap = 2.5;

    /// <summary>Neighbours are sought within so many spacings, which reaches across a stair's opening.</summary>
    private const double SearchedSpacings = 6;

    /// <summary>In mm. Ends of neighbours that lie closer are cut off flush, and make no strip between them.</summary>
    private const double ShortestStrip = 25;

    /// <summary>In mm: the usual step in which a width that changes along the bar is followed.</summary>
    private const double StripLength = 500;

    /// <summary>So that even a short bar's width can taper.</summary>
    private const int FewestStrips = 3;

    /// <summary>More would cost time and change no force that matters.</summary>
    private const int MostStrips = 24;

    /// <summary>
    /// A joist within so many widths of the next neighbour is its twin, and does not stop at the gap.
    /// </summary>
    private const double TwinWidths = 2;

    private readonly List<Bar> others = deck.Parallel(
            bar,
            Math.Min(WidestSpacing, Math.Max(WidestJoistSpacing, SearchedSpacings * deck.SpacingOf(bar)))
        )
        .FindAll(other => counts(other));
    private bool isAlone = true;
    private double opening;

    public void Add(AreaLoad area)
    {
        double[] cuts = Cuts();
        Width?[] widths =
        [
            .. cuts.Zip(cuts.Skip(1), (from, to) =>
                area.Width is double given ? new Width(given, given) : WidthAt((from + to) / 2)
            ),
        ];
        if (area.Width is null && isAlone)
        {
            bar.ReactionDoubt = EstimateMessages.OtherLacksWidth(bar.Part.Name);
            bar.Gap(Missing.Input, EstimateMessages.NoWidth);
            return;
        }

        if (opening > 0)
        {
            bar.Assumptions.Add(EstimateAssumptionMessages.Opening(opening));
        }

        // The deck goes on to the centre of a support that the bar ends at.
        cuts[0] = bar.Supports.Select(contact => contact.At).Append(0).Min();
        cuts[^1] = bar.Supports.Select(contact => contact.At).Append(bar.Length).Max();
        for (int i = 0; i < widths.Length; i++)
        {
            Width width = widths[i]
                ?? widths
                    .Index()
                    .Where(entry => entry.Item is not null)
                    .MinBy(entry => Math.Abs(entry.Index - i))
                    .Item!.Value;

            // The permanent load lies on the surface, the others on plan.
            double level = width.OnPlan * bar.Axis.Dot(bar.Heading);
            GravityLoad load = new(
                area.Load.Permanent * width.OnSurface,
                area.Load.Imposed * level,
                area.Load.Snow * level
            );
            if (i > 0 && bar.Strips[^1].Load == load)
            {
                bar.Strips[^1] = bar.Strips[^1] with { To = cuts[i + 1] };
            }
            else
            {
                bar.Strips.Add(new(cuts[i], cuts[i + 1], width.OnSurface, load));
            }
        }
    }

    // The width changes where a neighbour ends, and all along one that is not quite parallel.
    private double[] Cuts()
    {
        int count = Math.Clamp((int)(bar.Length / StripLength), FewestStrips, MostStrips);
        IEnumerable<double> even = Enumerable.Range(1, count - 1).Select(i => i * bar.Length / count);
        List<double> cuts = [0];
        foreach (
            double at in others
                .SelectMany(other => new[] { bar.Along(other.At(0)), bar.Along(other.At(other.Length)) })
                .Concat(even)
                .Order()
        )
        {
            if (at > cuts[^1] + ShortestStrip && at < bar.Length - ShortestStrip)
            {
                cuts.Add(at);
            }
        }

        return [.. cuts, bar.Length];
    }

    private Width? WidthAt(double position)
    {
        Neighbour[] beside = [.. At(bar, others, position).OrderBy(other => other.Distance)];
        (Neighbour? left, Neighbour? right) = (Next(beside, 1, position), Next(beside, -1, position));
        if ((left ?? right) is not Neighbour one)
        {
            return null;
        }

        // A twin alone says nothing of the deck's width.
        isAlone &= !Counts(left) && !Counts(right) && deck.SpacingOf(bar) > WidestSpacing;
        (Width a, Width b) = (Half(left, 1), Half(right, -1));
        return new(Math.Round(a.OnSurface + b.OnSurface, 1), Math.Round(a.OnPlan + b.OnPlan, 1));

        bool Counts(Neighbour? other) => other is Neighbour some && !IsTwin(bar, some);

        Width Half(Neighbour? other, int side) =>
            (other ?? CutShort(side, position)) is Neighbour some
                ? new(some.Distance / 2, some.OnPlan / 2)
                : Edge(position, side, one);
    }

    // The bar that the deck spans to on one side.
    private Neighbour? Next(Neighbour[] beside, int side, double position)
    {
        Neighbour[] here = Array.FindAll(beside, other => other.Side == side),
            opposite = Array.FindAll(beside, other => other.Side != side);
        if (here is not [Neighbour next, ..])
        {
            return null;
        }

        // A deck climbs from purlin to purlin, but does not dip to the ceiling joist between two floor joists.
        bool isSlope = opposite is [{ IsFlush: false } back, ..] && back.Step * next.Step < 0;
        next = isSlope
            ? next
            : here.Where(other => other.IsFlush && other.Distance <= CloseSpacing).DefaultIfEmpty(next).First();
        if (!IsOpening(next, position))
        {
            return next;
        }

        opening = next.IsFlush ? Math.Max(opening, next.Distance) : opening;
        return null;
    }

    // An unusual gap is an opening, or lies between two floors, if joists stop at it or it is too wide for boards. A
    // slab over it says otherwise.
    private bool IsOpening(Neighbour next, double position)
    {
        if (
            next.Distance
            <= Math.Clamp(
                UnusualGap * Math.Max(deck.SpacingOf(bar), deck.SpacingOf(next.Bar)),
                CloseSpacing,
                WidestSpacing
            )
        )
        {
            return false;
        }

        bool isTrimmed = others.Exists(other =>
            Overlaps(other)
            && Seen(bar, other, position) is Neighbour tail
            && tail.Side == next.Side
            && tail.IsFlush
            && tail.Distance < next.Distance - (TwinWidths * next.Bar.Width)
        );
        Vec3 middle = bar.At(position) + (bar.Sideways * (next.Side * next.OnPlan / 2));
        bool isCovered =
            next.IsFlush
            && surroundings
                .Within(Box.Around([middle]).Grown(bar.Depth))
                .Any(part =>
                    part.Element.Kind == ElementKind.Slab
                    && part.Body!.Cast(middle, Vec3.UnitZ).Intersect(Intervals.Between(0, bar.Depth)).Count > 0
                );
        return !isCovered && (isTrimmed || !next.IsFlush || next.Distance > WidestJoistSpacing);
    }

    private bool Overlaps(Bar other) =>
        Math.Abs(bar.Along(other.At(other.Length / 2)) - (bar.Length / 2))
        < ((bar.Length + other.Length) / 2) - bar.JointSize;

    // At a hip or a skew edge each joist is a little shorter than the last, and the deck still fills the corner between
    // them.
    private Neighbour? CutShort(int side, double position)
    {
        IEnumerable<Neighbour> flush = others
            .Where(Overlaps)
            .Select(other => Seen(bar, other, position))
            .OfType<Neighbour>()
            .Where(other => other.Side == side && other.IsFlush);
        if (flush.OrderBy(other => other.Distance).ToArray() is not [{ Distance: <= CloseSpacing } next, ..])
        {
            return null;
        }

        (double start, double end) = (bar.Along(next.Bar.At(0)), bar.Along(next.Bar.At(next.Bar.Length)));
        double shortfall = position < Math.Min(start, end) ? Math.Min(start, end) : bar.Length - Math.Max(start, end);
        return shortfall <= UnusualGap * next.Distance ? next : null;
    }

    // An edge carries its own half width, or half the way to a wall or a member that stands where the next one would.
    private Width Edge(double position, int side, Neighbour inner)
    {
        double reach =
            SpacingAllowance * Math.Max(inner.Distance, double.IsFinite(deck.SpacingOf(bar)) ? deck.SpacingOf(bar) : 0);
        (Vec3 point, Vec3 outward) = (bar.At(position), bar.Sideways * side);
        IEnumerable<double> distances = surroundings
            .Within(Box.Around([point, point + (outward * reach)]))
            .Where(part =>
                part != bar.Part
                && (
                    surroundings.BarOf(part)?.IsParallelTo(bar)
                    ?? part.Element.Kind is ElementKind.Wall or ElementKind.Beam
                )
            )
            .SelectMany(part => Surroundings.Listed(part.Body!.Cast(point, outward)))
            .Select(run => run.From)
            .Where(distance => distance > 0 && distance <= reach);
        double width = (distances.DefaultIfEmpty(bar.Width / 2).Min() + (bar.Width / 2)) / 2;
        return new(width, width);
    }

    private readonly record struct Width(double OnSurface, double OnPlan);
}
