using TimberFire.Design.Checks;
using TimberFire.Reports.Html;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Text;
using TimberFire.Reports.Writers;
using TimberFire.Simulation.Walls;

namespace TimberFire.Reports.Walls;

/// <summary>The calculation of a tabique wall.</summary>
public static class WallReport
{
    /// <summary>Fewer modes make no chart worth drawing.</summary>
    private const int ChartedModes = 6;

    public static void WriteJson(WallResult result, Stream output) => WallJson.Write(result, output);

    /// <summary>The sheet, with the wall, its modes and its deflected shape.</summary>
    public static void WriteHtml(WallResult result, Stream output)
    {
        WallBuckling buckling = result.Buckling;
        SheetPart[] parts =
        [
            WallWords.Construction(result) with
            {
                Figures = [WallFigures.Elevation(result)],
            },
            WallWords.Buckling(result) with
            {
                Figures =
                [
                    .. WallFigures.Modes(result),
                    .. buckling.Modes.Count >= ChartedModes ? [WallFigures.Spectrum(buckling)] : Array.Empty<Figure>(),
                ],
            },
            WallWords.Response(result) with
            {
                Figures = WallWords.IsDeflected(result) ? [WallFigures.Deflection(result)] : [],
            },
            new("Boards") { Table = WallWords.Boards(result) },
            .. Checks(result),
            new("Assumptions") { Bullets = result.Assumptions },
        ];
        Document sheet = new(result.Wall.Name, WallWords.Facts(result.Wall).English, parts)
        {
            Status = result.Status,
            Reasons = WallWords.Reasons(result),
            Headlines =
            [
                new("Utilization", Display.Ratio(result.Utilization), result.Governing?.Rule.Title ?? "no loads"),
                new(
                    "Buckling resistance",
                    WallWords.Load(buckling, buckling.DesignResistance),
                    $"critical {WallWords.Load(buckling, buckling.Modes[0].CriticalLoad)}"
                ),
                new(
                    "Fire resistance",
                    $"{Display.Number(result.Fire.Resistance ?? 0)} min",
                    result.Fire.Required is double required ? $"required {Display.Required(required)}" : "none required"
                ),
            ],
        };
        ReportHtml.Write(sheet, output);
    }

    public static string Text(WallResult result)
    {
        TextPage page = new();
        page.Line($"{result.Wall.Name}: {WallWords.Facts(result.Wall).English}");
        page.Line(OutcomeMessages.ToEdition(result.Edition.TitleMessage));
        SheetPart build = WallWords.Construction(result),
            buckling = WallWords.Buckling(result),
            response = WallWords.Response(result);
        page.List(build.Title, build.Bullets);
        page.Heading(buckling.Title);
        page.Paragraph("  ", buckling.Text!);
        page.Equations("  ", buckling.Values);
        page.List(response.Title, [.. response.Values.Select(Display.Equation)]);
        page.Heading("Boards");
        page.Table("rrrrrr", WallWords.Boards(result));
        foreach (SheetPart part in Checks(result))
        {
            CalculationText.WriteChecks(page, part);
        }

        page.Remarks(result, WallWords.Reasons(result));
        CalculationText.WriteResult(
            page,
            result,
            result.Governing is Check check ? OutcomeMessages.Governing(check.Rule.Title) : null
        );
        return page.ToString();
    }

    private static SheetPart[] Checks(WallResult result) =>
        [CheckParts.Ambient(result), CheckParts.InFire(result), CheckParts.FireLimit(result)];
}
