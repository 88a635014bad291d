using System.Globalization;
using System.Text;
using CsvHelper;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;

namespace TimberFire.Reports;

/// <summary>
/// NAME.found-forces.csv: every force that was checked, as a forces table that can be corrected and read again.
/// </summary>
public static class ForcesCsv
{
    public static void Write(ModelResult result, Stream output)
    {
        // The mark makes spreadsheets read UTF-8.
        using CsvWriter csv = new(
            new StreamWriter(output, new UTF8Encoding(true), leaveOpen: true),
            CultureInfo.InvariantCulture
        );
        Line([
            "element",
            "combination",
            "situation",
            "duration",
            "position [mm]",
            "N [kN]",
            "Vy [kN]",
            "Vz [kN]",
            "Mt [kNm]",
            "My [kNm]",
            "Mz [kNm]",
            "comment",
        ]);
        foreach (ElementResult element in result.Elements)
        {
            foreach (Forces row in element.Forces)
            {
                double?[] numbers =
                [
                    row.Position,
                    row.N / 1e3,
                    row.Vy / 1e3,
                    row.Vz / 1e3,
                    row.Mt / 1e6,
                    row.My / 1e6,
                    row.Mz / 1e6,
                ];
                Line([
                    element.Key,
                    row.Combination.TrimStart('=', '+', '-', '@', ' ', '\t'),
                    Display.Word(row.Situation),
                    Display.Duration(row.Duration),
                    .. numbers.Select(number => number?.ToString("0.######", CultureInfo.InvariantCulture) ?? ""),
                    $"{Display.Word(element.ForceSource)}: {element.Name}",
                ]);
            }
        }

        void Line(string[] cells)
        {
            Array.ForEach(cells, csv.WriteField);
            csv.NextRecord();
        }
    }
}
