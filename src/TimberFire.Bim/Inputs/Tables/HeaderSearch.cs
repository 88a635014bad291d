namespace TimberFire.Bim.Inputs.Tables;

/// <summary>Finds a table's header: the row near the top that names the most known columns.</summary>
internal static class HeaderSearch
{
    /// <summary>Room for any title block above the header, yet quick to try with each separator.</summary>
    private const int RowsSearched = 100;

    /// <summary>Characters. A longer cell is a note, and is not worth matching against names and units.</summary>
    private const int LongestHeader = 80;

    /// <summary>The element and a force. A row of one cell is a title, or was split at the wrong separator.</summary>
    private const int FewestColumns = 2;

    public static bool HasHeader(Sheet sheet, TableFormat format) =>
        sheet.Rows.Take(RowsSearched).Any(row => Score(row, format) > 0);

    public static int BestScore(IEnumerable<Row> rows, TableFormat format) =>
        rows.Take(RowsSearched).Select(row => Score(row, format)).DefaultIfEmpty().Max();

    /// <summary>Of the first row with the best score.</summary>
    public static int IndexIn(Sheet sheet, TableFormat format)
    {
        int best = BestScore(sheet.Rows, format);
        return sheet.Rows.FindIndex(row => Score(row, format) == best);
    }

    /// <summary>How many cells name known columns; zero unless one is the element and more stand beside it.</summary>
    private static int Score(Row row, TableFormat format)
    {
        Column[] known =
        [
            .. row
                .Cells.Where(cell => cell.Text.Length <= LongestHeader)
                .Select(cell => format.ColumnFor(cell.Text))
                .OfType<Column>(),
        ];
        bool isWideEnough = row.Cells.Count(cell => !cell.IsEmpty) >= FewestColumns;
        return isWideEnough && known.Any(column => column.Field == Field.Element) ? known.Length : 0;
    }
}
