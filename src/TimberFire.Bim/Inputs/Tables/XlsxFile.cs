using System.Globalization;
using ClosedXML.Excel;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>Reads the sheets of a workbook.</summary>
internal static class XlsxFile
{
    public static List<Sheet> Read(string path, byte[] bytes)
    {
        try
        {
            using XLWorkbook workbook = new(new MemoryStream(bytes));
            return [.. workbook.Worksheets.Select(SheetOf)];
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library has no one kind of exception for a file that it cannot read.
            throw new InputException(path, TableMessages.BrokenWorkbook(error.Message.TrimEnd('.')));
        }
    }

    private static Sheet SheetOf(IXLWorksheet sheet) =>
        new(sheet.Name, null, [.. sheet.RowsUsed().Select(RowOf).Where(row => !row.IsEmpty)]);

    private static Row RowOf(IXLRow row) =>
        new(row.RowNumber(), [.. row.Cells(1, row.LastCellUsed()?.Address.ColumnNumber ?? 1).Select(CellOf)]);

    private static Cell CellOf(IXLCell cell)
    {
        // A cell merged downward holds for each of its rows; one merged sideways only for its first column.
        IXLCell first = cell.IsMerged() ? cell.MergedRange().FirstCell() : cell;
        IXLCell holder = first.Address.ColumnNumber == cell.Address.ColumnNumber ? first : cell;
        XLCellValue value = holder.HasFormula && !holder.CachedValue.IsBlank ? holder.CachedValue : holder.Value;
        return Cell.Trimmed(value.ToString(CultureInfo.InvariantCulture), value.IsNumber ? value.GetNumber() : null);
    }
}
