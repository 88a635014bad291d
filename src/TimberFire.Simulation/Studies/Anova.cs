using MathNet.Numerics;

namespace TimberFire.Simulation.Studies;

/// <summary>One source of variation: a factor, two together, or the residual.</summary>
/// <param name="Factors">Their places in the experiment; none for the residual.</param>
/// <param name="Contribution">Its share of the total sum of squares.</param>
/// <param name="F">Null where the residual is nothing.</param>
public sealed record AnovaTerm(
    IReadOnlyList<int> Factors,
    long DegreesOfFreedom,
    double SumOfSquares,
    double Contribution,
    double? F,
    double? P
);

/// <summary>The results of one run, repeated the same number of times as every other.</summary>
/// <param name="Levels">The level that it gives each factor, counted from zero.</param>
/// <param name="Variance">Among its repetitions.</param>
public sealed record Observation(IReadOnlyList<int> Levels, double Mean, double Variance = 0);

/// <summary>The main effects and the analysis of variance of a balanced, orthogonal experiment.</summary>
/// <param name="LevelMeans">For each factor, the mean result at each of its levels.</param>
/// <param name="Terms">Factors, then pairs of them, then the residual.</param>
public sealed record Anova(double Mean, IReadOnlyList<IReadOnlyList<double>> LevelMeans, IReadOnlyList<AnovaTerm> Terms)
{
    /// <param name="repetitions">How many results each run stands for.</param>
    /// <param name="hasPairs">Only a full factorial can tell interactions from the factors themselves.</param>
    public static Anova Of(IReadOnlyList<Observation> runs, int repetitions, bool hasPairs)
    {
        int factors = runs[0].Levels.Count;
        double mean = runs.Average(run => run.Mean);
        double total = runs.Sum(run =>
            (repetitions * Math.Pow(run.Mean - mean, 2)) + ((repetitions - 1) * run.Variance)
        );
        double[][] means = [.. Enumerable.Range(0, factors).Select(MeansOf)];
        List<(int[] Factors, int Freedom, double Squares)> sources =
        [
            .. means.Select((levels, i) => ((int[])[i], levels.Length - 1, Between(run => (run.Levels[i], 0)))),
        ];
        for (int i = 0; hasPairs && i < factors; i++)
        {
            for (int j = i + 1; j < factors; j++)
            {
                double together = Between(run => (run.Levels[i], run.Levels[j]));
                sources.Add(
                    (
                        [i, j],
                        sources[i].Freedom * sources[j].Freedom,
                        Math.Max(0, together - sources[i].Squares - sources[j].Squares)
                    )
                );
            }
        }

        // What is below the rounding of the results is nothing.
        double noise = (1e-12 * total) + (1e-20 * mean * mean * repetitions * runs.Count),
            left = total - sources.Sum(source => source.Squares);
        (long freedom, double residual) = (
            ((long)runs.Count * repetitions) - 1 - sources.Sum(source => source.Freedom),
            left > noise ? left : 0
        );
        return new(
            mean,
            means,
            [
                .. sources.Where(source => source.Freedom > 0).Select(Tested),
                new([], freedom, residual, Share(residual), null, null),
            ]
        );

        double[] MeansOf(int factor) =>
            [
                .. runs.GroupBy(run => run.Levels[factor])
                    .OrderBy(level => level.Key)
                    .Select(level => level.Average(run => run.Mean)),
            ];

        double Between(Func<Observation, (int, int)> cell) =>
            runs.GroupBy(cell)
                .Sum(group => repetitions * (double)group.Count() * Math.Pow(group.Average(run => run.Mean) - mean, 2));

        double Share(double squares) => total > noise ? squares / total : 0;

        AnovaTerm Tested((int[] Factors, int Freedom, double Squares) source)
        {
            bool isTestable = freedom > 0 && residual > 0;
            return new(
                source.Factors,
                source.Freedom,
                source.Squares,
                Share(source.Squares),
                isTestable ? source.Squares / source.Freedom / (residual / freedom) : null,
                isTestable
                    ? SpecialFunctions.BetaRegularized(
                        freedom / 2.0,
                        source.Freedom / 2.0,
                        residual / (residual + source.Squares)
                    )
                    : null
            );
        }
    }
}
