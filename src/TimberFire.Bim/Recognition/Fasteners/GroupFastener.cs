using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Materials;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;

namespace TimberFire.Bim.Recognition;

/// <summary>The one fastener that stands for a group: the weakest of each property.</summary>
internal static class GroupFastener
{
    /// <summary>Dowels with no more bolts than dowels among them are a dowel group.</summary>
    public static FastenerType TypeOf(IReadOnlyList<FastenerPath> paths)
    {
        FastenerType type = paths.Max(path => path.Rod.Type);
        return type == FastenerType.Bolt && 2 * paths.Count(path => path.Rod.Type == FastenerType.Bolt) <= paths.Count
            ? FastenerType.Dowel
            : type;
    }

    public static Fastener Of(IReadOnlyList<FastenerPath> paths, List<string> assumptions)
    {
        Rod[] rods = [.. paths.Select(path => path.Rod)];
        FastenerType type = TypeOf(paths);
        int bolts = rods.Count(rod => rod.Type == FastenerType.Bolt);
        assumptions.AddRange(rods.Select(rod => rod.Assumption).OfType<string>().Distinct());
        Fastener fastener = new(type, rods.Min(rod => rod.Diameter), null)
        {
            Material = type == FastenerType.Dowel ? MaterialOf(rods, assumptions) : null,
            Washer =
                paths.All(path => path.Washer is not null) && bolts == rods.Length
                    ? paths.Select(path => path.Washer!).MinBy(washer => washer.Diameter)
                    : null,
            Bolts = type == FastenerType.Dowel ? bolts : null,
            Projection = MemberMeasure.Rounded(
                paths
                    .Where(path => path.Rod.Type == FastenerType.Dowel)
                    .Select(path => path.Projection)
                    .DefaultIfEmpty()
                    .Max()
            ),
            PlugDepth = rods.Min(rod => rod.Part.Inputs.PlugDepth ?? 0),
        };
        if (fastener.IsDriven && rods.All(rod => rod.Shank.Widest > 1.35 * rod.Diameter))
        {
            fastener = fastener with { HeadDiameter = Math.Round(rods.Min(rod => rod.Shank.Widest), 1) };
        }

        fastener = fastener.With(rods.All(rod => Same(rod, rods[0])) ? rods[0].Part.Inputs.Fastener : null);
        bool isSteel =
            fastener.Material is null
            && rods.All(rod =>
                rod.Grade is not null
                || rod.Part.MaterialName is null
                || rod.Part.Material.Kind is MaterialKind.Steel or MaterialKind.Unknown
            );
        return isSteel
            ? fastener with
            {
                Steel = SteelOf(rods, fastener, assumptions),
            }
            : fastener with
            {
                Material = type == FastenerType.Dowel ? fastener.Material : null,
            };
    }

    /// <summary>Fasteners that differ in kind, or in what the rules say of them, cannot be taken as one.</summary>
    public static bool IsMixed(IReadOnlyList<FastenerPath> paths) =>
        paths.Any(path =>
            (
                path.Rod.Type != paths[0].Rod.Type
                && (path.Rod.Type > FastenerType.Bolt || paths[0].Rod.Type > FastenerType.Bolt)
            ) || !Same(path.Rod, paths[0].Rod)
        );

    private static bool Same(Rod one, Rod other) =>
        JToken.DeepEquals(one.Part.Inputs.Fastener, other.Part.Inputs.Fastener);

    // Wood is the weakest, then FRP.
    private static DowelMaterial? MaterialOf(Rod[] rods, List<string> assumptions) =>
        rods.Where(rod => rod.Type == FastenerType.Dowel)
            .DistinctBy(rod => (rod.Part.MaterialName, rod.Part.Element.Name))
            .Select(rod =>
                JointMaterials.DowelOf(
                    rod.Part.Material,
                    rod.Part.MaterialName,
                    rod.Grade is null ? rod.NameWords : null,
                    text => assumptions.AddRange(assumptions.Contains(text.English) ? [] : [text.English])
                )
            )
            .OfType<DowelMaterial>()
            .MinBy(material => material.YieldMomentAt(rods[0].Diameter) ?? 0);

    // A model gives its nails whatever steel its library has, though wire is drawn far stronger.
    private static SteelGrade SteelOf(Rod[] rods, Fastener fastener, List<string> assumptions)
    {
        SteelGrade?[] stated =
        [
            .. rods.Select(rod =>
                fastener.Type is FastenerType.Nail or FastenerType.Staple && rod.Grade?.Ultimate < 600
                    ? null
                    : rod.Grade
            ),
        ];
        return stated
            .Append(stated.Contains(null) ? ElementMaterial.WeakestFastener(fastener.Type, assumptions.Add) : null)
            .OfType<SteelGrade>()
            .MinBy(grade => grade.Ultimate)!;
    }
}
