using TimberFire.Bim.Simulated;
using static System.FormattableString;

namespace TimberFire.Reports.Text;

/// <summary>A stress analysis, for an engineer to read.</summary>
public static class StressText
{
    public static string Of(StressCalculation calculation)
    {
        Page page = new();
        page.Line(CalculationText.Title(calculation.Result));
        page.Line(StressDisplay.Facts(calculation));
        foreach (StressCase one in calculation.Cases)
        {
            if (one.Run is { LoadSlip.Count: > 1 } run)
            {
                page.Heading($"Load against slip {StressDisplay.After(one)}, kN at mm");
                page.Flow(
                    "  ",
                    run.LoadSlip.Skip(1)
                        .Select(point => Invariant($"{Display.Number(point.Force / 1e3, 3)} at {point.Slip:0.00}")),
                    ", "
                );
            }

            if (one.Run?.Field is { } field)
            {
                page.Heading(
                    Invariant(
                        $"Highest stresses {StressDisplay.After(one)}, in MPa at {one.Model.Slip:0.##} mm of slip"
                    )
                );
                page.Table("llrrrrrrr", StressDisplay.Stresses(field));
            }
        }

        page.Heading("Assumptions");
        List(page, calculation.Assumptions);
        page.Heading("Capacity");
        page.Table("rrrrl", StressDisplay.Capacities(calculation));
        page.Paragraph("  ", StressDisplay.CapacityNote(calculation));
        List(page, StressDisplay.Reasons(calculation));
        return page.ToString();
    }

    /// <summary>How to run the input deck of each case, and to read its results.</summary>
    public static string OfDecks(StressCalculation calculation, IEnumerable<string> paths)
    {
        Page page = new();
        page.Line(CalculationText.Title(calculation.Result));
        page.Line(StressDisplay.Facts(calculation));
        page.Heading("Run each deck in its folder. Its first lines say how to read the results.");
        page.Table(
            "ll",
            [
                .. calculation.Cases.Zip(paths, (one, path) =>
                    (string[])[StressDisplay.After(one), $"ccx -i {Path.GetFileNameWithoutExtension(path)}"]
                ),
            ]
        );
        return page.ToString();
    }

    private static void List(Page page, IEnumerable<string> items)
    {
        foreach (string item in items)
        {
            page.Paragraph("  - ", item);
        }
    }
}
