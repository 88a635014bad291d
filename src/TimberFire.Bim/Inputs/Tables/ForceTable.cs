using TimberFire.Design.Actions;
using TimberFire.Messages;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>One row of the forces table, in N and N·mm.</summary>
/// <param name="AtEnd">The position is the member's end, whose length the table does not know.</param>
/// <param name="Place">The row and, in a workbook, the sheet.</param>
internal sealed record ForceRow(string Element, Forces Forces, bool AtEnd, (string? Sheet, int Line) Place)
{
    /// <summary>As in "sheet 'Beams', row 3".</summary>
    public Message Location => TableMessages.Place(Place.Sheet, Place.Line);

    /// <summary><see cref="Location"/> in English.</summary>
    public string Where => Location.English;
}

internal sealed record ForceTable(string Path, IReadOnlyList<ForceRow> Rows, IReadOnlyList<Message> Warnings)
{
    /// <summary>Reads every sheet that has a header.</summary>
    public static ForceTable Read(string path, TableFormat format)
    {
        List<ForceRow> rows = [];
        List<string> warnings = [];
        List<Sheet> sheets = Sheets.Read(path, row => SheetReader.HeaderScore(row, format));
        List<Sheet> tables = sheets.FindAll(sheet =>
            sheet.Rows.Take(100).Any(row => SheetReader.HeaderScore(row, format) > 0)
        );
        if (tables.Count == 0)
        {
            throw new InputException(
                path,
                sheets.TrueForAll(sheet => sheet.Rows.Count == 0)
                    ? "the table is empty."
                    : "row 1: no header names the column 'element' beside a force such as N or My. Rename the columns, or map them under forces.columns in the project file."
            );
        }

        foreach (Sheet sheet in sheets.Where(sheet => sheet.Rows.Count > 0))
        {
            if (tables.Contains(sheet))
            {
                rows.AddRange(new SheetReader(path, sheet, format, warnings).Read());
            }
            else
            {
                warnings.Add($"{path}: the sheet '{sheet.Name}' has no column 'element' and is not read.");
            }
        }

        return new(path, rows, warnings.Verbatim());
    }
}
