using TimberFire.Messages;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>The design forces that a CSV file or a workbook gives.</summary>
internal sealed record ForceTable(string Path, IReadOnlyList<ForceRow> Rows, IReadOnlyList<Message> Warnings)
{
    /// <summary>How an .xls file starts, and an encrypted .xlsx.</summary>
    private static ReadOnlySpan<byte> CompoundFileMark => [0xD0, 0xCF, 0x11, 0xE0];

    private static ReadOnlySpan<byte> ZipMark => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>Reads every sheet that has a header.</summary>
    public static ForceTable Read(string path, TableFormat format)
    {
        List<Sheet> sheets = ReadSheets(path, format).FindAll(sheet => sheet.Rows.Count > 0);
        if (sheets.Count == 0)
        {
            throw new InputException(path, TableMessages.Empty);
        }

        List<Sheet> withHeader = sheets.FindAll(sheet => HeaderSearch.HasHeader(sheet, format));
        if (withHeader.Count == 0)
        {
            throw new InputException(path, TableMessages.InRow(TableMessages.Place(null, 1), TableMessages.NoHeader));
        }

        List<ForceRow> rows = [];
        List<Message> warnings = [];
        foreach (Sheet sheet in sheets)
        {
            if (!withHeader.Contains(sheet))
            {
                warnings.Add(FileMessages.InFile(path, TableMessages.SheetNotRead(sheet.Name)));
                continue;
            }

            SheetTable table = new(path, sheet, format);
            Dictionary<Field, PlacedColumn> columns = HeaderReader.Read(table, format, warnings);
            rows.AddRange(new RowReader(table, columns, format.DecimalSign).Read());
        }

        return new(path, rows, warnings);
    }

    // The content tells the kind of file, not the name.
    private static List<Sheet> ReadSheets(string path, TableFormat format)
    {
        byte[] bytes = InputFile.Bytes(path);
        if (bytes.AsSpan().StartsWith(CompoundFileMark))
        {
            throw new InputException(path, TableMessages.OldWorkbook);
        }

        return bytes.AsSpan().StartsWith(ZipMark)
            ? XlsxFile.Read(path, bytes)
            : [CsvFile.Read(path, TextDecoding.Decode(bytes), format)];
    }
}
