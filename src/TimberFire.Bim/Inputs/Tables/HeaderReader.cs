using TimberFire.Messages;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>Where a field stands in a table, and what turns its numbers into N, N·mm or mm.</summary>
internal readonly record struct PlacedColumn(int Index, double Factor);

/// <summary>Settles what each column of a table means. One that might be misread or overlooked is refused.</summary>
internal static class HeaderReader
{
    /// <summary>Letters. A shorter header, such as Fx, is a symbol and no misspelt word.</summary>
    private const int ShortestMisspeltHeader = 4;

    private static readonly string[] WordHeaders = ["combination", "situation", "duration", "position"];

    public static Dictionary<Field, PlacedColumn> Read(SheetTable table, TableFormat format, List<Message> warnings)
    {
        Row header = table.Header;
        Dictionary<Field, PlacedColumn> columns = [];
        for (int index = 0; index < header.Cells.Length; index++)
        {
            if (format.ColumnFor(header[index].Text) is not Column named)
            {
                SkipUnknown(table, index, warnings);
                continue;
            }

            Column column = named with { Unit = named.Unit ?? table.UnitOf(index) };
            double factor = column.Factor ?? throw table.Refusal(header, index, TableMessages.WrongUnit(column.Unit));
            if (column.Field != Field.Ignore && !columns.TryAdd(column.Field, new(index, factor)))
            {
                string other = header[columns[column.Field].Index].Text;
                throw table.Refusal(header, index, TableMessages.SameMeaning(other));
            }
        }

        return columns.Keys.Any(field => field >= Field.N)
            ? columns
            : throw table.Refusal(header, TableMessages.NoForceColumn);
    }

    // A column of plain text cannot hide a force, a position or a duration; any other might.
    private static void SkipUnknown(SheetTable table, int index, List<Message> warnings)
    {
        string header = table.Header[index].Text;
        Cell[] cells = [.. table.Rows.Select(row => row[index]).Where(cell => !cell.IsEmpty)];
        if (cells.Length == 0 || (index == 0 && header is "" or "#" && CountsRows(cells)))
        {
            return;
        }

        if (cells.Any(cell => IsNumber(cell) || CellWords.BearsOnForces(cell.Text)))
        {
            string name = Column.Split(header).Name;
            Message? hint = name.Length >= ShortestMisspeltHeader ? Spelling.Suggest(name, WordHeaders) : null;
            throw table.Refusal(table.Header, index, TableMessages.UncertainColumn(header, hint));
        }

        warnings.Add(FileMessages.InFile(table.Path, TableMessages.ColumnNotUsed(header)));
    }

    /// <summary>From 0 or from 1.</summary>
    private static bool CountsRows(Cell[] cells) =>
        cells.Select((cell, row) => WrittenNumbers.Parse(cell.Text, '.') - row).Distinct().ToList() is [0 or 1];

    private static bool IsNumber(Cell cell) =>
        (cell.Number ?? WrittenNumbers.Parse(cell.Text, '.') ?? WrittenNumbers.Parse(cell.Text, ',')) is not null;
}
