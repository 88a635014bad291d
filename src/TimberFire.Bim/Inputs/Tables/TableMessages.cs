using TimberFire.Messages;

namespace TimberFire.Bim.Inputs.Tables;

internal static class TableMessages
{
    public static Message Place(string? sheet, int row) =>
        sheet is null ? new("table.row", $"row {row}") : new("table.sheet-row", $"sheet '{sheet}', row {row}");
}
