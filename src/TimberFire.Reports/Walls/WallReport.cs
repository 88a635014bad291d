using TimberFire.Design.Checks;
using TimberFire.Reports.Html;
using TimberFire.Reports.Text;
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
        Part[] parts =
        [
            WallWords.Build(result) with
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
        Document sheet = new(result.Wall.Name, WallWords.Facts(result.Wall), parts)
        {
            Status = result.Status,
            Reasons = [.. WallWords.Reasons(result)],
            Headlines =
            [
                ("Utilization", Display.Ratio(result.Utilization), result.Governing?.Rule.Title ?? "no loads"),
                (
                    "Buckling resistance",
                    WallWords.Load(buckling, buckling.DesignResistance),
                    $"critical {WallWords.Load(buckling, buckling.Modes[0].CriticalLoad)}"
                ),
                (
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
        Page page = new();
        page.Line($"{result.Wall.Name}: {WallWords.Facts(result.Wall)}");
        page.Line($"To {result.Edition.Title}");
        Part build = WallWords.Build(result),
            buckling = WallWords.Buckling(result),
            response = WallWords.Response(result);
        page.List(build.Title, build.Bullets);
        page.Heading(buckling.Title);
        page.Paragraph("  ", buckling.Text);
        page.Flow("  ", buckling.Values.Select(Display.Equation), ", ");
        page.List(response.Title, [.. response.Values.Select(Display.Equation)]);
        page.Heading("Boards");
        page.Table("rrrrrr", WallWords.Boards(result));
        foreach (Part part in Checks(result))
        {
            CalculationText.WriteChecks(page, part.Title, part.Checks);
        }

        page.List("Assumptions", result.Assumptions);
        page.List(result.Status == Status.Fail ? "Why it fails" : "What is missing", [.. WallWords.Reasons(result)]);
        page.Heading($"Result: {Display.Word(result.Status)}");
        page.Line(
            $"  Utilization {Display.Ratio(result.Utilization)}{(result.Governing is Check governing ? $"; governing: {governing.Rule.Title}" : "")}"
        );
        page.Line($"  {Display.FireLine(result.Fire)}");
        return page.ToString();
    }

    private static Part[] Checks(WallResult result) =>
        [
            new("At room temperature")
            {
                Checks = [.. result.Checks.Where(check => check.Rule.Kind == CheckKind.Strength)],
            },
            new("In fire, at the required time")
            {
                Checks = [.. result.Checks.Where(check => check.Rule.Kind == CheckKind.Fire)],
            },
            new("In fire, at the end of its resistance") { Checks = result.Fire.Limit is Check limit ? [limit] : [] },
        ];
}
