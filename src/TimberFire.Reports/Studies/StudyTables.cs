using System.Globalization;
using TimberFire.Bim.Studies;
using TimberFire.Messages;
using TimberFire.Simulation.Studies;
using static System.FormattableString;

namespace TimberFire.Reports.Studies;

/// <summary>
/// The wording and the tables that the terminal, the sheet and the files share. The first row of a table is its header.
/// </summary>
internal static class StudyTables
{
    /// <summary>The key of the design that is no orthogonal array.</summary>
    private const string Factorial = "factorial";

    /// <summary>About a screen of them. The files have them all.</summary>
    private const int MostNotes = 20;

    /// <summary>A note that more runs share gives their count, as their numbers would crowd it out.</summary>
    private const int MostNamedRuns = 6;

    public static Message Facts(StudyResult study)
    {
        Message design =
            study.Design == Factorial
                ? StudyMessages.Factorial(study.Runs.Count)
                : StudyMessages.Taguchi(study.Design, study.Runs.Count);
        return study.Repetitions > 1 ? StudyMessages.Sampled(design, study.Repetitions) : design;
    }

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
        if (study.Design != Factorial)
        {
            lines.Insert(0, StudyMessages.EffectsAddUp.English);
        }

        if (notes.Length > MostNotes)
        {
            lines.Add(StudyMessages.RarerNotes(notes.Length - MostNotes).English);
        }

        return lines;

        string Where(int[] runs) =>
            runs.Length switch
            {
                _ when runs.Length == study.Runs.Count => "",
                1 => Invariant($"Run {runs[0]}: "),
                <= MostNamedRuns => $"Runs {string.Join(", ", runs)}: ",
                _ => Invariant($"{runs.Length} runs: "),
            };
    }
}
