using TimberFire.Bim.Recognition;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>
/// Finds loads that the estimate cannot know: what is not timber and bears on a bar, and bars that have no support.
/// </summary>
internal sealed class UnknownLoads(Surroundings surroundings)
{
    /// <summary>In mm. An unsupported bar may be meant to bear on what it misses sideways by about a width.</summary>
    private const double ReachAside = 150;

    /// <summary>
    /// In mm. Or on what lies this far below it, by way of a stub post or a shoe that is not modelled.
    /// </summary>
    private const double ReachBelow = 1000;

    /// <summary>In mm. A corner brace lies flat within the beams' depth, so it is no higher than this.</summary>
    private const double DeepestCornerBrace = 150;

    /// <summary>In mm. It only cuts a corner, so a longer member spans and may carry.</summary>
    private const double LongestCornerBrace = 1500;

    private readonly HashSet<Part> loaded =
    [
        .. surroundings
            .Bars.SelectMany(bar => bar.Supports)
            .Where(contact => contact.On is null)
            .Select(contact => contact.Carrier)
            .OfType<Part>(),
    ];

    /// <summary>Whether a slab lies on it.</summary>
    public bool IsDecked(Bar bar) =>
        !bar.IsUpright
        && surroundings
            .Near(bar, ContactFinder.Tolerance)
            .Any(part => part.Element.Kind == ElementKind.Slab && LiesOn(part, bar));

    public void Note(Bar bar)
    {
        if (bar.Part.Source.Own.MayLackLoad)
        {
            bar.ReactionDoubt ??= EstimateMessages.OtherAreaLoadUnreadable(bar.Part.Name);
        }

        if (bar.Supports.Find(contact => contact.On is { IsProp: true }) is Contact prop)
        {
            bar.Gap(Missing.Support, EstimateMessages.PushedSideways(prop.On!.Part.Name));
        }

        foreach (
            Part part in surroundings
                .Near(bar, ContactFinder.Tolerance)
                .Where(part => surroundings.BarOf(part) is null)
                .Except(bar.Supports.Select(contact => contact.Carrier).OfType<Part>())
        )
        {
            bool liesOn = LiesOn(part, bar);
            if (
                part.IsLinear || part.IsTimberMember
                    ? MemberBringsLoad(part, bar, liesOn)
                    : liesOn && PanelBringsLoad(part, bar)
            )
            {
                bar.ReactionDoubt ??= EstimateMessages.OtherLoadUnknown(part.Name);
                bar.Gap(Missing.Support, EstimateMessages.UnknownLoad(part.Name));
                return;
            }

            if (liesOn && part.Element.Kind == ElementKind.Wall)
            {
                bar.Assumptions.Add(EstimateAssumptionMessages.WallBearsNoLoad);
            }
        }
    }

    /// <summary>
    /// The bars that touch an unsupported one or lie a little below it, other than those that it carries.
    /// </summary>
    public IEnumerable<Bar> MayCarry(Bar bar)
    {
        Vec3[] points =
        [
            .. Enumerable
                .Range(0, 2 + (int)(bar.Length / ReachAside))
                .Select(i => bar.At(Math.Min(bar.Length, i * ReachAside))),
        ];
        return surroundings
            .Near(bar, ReachBelow)
            .Select(surroundings.BarOf)
            .OfType<Bar>()
            .Except(bar.Carried.Select(contact => contact.Bar))
            .Where(other =>
                points.Any(point =>
                {
                    Vec3 offset = point - other.At(Math.Clamp(other.Plumb(point), 0, other.Length));
                    double height = (bar.Depth + other.Depth) / 2,
                        breadth = (bar.Width + (other.IsUpright ? other.Depth : other.Width)) / 2;
                    return offset.Across(Vec3.UnitZ).Length <= breadth + ReachAside
                        && offset.Z > -height / 2
                        && offset.Z <= height + ReachBelow;
                })
            );
    }

    private static bool LiesOn(Part part, Bar bar) =>
        bar.IsUpright
            ? part.Body!.Cast(bar.At(bar.Head), Vec3.UnitZ)
                .Intersect(Intervals.Between(0, ContactFinder.Tolerance))
                .Count > 0
            : Surroundings
                .Beside(
                    part,
                    bar,
                    (0, (bar.Depth / 2) + ContactFinder.ProbeOffset),
                    (0, (bar.Depth / 2) + ContactFinder.Tolerance)
                )
                .Any();

    private static bool IsBeside(Part part, Bar bar)
    {
        (double y, double z) = ((bar.Width / 2) + ContactFinder.Tolerance, (bar.Depth / 2) + ContactFinder.Tolerance);
        return Surroundings
            .Beside(
                part,
                bar,
                [(y, 0), (-y, 0), .. bar.IsUpright ? [(0, z), (0, -z)] : Array.Empty<(double, double)>()]
            )
            .Any();
    }

    private bool MemberBringsLoad(Part member, Bar bar, bool liesOn) =>
        Surroundings.IsLoadBearing(member) != false && (liesOn || IsBeside(member, bar)) && !IsCornerBrace(member);

    // Short, flat and between two timbers, with nothing on it.
    private bool IsCornerBrace(Part member)
    {
        Box bounds = member.Body!.Bounds;
        if (bounds.Size.Z > DeepestCornerBrace || bounds.Size.Length > LongestCornerBrace || loaded.Contains(member))
        {
            return false;
        }

        Part[] near =
        [
            .. surroundings
                .Within(bounds.Grown(ContactFinder.Tolerance))
                .Where(part => part != member && part.IsLinear),
        ];
        return near.Length > 1
            && near.All(part =>
                surroundings.BarOf(part) is not null
                || part.Body!.Bounds.Max.Z <= bounds.Max.Z + ContactFinder.Tolerance
            );
    }

    private bool PanelBringsLoad(Part panel, Bar bar)
    {
        if (loaded.Contains(panel) || panel.Element.Kind == ElementKind.Wall)
        {
            return loaded.Contains(panel) || Surroundings.IsLoadBearing(panel) == true;
        }

        // A slab's own load is the area load, if this bar or those that it carries have one.
        bool hasAreaLoad =
            bar.Strips.Count > 0
            || bar.Carried.Exists(contact => contact.Bar.Strips.Count > 0 && (bar.IsUpright || !contact.IsPin));
        bool takesSlab =
            bar.IsUpright
            || (
                bar.Carried.Count > 0
                && Surroundings
                    .Beside(panel, bar, (0, (bar.Depth / 2) + ContactFinder.ProbeOffset))
                    .Sum(run => run.To - run.From)
                    > bar.Length / 2
            );
        return (takesSlab && !hasAreaLoad) || CarriesALoadedPart(panel);
    }

    private bool CarriesALoadedPart(Part slab) =>
        surroundings
            .Within(slab.Body!.Bounds.Grown(ContactFinder.Tolerance))
            .Any(part =>
                loaded.Contains(part)
                && Math.Abs(part.Body!.Bounds.Min.Z - slab.Body.Bounds.Max.Z) <= ContactFinder.Tolerance
            );
}
