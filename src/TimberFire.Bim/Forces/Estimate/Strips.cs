using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using static System.FormattableString;
using static TimberFire.Bim.Loading.Estimate.Neighbours;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Gives a bar the strip of its deck that reaches halfway to its neighbours.</summary>
/// <param name="counts">Which of the deck's bars it may share a gap with.</param>
internal sealed class Strips(Bar bar, Neighbours deck, Surroundings around, Func<Bar, bool> counts)
{
    /// <summary>A gap more than this many times the spacing may be an opening.</summary>
    private const double Unusual = 2.5;

    private readonly List<Bar> others = deck.Parallel(
            bar,
            Math.Min(WidestSpacing, Math.Max(2 * CloseSpacing, 6 * deck.SpacingOf(bar)))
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
            bar.Doubt = $"'{bar.Part.Name}' has no width of area load";
            bar.Gap(
                Missing.Input,
                "It has an area load but no parallel neighbour under one, so the width that it carries is unknown: set areaLoad.width."
            );
            return;
        }

        if (opening > 0)
        {
            bar.Assumptions.Add(Invariant($"The gap of {opening:0} mm beside it is an opening, and brings no load."));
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
        const double Shortest = 25;
        int count = Math.Clamp((int)(bar.Length / 500), 3, 24);
        IEnumerable<double> even = Enumerable.Range(1, count - 1).Select(i => i * bar.Length / count);
        List<double> cuts = [0];
        foreach (
            double at in others
                .SelectMany(other => new[] { bar.Along(other.At(0)), bar.Along(other.At(other.Length)) })
                .Concat(even)
                .Order()
        )
        {
            if (at > cuts[^1] + Shortest && at < bar.Length - Shortest)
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

    // An unusual gap is an opening, or lies between two floors, if joists stop at it or it is too wide for boards. A slab over it says otherwise.
    private bool IsOpening(Neighbour next, double position)
    {
        if (
            next.Distance
            <= Math.Clamp(
                Unusual * Math.Max(deck.SpacingOf(bar), deck.SpacingOf(next.Bar)),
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
            && tail.Distance < next.Distance - (2 * next.Bar.Width)
        );
        Vec3 middle = bar.At(position) + (bar.Sideways * (next.Side * next.OnPlan / 2));
        bool isCovered =
            next.IsFlush
            && around
                .Within(Box.Around([middle]).Grown(bar.Depth))
                .Any(part =>
                    part.Element.Kind == ElementKind.Slab
                    && part.Body!.Cast(middle, Vec3.UnitZ).Intersect(Intervals.Between(0, bar.Depth)).Count > 0
                );
        return !isCovered && (isTrimmed || !next.IsFlush || next.Distance > 2 * CloseSpacing);
    }

    private bool Overlaps(Bar other) =>
        Math.Abs(bar.Along(other.At(other.Length / 2)) - (bar.Length / 2))
        < ((bar.Length + other.Length) / 2) - bar.JointSize;

    // At a hip or a skew edge each joist is a little shorter than the last, and the deck still fills the corner between them.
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
        return shortfall <= Unusual * next.Distance ? next : null;
    }

    // An edge carries its own half width, or half the way to a wall or a member that stands where the next one would.
    private Width Edge(double position, int side, Neighbour inner)
    {
        double reach = 1.25 * Math.Max(inner.Distance, double.IsFinite(deck.SpacingOf(bar)) ? deck.SpacingOf(bar) : 0);
        (Vec3 point, Vec3 outward) = (bar.At(position), bar.Sideways * side);
        IEnumerable<double> distances = around
            .Within(Box.Around([point, point + (outward * reach)]))
            .Where(part =>
                part != bar.Part
                && (around.BarOf(part)?.IsParallelTo(bar) ?? part.Element.Kind is ElementKind.Wall or ElementKind.Beam)
            )
            .SelectMany(part => Surroundings.Listed(part.Body!.Cast(point, outward)))
            .Select(run => run.From)
            .Where(distance => distance > 0 && distance <= reach);
        double width = (distances.DefaultIfEmpty(bar.Width / 2).Min() + (bar.Width / 2)) / 2;
        return new(width, width);
    }

    private readonly record struct Width(double OnSurface, double OnPlan);
}
