using System.Globalization;
using ClosedXML.Excel;
using CsvHelper;
using CsvHelper.Configuration;
using static System.FormattableString;

namespace TimberFire.Bim.Inputs.Tables;

/// <param name="Number">Set where a workbook holds the cell as a number.</param>
internal readonly record struct Cell(string Text, double? Number = null)
{
    public bool IsEmpty => Text.Length == 0;
}

internal sealed record Row(int Line, Cell[] Cells)
{
    public Cell this[int column] => column < Cells.Length ? Cells[column] : new("");
}

/// <param name="Name">Null for a text file.</param>
/// <param name="Rows">Without the empty ones.</param>
internal sealed record Sheet(string? Name, char? Separator, List<Row> Rows);

/// <summary>Reads CSV or XLSX, told apart by their content, as rows of cells.</summary>
internal static class Sheets
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <param name="headerScore">How many known columns a row names; the separator that scores best is the file's.</param>
    public static List<Sheet> Read(string path, Func<Row, int> headerScore)
    {
        byte[] bytes = InputFile.Bytes(path);
        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InputException(
                path,
                "this is an old .xls or a password-protected workbook. Save it as .xlsx or CSV."
            );
        }

        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..])
        {
            return Workbook(path, bytes);
        }

        string text = InputFile.Text(bytes);
        char separator = Separators.MaxBy(candidate =>
            Rows(text, candidate, null).Take(100).Select(headerScore).DefaultIfEmpty().Max()
        );
        return [new(null, separator, [.. Rows(text, separator, path)])];
    }

    private static string Clean(string text) => text.Trim().Trim('\u200b', '\ufeff', '\0').Trim();

    // With a path, a quote that swallows rows is refused; without, the separator is only being tried.
    private static IEnumerable<Row> Rows(string text, char separator, string? path)
    {
        using CsvParser parser = new(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = separator.ToString(),
                BadDataFound = null,
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
                CacheFields = true,
            }
        );
        while (parser.Read())
        {
            Cell[] cells = Array.ConvertAll(parser.Record!, cell => new Cell(Clean(cell)));
            if (
                path is not null
                && cells.Any(cell =>
                    cell.Text.AsSpan().IndexOfAny('\r', '\n') is int at and >= 0
                    && (
                        parser.RawRecord.Count('"') % 2 == 1
                        || cell.Text.AsSpan(at).Count(separator) >= Math.Max(1, cells.Length - 1)
                    )
                )
            )
            {
                throw new InputException(
                    path,
                    Invariant(
                        $"row {parser.Row}: a quotation mark is not closed, so the rows after it cannot be told apart."
                    )
                );
            }

            if (!Array.TrueForAll(cells, cell => cell.IsEmpty))
            {
                yield return new(parser.Row, cells);
            }
        }
    }

    private static List<Sheet> Workbook(string path, byte[] bytes)
    {
        try
        {
            using XLWorkbook workbook = new(new MemoryStream(bytes));
            return
            [
                .. workbook.Worksheets.Select(sheet => new Sheet(
                    sheet.Name,
                    null,
                    [
                        .. sheet
                            .RowsUsed()
                            .Select(row => new Row(
                                row.RowNumber(),
                                [.. row.Cells(1, row.LastCellUsed()?.Address.ColumnNumber ?? 1).Select(CellOf)]
                            ))
                            .Where(row => !Array.TrueForAll(row.Cells, cell => cell.IsEmpty)),
                    ]
                )),
            ];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library has no one kind of exception for a file that it cannot read.
            throw new InputException(
                path,
                $"this is not an .xlsx workbook that can be read ({error.Message.TrimEnd('.')}). Save it again as .xlsx or CSV."
            );
        }
    }

    private static Cell CellOf(IXLCell cell)
    {
        cell =
            cell.IsMerged()
            && cell.MergedRange().FirstCell() is IXLCell first
            && first.Address.ColumnNumber == cell.Address.ColumnNumber
                ? first
                : cell;
        XLCellValue value = cell.HasFormula && !cell.CachedValue.IsBlank ? cell.CachedValue : cell.Value;
        return new(Clean(value.ToString(CultureInfo.InvariantCulture)), value.IsNumber ? value.GetNumber() : null);
    }
}
