using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using static TimberFire.Bim.Loading.Estimate.Neighbours;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>
/// Decides which bars a deck lies on. A rule may select too many, as for a whole storey, or leave out a trimmer.
/// </summary>
internal sealed class Decks
{
    /// <summary>In mm. No floor lies closer than this under the next.</summary>
    private const double Headroom = 1900;

    /// <summary>Times their two widths. Bars that lie closer are a doubled member, and no joists.</summary>
    private const double TwinWidths = 2;

    /// <summary>Joists of one floor differ in depth by less than this share; a girder differs by more.</summary>
    private const double AlikeDepths = 0.3;

    /// <summary>In mm. Spacings and heights that differ by less are the same.</summary>
    private const double Rounding = 1;

    // Places to look at, as shares of a bar's length. They keep clear of its ends, where other bars meet it.
    private static readonly double[] NearMiddle = [0.3, 0.7],
        AllAlong = [0.1, 0.5, 0.9];

    private readonly Neighbours selected;

    private Decks(Neighbours selected) => this.selected = selected;

    /// <summary>Gives the bars their strips.</summary>
    public static void Lay(Surroundings surroundings, List<PlaneFrame> planes, Workers workers)
    {
        Bar[] chosen =
        [
            .. planes.SelectMany(plane =>
                plane.Bars.Where(bar => LoadOn(bar) is not null && !IsUnderAnother(bar, plane))
            ),
        ];
        Decks decks = new(new(chosen, workers));
        Bar[] decked =
        [
            .. workers
                .Map(chosen, (bar, _) => LoadOn(bar)!.Width is null && decks.LiesUnderOthers(bar) ? null : bar)
                .OfType<Bar>(),
        ];
        Neighbours joists = decked.Length == chosen.Length ? decks.selected : new(decked, workers);

        Bar[] others =
        [
            .. surroundings.Bars.Where(bar =>
                !bar.IsUpright && !joists.Has(bar) && bar.Carried.Exists(contact => !contact.IsPin)
            ),
        ];
        Dictionary<Bar, Bar> trimmers = others
            .Zip(workers.Map(others, (bar, _) => JoistBeside(bar, joists)))
            .Where(pair => pair.Second is not null)
            .ToDictionary(pair => pair.First, pair => pair.Second!);
        Neighbours all = trimmers.Count == 0 ? joists : new([.. decked, .. trimmers.Keys], workers);
        workers.Run([
            .. decked.Select(bar =>
                (Action)(() => new TributaryWidths(bar, all, surroundings, _ => true).Add(LoadOn(bar)!))
            ),
        ]);
        foreach ((Bar trimmer, Bar joist) in trimmers)
        {
            trimmer.Assumptions.Add(EstimateAssumptionMessages.Trimmer(joist.Part.Name));
            new TributaryWidths(trimmer, all, surroundings, other =>
                joists.Has(other) && Seen(trimmer, other, 0)?.Distance <= WidestJoistSpacing
            ).Add(LoadOn(joist)! with { Width = null });
        }
    }

    /// <summary>Whether it lies among others as a joist or rafter does.</summary>
    public static bool LooksDecked(Bar bar, Surroundings surroundings) =>
        !bar.IsUpright
        && At(
                bar,
                surroundings.Near(bar, CloseSpacing).Select(surroundings.BarOf).OfType<Bar>().Where(bar.IsParallelTo),
                bar.Length / 2
            )
            .Any(other =>
                other.Distance <= CloseSpacing
                && other.Distance > TwinWidths * (bar.Width + other.Bar.Width)
                && Math.Abs(other.Bar.Depth - bar.Depth) < AlikeDepths * bar.Depth
            );

    private static AreaLoad? LoadOn(Bar bar) => bar.IsUpright ? null : bar.AreaLoad;

    // A rule for a whole roof loads a truss's top chord, not its ties and webs.
    private static bool IsUnderAnother(Bar bar, PlaneFrame plane) =>
        NearMiddle.All(share =>
            plane.Bars.Exists(other => LoadOn(other) == LoadOn(bar) && HeightOver(bar, share, other) > bar.Depth / 2)
        );

    // Of the other's axis over a place on the bar; not a number if the other does not reach so far.
    private static double HeightOver(Bar bar, double share, Bar other)
    {
        double at = other.Plumb(bar.At(share * bar.Length));
        return at >= 0 && at <= other.Length ? other.At(at).Z - bar.At(share * bar.Length).Z : double.NaN;
    }

    // The most heavily loaded of those that it lies flush with, where the next joist would.
    private static Bar? JoistBeside(Bar bar, Neighbours joists)
    {
        List<Bar> parallel = joists.Parallel(bar, CloseSpacing);
        return AllAlong
            .SelectMany(share => At(bar, parallel, share * bar.Length))
            .Where(joist =>
                joist.IsFlush
                && joist.Distance <= Math.Min(CloseSpacing, SpacingAllowance * joists.SpacingOf(joist.Bar))
            )
            .Select(joist => joist.Bar)
            .MaxBy(joist => LoadOn(joist)!.Load.Total);
    }

    private static bool CarriesPosts(Bar bar) => bar.Carried.Exists(contact => contact.Bar.IsUpright);

    // Where one rule selects joists and girders alike, the deck lies on the upper or the closer ones.
    private bool LiesUnderOthers(Bar bar) => IsGirder(bar) || IsNoggin(bar) || IsInAWall(bar);

    private bool Crosses(Bar bar, Bar? other) =>
        selected.Has(other) && LoadOn(other!) == LoadOn(bar) && !other!.IsParallelTo(bar);

    private bool IsGirder(Bar bar)
    {
        (double from, double to) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (Contact contact in bar.Carried.Where(contact => !contact.IsPin && Crosses(bar, contact.Bar)))
        {
            double spacing = selected.SpacingOf(contact.Bar),
                at = contact.PositionOn(bar);
            if (
                double.IsFinite(spacing)
                && (
                    spacing <= selected.SpacingOf(bar) + Rounding
                    || (contact.Kind == SupportKind.Rests && spacing <= WidestJoistSpacing)
                )
            )
            {
                (from, to) = (Math.Min(from, at - (spacing / 2)), Math.Max(to, at + (spacing / 2)));
            }
        }

        return to - from >= bar.Length / 2;
    }

    private bool IsNoggin(Bar bar) =>
        bar.Supports.Count > 0
        && bar.Supports.TrueForAll(contact =>
            contact.Kind != SupportKind.Rests
            && Crosses(bar, contact.On)
            && selected.SpacingOf(contact.On!) < selected.SpacingOf(bar) - Rounding
        );

    // A sole plate, or a lintel, sill or lower plate under the top plate.
    private bool IsInAWall(Bar bar)
    {
        if (selected.SpacingOf(bar) <= CloseSpacing)
        {
            return false;
        }

        bool isSolePlate = CarriesPosts(bar) && bar.Supports.Exists(contact => contact.IsContinuous);
        return isSolePlate
            || (
                bar.Supports.Exists(contact => contact.On is { IsUpright: true })
                && selected.Parallel(bar, Headroom).Exists(IsTopPlate)
            );

        bool IsTopPlate(Bar other) =>
            LoadOn(other) == LoadOn(bar)
            && !CarriesPosts(other)
            && Math.Abs((other.At(0) - bar.At(0)).Dot(bar.Sideways)) <= bar.Width / 2
            && AllAlong.All(share => HeightOver(bar, share, other) is > Rounding and <= Headroom);
    }
}
