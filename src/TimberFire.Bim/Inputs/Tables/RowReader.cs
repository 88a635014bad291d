using TimberFire.Design.Actions;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>Reads a table's rows of forces. Whatever could be misread is refused, with its row and column.</summary>
internal sealed class RowReader
{
    /// <summary>N, N·mm or mm. It is far beyond any building, so a larger number is an id or a damaged cell.</summary>
    private const double ImpossiblyLarge = 1e15;

    private readonly SheetTable table;
    private readonly Dictionary<Field, PlacedColumn> columns;
    private readonly int[] forceColumns;

    /// <summary>Null where neither the project file nor any cell settles it.</summary>
    private readonly char? decimalSign;

    /// <param name="statedSign">The decimal sign that the project file gives.</param>
    public RowReader(SheetTable table, Dictionary<Field, PlacedColumn> columns, char? statedSign)
    {
        this.table = table;
        this.columns = columns;
        forceColumns = [.. IndicesFrom(Field.N).Order()];
        decimalSign = statedSign ?? ProvenSign();
    }

    public IEnumerable<ForceRow> Read() => table.Rows.Select(ReadRow).OfType<ForceRow>();

    private IEnumerable<int> IndicesFrom(Field first) =>
        columns.Where(column => column.Key >= first).Select(column => column.Value.Index);

    private char? ProvenSign()
    {
        (char Sign, string Text)? proof = null;
        int[] numberColumns = [.. IndicesFrom(Field.Position)];
        foreach (Row row in table.Rows)
        {
            foreach (int index in numberColumns)
            {
                Cell cell = row[index];
                bool mayDisagree = proof is null || cell.Text.Contains(WrittenNumbers.OtherSign(proof.Value.Sign));
                if (mayDisagree && cell.Number is null && WrittenNumbers.ProvenSign(cell.Text) is char sign)
                {
                    proof ??= (sign, cell.Text);
                    if (proof.Value.Sign != sign)
                    {
                        throw table.Refusal(row, index, TableMessages.MixedDecimalSigns(cell.Text, proof.Value.Text));
                    }
                }
            }
        }

        return proof?.Sign;
    }

    private ForceRow? ReadRow(Row row)
    {
        int lastFilled = Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty);
        if (lastFilled >= table.Header.Cells.Length)
        {
            throw table.Refusal(row, lastFilled, TableMessages.LongRow);
        }

        // A row without any force is a note, or a line of the starter table that nobody filled in.
        if (Array.TrueForAll(forceColumns, index => row[index].IsEmpty))
        {
            return null;
        }

        if (table.Sheet.Separator is not null && forceColumns[^1] >= row.Cells.Length)
        {
            throw table.Refusal(row, row.Cells.Length, TableMessages.ShortRow);
        }

        string element = Text(row, Field.Element);
        if (element.Length == 0)
        {
            throw table.Refusal(row, columns[Field.Element].Index, TableMessages.NoElement);
        }

        string position = Text(row, Field.Position).ToLowerInvariant();
        return new(element, ReadForces(row, position), AtEnd: position == "end", (table.Sheet.Name, row.Line));
    }

    private Forces ReadForces(Row row, string position) =>
        new()
        {
            Combination = Text(row, Field.Combination),
            Situation = Word(row, Field.Situation, CellWords.Situations) ?? Situation.Ambient,
            Duration = Word(row, Field.Duration, CellWords.Durations) ?? LoadDuration.MediumTerm,
            Position = position switch
            {
                "" => null,
                "start" or "end" => 0,
                _ => Number(row, Field.Position),
            },
            N = Number(row, Field.N),
            Vy = Number(row, Field.Vy),
            Vz = Number(row, Field.Vz),
            Mt = Number(row, Field.Mt),
            My = Number(row, Field.My),
            Mz = Number(row, Field.Mz),
        };

    private string Text(Row row, Field field) =>
        columns.TryGetValue(field, out PlacedColumn column) ? row[column.Index].Text : "";

    private T? Word<T>(Row row, Field field, Dictionary<string, T> words)
        where T : struct
    {
        string text = Text(row, field);
        if (text.Length == 0)
        {
            return null;
        }

        if (words.TryGetValue(text, out T value) || words.TryGetValue(CellWords.Letters(text), out value))
        {
            return value;
        }

        string choices = string.Join(", ", words.DistinctBy(word => word.Value).Select(word => word.Key));
        throw table.Refusal(row, columns[field].Index, TableMessages.UnknownWord(text, choices));
    }

    private double Number(Row row, Field field)
    {
        if (!columns.TryGetValue(field, out PlacedColumn column) || row[column.Index] is not { IsEmpty: false } cell)
        {
            return 0;
        }

        double value = (cell.Number ?? ParseText(row, column.Index)) * column.Factor;

        // Adding zero turns −0 into 0.
        return Math.Abs(value) < ImpossiblyLarge
            ? value + 0.0
            : throw table.Refusal(row, column.Index, TableMessages.ImpossiblyLarge(cell.Text));
    }

    // Without proof, a comma-separated file has decimal points and a semicolon-separated one decimal commas.
    private double ParseText(Row row, int index)
    {
        string text = row[index].Text;
        char? separator = table.Sheet.Separator;
        char sign = decimalSign ?? (separator == ';' ? ',' : '.');
        double value = WrittenNumbers.Parse(text, sign)
            ?? throw table.Refusal(row, index, TableMessages.NoNumber(text));
        bool isCertain =
            decimalSign is not null
            || !text.AsSpan().ContainsAny('.', ',')
            || (separator is ',' or ';' && text.Contains(sign));
        return isCertain ? value : throw table.Refusal(row, index, TableMessages.DecimalOrThousand(text));
    }
}
