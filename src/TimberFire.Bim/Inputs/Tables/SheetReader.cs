using TimberFire.Design.Actions;
using static System.FormattableString;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>Reads forces from one sheet. Whatever could be misread is refused, with its row and column.</summary>
internal sealed class SheetReader(string path, Sheet sheet, TableFormat format, List<string> warnings)
{
    private const string MapIt = "Say what it is under forces.columns in the project file";

    private static readonly Dictionary<string, LoadDuration> Durations = new()
    {
        ["permanent"] = LoadDuration.Permanent,
        ["long"] = LoadDuration.LongTerm,
        ["longterm"] = LoadDuration.LongTerm,
        ["medium"] = LoadDuration.MediumTerm,
        ["mediumterm"] = LoadDuration.MediumTerm,
        ["short"] = LoadDuration.ShortTerm,
        ["shortterm"] = LoadDuration.ShortTerm,
        ["instantaneous"] = LoadDuration.Instantaneous,
    };

    private static readonly Dictionary<string, Situation> Situations = new()
    {
        ["ambient"] = Situation.Ambient,
        ["fire"] = Situation.Fire,
    };

    private readonly Dictionary<Field, (int Index, double Factor)> columns = [];
    private Row header = null!;
    private int[] forceColumns = [];
    private char? decimalSign;

    public static string Where(string? sheet, int line) =>
        sheet is null ? Invariant($"row {line}") : Invariant($"sheet '{sheet}', row {line}");

    /// <summary>How many cells name known columns; zero unless one is the element and more stand beside it.</summary>
    public static int HeaderScore(Row row, TableFormat format)
    {
        Column?[] known = [.. row.Cells.Select(cell => cell.Text.Length > 80 ? null : Lookup(cell.Text, format))];
        return row.Cells.Count(cell => !cell.IsEmpty) > 1 && known.Any(column => column?.Field == Field.Element)
            ? known.Count(column => column is not null)
            : 0;
    }

    public List<ForceRow> Read()
    {
        int best = sheet.Rows.Take(100).Max(row => HeaderScore(row, format));
        int first = sheet.Rows.FindIndex(row => HeaderScore(row, format) == best);
        header = sheet.Rows[first];
        List<Row> rows =
        [
            .. sheet
                .Rows.Skip(first + 1)
                .Where(row => !IsRepeatedHeader(row) && !row[0].Text.StartsWith("# ", StringComparison.Ordinal)),
        ];
        int element = Array.FindIndex(header.Cells, cell => Lookup(cell.Text, format)?.Field == Field.Element);
        Row? units = rows.Count > 0 && IsUnitRow(rows[0], element) ? rows[0] : null;
        rows.RemoveAll(row => units is not null && row.Cells.SequenceEqual(units.Cells));
        ReadHeader(units, rows);
        decimalSign = format.DecimalSign ?? ProvenSign(rows);
        return [.. rows.Select(ReadRow).OfType<ForceRow>()];
    }

    private static Column? Lookup(string text, TableFormat format)
    {
        (string name, string? unit) = Column.Split(text);
        return (format.Columns.GetValueOrDefault(text) ?? format.Columns.GetValueOrDefault(name)) is Column mapped
            ? mapped with
            {
                Unit = mapped.Unit ?? unit,
            }
            : Column.FromHeader(text);
    }

    private static string UnitIn(Cell cell) => cell.Text.Trim('[', ']', '(', ')', ' ');

    private static bool IsUnitRow(Row row, int element) =>
        UnitIn(row[element]) is "" or "-"
        && !row.Cells.Any(cell => cell.Text is [>= '0' and <= '9', ..] or [_, >= '0' and <= '9', ..]);

    private bool IsRepeatedHeader(Row row) => row.Cells.AsSpan().SequenceEqual(header.Cells);

    private void ReadHeader(Row? units, List<Row> rows)
    {
        for (int index = 0; index < header.Cells.Length; index++)
        {
            Column? column = Lookup(header[index].Text, format);
            if (column is null)
            {
                SkipUnknown(index, rows);
                continue;
            }

            column =
                column.Unit is null && units is not null && UnitIn(units[index]) is not ("" or "-") and string unit
                    ? column with
                    {
                        Unit = unit,
                    }
                    : column;
            double factor = column.Factor
                ?? throw Refusal(
                    header,
                    index,
                    $"the unit '{column.Unit}' does not fit this column. {MapIt}, with its unit."
                );
            if (column.Field != Field.Ignore && !columns.TryAdd(column.Field, (index, factor)))
            {
                throw Refusal(
                    header,
                    index,
                    $"it means the same as the column '{header[columns[column.Field].Index].Text}'. Remove one, or map it to \"ignore\" under forces.columns in the project file."
                );
            }
        }

        forceColumns = [.. columns.Where(column => column.Key >= Field.N).Select(column => column.Value.Index).Order()];
        if (forceColumns.Length == 0)
        {
            throw new InputException(
                path,
                $"{Where(sheet.Name, header.Line)}: the header names none of N, Vy, Vz, Mt, My, Mz."
            );
        }
    }

    // A column of plain text cannot hide a force, a position or a duration; any other might.
    private void SkipUnknown(int index, List<Row> rows)
    {
        Cell[] cells = [.. rows.Select(row => row[index]).Where(cell => !cell.IsEmpty)];
        bool isRowNumber =
            header[index].Text is "" or "#"
            && cells.Length > 0
            && index == 0
            && cells.Select((cell, i) => Numbers.Parse(cell.Text, '.') - i).Distinct().ToList() is [0 or 1];
        bool mayMatter = cells.Any(cell =>
            (cell.Number ?? Numbers.Parse(cell.Text, '.') ?? Numbers.Parse(cell.Text, ',')) is not null
            || (
                Column.Letters(cell.Text) is string word
                && (
                    Durations.ContainsKey(word)
                    || Situations.ContainsKey(word)
                    || word is "start" or "end" or "tension" or "compression"
                )
            )
        );
        if (mayMatter && !isRowNumber)
        {
            Messages.Message? hint = Spelling.Suggest(
                Column.Split(header[index].Text).Name is { Length: > 3 } name ? name : new string('?', 20),
                ["combination", "situation", "duration", "position"]
            );
            throw Refusal(
                header,
                index,
                $"its meaning or sign is not certain.{hint} {MapIt}, as in \"{header[index].Text}\": \"N\", \"-N\" or \"ignore\"."
            );
        }

        if (cells.Length > 0 && !isRowNumber)
        {
            warnings.Add($"{path}: the column '{header[index].Text}' is not used.");
        }
    }

    private char? ProvenSign(List<Row> rows)
    {
        (char Sign, string Text)? proof = null;
        int[] numeric = [.. columns.Where(column => column.Key >= Field.Position).Select(column => column.Value.Index)];
        foreach (Row row in rows)
        {
            foreach (int index in numeric)
            {
                bool mayDisagree = proof is null || row[index].Text.Contains(proof.Value.Sign == '.' ? ',' : '.');
                if (mayDisagree && row[index].Number is null && Numbers.ProvenSign(row[index].Text) is char sign)
                {
                    proof ??= (sign, row[index].Text);
                    if (proof.Value.Sign != sign)
                    {
                        throw Refusal(
                            row,
                            index,
                            $"'{row[index].Text}' and '{proof.Value.Text}' use different decimal signs."
                        );
                    }
                }
            }
        }

        return proof?.Sign;
    }

    private ForceRow? ReadRow(Row row)
    {
        if (Array.FindLastIndex(row.Cells, cell => !cell.IsEmpty) is int last && last >= header.Cells.Length)
        {
            throw Refusal(
                row,
                last,
                "the row has more cells than the header. A decimal comma or a name with a separator needs quotation marks."
            );
        }

        // A row without any force is a note, or a line of the starter table that nobody filled in.
        if (Array.TrueForAll(forceColumns, index => row[index].IsEmpty))
        {
            return null;
        }

        if (sheet.Separator is not null && forceColumns[^1] >= row.Cells.Length)
        {
            throw Refusal(
                row,
                row.Cells.Length,
                "the row ends before the header does, so its cells may be shifted or cut off. Fill it, with empty cells if need be."
            );
        }

        string position = Text(row, Field.Position).ToLowerInvariant();
        return new(
            Text(row, Field.Element) is { Length: > 0 } element
                ? element
                : throw Refusal(row, columns[Field.Element].Index, "the row has forces but names no element."),
            new()
            {
                Combination = Text(row, Field.Combination),
                Situation = Word(row, Field.Situation, Situations, Situation.Ambient),
                Duration = Word(row, Field.Duration, Durations, LoadDuration.MediumTerm),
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
            },
            position == "end",
            (sheet.Name, row.Line)
        );
    }

    private string Text(Row row, Field field) =>
        columns.TryGetValue(field, out (int Index, double) column) ? row[column.Index].Text : "";

    private T Word<T>(Row row, Field field, Dictionary<string, T> words, T fallback) =>
        Text(row, field) is not { Length: > 0 } text ? fallback
        : words.TryGetValue(text, out T? value) || words.TryGetValue(Column.Letters(text), out value) ? value
        : throw Refusal(
            row,
            columns[field].Index,
            $"'{text}' is not one of {string.Join(", ", words.Keys.Where(word => !word.EndsWith("term", StringComparison.Ordinal)))}."
        );

    private double Number(Row row, Field field)
    {
        if (
            !columns.TryGetValue(field, out (int Index, double Factor) column)
            || row[column.Index] is not { IsEmpty: false } cell
        )
        {
            return 0;
        }

        // Without proof, a comma-separated file has decimal points and a semicolon-separated one decimal commas.
        char sign = decimalSign ?? (sheet.Separator == ';' ? ',' : '.');
        double value = cell.Number
            ?? Numbers.Parse(cell.Text, sign)
            ?? throw Refusal(row, column.Index, $"'{cell.Text}' is no number.");
        bool isOpen = cell.Number is null && decimalSign is null && cell.Text.AsSpan().IndexOfAny('.', ',') >= 0;
        if (isOpen && !(sheet.Separator is ',' or ';' && cell.Text.Contains(sign)))
        {
            throw Refusal(
                row,
                column.Index,
                $"'{cell.Text}' may be a decimal or a thousand. Set forces.decimal to \".\" or \",\" in the project file."
            );
        }

        return Math.Abs(value * column.Factor) < 1e15
            ? (value * column.Factor) + 0.0
            : throw Refusal(row, column.Index, $"'{cell.Text}' is impossibly large.");
    }

    private InputException Refusal(Row row, int index, string cause) =>
        new(
            path,
            Invariant(
                $"{Where(sheet.Name, row.Line)}, column {index + 1}{(header[index].IsEmpty ? "" : $" '{header[index].Text}'")}: {cause}"
            )
        );
}
