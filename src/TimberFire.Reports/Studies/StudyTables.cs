using System.Globalization;
using TimberFire.Bim.Studies;
using TimberFire.Simulation.Studies;
using static System.FormattableString;

namespace TimberFire.Reports.Studies;

/// <summary>The wording and the tables that the terminal, the sheet and the files share. The first row of a table is its header.</summary>
internal static class StudyTables
{
    private const int MostNotes = 20;

    public static string Facts(StudyResult study) =>
        Invariant(
            $"{(study.Design == "factorial" ? "Full factorial" : $"Taguchi array {study.Design}")}, {study.Runs.Count} runs"
        ) + (study.Repetitions > 1 ? Invariant($" of {study.Repetitions} samples") : "");

    public static string Label(StudyResponse response) =>
        response.Unit.Length > 0 ? $"{response.Title}, {response.Unit}" : response.Title;

    public static string At(StudyAnalysis analysis) => analysis.Where.Length > 0 ? $" at {analysis.Where}" : "";

    public static string Source(StudyAnalysis analysis, AnovaTerm term) =>
        term.Factors.Count == 0
            ? "residual"
            : string.Join(" × ", term.Factors.Select(factor => analysis.Factors[factor].Name));

    /// <summary>Responses that no run has are left out.</summary>
    public static List<string[]> Runs(StudyResult study, int digits = 4)
    {
        int[] shown =
        [
            .. Enumerable
                .Range(0, study.Responses.Count)
                .Where(response => study.Runs.Any(run => run.Values[response] is not null)),
        ];
        return
        [
            [
                "run",
                .. study.Factors.Select(factor => factor.Name),
                .. shown.Select(response => study.Responses[response].Name),
                "status",
            ],
            .. study.Runs.Select(
                (run, index) =>
                    (string[])
                        [
                            Invariant($"{index + 1}"),
                            .. study.Factors.Zip(run.Levels, (factor, level) => factor.Levels[level].Label),
                            .. shown.Select(response =>
                                run.Values[response] is double value ? Display.Number(value, digits) : ""
                            ),
                            Display.Word(run.Status),
                        ]
            ),
        ];
    }

    public static List<string[]> Effects(StudyAnalysis analysis) =>
        [
            ["factor", "range", "mean at each level"],
            .. analysis.Factors.Zip(analysis.Anova.LevelMeans, (factor, means) =>
                (string[])
                    [
                        factor.Name,
                        Display.Number(means.Max() - means.Min(), 3),
                        string.Join(
                            "; ",
                            factor.Levels.Zip(means, (level, mean) => $"{level.Label}: {Display.Number(mean, 3)}")
                        ),
                    ]
            ),
        ];

    public static List<string[]> Variance(StudyAnalysis analysis) =>
        [
            ["source", "contribution", "sum of squares", "freedom", "F", "p"],
            .. analysis.Anova.Terms.Select(term =>
                (string[])
                    [
                        Source(analysis, term),
                        Invariant($"{100 * term.Contribution:0.0} %"),
                        Display.Number(term.SumOfSquares),
                        Invariant($"{term.DegreesOfFreedom}"),
                        term.F is double ratio ? Display.Number(ratio, 3) : "",
                        term.P < 0.001 ? "< 0.001" : term.P?.ToString("0.000", CultureInfo.InvariantCulture) ?? "",
                    ]
            ),
        ];

    /// <summary>The commonest first.</summary>
    public static List<string> Notes(StudyResult study)
    {
        IGrouping<string, int>[] notes =
        [
            .. study
                .Runs.SelectMany((run, index) => run.Notes.Select(note => (note, index)))
                .GroupBy(entry => entry.note, entry => entry.index + 1)
                .OrderByDescending(note => note.Count()),
        ];
        List<string> lines = [.. notes.Take(MostNotes).Select(note => Where([.. note]) + note.Key)];
        if (study.Design != "factorial")
        {
            lines.Insert(
                0,
                "An array takes the effects to add up: where factors interact, that shows as the effect of another. A factorial tells them apart."
            );
        }

        return notes.Length <= MostNotes
            ? lines
            :
            [
                .. lines,
                Invariant($"{notes.Length - MostNotes} rarer notes stand with their runs in the JSON and the CSV."),
            ];

        string Where(int[] runs) =>
            runs.Length switch
            {
                _ when runs.Length == study.Runs.Count => "",
                1 => Invariant($"Run {runs[0]}: "),
                <= 6 => $"Runs {string.Join(", ", runs)}: ",
                _ => Invariant($"{runs.Length} runs: "),
            };
    }
}
