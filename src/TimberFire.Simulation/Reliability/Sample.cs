using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace TimberFire.Simulation.Reliability;

/// <summary>A value with its 95 % confidence interval, which covers the error of sampling alone.</summary>
public readonly record struct Estimate(double Value, double Low, double High);

/// <summary>The chance of failing before a time.</summary>
/// <param name="Failures">How many samples did.</param>
/// <param name="Probability">Where none did, its value is the upper bound at 95 % confidence.</param>
/// <param name="Index">β = −Φ⁻¹(P). A lower bound where no sample failed, an upper bound where all did.</param>
public sealed record FailureChance(double Minutes, int Failures, Estimate Probability, double Index)
{
    public bool IsBound => Failures == 0;
}

/// <summary>Bins of one width, from the first that holds a value to the last.</summary>
/// <param name="Shares">Of the samples, in each bin.</param>
public sealed record Histogram(double Start, double Width, IReadOnlyList<double> Shares);

/// <summary>The statistics of independent draws of one quantity.</summary>
internal sealed class Sample
{
    private const double Confidence = 0.95;

    /// <summary>More bars than this could not be told apart in a figure.</summary>
    private const int MostBins = 40;

    /// <summary>Minutes. It gives samples that do not scatter a bin all the same.</summary>
    private const double NarrowestBin = 0.01;

    private static readonly double Z = Normal.InvCDF(0, 1, (1 + Confidence) / 2);

    public Sample(IEnumerable<double> values)
    {
        Sorted = [.. values];
        Array.Sort(Sorted);
        (double mean, double deviation) =
            Sorted[0] == Sorted[^1] ? (Sorted[0], 0) : ArrayStatistics.MeanStandardDeviation(Sorted);
        Mean = Around(mean, deviation / Math.Sqrt(Count));

        // From the fourth moment, since the χ² interval holds for normal values only.
        double variance = deviation * deviation,
            fourth = Sorted.Average(value => (value - mean) * (value - mean) * (value - mean) * (value - mean));
        double spread = (fourth - (variance * variance * (Count - 3) / (Count - 1))) / Count;
        StandardDeviation = Around(deviation, deviation > 0 ? Math.Sqrt(Math.Max(0, spread)) / (2 * deviation) : 0);
    }

    public double[] Sorted { get; }

    public int Count => Sorted.Length;

    public Estimate Mean { get; }

    public Estimate StandardDeviation { get; }

    public double Quantile(double probability) => SortedArrayStatistics.Quantile(Sorted, probability);

    /// <summary>The interval lies between order statistics, and so assumes no distribution.</summary>
    public Estimate Fractile(double probability)
    {
        double reach = (Z * Math.Sqrt(probability * (1 - probability) / Count)) + (0.5 / Count);
        return new(
            Quantile(probability),
            Quantile(Math.Max(0, probability - reach)),
            Quantile(Math.Min(1, probability + reach))
        );
    }

    /// <summary>With Wilson's interval; where none or all lie below, with the exact one-sided bound.</summary>
    public FailureChance Below(double limit)
    {
        int failures = Sorted.Count(value => value < limit);
        double share = (double)failures / Count,
            unseen = 1 - Math.Pow(1 - Confidence, 1.0 / Count),
            weight = Z * Z / Count;
        double centre = (share + (weight / 2)) / (1 + weight),
            half = Math.Sqrt((weight * share * (1 - share)) + (weight * weight / 4)) / (1 + weight);
        (Estimate probability, double forIndex) = share switch
        {
            0 => (new Estimate(unseen, 0, unseen), unseen),
            1 => (new Estimate(1, 1 - unseen, 1), 1 - unseen),
            _ => (new Estimate(share, centre - half, centre + half), share),
        };
        return new(limit, failures, probability, -Normal.InvCDF(0, 1, forIndex));
    }

    public Histogram Histogram()
    {
        double least = Math.Max(NarrowestBin, (Sorted[^1] - Sorted[0]) / Math.Min(MostBins, 2 * Math.Sqrt(Count))),
            power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        double width = power * Array.Find([1, 2, 2.5, 5, 10], size => size * power >= least * (1 - 1e-9)),
            first = Math.Floor(Sorted[0] / width);
        int[] counts = new int[BinOf(Sorted[^1]) + 1];
        Array.ForEach(Sorted, value => counts[BinOf(value)]++);
        return new(first * width, width, [.. counts.Select(count => (double)count / Count)]);

        int BinOf(double value) => (int)(Math.Floor(value / width) - first);
    }

    private static Estimate Around(double value, double error) =>
        new(value, Math.Max(Math.Min(0, value), value - (Z * error)), value + (Z * error));
}
