using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;
using MathNet.Numerics.Statistics;

namespace TimberFire.Simulation.Reliability;

/// <summary>
/// A distribution fitted by maximum likelihood. Each criterion is better the lower it is, and rank 1 is the best.
/// </summary>
/// <param name="LeastSquares">
/// The sum of squared gaps between its cumulative curve and the samples', at the 99 percentiles.
/// </param>
public sealed record Fit(
    string Distribution,
    IReadOnlyList<(string Name, double Value)> Parameters,
    double LogLikelihood,
    double LeastSquares,
    double Aic,
    double Bic
)
{
    public (int LeastSquares, int Aic, int Bic) Rank { get; init; }
}

/// <summary>Fits the distributions of Marcolan (2023), table 10, and Gumbel's of smallest values.</summary>
internal static class Fitting
{
    private const int Percentiles = 99;

    /// <summary>A lower coefficient of variation is rounding, to which nothing can be fitted.</summary>
    private const double LeastScatter = 1e-6;

    /// <summary>Below this, which is a shape of 50,000, the gamma fit's equation drowns in rounding.</summary>
    private const double LeastGammaGap = 1e-5;

    /// <summary>The logistic fit ends when a step changes it by less than results show.</summary>
    private const double Settled = 1e-5;

    /// <summary>Of the logistic fit. Each step improves it, so stopping leaves a usable one.</summary>
    private const int MostSteps = 500;

    /// <summary>
    /// The best by AIC first. Distributions of positive values are left out if a value is not; all are if nothing
    /// scatters.
    /// </summary>
    public static Fit[] All(Sample sample)
    {
        double[] values = sample.Sorted;
        if (!(sample.StandardDeviation.Value > LeastScatter * Math.Abs(sample.Mean.Value)))
        {
            return [];
        }

        Fit[] fits =
        [
            .. OfAnySign(values)
                .Concat(values[0] > 0 ? OfPositives(values) : [])
                .Select(model => Judged(model, sample))
                .OrderBy(fit => fit.Aic),
        ];
        return
        [
            .. fits.Select(fit =>
                fit with
                {
                    Rank = (
                        RankBy(fit, one => one.LeastSquares),
                        RankBy(fit, one => one.Aic),
                        RankBy(fit, one => one.Bic)
                    ),
                }
            ),
        ];

        int RankBy(Fit fit, Func<Fit, double> criterion) => 1 + fits.Count(other => criterion(other) < criterion(fit));
    }

    private static IEnumerable<Model> OfAnySign(double[] values)
    {
        Normal normal = new(ArrayStatistics.Mean(values), ArrayStatistics.PopulationStandardDeviation(values));
        yield return new(
            "normal",
            [("mean", normal.Mean), ("standardDeviation", normal.StdDev)],
            normal.DensityLn,
            normal.CumulativeDistribution
        );

        (double centre, double width) = FitLogistic(values, normal);
        yield return new(
            "logistic",
            [("location", centre), ("scale", width)],
            x => LogisticDensityLn((x - centre) / width) - Math.Log(width),
            x => SpecialFunctions.Logistic((x - centre) / width)
        );

        Extreme largest = FitExtreme(values),
            smallest = FitExtreme(Array.ConvertAll(values, value => -value));
        yield return new(
            "gumbel",
            [("location", largest.Location), ("scale", largest.Scale)],
            largest.DensityLn,
            largest.Cumulative
        );
        yield return new(
            "gumbel-min",
            [("location", -smallest.Location), ("scale", smallest.Scale)],
            x => smallest.DensityLn(-x),
            x => 1 - smallest.Cumulative(-x)
        );
    }

    private static IEnumerable<Model> OfPositives(double[] values)
    {
        double[] logs = Array.ConvertAll(values, Math.Log);
        double mean = ArrayStatistics.Mean(values);
        LogNormal lognormal = new(ArrayStatistics.Mean(logs), ArrayStatistics.PopulationStandardDeviation(logs));
        yield return new(
            "lognormal",
            [("mu", lognormal.Mu), ("sigma", lognormal.Sigma)],
            lognormal.DensityLn,
            lognormal.CumulativeDistribution
        );

        // −ln x of a Weibull variable is a Gumbel one. In that form a large shape cannot overflow.
        Extreme extreme = FitExtreme(Array.ConvertAll(logs, log => -log));
        yield return new(
            "weibull",
            [("shape", 1 / extreme.Scale), ("scale", Math.Exp(-extreme.Location))],
            x => extreme.DensityLn(-Math.Log(x)) - Math.Log(x),
            x => 1 - extreme.Cumulative(-Math.Log(x))
        );

        // ln k − ψ(k) lies between 1/(2k) and 1/k, and for a large k rounding leaves no more than the first.
        double gap = Math.Log(mean) - lognormal.Mu;
        double shape =
            gap < LeastGammaGap
                ? 0.5 / gap
                : Brent.FindRoot(
                    k => ((Math.Log(k) - SpecialFunctions.DiGamma(k)) / gap) - 1,
                    0.4 / gap,
                    1.1 / gap,
                    1e-7
                );
        double scale = mean / shape,
            constant = SpecialFunctions.GammaLn(shape) + (shape * Math.Log(scale));
        yield return new(
            "gamma",
            [("shape", shape), ("scale", scale)],
            x => ((shape - 1) * Math.Log(x)) - (x / scale) - constant,
            x => Gamma.CDF(shape, 1 / scale, x)
        );

        Rayleigh rayleigh = new(ArrayStatistics.RootMeanSquare(values) / Math.Sqrt(2));
        yield return new("rayleigh", [("scale", rayleigh.Scale)], rayleigh.DensityLn, rayleigh.CumulativeDistribution);

        Exponential exponential = new(1 / mean);
        yield return new(
            "exponential",
            [("rate", exponential.Rate)],
            exponential.DensityLn,
            exponential.CumulativeDistribution
        );
    }

    private static Fit Judged(Model model, Sample sample)
    {
        double likelihood = sample.Sorted.Sum(model.DensityLn);
        double squares = Enumerable
            .Range(1, Percentiles)
            .Select(i => i / (Percentiles + 1.0))
            .Sum(share => Math.Pow(model.Cumulative(sample.Quantile(share)) - share, 2));
        int count = model.Parameters.Length;
        return new(
            model.Name,
            model.Parameters,
            likelihood,
            squares,
            (2 * count) - (2 * likelihood),
            (count * Math.Log(sample.Count)) - (2 * likelihood)
        );
    }

    // The scale is the mean's distance from the mean weighted by exp(−x / scale). Values are measured from the least,
    // in units of the mean.
    private static Extreme FitExtreme(double[] values)
    {
        double least = ArrayStatistics.Minimum(values),
            unit = ArrayStatistics.Mean(values) - least;
        double scale = Brent.FindRoot(trial => trial - 1 + Weighted(trial).Mean, 1e-9, 1.001, 1e-7);
        return new(least - (unit * scale * Math.Log(Weighted(scale).Sum / values.Length)), unit * scale);

        (double Sum, double Mean) Weighted(double trial)
        {
            (double sum, double moment) = (0, 0);
            foreach (double value in values)
            {
                double x = (value - least) / unit,
                    weight = Math.Exp(-x / trial);
                (sum, moment) = (sum + weight, moment + (weight * x));
            }

            return (sum, moment / sum);
        }
    }

    // Iteratively reweighted least squares: the logistic is a scale mixture of normals, so each step raises the
    // likelihood.
    private static (double Location, double Scale) FitLogistic(double[] values, Normal normal)
    {
        (double location, double scale, double change) = (normal.Mean, normal.StdDev * Math.Sqrt(3) / Math.PI, 1);
        for (int step = 0; step < MostSteps && change > Settled; step++)
        {
            (double weights, double first, double second) = (0, 0, 0);
            foreach (double value in values)
            {
                double z = (value - location) / scale,
                    weight = Math.Abs(z) < 1e-9 ? 0.5 : Math.Tanh(z / 2) / z;
                (weights, first, second) = (weights + weight, first + (weight * z), second + (weight * z * z));
            }

            double shift = first / weights,
                growth = Math.Sqrt((second - (shift * first)) / values.Length);
            (location, scale, change) = (
                location + (shift * scale),
                scale * growth,
                Math.Abs(shift) + Math.Abs(growth - 1)
            );
        }

        return (location, scale);
    }

    private static double LogisticDensityLn(double z) => -Math.Abs(z) - (2 * Math.Log(1 + Math.Exp(-Math.Abs(z))));

    private sealed record Model(
        string Name,
        (string Name, double Value)[] Parameters,
        Func<double, double> DensityLn,
        Func<double, double> Cumulative
    );

    /// <summary>Gumbel's distribution of largest values.</summary>
    private sealed record Extreme(double Location, double Scale)
    {
        public double DensityLn(double x) =>
            -Math.Log(Scale) - ((x - Location) / Scale) - Math.Exp((Location - x) / Scale);

        public double Cumulative(double x) => Math.Exp(-Math.Exp((Location - x) / Scale));
    }
}
