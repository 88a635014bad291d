using TimberFire.Messages;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>The table on a sheet: its header, perhaps a row of units, and its rows of data.</summary>
internal sealed class SheetTable
{
    private readonly Row? unitRow;

    /// <param name="sheet">One that has a header.</param>
    public SheetTable(string path, Sheet sheet, TableFormat format)
    {
        Path = path;
        Sheet = sheet;
        int headerIndex = HeaderSearch.IndexIn(sheet, format);
        Header = sheet.Rows[headerIndex];

        // Printed tables repeat their header and their units on every page.
        List<Row> rows = [.. sheet.Rows.Skip(headerIndex + 1).Where(row => !row.Repeats(Header) && !IsComment(row))];
        int element = Array.FindIndex(Header.Cells, cell => format.ColumnFor(cell.Text)?.Field == Field.Element);
        if (rows is [Row first, ..] && IsUnitRow(first, element))
        {
            unitRow = first;
            rows.RemoveAll(first.Repeats);
        }

        Rows = rows;
    }

    public string Path { get; }

    public Sheet Sheet { get; }

    public Row Header { get; }

    public IReadOnlyList<Row> Rows { get; }

    /// <summary>What the row of units says for a column; null if nothing.</summary>
    public string? UnitOf(int column) => unitRow is null ? null : UnitIn(unitRow[column]);

    public InputException Refusal(Row row, Message cause) => new(Path, TableMessages.InRow(PlaceOf(row), cause));

    public InputException Refusal(Row row, int column, Message cause) =>
        new(Path, TableMessages.InCell(PlaceOf(row), column + 1, Header[column].Text, cause));

    private static bool IsComment(Row row) => row[0].Text.StartsWith("# ", StringComparison.Ordinal);

    private static string? UnitIn(Cell cell) =>
        cell.Text.Trim('[', ']', '(', ')', ' ') is not ("" or "-") and string unit ? unit : null;

    private static bool IsUnitRow(Row row, int element) => UnitIn(row[element]) is null && !row.Cells.Any(MayBeNumber);

    // A digit comes first, or second after a sign.
    private static bool MayBeNumber(Cell cell) => cell.Text is [>= '0' and <= '9', ..] or [_, >= '0' and <= '9', ..];

    private Message PlaceOf(Row row) => TableMessages.Place(Sheet.Name, row.Line);
}
