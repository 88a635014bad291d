using TimberFire.Bim.Materials;
using TimberFire.Design.Connections;
using TimberFire.Ifc.Elements;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Recognition;

/// <summary>A stretch of a fastener inside one part, from the path's start.</summary>
internal readonly record struct Ply(Part Part, double From, double To)
{
    public double Thickness => To - From;
}

/// <summary>The parts that one fastener passes, found by casting its axis through the solids near it.</summary>
internal sealed record FastenerPath(Rod Rod, Vec3 Start, Vec3 Axis, Ply[] Plies)
{
    /// <summary>The play in a slot. A wider gap between layers lies outside the yield model.</summary>
    public const double WidestGap = 3;

    public Washer? Washer { get; init; }

    /// <summary>Two parts, neither a plate in a slot, claim the same stretch.</summary>
    public bool HasClash { get; init; }

    /// <summary>How far the first ply's part goes on before the fastener, and the last ply's beyond it.</summary>
    public (double Before, double Beyond) Buried { get; init; }

    public bool HasGap
    {
        get
        {
            int next = 1;
            for (; next < Plies.Length && Plies[next].From - Plies[next - 1].To <= WidestGap + 0.01; next++) { }

            return next < Plies.Length;
        }
    }

    /// <summary>It passes two parts or more, one of them a measured member.</summary>
    public bool Joins =>
        Array.Exists(Plies, ply => ply.Part != Plies[0].Part)
        && Array.Exists(Plies, ply => ply.Part.Geometry is not null);

    /// <summary>How far the shank stands out of the outer plies.</summary>
    public double Projection => Math.Max(Plies[0].From, Rod.Shank.Length - Plies[^1].To);

    public static FastenerPath Of(Rod rod, IEnumerable<Part> near)
    {
        Shank shank = rod.Shank;
        Intervals length = Intervals.Between(0, shank.Length);
        List<(Part Part, Intervals Whole, Intervals Inside)> hits = new(3);
        foreach (Part part in near)
        {
            if (Through(part.Body!, shank, length) is { Count: > 0 } whole)
            {
                hits.Add((part, whole, whole.Intersect(length)));
            }
        }

        // A plate that overlaps timber lies in a slot. Among the rest, the thinner part keeps its place.
        List<Ply> plies = [];
        Intervals claimed = default,
            claimedByPlates = default;
        bool clash = false;
        hits.Sort(static (a, b) => Precedence(a.Part, a.Inside).CompareTo(Precedence(b.Part, b.Inside)));
        foreach ((Part part, _, Intervals inside) in hits)
        {
            Intervals own = inside.Subtract(claimed);
            clash |=
                (MayBeInSlot(part) ? inside : inside.Subtract(claimedByPlates)).TotalLength - own.TotalLength > 1
                && !IsHardware(part, shank);
            (claimed, claimedByPlates) = (
                claimed.Union(inside),
                MayBeInSlot(part) ? claimedByPlates.Union(inside) : claimedByPlates
            );
            for (int i = 0; i < own.Count; i++)
            {
                plies.Add(new(part, own[i].From, own[i].To));
            }
        }

        plies.RemoveAll(ply => ply.Thickness < 0.5);
        plies.Sort((a, b) => a.From.CompareTo(b.From));
        Washer? first = Trim(plies, hits, rod, fromStart: true),
            last = Trim(plies, hits, rod, fromStart: false);
        return new(rod, shank.Start, shank.Axis, [.. plies])
        {
            HasClash = clash,
            Washer = Weaker(plies, first, last),
            Buried = plies.Count == 0 ? default : (Outside(plies[0], -0.01), Outside(plies[^1], shank.Length + 0.01)),
        };

        double Outside(Ply ply, double tip) =>
            Around(hits, ply.Part, tip) is (double from, double to) ? (tip < 0 ? -from : to - shank.Length) : 0;
    }

    /// <summary>It runs along a member's grain, to within 5°.</summary>
    public bool IsAlong(MemberGeometry member) => Math.Abs(Axis.Dot(member.Frame.X)) > 0.9962;

    /// <summary>The same path from the fastener's other end.</summary>
    public FastenerPath Reversed() =>
        this with
        {
            Start = Start + (Axis * Rod.Shank.Length),
            Axis = -Axis,
            Buried = (Buried.Beyond, Buried.Before),
            Plies =
            [
                .. Enumerable
                    .Reverse(Plies)
                    .Select(ply => new Ply(ply.Part, Rod.Shank.Length - ply.To, Rod.Shank.Length - ply.From)),
            ],
        };

    private static (bool, double, int) Precedence(Part part, Intervals inside) =>
        (!MayBeInSlot(part), Math.Round(inside.TotalLength, 1), part.Order);

    // The stretch of a part, on the fastener's line, that holds a place.
    private static (double From, double To)? Around(
        List<(Part Part, Intervals Whole, Intervals Inside)> hits,
        Part part,
        double place
    )
    {
        foreach ((Part hit, Intervals whole, _) in hits)
        {
            for (int i = 0; hit == part && i < whole.Count; i++)
            {
                if (whole[i].From < place && place < whole[i].To)
                {
                    return whole[i];
                }
            }
        }

        return null;
    }

    private static bool MayBeInSlot(Part part) =>
        part.Material.Kind == MaterialKind.Steel
        || (
            part.Material.Kind == MaterialKind.Unknown
            && part.Element.Kind is ElementKind.Plate or ElementKind.Accessory or ElementKind.Fastener
        )
        || (
            part.Element.Kind is ElementKind.Plate or ElementKind.Accessory or ElementKind.Proxy
            && part.Panel is PanelType.Dvw or PanelType.Plywood
        );

    // The axis runs through the hole where that is modelled, so four lines just outside it decide; two must hit.
    private static Intervals Through(Solid body, Shank shank, Intervals length)
    {
        Intervals axis = body.Cast(shank.Start, shank.Axis);
        double onAxis = axis.Intersect(length).TotalLength;
        Vec3 side = shank.Axis.Perpendicular * ((shank.Diameter / 2) + 3);
        (Intervals Cast, double Inside) longest = default,
            second = default;
        int longer = 0;
        for (int turn = 0; turn < 4 && longer + 4 - turn >= 2; turn++, side = shank.Axis.Cross(side))
        {
            Intervals cast = body.Cast(shank.Start + side, shank.Axis);
            double inside = cast.Intersect(length).TotalLength;
            longer += inside > onAxis + 0.5 ? 1 : 0;
            (longest, second) =
                inside > longest.Inside ? ((cast, inside), longest)
                : inside > second.Inside ? (longest, (cast, inside))
                : (longest, second);
        }

        return longer >= 2 ? second.Cast
            : onAxis > 0 ? axis
            : default;
    }

    /// <summary>A nut or washer modelled as an element of its own: small, and centred on the axis.</summary>
    public static bool IsHardware(Part part, Shank shank) =>
        part.Material.Kind is MaterialKind.Steel or MaterialKind.Unknown
        && part.Body!.Bounds.Size.Length < 10 * shank.Diameter
        && (part.Body.Bounds.Centre - shank.Start).Across(shank.Axis).Length < shank.Diameter / 2;

    // Takes nuts, washers and whatever the tip only pokes into off one end, and returns the washer that bears there.
    private static Washer? Trim(
        List<Ply> plies,
        List<(Part Part, Intervals Whole, Intervals Inside)> hits,
        Rod rod,
        bool fromStart
    )
    {
        Part? bearing = rod.Shank.Widest >= 1.9 * rod.Diameter ? rod.Part : null;
        while (plies.Count > 1)
        {
            (Ply outer, Ply inner) = fromStart ? (plies[0], plies[1]) : (plies[^1], plies[^2]);
            double tip = fromStart ? -outer.Thickness : rod.Shank.Length + outer.Thickness;
            bool endsInside = Around(hits, outer.Part, tip) is not null;
            bool isPoke =
                endsInside
                && outer.Part != inner.Part
                && outer.Thickness < 2 * rod.Diameter
                && plies.Count > 2
                && plies.Count(ply => ply.Part == outer.Part) == 1;
            if (!isPoke && !IsHardware(outer.Part, rod.Shank))
            {
                break;
            }

            bearing = isPoke ? bearing : outer.Part;
            plies.RemoveAt(fromStart ? 0 : plies.Count - 1);
        }

        return bearing?.Body is null || plies.Count == 0
            ? null
            : WasherAt(bearing, rod, fromStart ? plies[0].From : plies[^1].To, fromStart ? -1 : 1);
    }

    // A head or nut is at most 1.8 d across, so whatever is wider just outside the timber is a washer.
    private static Washer? WasherAt(Part bearing, Rod rod, double face, int outward)
    {
        Solid body = bearing.Body!;
        Vec3 axis = rod.Shank.Axis,
            centre = rod.Shank.Start + (axis * (face + (0.3 * outward))),
            side = axis.Perpendicular;
        double width = Enumerable
            .Range(0, 12)
            .Select(step =>
                body.Cast(centre, (side * double.CosPi(step / 12.0)) + (axis.Cross(side) * double.SinPi(step / 12.0)))
                    .Bridged(2 * rod.Diameter)
            )
            .Min(across =>
                Enumerable
                    .Range(0, across.Count)
                    .Where(i => across[i].From < 0 && across[i].To > 0)
                    .Sum(i => across[i].To - across[i].From)
            );
        Intervals rim = body.Cast(centre + (side * (0.49 * width)), axis * outward);
        double thickness = Enumerable
            .Range(0, rim.Count)
            .Where(i => rim[i].From < 0.01 && rim[i].To > 0)
            .Sum(i => rim[i].To - rim[i].From);

        // A polygon stands for the circle through its corners.
        double corners =
            bearing == rod.Part
                ? rod.Shank.Widest
                : Shanks.In(body, null, mayBeHoles: true).Select(disc => disc.Widest).FirstOrDefault();
        width = corners < 1.06 * width ? Math.Max(width, corners) : width;
        return width >= 1.9 * rod.Diameter && thickness > 0 ? new(Math.Round(width), Math.Round(thickness, 1)) : null;
    }

    // An end that bears on a plate needs no washer.
    private static Washer? Weaker(List<Ply> plies, Washer? first, Washer? last) =>
        plies.Count == 0 ? null
        : plies[0].Part.Material.Kind == MaterialKind.Steel ? last
        : plies[^1].Part.Material.Kind == MaterialKind.Steel ? first
        : first is null || last is null ? null
        : new(Math.Min(first.Diameter, last.Diameter), Math.Min(first.Thickness!.Value, last.Thickness!.Value));
}
