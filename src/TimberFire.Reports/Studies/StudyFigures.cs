using TimberFire.Bim.Studies;
using TimberFire.Reports.Html;

namespace TimberFire.Reports.Studies;

/// <summary>
/// One design chart for each response, at one combination of the factors that are neither its axis nor its curves.
/// </summary>
internal sealed record ChartSet(string Where, IReadOnlyList<(StudyResponse Response, Figure Figure)> Charts);

internal static class StudyFigures
{
    /// <summary>In pixels: the mean width of a letter.</summary>
    private const double Letter = 5.8;

    /// <summary>A value to three digits, with its point and a gap, takes so many letters.</summary>
    private const double LettersOfValue = 4.5;

    public static IEnumerable<ChartSet> ChartSets(StudyResult study) =>
        study.Chart is not StudyChart chart
            ? []
            : study
                .Runs.GroupBy(run => study.Describe(run, factor => factor != chart.X && factor != chart.Curves))
                .Select(runs => new ChartSet(
                    runs.Key,
                    [
                        .. chart.Responses.Select(response =>
                            (study.Responses[response], Curves(study, chart, response, runs))
                        ),
                    ]
                ));

    /// <summary>The mean response at each level, with the factors side by side on one scale.</summary>
    public static Figure Effects(StudyResult study, StudyAnalysis analysis)
    {
        const double Width = Figure.SheetWidth,
            Left = 46,
            Top = 40,
            Bottom = 170;
        IReadOnlyList<IReadOnlyList<double>> means = analysis.Anova.LevelMeans;
        (double low, double high, double slot) = (
            means.Min(levels => levels.Min()),
            means.Max(levels => levels.Max()),
            (Width - Left) / means.Sum(levels => levels.Count + 0.5)
        );
        double Height(double value) =>
            high - low > 1e-9 * Math.Abs(high)
                ? double.Lerp(Bottom, Top, (value - low) / (high - low))
                : (Top + Bottom) / 2;
        Figure figure = new(
            "Main effects",
            StudyMessages.EffectsCaption(new(analysis.Anova.Mean, 3)).English,
            Width,
            Bottom + 46
        );
        figure.Label(StudyTables.Label(study.Response) + StudyTables.At(analysis), 2, 10, "start", Figure.Soft);
        foreach (double value in new[] { low, high }.DistinctBy(Height))
        {
            figure.Line([(Left, Height(value)), (Width, Height(value))], Figure.Rule);
            figure.Label(Display.Number(value, 3), Left - 6, Height(value) + 4, "end");
        }

        figure.Line(
            [(Left, Height(analysis.Anova.Mean)), (Width, Height(analysis.Anova.Mean))],
            Figure.Soft,
            isDashed: true
        );
        double start = Left + (slot / 4);
        foreach ((StudyFactor factor, IReadOnlyList<double> levels) in analysis.Factors.Zip(means))
        {
            (double X, double Y)[] points =
            [
                .. levels.Select((mean, level) => (start + ((level + 0.5) * slot), Height(mean))),
            ];
            double end = start + (levels.Count * slot);
            figure.Line(points, Figure.Accent, 2);
            figure.Line([(start, Bottom + 10), (end, Bottom + 10)], Figure.Soft);
            figure.Label(
                Display.Clipped(factor.Name, Math.Max(3, (int)((end - start) / Letter))),
                (start + end) / 2,
                Bottom + 40,
                colour: Figure.Soft
            );
            foreach ((int level, (double x, double y)) in points.Index())
            {
                figure.Dot(x, y, 3, Figure.Accent);

                // Crowded levels get no values, and only the first and the last are named.
                bool hasRoom = slot >= LettersOfValue * Letter;
                if (hasRoom)
                {
                    figure.Label(Display.Number(levels[level], 3), x, Top - 10, colour: Figure.Accent);
                }

                if (hasRoom || level == 0 || level == points.Length - 1)
                {
                    figure.Label(
                        Display.Clipped(factor.Levels[level].Label, Math.Max(4, (int)(slot / Letter))),
                        x,
                        Bottom + 24
                    );
                }
            }

            start = end + (slot / 2);
        }

        return figure;
    }

    public static Figure Contributions(StudyAnalysis analysis) =>
        ShareBars.Draw(
            "Contributions",
            StudyMessages.ContributionsCaption.English,
            [.. analysis.Anova.Terms.Select(term => (StudyTables.Source(analysis, term), new[] { term.Contribution }))]
        );

    private static Figure Curves(StudyResult study, StudyChart chart, int response, IGrouping<string, StudyRun> runs)
    {
        StudyFactor axis = study.Factors[chart.X];
        Series[] curves =
        [
            .. runs.GroupBy(run => study.Describe(run, factor => factor == chart.Curves))
                .Select(
                    (curve, index) =>
                        new Series(
                            curve.Key,
                            [
                                .. curve
                                    .Select(run =>
                                        (
                                            axis.Levels[run.Levels[chart.X]].Number!.Value,
                                            run.Values[response] ?? double.NaN
                                        )
                                    )
                                    .Order(),
                            ],
                            index < Chart.ColourCount ? Mark.Line : Mark.Dashes
                        )
                ),
        ];
        string label = StudyTables.Label(study.Responses[response]);
        return new Chart(
            study.Responses[response].Title,
            axis.Name,
            runs.Key.Length > 0 ? $"{label}: {runs.Key}" : label,
            curves
        ).Draw();
    }
}
