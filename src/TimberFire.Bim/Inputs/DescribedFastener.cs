using Newtonsoft.Json.Linq;
using TimberFire.Bim.Materials;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Messages;
using static System.FormattableString;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The key "fastener" of a described connection.</summary>
internal static class DescribedFastener
{
    /// <summary>f_y over f_u where only f_u is given: that of class 4.6, the lowest of the bolt classes.</summary>
    private const double UsualYieldRatio = 0.6;

    public static JsonShape Shape { get; } =
        Object([
            ("type", FastenerKeys.Type.Required),
            ("diameter", Number(1, 99).Means("mm").Required),
            ("grade", Either(Text, Number(3, 13)).Means("As in S235 or 8.8.")),
            ("fu", Number(100, 2500).Means("MPa, in place of the grade's.")),
            ("fy", Number(100, 2500).Means("MPa, in place of the grade's.")),
            (
                "washer",
                Object(("diameter", Number(2, 500).Required), ("thickness", Number(0.1, 100)))
                    .Means("Under head and nut; allows the rope effect.")
            ),
            ("bolts", Whole(0, 10_000).Means("How many of a dowel group are bolts.")),
            ("projection", Number(0, 500).Means("mm that a dowel stands out of the timber.")),
            ("plugDepth", Number(0, 200).Means("mm of glued-in plug over both ends.")),
            (
                "length",
                Number(5, 5000).Means("mm under the head of a nail, staple or screw; it enters at the first layer.")
            ),
            ("angle", Number(0, 90).Means("Degrees between a screw and the shear plane. Default 90.")),
            .. FastenerKeys.Details,
        ]);

    public static Fastener Read(JToken keys, List<Message> assumptions)
    {
        FastenerType type = FastenerKeys.ReadType(keys)!.Value;
        double diameter = (double)keys["diameter"]!;
        Fastener fastener = new Fastener(type, diameter, null)
        {
            Washer = keys.Get("washer") is JToken washer ? ReadWasher(washer, diameter) : null,
            Bolts = keys.Whole("bolts"),
            Projection = keys.Number("projection") ?? 0,
            PlugDepth = keys.Number("plugDepth") ?? 0,
        }.With(keys);
        if (keys.Number("coreDiameter") >= diameter || keys.Number("headDiameter") <= diameter)
        {
            throw new JsonFault(keys, DescribedPartMessages.WrongCoreOrHead);
        }

        if (fastener.Material is null)
        {
            SteelGrade steel = ReadSteel(keys, assumptions) ?? ElementMaterial.WeakestFastener(type, assumptions.Add);
            return fastener with { Steel = steel };
        }

        return type == FastenerType.Dowel && !keys.HasAny("grade", "fu", "fy")
            ? fastener
            : throw new JsonFault(keys, DescribedPartMessages.OnlyForDowels(fastener.Material.Name));
    }

    private static Washer ReadWasher(JToken washer, double fastenerDiameter)
    {
        double diameter = (double)washer["diameter"]!;
        return diameter > fastenerDiameter
            ? new(diameter, washer.Number("thickness"))
            : throw new JsonFault(washer, DescribedPartMessages.NarrowWasher);
    }

    private static SteelGrade? ReadSteel(JToken keys, List<Message> assumptions)
    {
        double? fu = keys.Number("fu");
        double? fy = keys.Number("fy");
        SteelGrade? steel = keys.Get("grade") is JToken grade ? SharedKeys.ReadGrade(grade) : null;
        if (fu is null && fy is null)
        {
            return steel;
        }

        double ultimate = fu ?? Math.Max(steel?.Ultimate ?? 0, fy!.Value);
        if (fu is null && steel is null)
        {
            assumptions.Add(DescribedPartMessages.UltimateTakenAsYield);
        }

        return fy > ultimate
            ? throw new JsonFault(keys["fy"]!, DescribedPartMessages.YieldAboveUltimate)
            : new(Invariant($"f_u {ultimate:0.#}"), fy ?? UsualYieldRatio * ultimate, ultimate);
    }
}
