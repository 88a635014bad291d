using Newtonsoft.Json.Linq;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.NonMetallic;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>What a connection file, or a rule for a model's fasteners, says of a fastener.</summary>
internal static class FastenerKeys
{
    // In the order of FastenerType.
    private static readonly string[] Types = ["dowel", "bolt", "screw", "nail", "staple", "glued-rod", "tube"];

    public static JsonShape Type { get; } = Choice(Types);

    /// <summary>The keys for what a model's solids cannot show.</summary>
    public static (string Key, JsonShape Shape)[] Details { get; } =
    [
        (
            "material",
            Text.Means(
                "Of a dowel that is not steel: beech, oak, FRP-GE, FRP-CE or FRP-GP; or FRP with a test of its own."
            )
        ),
        (
            "shortBeamTest",
            List(List(Number(0, 1000))).Means("[mm, kN] for each point of an FRP rod's test; gives its yield moment.")
        ),
        ("yieldMoment", Number(1e-5, 10).Means("kN·m, as declared for a nail, staple, screw or FRP rod.")),
        (
            "shank",
            Choice("smooth", "square", "threaded", "ribbed")
                .Means(
                    "Default: smooth nails and staples, threaded screws and rods. "
                        + "A staple coated with resin is threaded."
                )
        ),
        ("predrilled", Flag),
        ("headDiameter", Number(1, 200).Means("mm")),
        ("coreDiameter", Number(1, 99).Means("mm inside a screw's thread. Default: 0.6 of the diameter.")),
        ("threadLength", Number(1, 5000).Means("mm from the point.")),
        ("crownAngle", Number(0, 90).Means("Degrees between a staple's crown and the grain.")),
        ("withdrawalStrength", Number(0.1, 60).Means("f_ax,k in MPa, as declared.")),
        ("pullThroughStrength", Number(0.1, 100).Means("f_head,k in MPa, as declared.")),
        ("referenceDensity", Number(200, 1000).Means("kg/m³ that those two are declared for. Default 350.")),
        ("tensileCapacity", Number(0.1, 1000).Means("f_tens,k in kN, as declared.")),
        (
            "reinforcement",
            Object(
                    ("thickness", SharedKeys.Size.Required),
                    ("length", SharedKeys.Size.Required),
                    ("width", SharedKeys.Size.Required)
                )
                .Means("The DVW on each timber face that a tube joins; its length runs along the grain.")
        ),
        ("eccentricity", Number(0, 1000).Means("mm outside the timber at which a lateral force meets a glued-in rod.")),
        ("ductile", Flag.Means("A glued-in rod must yield before its bond fails.")),
    ];

    public static FastenerType? ReadType(JToken? keys) =>
        keys.Word("type") is string word ? (FastenerType)Array.IndexOf(Types, word) : null;

    /// <summary>The fastener with what the keys say of it.</summary>
    public static Fastener With(this Fastener fastener, JToken? keys)
    {
        if (keys is null)
        {
            return fastener;
        }

        DowelMaterial? material = ReadMaterial(keys, fastener);
        double? core = keys.Number("coreDiameter") is double stated ? Math.Min(stated, fastener.Diameter) : null;
        return fastener with
        {
            Material = material,
            Steel = material is null ? fastener.Steel : null,
            Shank = keys.Word("shank") is string shank ? Enum.Parse<ShankType>(shank, ignoreCase: true) : null,
            Predrilled = keys.Flag("predrilled") ?? false,
            HeadDiameter = keys.Number("headDiameter") ?? fastener.HeadDiameter,
            CoreDiameter = core > 0 ? core : null,
            ThreadLength = keys.Number("threadLength"),
            CrownAngle = keys.Number("crownAngle"),
            Declared = new()
            {
                Withdrawal = keys.Number("withdrawalStrength"),
                PullThrough = keys.Number("pullThroughStrength"),
                Density = keys.Number("referenceDensity") ?? DeclaredValues.None.Density,
                Tension = keys.Number("tensileCapacity") * 1e3,
                YieldMoment = keys.Number("yieldMoment") * 1e6,
            },
            Reinforcement = keys.Get("reinforcement") is JToken dvw
                ? new((double)dvw["thickness"]!, (double)dvw["length"]!, (double)dvw["width"]!)
                : null,
            Eccentricity = keys.Number("eccentricity") ?? 0,
            MustBeDuctile = keys.Flag("ductile") ?? false,
        };
    }

    /// <summary>Finds what is wrong with the keys while their place in the file is still known.</summary>
    public static JToken Verified(JToken keys)
    {
        ReadMaterial(keys, new(FastenerType.Dowel, 1, null));
        return keys;
    }

    /// <summary>A built-in material, a class of hardwood, or FRP that needs a test of its own; else null.</summary>
    public static DowelMaterial? FindMaterial(string name)
    {
        if (DowelMaterial.Find(name) is DowelMaterial builtIn)
        {
            return builtIn;
        }

        if (StrengthClasses.Find(name) is { IsHardwood: true, Product: TimberProduct.Solid } hardwood)
        {
            return new(hardwood.Name, DowelKind.Hardwood);
        }

        return name.Trim().Equals("FRP", StringComparison.OrdinalIgnoreCase) ? new("FRP", DowelKind.Frp) : null;
    }

    private static DowelMaterial NamedMaterial(JToken token)
    {
        string name = (string)token!;
        IEnumerable<string> known = DowelMaterial.All.Select(material => material.Name);
        return FindMaterial(name)
            ?? throw new JsonFault(token, KeyMessages.NoDowelMaterial(name, string.Join(", ", known)));
    }

    private static DowelMaterial? ReadMaterial(JToken keys, Fastener fastener)
    {
        DowelMaterial? material = keys.Get("material") is JToken name ? NamedMaterial(name) : fastener.Material;
        if (keys.Get("shortBeamTest") is JToken test)
        {
            return new("FRP", DowelKind.Frp) { YieldMoment = YieldMomentOf(test, fastener.Diameter) };
        }

        return material is { Kind: DowelKind.Frp } && keys.Number("yieldMoment") is double moment
            ? material with
            {
                YieldMoment = moment * 1e6,
            }
            : material;
    }

    private static double YieldMomentOf(JToken test, double diameter)
    {
        LoadSlipPoint[] curve =
        [
            .. test.Select(pair =>
                pair.Count() == 2
                    ? new LoadSlipPoint((double)pair[0]!, (double)pair[1]! * 1e3)
                    : throw new JsonFault(pair, KeyMessages.NoTestPoint)
            ),
        ];
        return ShortBeamTest.CanEvaluate(curve)
            ? ShortBeamTest.YieldMoment(curve, diameter)
            : throw new JsonFault(test, KeyMessages.NoTestCurve);
    }
}
