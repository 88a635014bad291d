using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using TimberFire.Bim.Results;
using TimberFire.Design;
using TimberFire.Design.Checks;
using TimberFire.Messages;
using TimberFire.Reports.Kinds;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Writers;
using static System.FormattableString;

namespace TimberFire.Reports.Workbook;

/// <summary>NAME.results.xlsx: a summary, a sheet for each kind of element, and the assumptions.</summary>
public static partial class ResultsWorkbook
{
    /// <summary>In characters; a cell holds 32,767.</summary>
    private const int LongestCell = 32_000;

    /// <summary>Of the elements that an assumption was made for. More names would not be read.</summary>
    private const int MostNamed = 200;

    /// <summary>A table of more columns scrolls sideways, so its first one is frozen.</summary>
    private const int MostUnfrozenColumns = 3;

    private static readonly Column<IGrouping<Message, ElementResult>>[] AssumptionColumns =
    [
        new("Assumption", 110, made => made.Key.English),
        new("Elements", 10, made => made.Count()),
        new("Made for", 90, made =>
            string.Join("; ", made.Take(MostNamed).Select(element => element.Name))
            + (made.Count() > MostNamed ? "; …" : "")
        ),
    ];

    public static void Write(ModelResult result, Stream output) => Write(result, ElementKinds.Known, output);

    internal static void Write(ModelResult result, ElementKinds kinds, Stream output)
    {
        using XLWorkbook workbook = new();
        (workbook.Properties.Author, workbook.Properties.Created, workbook.Properties.Modified) = (
            "TimberFire.Bim",
            result.Exported,
            result.Exported
        );
        KindList[] lists = kinds.Lists(result);
        WriteSummary(workbook.AddWorksheet("Summary"), result, lists);
        foreach (KindList list in lists)
        {
            WriteTable(workbook.AddWorksheet(list.Kind.Heading), list.Kind.Columns, list.Elements);
        }

        WriteTable(workbook.AddWorksheet("Assumptions"), AssumptionColumns, Assumptions(result));
        using MemoryStream saved = new();
        workbook.SaveAs(saved);
        Repack(saved, output);
    }

    private static IGrouping<Message, ElementResult>[] Assumptions(ModelResult result) =>
        [
            .. result
                .Elements.SelectMany(element => element.Outcome.AssumptionMessages.Select(text => (text, element)))
                .GroupBy(entry => entry.text, entry => entry.element)
                .OrderByDescending(made => made.Count()),
        ];

    private static XLColor Colour(int rgb) => XLColor.FromArgb(rgb >> 16, (rgb >> 8) & 255, rgb & 255);

    // A text is stored as text. The apostrophe, which the library turns into the cell's quote prefix, keeps it so
    // when someone edits the cell.
    private static XLCellValue CellOf(object? value) =>
        value switch
        {
            null or "" => Blank.Value,
            string text => (text[0] is '=' or '+' or '-' or '@' or '\'' ? "'" : "")
                + Display.Clipped(text, LongestCell),
            _ => Convert.ToDouble(value, System.Globalization.CultureInfo.InvariantCulture),
        };

    private static void WriteSummary(IXLWorksheet sheet, ModelResult result, KindList[] lists)
    {
        Message[] notes =
        [
            .. Omissions.Sources(result),
            .. Omissions.Missing(result).Concat(Omissions.LeftOut(result)).Select(note => note.Sentence),
            .. result.WarningMessages.Select(WorkbookMessages.Warning),
        ];
        object?[][] rows =
        [
            [result.Model],
            [
                WorkbookMessages
                    .ModelFacts(result.Schema, result.Exported, Edition.Find(result.Code)!.TitleMessage)
                    .English,
            ],
            [],
            ["Elements", "found", "pass", "fail", "incomplete"],
            .. lists.Select(list => Counts(list.Kind.Heading, list.Elements)),
            Counts("All", [.. result.Elements]),
            [],
            .. notes.Select(note => new object[] { note.English }),
        ];
        foreach ((int row, object?[] cells) in rows.Index())
        {
            for (int column = 0; column < cells.Length; column++)
            {
                sheet.Cell(row + 1, column + 1).Value = CellOf(cells[column]);
            }
        }

        sheet.Cell(1, 1).Style.Font.SetBold().Font.SetFontSize(14);
        Head(sheet.Range(4, 1, 4, 5));
        sheet.Range(4, 2, 4, 5).Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Right;
        sheet.Columns(1, 5).Width = 14;

        static object[] Counts(string label, IReadOnlyList<ElementResult> elements) =>
            [label, elements.Count, .. Display.CountByStatus(elements)];
    }

    private static void Head(IXLRange range) =>
        range
            .Style.Font.SetBold()
            .Font.SetFontColor(XLColor.White)
            .Fill.SetBackgroundColor(Colour(0x23303B))
            .Alignment.SetWrapText()
            .Alignment.SetVertical(XLAlignmentVerticalValues.Top);

    private static void WriteTable<T>(IXLWorksheet sheet, IReadOnlyList<Column<T>> columns, IReadOnlyList<T> items)
    {
        foreach ((int index, Column<T> column) in columns.Index())
        {
            sheet.Column(index + 1).Width = column.Width + 2;
            if (column.Format is not null)
            {
                sheet.Column(index + 1).Style.NumberFormat.Format = column.Format;
            }

            sheet.Cell(1, index + 1).Value = column.Header;
            for (int row = 0; row < items.Count; row++)
            {
                sheet.Cell(row + 2, index + 1).Value = CellOf(column.Value(items[row]));
            }

            Shade(sheet.Range(2, index + 1, Math.Max(2, items.Count + 1), index + 1), column.Shading);
        }

        Head(sheet.Range(1, 1, 1, columns.Count));
        sheet.Row(1).Height = 46;
        sheet.SheetView.Freeze(1, columns.Count > MostUnfrozenColumns ? 1 : 0);
        sheet.Range(1, 1, items.Count + 1, columns.Count).SetAutoFilter();
    }

    private static void Shade(IXLRange cells, Shading shading)
    {
        IReadOnlyList<Band> bands = Palette.Utilization.Bands;
        if (shading == Shading.Utilization)
        {
            cells
                .AddConditionalFormat()
                .SetStopIfTrue()
                .WhenGreaterThan(1)
                .Fill.SetBackgroundColor(Colour(bands[4].Colour))
                .Font.SetFontColor(XLColor.White);
            cells
                .AddConditionalFormat()
                .ColorScale()
                .Minimum(XLCFContentType.Number, 0, XLColor.White)
                .Midpoint(XLCFContentType.Number, 0.6, Colour(bands[0].Colour))
                .Maximum(XLCFContentType.Number, 1, Colour(bands[3].Colour));
        }
        else if (shading == Shading.Status)
        {
            cells
                .AddConditionalFormat()
                .WhenEquals(Display.Word(Status.Fail))
                .Fill.SetBackgroundColor(Colour(bands[4].Colour))
                .Font.SetFontColor(XLColor.White);
            cells
                .AddConditionalFormat()
                .WhenEquals(Display.Word(Status.Incomplete))
                .Fill.SetBackgroundColor(XLColor.LightGray);
        }
    }

    // The library stamps the clock on each entry and draws random names, which would make each run's file differ.
    private static void Repack(MemoryStream saved, Stream output)
    {
        using ZipArchive source = new(saved, ZipArchiveMode.Read),
            target = new(output, ZipArchiveMode.Create, leaveOpen: true);
        foreach (ZipArchiveEntry entry in source.Entries)
        {
            using Stream from = entry.Open(),
                to = target.Dated(RandomPart().Replace(entry.FullName, "core.psmdcp")).Open();
            if (entry.FullName == "_rels/.rels")
            {
                int count = 0;
                string links = RandomPart().Replace(new StreamReader(from).ReadToEnd(), "core.psmdcp");
                to.Write(Encoding.UTF8.GetBytes(RelationId().Replace(links, _ => Invariant($"Id=\"r{++count}\""))));
            }
            else
            {
                from.CopyTo(to);
            }
        }
    }

    [GeneratedRegex(@"[0-9a-f]{32}\.psmdcp")]
    private static partial Regex RandomPart();

    [GeneratedRegex("Id=\"[^\"]*\"")]
    private static partial Regex RelationId();
}
