using MathNet.Numerics.Statistics;

namespace TimberFire.Simulation.Reliability;

/// <summary>The share of the variance that a variable causes alone, and together with the others.</summary>
public sealed record SobolIndex(string Variable, double FirstOrder, double Total);

/// <summary>Sobol's indices from two independent samples A and B, and from A with one variable taken from B.</summary>
internal static class Sobol
{
    /// <param name="a">The draws of each variable.</param>
    /// <param name="model">The result for each sample of such draws.</param>
    /// <param name="ofA">The model's results for A, which the caller has.</param>
    public static SobolIndex[] Of(
        IReadOnlyList<string> names,
        double[][] a,
        double[][] b,
        Func<double[][], double[]> model,
        double[] ofA
    )
    {
        double[] ofB = model(b),
            both = [.. ofA, .. ofB];
        (double mean, double variance) = ArrayStatistics.MeanVariance(both);
        return
        [
            .. names.Select(
                (name, variable) =>
                    variance > 1e-12 * mean * mean && !a[variable].SequenceEqual(b[variable])
                        ? Index(name, variable)
                        : new(name, 0, 0)
            ),
        ];

        // Jansen's estimator errs least where a difference is small, and Saltelli's builds on the same difference.
        // A variable that causes most of the variance is therefore judged by what the others leave.
        SobolIndex Index(string name, int variable)
        {
            double[] mixed = model([.. a.Select((draws, index) => index == variable ? b[index] : draws)]);
            (double first, double total) = Shares(mixed, ofA, ofB);
            (double othersFirst, double othersTotal) = Shares(mixed, ofB, ofA);
            (first, total) = total <= othersTotal ? (first, total) : (1 - othersTotal, 1 - othersFirst);
            total = Math.Clamp(total, 0, 1);
            return new(name, Math.Clamp(first, 0, total), total);
        }

        // Of the variables in which the mixed sample differs from its origin.
        (double First, double Total) Shares(double[] mixed, double[] origin, double[] donor)
        {
            (double products, double squares) = (0, 0);
            for (int i = 0; i < mixed.Length; i++)
            {
                double change = mixed[i] - origin[i];
                (products, squares) = (products + ((donor[i] - mean) * change), squares + (change * change));
            }

            return (products / mixed.Length / variance, squares / (2 * mixed.Length) / variance);
        }
    }
}
