using TimberFire.Bim.Materials;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Recognition.Tolerances;

namespace TimberFire.Bim.Recognition;

/// <summary>Finds the parts that a fastener passes, by casting its axis through the solids near it.</summary>
internal sealed class PlyFinder
{
    /// <summary>Lines beside the shank run so many mm outside it, which clears a hole up to 6 mm wider.</summary>
    private const double HoleClearance = 3;

    /// <summary>A quarter turn apart.</summary>
    private const int LinesBeside = 4;

    /// <summary>So many of them must meet a part. One alone may graze a neighbour that the fastener misses.</summary>
    private const int LinesToAgree = 2;

    /// <summary>Parts that overlap by no more mm than this only touch, and were placed inexactly.</summary>
    private const double LargestOverlap = 1;

    /// <summary>
    /// In diameters. A tip that enters a third part less deeply is too long, and joins nothing to it.
    /// </summary>
    private const double LeastPenetration = 2;

    private readonly FoundFastener fastener;
    private readonly List<Crossing> crossings = new(3);
    private readonly List<Ply> plies = [];

    private PlyFinder(FoundFastener fastener) => this.fastener = fastener;

    private Shank Shank => fastener.Shank;

    public static FastenerPath PathOf(FoundFastener fastener, IEnumerable<Part> near) =>
        new PlyFinder(fastener).Through(near);

    private static bool MayBeInSlot(Part part)
    {
        MaterialKind material = part.Material.Kind;
        ElementKind kind = part.Element.Kind;
        bool isPlate = kind is ElementKind.Plate or ElementKind.Accessory;
        return material == MaterialKind.Steel
            || (material == MaterialKind.Unknown && (isPlate || kind == ElementKind.Fastener))
            || ((isPlate || kind == ElementKind.Proxy) && part.Panel is PanelType.Dvw or PanelType.Plywood);
    }

    // A plate that overlaps timber lies in a slot. Among the rest, the thinner part keeps its place.
    private static (bool, double, int) Precedence(Crossing crossing) =>
        (!MayBeInSlot(crossing.Part), ForSorting(crossing.AlongShank.TotalLength), crossing.Part.Order);

    // The axis runs through the hole where that is modelled, so lines just outside it decide if they meet more.
    private static Intervals Cast(Solid body, Shank shank, Intervals length)
    {
        Intervals axis = body.Cast(shank.Start, shank.Axis);
        double onAxis = axis.Intersect(length).TotalLength;
        Vec3 side = shank.Axis.Perpendicular * ((shank.Diameter / 2) + HoleClearance);
        (Intervals Cast, double Inside) longest = default;
        (Intervals Cast, double Inside) second = default;
        int meetMore = 0;
        for (int left = LinesBeside; left > 0 && meetMore + left >= LinesToAgree; left--)
        {
            Intervals cast = body.Cast(shank.Start + side, shank.Axis);
            double inside = cast.Intersect(length).TotalLength;
            meetMore += inside > onAxis + Sliver ? 1 : 0;
            if (inside > longest.Inside)
            {
                second = longest;
                longest = (cast, inside);
            }
            else if (inside > second.Inside)
            {
                second = (cast, inside);
            }

            side = shank.Axis.Cross(side);
        }

        return meetMore >= LinesToAgree ? second.Cast
            : onAxis > 0 ? axis
            : default;
    }

    private FastenerPath Through(IEnumerable<Part> near)
    {
        Intervals length = Intervals.Between(0, Shank.Length);
        foreach (Part part in near)
        {
            if (Cast(part.Body!, Shank, length) is { Count: > 0 } alongLine)
            {
                crossings.Add(new(part, alongLine, alongLine.Intersect(length)));
            }
        }

        bool hasClash = ShareOutShank();
        Washer? first = TrimEnd(atStart: true);
        Washer? last = TrimEnd(atStart: false);
        return new(fastener, Shank.Start, Shank.Axis, [.. plies])
        {
            HasClash = hasClash,
            Washer = Washers.Governing(plies, first, last),
            Cover = plies.Count == 0 ? default : Cover(),
        };
    }

    // Makes the plies, giving each stretch of the shank to one part. True if parts clash.
    private bool ShareOutShank()
    {
        Intervals claimed = default;
        Intervals claimedByPlates = default;
        bool hasClash = false;
        crossings.Sort(static (a, b) => Precedence(a).CompareTo(Precedence(b)));
        foreach ((Part part, _, Intervals inside) in crossings)
        {
            bool isPlate = MayBeInSlot(part);
            Intervals own = inside.Subtract(claimed);
            Intervals lessSlots = isPlate ? inside : inside.Subtract(claimedByPlates);
            hasClash |= lessSlots.TotalLength - own.TotalLength > LargestOverlap && !Washers.IsNutOrWasher(part, Shank);
            claimed = claimed.Union(inside);
            claimedByPlates = isPlate ? claimedByPlates.Union(inside) : claimedByPlates;
            for (int i = 0; i < own.Count; i++)
            {
                plies.Add(new(part, own[i].From, own[i].To));
            }
        }

        plies.RemoveAll(ply => ply.Thickness < Sliver);
        plies.Sort((a, b) => a.From.CompareTo(b.From));
        return hasClash;
    }

    // Takes nuts, washers and whatever the tip only pokes into off one end, and returns the washer that bears there.
    private Washer? TrimEnd(bool atStart)
    {
        Part? bearing = Shank.Widest >= Washers.Narrowest * fastener.Diameter ? fastener.Part : null;
        while (plies.Count > 1)
        {
            int outer = atStart ? 0 : plies.Count - 1;
            if (!IsOnlyPoked(plies[outer], atStart))
            {
                if (!Washers.IsNutOrWasher(plies[outer].Part, Shank))
                {
                    break;
                }

                bearing = plies[outer].Part;
            }

            plies.RemoveAt(outer);
        }

        return bearing?.Body is null || plies.Count == 0
            ? null
            : Washers.At(bearing, fastener, face: atStart ? plies[0].From : plies[^1].To, outward: atStart ? -1 : 1);
    }

    // The tip ends in the nearer half of a part that the fastener meets nowhere else, and two plies remain without it.
    private bool IsOnlyPoked(Ply outer, bool atStart)
    {
        double asFarAgain = atStart ? -outer.Thickness : Shank.Length + outer.Thickness;
        return plies.Count > 2
            && outer.Thickness < LeastPenetration * fastener.Diameter
            && StretchAround(outer.Part, asFarAgain) is not null
            && PliesIn(outer.Part) == 1;
    }

    private int PliesIn(Part part) => plies.Count(ply => ply.Part == part);

    private (double Before, double Beyond) Cover()
    {
        double before = -StretchAround(plies[0].Part, -Noise)?.From ?? 0;
        double beyond = (StretchAround(plies[^1].Part, Shank.Length + Noise)?.To - Shank.Length) ?? 0;
        return (before, beyond);
    }

    // The stretch of a part, on the fastener's line, that holds a place.
    private (double From, double To)? StretchAround(Part part, double place)
    {
        foreach ((Part crossed, Intervals alongLine, _) in crossings)
        {
            for (int i = 0; crossed == part && i < alongLine.Count; i++)
            {
                if (alongLine[i].From < place && place < alongLine[i].To)
                {
                    return alongLine[i];
                }
            }
        }

        return null;
    }

    /// <summary>Where a part lies on the fastener's endless line, and on its shank alone.</summary>
    private readonly record struct Crossing(Part Part, Intervals AlongLine, Intervals AlongShank);
}
