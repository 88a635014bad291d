using Newtonsoft.Json.Linq;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.En1990;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The load on the deck that a member carries, and the project's rules for combining loads.</summary>
/// <param name="Width">Null leaves it to the member's neighbours.</param>
internal sealed record AreaLoad(GravityLoad Load, double? Width)
{
    public static JsonShape Shape { get; } =
        Object(
                ("permanent", Number(0, 100).Means("kN/m² of the surface, without the timber members' own weight.")),
                ("imposed", Number(0, 100).Means("kN/m² on plan.")),
                ("snow", Number(0, 100).Means("kN/m² on plan, on the roof: μ s_k.")),
                ("width", Number(1, 50_000).Means("mm that the member carries. Default: halfway to its neighbours."))
            )
            .Means("Characteristic loads, from which gravity forces are estimated.");

    public static JsonShape RulesShape { get; } =
        Object(
                (
                    "category",
                    Choice("domestic", "office", "congregation", "shopping", "storage")
                        .Means("The floors' use, for the ψ factors and the load duration. Default: domestic.")
                ),
                ("snowDuration", Choice("short", "medium").Means("Default: short.")),
                ("snowRegion", Choice("usual", "heavy").Means("heavy: the Nordic countries, and above 1000 m.")),
                ("gammaG", Number(1, 2).Means("Default: 1.35.")),
                ("gammaQ", Number(1, 2).Means("Default: 1.5.")),
                (
                    "instantDeflection",
                    Number(50, 2000).Means("The span over the largest deflection allowed. Default: 300.")
                ),
                ("finalDeflection", Number(50, 2000).Means("The same, with creep. Default: 250."))
            )
            .Means("For forces that are not from a table.");

    public static AreaLoad? Read(JToken? area) =>
        area is null
            ? null
            : new(
                new GravityLoad(area.Number("permanent") ?? 0, area.Number("imposed") ?? 0, area.Number("snow") ?? 0)
                    * 1e-3,
                area.Number("width")
            );

    public static LoadRules ReadRules(JToken? rules)
    {
        LoadRules usual = new();
        return new()
        {
            Category = rules.Word("category") is string category
                ? Enum.Parse<ImposedCategory>(category, ignoreCase: true)
                : usual.Category,
            SnowDuration = rules.Word("snowDuration") == "medium" ? LoadDuration.MediumTerm : usual.SnowDuration,
            HeavySnow = rules.Word("snowRegion") == "heavy",
            GammaG = rules.Number("gammaG") ?? usual.GammaG,
            GammaQ = rules.Number("gammaQ") ?? usual.GammaQ,
            InstantLimit = rules.Number("instantDeflection") ?? usual.InstantLimit,
            FinalLimit = rules.Number("finalDeflection") ?? usual.FinalLimit,
        };
    }
}
