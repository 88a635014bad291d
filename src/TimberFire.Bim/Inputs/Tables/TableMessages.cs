using TimberFire.Messages;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>What is said of a forces table as it is read.</summary>
internal static class TableMessages
{
    public static Message Empty { get; } = new("table.empty", "the table is empty.");

    public static Message OldWorkbook { get; } =
        new("table.old-workbook", "this is an old .xls or a password-protected workbook. Save it as .xlsx or CSV.");

    public static Message OpenQuote { get; } =
        new("table.open-quote", "a quotation mark is not closed, so the rows after it cannot be told apart.");

    public static Message NoHeader { get; } =
        new(
            "table.no-header",
            "no header names the column 'element' beside a force such as N or My. "
                + "Rename the columns, or map them under forces.columns in the project file."
        );

    public static Message NoForceColumn { get; } =
        new("table.no-force-column", "the header names none of N, Vy, Vz, Mt, My, Mz.");

    public static Message LongRow { get; } =
        new(
            "table.long-row",
            "the row has more cells than the header. A decimal comma or a name with a separator needs quotation marks."
        );

    public static Message ShortRow { get; } =
        new(
            "table.short-row",
            "the row ends before the header does, so its cells may be shifted or cut off. "
                + "Fill it, with empty cells if need be."
        );

    public static Message NoElement { get; } = new("table.no-element", "the row has forces but names no element.");

    public static Message Place(string? sheet, int row) =>
        sheet is null ? new("table.row", $"row {row}") : new("table.sheet-row", $"sheet '{sheet}', row {row}");

    public static Message InRow(Message rowPlace, Message cause) => new("table.in-row", $"{rowPlace}: {cause}");

    /// <param name="column">From 1.</param>
    /// <param name="header">Empty where the column has none.</param>
    public static Message InCell(Message rowPlace, int column, string header, Message cause) =>
        header.Length == 0
            ? new("table.in-unnamed-cell", $"{rowPlace}, column {column}: {cause}")
            : new("table.in-cell", $"{rowPlace}, column {column} '{header}': {cause}");

    /// <param name="error">The library's own words.</param>
    public static Message BrokenWorkbook(string error) =>
        new(
            "table.broken-workbook",
            $"this is not an .xlsx workbook that can be read ({error}). Save it again as .xlsx or CSV."
        );

    public static Message SheetNotRead(string? sheet) =>
        new("table.sheet-not-read", $"the sheet '{sheet}' has no column 'element' and is not read.");

    public static Message ColumnNotUsed(string header) =>
        new("table.column-not-used", $"the column '{header}' is not used.");

    public static Message WrongUnit(string? unit) =>
        new(
            "table.wrong-unit",
            $"the unit '{unit}' does not fit this column. "
                + $"Say what it is under forces.columns in the project file, with its unit."
        );

    public static Message SameMeaning(string other) =>
        new(
            "table.same-meaning",
            $"it means the same as the column '{other}'. "
                + $"Remove one, or map it to \"ignore\" under forces.columns in the project file."
        );

    public static Message UncertainColumn(string header, Message? hint) =>
        new(
            "table.uncertain-column",
            $"its meaning or sign is not certain.{hint} Say what it is under forces.columns in the project file, "
                + $"as in \"{header}\": \"N\", \"-N\" or \"ignore\"."
        );

    public static Message MixedDecimalSigns(string text, string earlier) =>
        new("table.mixed-decimal-signs", $"'{text}' and '{earlier}' use different decimal signs.");

    public static Message DecimalOrThousand(string text) =>
        new(
            "table.decimal-or-thousand",
            $"'{text}' may be a decimal or a thousand. Set forces.decimal to \".\" or \",\" in the project file."
        );

    public static Message UnknownWord(string text, string choices) =>
        new("table.unknown-word", $"'{text}' is not one of {choices}.");

    public static Message NoNumber(string text) => new("table.no-number", $"'{text}' is no number.");

    public static Message ImpossiblyLarge(string text) =>
        new("table.impossibly-large", $"'{text}' is impossibly large.");
}
