using System.Globalization;
using CsvHelper;
using CsvHelper.Configuration;

namespace TimberFire.Bim.Inputs.Tables;

/// <summary>Reads a text table. Its separator is the one that gives the best header.</summary>
internal static class CsvFile
{
    private static readonly char[] Separators = [',', ';', '\t', '|'];

    public static Sheet Read(string path, string text, TableFormat format)
    {
        char separator = Separators.MaxBy(candidate => HeaderSearch.BestScore(TrialRows(text, candidate), format));
        List<Row> rows = [];
        using CsvParser parser = ParserFor(text, separator);
        while (parser.Read())
        {
            Row row = CurrentRow(parser);
            if (SwallowsRows(row, parser, separator))
            {
                throw new InputException(
                    path,
                    TableMessages.InRow(TableMessages.Place(null, row.Line), TableMessages.OpenQuote)
                );
            }

            if (!row.IsEmpty)
            {
                rows.Add(row);
            }
        }

        return new(null, separator, rows);
    }

    // The separator may be the wrong one, so nothing is refused.
    private static IEnumerable<Row> TrialRows(string text, char separator)
    {
        using CsvParser parser = ParserFor(text, separator);
        while (parser.Read())
        {
            if (CurrentRow(parser) is { IsEmpty: false } row)
            {
                yield return row;
            }
        }
    }

    private static CsvParser ParserFor(string text, char separator) =>
        new(
            new StringReader(text),
            new CsvConfiguration(CultureInfo.InvariantCulture)
            {
                Delimiter = separator.ToString(),
                BadDataFound = null,
                IgnoreBlankLines = false,
                TrimOptions = TrimOptions.Trim,
                CacheFields = true,
            }
        );

    private static Row CurrentRow(CsvParser parser) =>
        new(parser.Row, Array.ConvertAll(parser.Record!, text => Cell.Trimmed(text)));

    // A quoted cell may run over several lines, but not if a quote stays open or those lines look like a row.
    private static bool SwallowsRows(Row row, CsvParser parser, char separator)
    {
        int separatorsInRow = Math.Max(1, row.Cells.Length - 1);
        foreach (Cell cell in row.Cells)
        {
            int lineBreak = cell.Text.AsSpan().IndexOfAny('\r', '\n');
            if (lineBreak < 0)
            {
                continue;
            }

            bool isQuoteOpen = parser.RawRecord.Count('"') % 2 == 1;
            if (isQuoteOpen || cell.Text.AsSpan(lineBreak).Count(separator) >= separatorsInRow)
            {
                return true;
            }
        }

        return false;
    }
}
