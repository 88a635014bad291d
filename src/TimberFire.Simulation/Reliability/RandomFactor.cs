using MathNet.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace TimberFire.Simulation.Reliability;

public enum Distribution
{
    Lognormal,
    Normal,

    /// <summary>Of largest values, as for imposed loads.</summary>
    Gumbel,
    Weibull,
    Uniform,
}

/// <summary>A random factor on a value.</summary>
/// <param name="Cov">The coefficient of variation; zero fixes the factor at its mean.</param>
public sealed record RandomFactor(Distribution Distribution, double Mean, double Cov)
{
    /// <summary>A strength or a load does not change its sign, so lower draws are raised to this.</summary>
    private const double Least = 1e-3;

    public static RandomFactor One { get; } = new(Distribution.Lognormal, 1, 0);

    /// <summary>The factor at each of some probabilities.</summary>
    internal double[] At(IEnumerable<double> probabilities)
    {
        Func<double, double> quantile = Cov == 0 ? _ => 1 : UnitQuantile();
        return [.. probabilities.Select(probability => Math.Max(Least, Mean * quantile(probability)))];
    }

    private Func<double, double> UnitQuantile()
    {
        switch (Distribution)
        {
            case Distribution.Normal:
                return p => Normal.InvCDF(1, Cov, p);
            case Distribution.Uniform:
                return p => 1 + (Math.Sqrt(12) * Cov * (p - 0.5));
            case Distribution.Gumbel:
                return p => 1 - (Cov * Math.Sqrt(6) / Math.PI * (Constants.EulerMascheroni + Math.Log(-Math.Log(p))));
            case Distribution.Weibull:
                double power = Brent.FindRoot(
                    x =>
                        SpecialFunctions.GammaLn(1 + (2 * x))
                        - (2 * SpecialFunctions.GammaLn(1 + x))
                        - Math.Log(1 + (Cov * Cov)),
                    Cov / 4,
                    2 * Cov,
                    1e-10
                );
                double scale = 1 / SpecialFunctions.Gamma(1 + power);
                return p => scale * Math.Pow(-Math.Log(1 - p), power);
            default:
                double sigma = Math.Sqrt(Math.Log(1 + (Cov * Cov)));
                return p => LogNormal.InvCDF(-sigma * sigma / 2, sigma, p);
        }
    }
}
