using TimberFire.Bim.Recognition;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Finds loads that the estimate cannot know: what is not timber and bears on a bar, and bars that have no support.</summary>
internal sealed class Burdens(Surroundings around)
{
    private readonly HashSet<Part> loaded =
    [
        .. around
            .Bars.SelectMany(bar => bar.Supports)
            .Where(contact => contact.On is null)
            .Select(contact => contact.Carrier)
            .OfType<Part>(),
    ];

    /// <summary>Whether a slab lies on it.</summary>
    public bool IsDecked(Bar bar) =>
        !bar.IsUpright
        && around.Near(bar, Touches.Slack).Any(part => part.Element.Kind == ElementKind.Slab && LiesOn(part, bar));

    public void Note(Bar bar)
    {
        if (bar.Part.Source.Own.MayLackLoad)
        {
            bar.Doubt ??= $"the area load of '{bar.Part.Name}' cannot be read";
        }

        if (bar.Supports.Find(contact => contact.On is { IsProp: true }) is Contact prop)
        {
            bar.Gap(
                Missing.Support,
                $"'{prop.CarrierName}' leans, and so pushes it sideways with a force that is not followed: give this member's forces in a table."
            );
        }

        foreach (
            Part part in around
                .Near(bar, Touches.Slack)
                .Where(part => around.BarOf(part) is null)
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
                bar.Doubt ??= $"the load of '{part.Name}' is unknown";
                bar.Gap(
                    Missing.Support,
                    $"'{part.Name}' may bear on it with a load that is unknown: give this member's forces in a table."
                );
                return;
            }

            if (liesOn && part.Element.Kind == ElementKind.Wall)
            {
                bar.Assumptions.Add(
                    "The wall that stands on it bears no load, and its weight is part of the area load."
                );
            }
        }
    }

    /// <summary>The bars that touch an unsupported one or lie a little below it, other than those that it carries.</summary>
    public IEnumerable<Bar> MayCarry(Bar bar)
    {
        const double Aside = 150,
            Below = 1000;
        Vec3[] points =
        [
            .. Enumerable.Range(0, 2 + (int)(bar.Length / Aside)).Select(i => bar.At(Math.Min(bar.Length, i * Aside))),
        ];
        return around
            .Near(bar, Below)
            .Select(around.BarOf)
            .OfType<Bar>()
            .Except(bar.Carried.Select(contact => contact.Bar))
            .Where(other =>
                points.Any(point =>
                {
                    Vec3 offset = point - other.At(Math.Clamp(other.Plumb(point), 0, other.Length));
                    double height = (bar.Depth + other.Depth) / 2,
                        breadth = (bar.Width + (other.IsUpright ? other.Depth : other.Width)) / 2;
                    return offset.Across(Vec3.UnitZ).Length <= breadth + Aside
                        && offset.Z > -height / 2
                        && offset.Z <= height + Below;
                })
            );
    }

    private static bool LiesOn(Part part, Bar bar) =>
        bar.IsUpright
            ? part.Body!.Cast(bar.At(bar.Head), Vec3.UnitZ).Intersect(Intervals.Between(0, Touches.Slack)).Count > 0
            : Surroundings.Beside(part, bar, (0, (bar.Depth / 2) + 2), (0, (bar.Depth / 2) + Touches.Slack)).Any();

    private static bool IsBeside(Part part, Bar bar)
    {
        (double y, double z) = ((bar.Width / 2) + Touches.Slack, (bar.Depth / 2) + Touches.Slack);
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
        if (bounds.Size.Z > 150 || bounds.Size.Length > 1500 || loaded.Contains(member))
        {
            return false;
        }

        Part[] near = [.. around.Within(bounds.Grown(Touches.Slack)).Where(part => part != member && part.IsLinear)];
        return near.Length > 1
            && near.All(part =>
                around.BarOf(part) is not null || part.Body!.Bounds.Max.Z <= bounds.Max.Z + Touches.Slack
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
                && Surroundings.Beside(panel, bar, (0, (bar.Depth / 2) + 2)).Sum(run => run.To - run.From)
                    > bar.Length / 2
            );
        return (takesSlab && !hasAreaLoad) || CarriesALoadedPart(panel);
    }

    private bool CarriesALoadedPart(Part slab) =>
        around
            .Within(slab.Body!.Bounds.Grown(Touches.Slack))
            .Any(part =>
                loaded.Contains(part) && Math.Abs(part.Body!.Bounds.Min.Z - slab.Body.Bounds.Max.Z) <= Touches.Slack
            );
}
