using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>A parallel bar, as seen from one place on another.</summary>
/// <param name="Side">1 or -1, along <see cref="Bar.Sideways"/>.</param>
/// <param name="Distance">Along the deck between the two.</param>
/// <param name="Step">How far its top face lies above the other's.</param>
internal readonly record struct Neighbour(Bar Bar, int Side, double Distance, double OnPlan, double Step)
{
    public bool IsFlush => Math.Abs(Step) <= ContactFinder.Tolerance;
}

/// <summary>Finds which of some bars run beside each other, in a surface that a deck could follow.</summary>
internal sealed class Neighbours
{
    /// <summary>In mm. No deck spans further.</summary>
    public const double WidestSpacing = 8000;

    /// <summary>In mm. Members this close are joists or rafters, whatever else is near.</summary>
    public const double CloseSpacing = 1500;

    /// <summary>Boards span no further, so wider gaps are not within one field of joists.</summary>
    public const double WidestJoistSpacing = 2 * CloseSpacing;

    /// <summary>The last gap of a floor may be so many times the others, to make up its width.</summary>
    public const double SpacingAllowance = 1.25;

    /// <summary>Rise over run. From rafter to rafter a deck is level, but for a slightly warped roof.</summary>
    private const double SteepestAcrossRafters = 0.2;

    /// <summary>Rise over run, about 62°. From purlin to purlin a steeper deck would be a wall.</summary>
    private const double SteepestAcrossPurlins = 1.9;

    /// <summary>Axes within so many widths leave room only for a member or a packer between them.</summary>
    private const double TwinWidths = 2.5;

    /// <summary>In mm on plan. A nearer bar lies over or under the other, and on neither side.</summary>
    private const double LeastOffset = 1;

    private readonly Bar[] bars;
    private readonly BoxTree index;
    private readonly Dictionary<Bar, double> spacings;

    public Neighbours(Bar[] bars, Workers workers)
    {
        (this.bars, index) = (bars, new([.. bars.Select(bar => bar.Part.Body!.Bounds)]));
        spacings = bars.Zip(
                workers.Map(bars, (bar, _) =>
                    Spacing(bar, CloseSpacing) is <= CloseSpacing and double close ? close : Spacing(bar, WidestSpacing)
                )
            )
            .ToDictionary();
    }

    /// <summary>Those of some bars that run beside a place.</summary>
    public static IEnumerable<Neighbour> At(Bar bar, IEnumerable<Bar> others, double position) =>
        others
            .Where(other => other.Along(bar.At(position)) is double along && along >= 0 && along <= other.Length)
            .Select(other => Seen(bar, other, position))
            .OfType<Neighbour>();

    /// <summary>As if the other had no ends. Null if no deck could reach it.</summary>
    public static Neighbour? Seen(Bar bar, Bar other, double position)
    {
        Vec3 point = bar.At(position),
            offset = other.At(other.Along(point)) - point;
        double aside = offset.Dot(bar.Sideways),
            onPlan = Math.Abs(aside),
            rise = offset.Dot(Vec3.UnitZ.Across(bar.Axis).Unit);
        double steepest = bar.IsInclined
            ? Math.Max(bar.Depth, SteepestAcrossRafters * onPlan)
            : SteepestAcrossPurlins * onPlan;

        // A step between joists of different depths is no slope.
        double distance = Math.Abs(rise) <= Math.Abs(bar.Depth - other.Depth) ? onPlan : offset.Length;
        return onPlan > LeastOffset && Math.Abs(rise) <= steepest
            ? new(other, Math.Sign(aside), distance, onPlan, rise + ((other.Depth - bar.Depth) / 2))
            : null;
    }

    /// <summary>The two are halves of one doubled member.</summary>
    public static bool IsTwin(Bar bar, Neighbour neighbour) => neighbour.Distance <= TwinWidths * bar.Width;

    public bool Has(Bar? bar) => bar is not null && spacings.ContainsKey(bar);

    /// <summary>To the nearest neighbour of its middle, other than a twin; infinite if it has none.</summary>
    public double SpacingOf(Bar bar) => spacings[bar];

    public List<Bar> Parallel(Bar bar, double reach)
    {
        Vec3 side = (bar.Sideways * reach) + new Vec3(0, 0, bar.IsInclined ? 0 : reach),
            back = side with { Z = -side.Z };
        Box box = Box.Around([bar.At(0) + side, bar.At(0) - side, bar.At(bar.Length) + back, bar.At(bar.Length) - back])
            .Grown(bar.Depth);
        return
        [
            .. index
                .Overlapping(box)
                .Order()
                .Select(i => bars[i])
                .Where(other => other != bar && other.IsParallelTo(bar)),
        ];
    }

    private double Spacing(Bar bar, double reach) =>
        At(bar, Parallel(bar, reach), bar.Length / 2)
            .Where(other => !IsTwin(bar, other))
            .Select(other => other.Distance)
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();
}
