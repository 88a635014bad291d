using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using TimberFire.Bim.Results;
using TimberFire.Design;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using static System.FormattableString;

namespace TimberFire.Reports.Workbook;

/// <summary>NAME.results.xlsx: a summary, and sheets of members, connections and assumptions.</summary>
public static partial class ResultsWorkbook
{
    private const string RatioFormat = "0.00";

    private static readonly Column<ElementResult>[] Outcome =
    [
        new("Status", 11, element => Display.Word(element.Outcome.Status)),
        new("Utilization [-]", 12, element => Ratio(element.Outcome.Utilization), RatioFormat),
        new("Governing check", 24, element => element.Outcome.Governing?.Rule.Title),
        new("Clause", 24, element => element.Outcome.Governing?.Rule.Clause),
        new("Combination", 14, element => element.Outcome.Governing?.Forces?.Combination),
        new("Force source", 10, element => Display.Word(element.ForceSource)),
        new("Fire required [min]", 11, element => element.Outcome.Fire.Required),
        new("Fire resistance [min]", 12, element => element.Outcome.Fire.Resistance, "0.0"),
        new("Fire rating", 9, element => element.Outcome.Fire.Rating),
        new("Fire utilization [-]", 12, element => Ratio(element.Outcome.Fire.Utilization), RatioFormat),
        new("Fire method", 30, element =>
            element.Outcome.Fire is { LoadAssumed: true } fire
                ? $"{fire.Method}, assumed load"
                : element.Outcome.Fire.Method
        ),
        new("Reasons", 80, element =>
            string.Join(
                ' ',
                Display
                    .Reasons(element.Outcome)
                    .Concat(element.Outcome.Suggestions.Select(change => $"It would hold with: {change.Text}."))
            )
        ),
    ];

    private static readonly Column<MemberResult>[] Members =
    [
        new("Name", 30, member => member.Name),
        new("GlobalId", 26, member => member.GlobalId),
        new("Storey", 14, member => member.Storey),
        new("Strength class", 10, member => member.StrengthClass?.Name),
        new("Shape", 12, member => Display.Word(member.Shape)),
        new("Width [mm]", 9, member => member.Section?.Width),
        new("Depth [mm]", 9, member => member.Section?.Depth),
        new("Length [mm]", 9, member => member.Length, "0"),
        .. Outcome[..^1].Select(column => column.For<MemberResult>()),
        new("Connection utilization [-]", 12, member => Ratio(member.ConnectionUtilization), RatioFormat),
        new("Nt,Rd [kN]", 9, member => member.Assessment.Resistances?.Tension / 1e3, "0.0"),
        new("Nc,Rd [kN]", 9, member => member.Assessment.Resistances?.Compression / 1e3, "0.0"),
        new("V,Rd [kN]", 9, member => member.Assessment.Resistances?.Shear / 1e3, "0.0"),
        new("My,Rd [kN·m]", 9, member => member.Assessment.Resistances?.BendingY / 1e6, "0.0"),
        new("Mz,Rd [kN·m]", 9, member => member.Assessment.Resistances?.BendingZ / 1e6, "0.0"),
        Outcome[^1].For<MemberResult>(),
    ];

    private static readonly Column<ConnectionResult>[] Connections =
    [
        new("Name", 34, found => found.Name),
        new("Id", 16, found => found.Id),
        new("Storey", 14, found => found.Storey),
        new("Fastener", 9, found => Display.TypeOf(found.Connection.Fastener)),
        new("Diameter [mm]", 10, found => found.Connection.Fastener.Diameter),
        new("Count", 8, found => found.Connection.Count),
        new("Layers [mm]", 30, found =>
            string.Join(
                " / ",
                found.Connection.Layers.Select(layer =>
                    $"{layer.MaterialName ?? "unknown"} {Display.Number(layer.Thickness)}"
                )
            )
        ),
        .. Outcome[..^1].Select(column => column.For<ConnectionResult>()),
        new("Shear planes", 8, found => found.Connection.ShearPlanes),
        new("Rows", 8, found => PatternOf(found).Rows),
        new("Per row", 8, found => PatternOf(found).PerRow),
        new("a1 [mm]", 8, found => PatternOf(found).A1, "0"),
        new("a2 [mm]", 8, found => PatternOf(found).A2, "0"),
        new("a3 [mm]", 8, found => PatternOf(found).A3, "0"),
        new("a4 [mm]", 8, found => PatternOf(found).A4, "0"),
        new("Mode", 8, found => found.Assessment.Capacity?.Mode),
        new("Fv,Rk per plane [kN]", 11, found => found.Assessment.Capacity?.PlaneCharacteristic / 1e3, "0.000"),
        new("Capacity Rd [kN]", 11, found => found.Assessment.Capacity?.GroupDesign / 1e3, "0.0"),
        Outcome[^1].For<ConnectionResult>(),
    ];

    public static void Write(ModelResult result, Stream output)
    {
        using XLWorkbook workbook = new();
        (workbook.Properties.Author, workbook.Properties.Created, workbook.Properties.Modified) = (
            "TimberFire.Bim",
            result.Exported,
            result.Exported
        );
        WriteSummary(workbook.AddWorksheet("Summary"), result);
        WriteTable(workbook.AddWorksheet("Members"), Members, result.Members);
        WriteTable(workbook.AddWorksheet("Connections"), Connections, result.Connections);
        WriteTable<IGrouping<string, ElementResult>>(
            workbook.AddWorksheet("Assumptions"),
            [
                new("Assumption", 110, made => made.Key),
                new("Elements", 10, made => made.Count()),
                new("Made for", 90, made =>
                    string.Join("; ", made.Take(200).Select(element => element.Name))
                    + (made.Count() > 200 ? "; …" : "")
                ),
            ],
            [
                .. result
                    .Elements.SelectMany(element => element.Outcome.Assumptions.Select(text => (text, element)))
                    .GroupBy(entry => entry.text, entry => entry.element)
                    .OrderByDescending(made => made.Count()),
            ]
        );
        using MemoryStream saved = new();
        workbook.SaveAs(saved);
        Repack(saved, output);
    }

    private static double? Ratio(double? ratio) => ratio is double value ? Ratios.Rounded(value, 4) : null;

    private static Pattern PatternOf(ConnectionResult found) =>
        found.Assessment.Patterns[found.Connection.LoadedLayer]!;

    private static XLColor Colour(int rgb) => XLColor.FromArgb(rgb >> 16, (rgb >> 8) & 255, rgb & 255);

    // A text is stored as text. The apostrophe, which the library turns into the cell's quote prefix, keeps it so when someone edits the cell.
    private static XLCellValue CellOf(object? value) =>
        value switch
        {
            null or "" => Blank.Value,
            string text => (text[0] is '=' or '+' or '-' or '@' or '\'' ? "'" : "") + Display.Clipped(text, 32_000),
            _ => Convert.ToDouble(value, System.Globalization.CultureInfo.InvariantCulture),
        };

    private static void WriteSummary(IXLWorksheet sheet, ModelResult result)
    {
        object?[][] rows =
        [
            [result.Model],
            [
                Invariant(
                    $"{result.Schema}, exported {result.Exported:yyyy-MM-dd}, checked to {Edition.Find(result.Code)!.Title}"
                ),
            ],
            [],
            ["Elements", "found", "pass", "fail", "incomplete"],
            Counts("Members", result.Members),
            Counts("Connections", result.Connections),
            Counts("All", [.. result.Elements]),
            [],
            .. Omissions.Sources(result).Select(line => new object[] { line }),
            .. Omissions
                .Missing(result)
                .Concat(Omissions.LeftOut(result))
                .Select(note => new object[] { Invariant($"{note.Count} {note.Text}") }),
            .. result.Warnings.Select(warning => new object[] { $"Warning: {warning}" }),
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
            [
                label,
                elements.Count,
                .. new[] { Status.Pass, Status.Fail, Status.Incomplete }.Select(status =>
                    (object)elements.Count(element => element.Outcome.Status == status)
                ),
            ];
    }

    private static void Head(IXLRange range) =>
        range
            .Style.Font.SetBold()
            .Font.SetFontColor(XLColor.White)
            .Fill.SetBackgroundColor(Colour(0x23303B))
            .Alignment.SetWrapText()
            .Alignment.SetVertical(XLAlignmentVerticalValues.Top);

    private static void WriteTable<T>(IXLWorksheet sheet, Column<T>[] columns, IReadOnlyList<T> items)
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

            Shade(sheet.Range(2, index + 1, Math.Max(2, items.Count + 1), index + 1), column.Header, column.Format);
        }

        Head(sheet.Range(1, 1, 1, columns.Length));
        sheet.Row(1).Height = 46;
        sheet.SheetView.Freeze(1, columns.Length > 3 ? 1 : 0);
        sheet.Range(1, 1, items.Count + 1, columns.Length).SetAutoFilter();
    }

    private static void Shade(IXLRange cells, string header, string? format)
    {
        IReadOnlyList<Band> bands = Palette.Utilization.Bands;
        if (format == RatioFormat)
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
        else if (header == "Status")
        {
            cells
                .AddConditionalFormat()
                .WhenEquals("fail")
                .Fill.SetBackgroundColor(Colour(bands[4].Colour))
                .Font.SetFontColor(XLColor.White);
            cells.AddConditionalFormat().WhenEquals("incomplete").Fill.SetBackgroundColor(XLColor.LightGray);
        }
    }

    // The library stamps the clock on each entry and draws random names, which would make every run's file different.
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

    private sealed record Column<T>(string Header, int Width, Func<T, object?> Value, string? Format = null)
    {
        public Column<TKind> For<TKind>()
            where TKind : T => new(Header, Width, item => Value(item), Format);
    }
}
