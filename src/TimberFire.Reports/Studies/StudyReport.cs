using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;
using TimberFire.Bim.Studies;
using TimberFire.Reports.Html;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Writers;
using static System.FormattableString;
using static TimberFire.Reports.Studies.StudyTables;

namespace TimberFire.Reports.Studies;

/// <summary>A study as text, as a sheet, and as CSV and SVG files.</summary>
public static partial class StudyReport
{
    /// <summary>A longer table of runs is not read, but loaded from the JSON or the CSV.</summary>
    private const int MostRows = 100;

    /// <summary>In characters. It leaves room for the folder within the 260 that Windows allows a path.</summary>
    private const int LongestFileName = 120;

    public static string Text(StudyResult study)
    {
        TextPage page = new();
        page.Line($"{study.Name}: {Facts(study).English}");
        page.Heading("Runs");
        List<string[]> runs = Runs(study);
        page.Table(new('r', runs[0].Length), [.. runs.Take(MostRows + 1)]);
        if (study.Runs.Count > MostRows)
        {
            page.Indented(StudyMessages.MoreRuns(study.Runs.Count - MostRows));
        }

        page.List("Notes", Notes(study));
        foreach (StudyAnalysis analysis in study.Analyses)
        {
            page.Heading($"Main effects{At(analysis)}: {Label(study.Response)}");
            page.Table("lrl", Effects(analysis));
            page.Heading($"Analysis of variance{At(analysis)}");
            page.Table("lrrrrr", Variance(analysis));
        }

        return page.ToString();
    }

    public static void WriteSheet(StudyResult study, Stream output) =>
        ReportHtml.Write(
            new Document(
                study.Name,
                Facts(study).English,
                [
                    new("Warnings") { Bullets = study.Warnings },
                    .. study.Analyses.Select(analysis => new SheetPart($"Effects{At(analysis)}")
                    {
                        Figures = [StudyFigures.Effects(study, analysis), StudyFigures.Contributions(analysis)],
                        Table = Variance(analysis),
                    }),
                    .. StudyFigures
                        .ChartSets(study)
                        .Select(set => new SheetPart(set.Where.Length > 0 ? $"Charts for {set.Where}" : "Charts")
                        {
                            Figures = [.. set.Charts.Select(chart => chart.Figure)],
                        }),
                    new("Runs") { Table = study.Runs.Count <= MostRows ? Runs(study) : [] },
                    new("Notes") { Bullets = Notes(study) },
                ]
            ),
            output
        );

    /// <summary>runs.csv, effects.csv, anova.csv and an SVG for each figure: each file's name and its text.</summary>
    public static IEnumerable<(string Name, string Text)> Files(StudyResult study)
    {
        yield return (
            "runs.csv",
            Csv(
                Runs(study, digits: 6)
                    .Select(
                        (row, index) =>
                            (string[])[.. row, index == 0 ? "notes" : string.Join(' ', study.Runs[index - 1].Notes)]
                    )
            )
        );
        yield return (
            "effects.csv",
            Csv([
                ["at", "factor", "level", study.Response.Name],
                .. from analysis in study.Analyses
                from factor in analysis.Factors.Zip(analysis.Anova.LevelMeans)
                from level in factor.First.Levels.Zip(factor.Second)
                select (string[])
                    [analysis.Where, factor.First.Name, level.First.Label, Display.Number(level.Second, 6)],
            ])
        );
        yield return (
            "anova.csv",
            Csv([
                ["at", "source", "contribution", "sumOfSquares", "degreesOfFreedom", "f", "p"],
                .. study.Analyses.SelectMany(analysis =>
                    analysis.Anova.Terms.Select(term =>
                        (string[])
                            [
                                analysis.Where,
                                Source(analysis, term),
                                .. new[]
                                {
                                    term.Contribution,
                                    term.SumOfSquares,
                                    term.DegreesOfFreedom,
                                    term.F,
                                    term.P,
                                }.Select(value => value is double known ? Display.Number(known, 6) : ""),
                            ]
                    )
                ),
            ])
        );
        IEnumerable<(string Name, Figure Figure)> figures = study
            .Analyses.Select(analysis => ($"effects {analysis.Where}", StudyFigures.Effects(study, analysis)))
            .Concat(
                StudyFigures
                    .ChartSets(study)
                    .SelectMany(set => set.Charts.Select(chart => ($"{chart.Response.Name} {set.Where}", chart.Figure)))
            );

        // Labels that differ only in signs or letter case must not share a file.
        foreach (
            IGrouping<string, Figure> alike in figures.GroupBy(
                entry => FileName(entry.Name),
                entry => entry.Figure,
                StringComparer.OrdinalIgnoreCase
            )
        )
        {
            foreach ((int index, Figure figure) in alike.Index())
            {
                yield return (
                    index == 0 ? $"{alike.Key}.svg" : Invariant($"{alike.Key}~{index + 1}.svg"),
                    figure.ToSvg()
                );
            }
        }
    }

    private static string FileName(string words) =>
        string.Concat(NotInName().Replace(words, "-").Take(LongestFileName)).Trim('-');

    [GeneratedRegex(@"[^A-Za-z0-9.]+")]
    private static partial Regex NotInName();

    private static string Csv(IEnumerable<string[]> rows)
    {
        StringBuilder text = new();
        using (
            CsvWriter csv = new(
                new StringWriter(text, CultureInfo.InvariantCulture),
                new CsvConfiguration(CultureInfo.InvariantCulture) { NewLine = "\n" }
            )
        )
        {
            foreach (string[] row in rows)
            {
                Array.ForEach(row, csv.WriteField);
                csv.NextRecord();
            }
        }

        return text.ToString();
    }
}
