using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Materials;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Messages;

namespace TimberFire.Bim.Recognition;

/// <summary>The one fastener that stands for a group: the weakest of each property.</summary>
internal static class GoverningFastener
{
    /// <summary>Dowels with no more bolts than dowels among them are a dowel group.</summary>
    public static FastenerType TypeOf(IReadOnlyList<FastenerPath> paths)
    {
        FastenerType type = paths.Max(path => path.Fastener.Type);
        bool isDowelGroup =
            type == FastenerType.Bolt
            && 2 * paths.Count(path => path.Fastener.Type == FastenerType.Bolt) <= paths.Count;
        return isDowelGroup ? FastenerType.Dowel : type;
    }

    public static Fastener Of(IReadOnlyList<FastenerPath> paths, List<Message> assumptions)
    {
        FoundFastener[] all = [.. paths.Select(path => path.Fastener)];
        FastenerType type = TypeOf(paths);
        int bolts = all.Count(one => one.Type == FastenerType.Bolt);
        assumptions.AddRange(all.Select(one => one.Assumption).OfType<Message>().Distinct());
        Fastener fastener = new(type, all.Min(one => one.Diameter), null)
        {
            Material = type == FastenerType.Dowel ? MaterialOf(all, assumptions) : null,
            Washer = bolts == all.Length ? SmallestWasher(paths) : null,
            Bolts = type == FastenerType.Dowel ? bolts : null,
            Projection = LongestProjection(paths),
            PlugDepth = all.Min(one => one.Part.Inputs.PlugDepth ?? 0),
        };
        if (fastener.IsDriven && all.All(one => one.Shank.Widest > Shank.NarrowestHead * one.Diameter))
        {
            fastener = fastener with { HeadDiameter = Math.Round(all.Min(one => one.Shank.Widest), 1) };
        }

        fastener = fastener.With(all.All(one => HaveSameInputs(one, all[0])) ? all[0].Part.Inputs.Fastener : null);
        if (fastener.Material is null && all.All(MayBeSteel))
        {
            return fastener with { Steel = SteelOf(all, fastener.Type, assumptions) };
        }

        return fastener with
        {
            Material = type == FastenerType.Dowel ? fastener.Material : null,
        };
    }

    /// <summary>Fasteners that differ in kind, or in what the rules say of them, cannot be taken as one.</summary>
    public static bool IsMixed(IReadOnlyList<FastenerPath> paths)
    {
        FoundFastener first = paths[0].Fastener;
        return paths.Any(path => !GoTogether(path.Fastener.Type, first.Type) || !HaveSameInputs(path.Fastener, first));
    }

    private static bool GoTogether(FastenerType one, FastenerType other) =>
        one == other
        || (one is FastenerType.Dowel or FastenerType.Bolt && other is FastenerType.Dowel or FastenerType.Bolt);

    private static bool HaveSameInputs(FoundFastener one, FoundFastener other) =>
        JToken.DeepEquals(one.Part.Inputs.Fastener, other.Part.Inputs.Fastener);

    private static bool MayBeSteel(FoundFastener one) =>
        one.Grade is not null
        || one.Part.MaterialName is null
        || one.Part.Material.Kind is MaterialKind.Steel or MaterialKind.Unknown;

    // Null unless each has one.
    private static Washer? SmallestWasher(IReadOnlyList<FastenerPath> paths) =>
        paths.All(path => path.Washer is not null)
            ? paths.Select(path => path.Washer!).MinBy(washer => washer.Diameter)
            : null;

    private static double LongestProjection(IReadOnlyList<FastenerPath> paths)
    {
        IEnumerable<FastenerPath> dowels = paths.Where(path => path.Fastener.Type == FastenerType.Dowel);
        return Tolerances.Rounded(dowels.Select(path => path.Projection).DefaultIfEmpty().Max());
    }

    // Wood is the weakest, then FRP.
    private static DowelMaterial? MaterialOf(FoundFastener[] all, List<Message> assumptions)
    {
        return all.Where(one => one.Type == FastenerType.Dowel)
            .DistinctBy(dowel => (dowel.Part.MaterialName, dowel.Part.Element.Name))
            .Select(MaterialOfOne)
            .OfType<DowelMaterial>()
            .MinBy(material => material.YieldMomentAt(all[0].Diameter) ?? 0);

        DowelMaterial? MaterialOfOne(FoundFastener dowel)
        {
            Words? inOwnNames = dowel.Grade is null ? dowel.Part.NameWords : null;
            return JointMaterials.DowelOf(
                dowel.Part.Material,
                dowel.Part.MaterialName,
                inOwnNames,
                assumptions.AddOnce
            );
        }
    }

    // A model gives its nails whatever steel its library has, though wire is drawn far stronger.
    private static SteelGrade SteelOf(FoundFastener[] all, FastenerType type, List<Message> assumptions)
    {
        bool isWire = type is FastenerType.Nail or FastenerType.Staple;
        SteelGrade?[] stated = Array.ConvertAll(all, one =>
            isWire && one.Grade?.Ultimate < DefaultSteel.NailWire.Ultimate ? null : one.Grade
        );
        SteelGrade? assumed = stated.Contains(null) ? ElementMaterial.WeakestFastener(type, assumptions.Add) : null;
        return stated.Append(assumed).OfType<SteelGrade>().MinBy(grade => grade.Ultimate)!;
    }
}
