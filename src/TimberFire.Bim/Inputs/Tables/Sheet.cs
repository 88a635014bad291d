namespace TimberFire.Bim.Inputs.Tables;

/// <param name="Number">Set where a workbook holds the cell as a number.</param>
internal readonly record struct Cell(string Text, double? Number = null)
{
    public bool IsEmpty => Text.Length == 0;

    /// <summary>Without the blanks and the invisible characters that exports leave around a text.</summary>
    public static Cell Trimmed(string text, double? number = null) =>
        new(text.Trim().Trim('\u200b', '\ufeff', '\0').Trim(), number);
}

internal sealed record Row(int Line, Cell[] Cells)
{
    public bool IsEmpty => Array.TrueForAll(Cells, cell => cell.IsEmpty);

    public Cell this[int column] => column < Cells.Length ? Cells[column] : new("");

    public bool Repeats(Row other) => Cells.AsSpan().SequenceEqual(other.Cells);
}

/// <summary>A text file, or one sheet of a workbook, as rows of cells.</summary>
/// <param name="Name">Null for a text file.</param>
/// <param name="Separator">Null for a workbook.</param>
/// <param name="Rows">Without the empty ones.</param>
internal sealed record Sheet(string? Name, char? Separator, List<Row> Rows);
