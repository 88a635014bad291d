using ClosedXML.Excel;
using TimberFire.Bim;
using TimberFire.Reports.Workbook;

namespace TimberFire.Reports.Tests;

[SetCulture("de-DE")]
public class WorkbookTests
{
    [Test]
    public void EachTableHasFiltersAFrozenHeaderAndColourScales()
    {
        using var workbook = Of(Models.Hall);
        Assert.That(
            workbook.Worksheets.Select(sheet => sheet.Name),
            Is.EqualTo(["Summary", "Members", "Connections", "Assumptions"])
        );
        Assert.That(
            workbook.Worksheet("Summary").Row(7).Cells(2, 5).Select(cell => cell.GetDouble()),
            Is.EqualTo([319, 315, 4, 0])
        );
        foreach (var (name, rows) in new[] { ("Members", 217), ("Connections", 102) })
        {
            var sheet = workbook.Worksheet(name);
            Assert.That((sheet.AutoFilter.Range.RowCount(), sheet.SheetView.SplitRow), Is.EqualTo((rows + 1, 1)));
            Assert.That(
                sheet.ConditionalFormats.Select(format => format.ConditionalFormatType),
                Has.Some.EqualTo(XLConditionalFormatType.ColorScale)
            );
        }
    }

    [Test]
    public void NumbersAreNumbersInTheHeadersUnit()
    {
        using var workbook = Of(Models.Ties(("Tie", 100)));

        // 100 · 200 · 14.5 · 0.8 / 1.3 = 178.46 kN.
        Assert.That(Cell(workbook, "Nt,Rd [kN]").Value.GetNumber(), Is.EqualTo(178.46).Within(0.01));
        Assert.That(Cell(workbook, "Utilization [-]").Value.GetNumber(), Is.EqualTo(100 / 178.46).Within(1e-4));
    }

    [Test]
    public void ANameStaysText([Values(Models.OddName, "'quoted", "12", "@SUM(A1)", "_x000D_", "a\u0001b")] string name)
    {
        using var workbook = Of(Models.Ties((name, 100)));
        var cell = Cell(workbook, "Name");
        Assert.That((cell.HasFormula, cell.Value.GetText()), Is.EqualTo((false, name)));
    }

    private static IXLCell Cell(XLWorkbook workbook, string header) =>
        workbook.Worksheet("Members").Row(1).CellsUsed().Single(cell => cell.GetText() == header).CellBelow();

    private static XLWorkbook Of(CheckedModel model) =>
        new(new MemoryStream(Models.Bytes(output => ResultsWorkbook.Write(model.Result, output))));
}
