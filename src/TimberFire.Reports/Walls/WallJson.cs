using System.Text.Json;
using TimberFire.Design.Checks;
using TimberFire.Reports.Writers;
using TimberFire.Simulation.Walls;

namespace TimberFire.Reports.Walls;

/// <summary>Writes a wall's result in mm, kN, kN/m, kN·m, MPa and minutes.</summary>
internal static class WallJson
{
    public static void Write(WallResult result, Stream output) => JsonResult.Write(output, json =>
        {
            json.WriteString("name", result.Wall.Name);
            json.WriteString("code", result.Edition.Id);
            json.WriteString("strengthClass", result.Wall.Material.Name);
            json.WriteString("model", WallWords.Model(result.Wall));
            json.WriteNumber("elements", result.Elements);
            WriteBuckling(json, result.Buckling);
            json.Number("maxDisplacement", result.Deflection.Largest);
            json.Number("maxMoment", result.MaxMoment / 1e6, 5);
            json.Number("lathMoment", result.LathMoment / 1e6, 6);
            json.Number("loadSharingFactor", result.LoadSharingFactor);
            WriteRacking(json, result);
            json.Ratio("utilization", result.Utilization);
            json.WriteString("governingCheck", result.Governing?.Rule.Id);
            json.Ratio("fireUtilization", result.Fire.Utilization);
            json.Number("fireResistance", result.Fire.Resistance);
            json.WriteString("fireRating", result.Fire.Rating);
            json.Number("fireRequired", result.Fire.Required);
            json.WriteBoolean("fireLoadAssumed", result.Fire.LoadAssumed);
            json.WriteString("status", Display.Word(result.Status));
            json.Texts("reasons", WallWords.Reasons(result));
            json.Texts("assumptions", result.AssumptionMessages);
            json.Objects("checks", result.Checks, check => WriteCheck(json, check));
            json.Objects("boards", result.Boards, board =>
            {
                json.Number("N", board.AxialForce / 1e3, 4);
                json.Number("moment", board.Moment / 1e6, 5);
                json.Number("displacement", board.Displacement);
                json.Ratio("utilization", board.Utilization);
                json.Number("fireResistance", board.FireResistance);
            });
            json.Objects("modes", result.Buckling.Modes, mode =>
            {
                json.Number("criticalLoad", WallWords.InUnit(result.Buckling, mode.CriticalLoad), 4);
                json.Numbers(
                    "amplitudes",
                    mode.Shape.Boards.Select(board => board.MaxBy(moved => Math.Abs(moved.Y)).Y),
                    3
                );
            });
        });

    private static void WriteBuckling(Utf8JsonWriter json, WallBuckling buckling)
    {
        json.WriteString("loadUnit", WallWords.Unit(buckling));
        json.Numbers("criticalLoads", buckling.Modes.Select(mode => WallWords.InUnit(buckling, mode.CriticalLoad)), 4);
        json.Number("relativeSlenderness", buckling.Slenderness, 4);
        json.Number("correlationFactor", buckling.Correlation, 4);
        json.Number("designResistance", WallWords.InUnit(buckling, buckling.DesignResistance), 4);
    }

    private static void WriteRacking(Utf8JsonWriter json, WallResult result)
    {
        json.WriteBoolean("resistsRacking", result.Wall.ResistsRacking);
        json.Number("rackingDisplacement", result.Racking?.Displacement);
        json.Number("swayFactor", result.Racking?.SwayFactor);
        json.Number("uplift", result.Racking?.Uplift / 1e3);
        json.Number("infillCompression", result.Racking?.InfillCompression, 5);
        json.Number("infillTension", result.Racking?.InfillTension, 5);
    }

    private static void WriteCheck(Utf8JsonWriter json, Check check)
    {
        json.WriteString("id", check.Rule.Id);
        json.WriteString("title", check.Rule.Title);
        json.WriteString("part", check.Forces?.Combination);
        json.WriteString("clause", check.Rule.Clause);
        json.WriteString("kind", Display.Word(check.Rule.Kind));
        json.Ratio("utilization", check.Utilization);
    }
}
