using TimberFire.Bim.Simulated;
using TimberFire.Messages;
using TimberFire.Reports.Connections;
using TimberFire.Reports.Simulated;
using TimberFire.Reports.Writers;
using static System.FormattableString;

namespace TimberFire.Reports.Text;

/// <summary>A stress analysis, for an engineer to read.</summary>
public static class StressText
{
    public static string Of(StressCalculation calculation)
    {
        TextPage page = new();
        page.Line(new ConnectionPresenter(calculation.Result).Title);
        page.Line(StressTables.Facts(calculation));
        foreach (StressCase one in calculation.Cases)
        {
            if (one.Run is { LoadSlip.Count: > 1 } run)
            {
                page.Heading(StressMessages.LoadAgainstSlip(one.Model.Minutes));
                page.Flow(
                    "  ",
                    run.LoadSlip.Skip(1)
                        .Select(point => Invariant($"{Display.Number(point.Force / 1e3, 3)} at {point.Slip:0.00}")),
                    ", "
                );
            }

            if (one.Run?.Field is { } field)
            {
                page.Heading(StressMessages.HighestStresses(one.Model.Minutes, one.Model.Slip));
                page.Table("llrrrrrrr", StressTables.Stresses(field));
            }
        }

        page.Heading("Assumptions");
        page.Bullets(calculation.Assumptions);
        page.Heading("Capacity");
        page.Table("rrrrl", StressTables.Capacities(calculation));
        page.Paragraph("  ", StressTables.CapacityNote(calculation));
        page.Bullets(StressTables.Reasons(calculation).InEnglish());
        return page.ToString();
    }

    /// <summary>How to run the input deck of each case, and to read its results.</summary>
    public static string OfDecks(StressCalculation calculation, IEnumerable<string> paths)
    {
        TextPage page = new();
        page.Line(new ConnectionPresenter(calculation.Result).Title);
        page.Line(StressTables.Facts(calculation));
        page.Heading(StressMessages.RunDecks);
        page.Table(
            "ll",
            [
                .. calculation.Cases.Zip(paths, (one, path) =>
                    (string[])[StressTables.After(one), $"ccx -i {Path.GetFileNameWithoutExtension(path)}"]
                ),
            ]
        );
        return page.ToString();
    }
}
