using CsCheck;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using TimberFire.Simulation.Reliability;
using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation.Tests.Reliability;

/// <summary>The statistics on problems with known answers.</summary>
public class StatisticsTests
{
    // Ishigami's function with a = 7 and b = 0.1: V1 = (1 + bπ⁴/5)²/2, V2 = a²/8, V13 = 8b²π⁸/225.
    [TestCase(10_000, 0.03)]
    [TestCase(400_000, 0.005)]
    public void IshigamisIndices(int count, double tolerance)
    {
        var (v1, v2, v13) = (
            Math.Pow(1 + (Math.Pow(Math.PI, 4) / 50), 2) / 2,
            49.0 / 8,
            0.08 * Math.Pow(Math.PI, 8) / 225
        );
        var variance = v1 + v2 + v13;
        var (a, b) = (Angles(0), Angles(3));
        var indices = Sobol.Of(["x1", "x2", "x3"], a, b, Ishigami, Ishigami(a));
        TestContext.Out.WriteLine(string.Join('\n', indices));
        Assert.That(
            indices.Select(index => index.FirstOrder),
            Is.EqualTo(new[] { v1 / variance, v2 / variance, 0 }).Within(tolerance)
        );
        Assert.That(
            indices.Select(index => index.Total),
            Is.EqualTo(new[] { (v1 + v13) / variance, v2 / variance, v13 / variance }).Within(tolerance)
        );

        double[][] Angles(int first) =>
            [
                .. Enumerable
                    .Range(first, 3)
                    .Select(stream =>
                        Array.ConvertAll(RandomStreams.Uniform(1, stream, count), u => Math.PI * ((2 * u) - 1))
                    ),
            ];

        static double[] Ishigami(double[][] x) =>
            [
                .. x[0]
                    .Select(
                        (x1, i) =>
                            (Math.Sin(x1) * (1 + (0.1 * Math.Pow(x[2][i], 4)))) + (7 * Math.Pow(Math.Sin(x[1][i]), 2))
                    ),
            ];
    }

    // t = 60 √(ρ f_y) / load is lognormal, and the error's power in it is 1 on time and on resistance.
    [TestCase(ErrorTarget.Time)]
    [TestCase(ErrorTarget.Resistance)]
    public void AProductOfLognormalsHasItsClosedForm(ErrorTarget target)
    {
        var settings = new ReliabilitySettings
        {
            Samples = 200_000,
            ModelError = new(target, new(Distribution.Lognormal, 1.05, 0.15)),
            Load = new(Distribution.Lognormal, 1, 0.12),
        };
        var run = new MonteCarlo(
            sample => new(60 * Math.Sqrt(sample.Density * sample.Yield) / sample.Load, "g"),
            settings
        );
        (double Power, double Cov)[] terms = [(0.5, 0.10), (0.5, 0.07), (1, 0.15), (-1, 0.12)];
        var variances = terms.Select(term => term.Power * term.Power * Math.Log(1 + (term.Cov * term.Cov))).ToArray();
        var exact = new LogNormal(
            Math.Log(60 * 1.05) - terms.Sum(term => term.Power * Math.Log(1 + (term.Cov * term.Cov)) / 2),
            Math.Sqrt(variances.Sum())
        );
        var times = new Sample(run.Times);
        var chance = times.Below(40);
        TestContext.Out.WriteLine($"{chance}, exactly {exact.CumulativeDistribution(40)}");

        // 5 % is 2.6 standard errors of the sampling.
        Assert.That(chance.Probability.Value, Is.EqualTo(exact.CumulativeDistribution(40)).Within(5).Percent);
        Assert.That(chance.Index, Is.EqualTo((exact.Mu - Math.Log(40)) / exact.Sigma).Within(0.02));
        Assert.That(
            new[] { times.Mean.Value, times.StandardDeviation.Value, times.Fractile(0.05).Value },
            Is.EqualTo(new[] { exact.Mean, exact.StdDev, exact.InverseCumulativeDistribution(0.05) })
                .Within(0.5)
                .Percent
        );
        Assert.That(
            run.Indices().Select(index => index.FirstOrder),
            Is.EqualTo(variances.Select(own => (Math.Exp(own) - 1) / (Math.Exp(variances.Sum()) - 1))).Within(0.01)
        );
    }

    [Test]
    public void NineteenIntervalsInTwentyHoldTheTruth()
    {
        var truth = new LogNormal(3, 0.25);
        var samples = Enumerable
            .Range(0, 600)
            .Select(seed => new Sample(
                RandomStreams.Uniform(seed, 0, 1000).Select(truth.InverseCumulativeDistribution)
            ))
            .ToArray();
        double[] covered =
        [
            Share(sample => sample.Mean, truth.Mean),
            Share(sample => sample.StandardDeviation, truth.StdDev),
            Share(sample => sample.Fractile(0.05), truth.InverseCumulativeDistribution(0.05)),
            Share(sample => sample.Below(13).Probability, truth.CumulativeDistribution(13)),
        ];
        TestContext.Out.WriteLine(string.Join(' ', covered));

        // 3.4 standard errors of 600 trials, to each side of 0.95.
        Assert.That(covered, Is.All.InRange(0.92, 0.98));

        double Share(Func<Sample, Estimate> of, double exact) =>
            samples.Select(of).Average(estimate => estimate.Low <= exact && exact <= estimate.High ? 1 : 0);
    }

    // The rule of three, exactly; the figures are from failure_statistics.py.
    [Test]
    public void NoFailureGivesABoundAndNotZero()
    {
        var sample = new Sample(Enumerable.Range(1, 10_000).Select(i => 50.0 + i));
        var (none, all) = (sample.Below(30), sample.Below(1e6));
        Assert.That((none.IsBound, all.IsBound, all.Probability.Value), Is.EqualTo((true, false, 1.0)));
        Assert.That(none.Probability.Value, Is.EqualTo(0.00029953).Within(5e-9));
        Assert.That(new[] { none.Index, all.Index }, Is.EqualTo(new[] { 3.43, -3.43 }).Within(0.005));
    }

    [TestCase("normal", 50, 6)]
    [TestCase("lognormal", 3.5, 0.3)]
    [TestCase("weibull", 9, 45)]
    [TestCase("weibull", 250, 200)]
    [TestCase("gamma", 4, 7)]
    [TestCase("gumbel", 40, 5)]
    [TestCase("gumbel-min", 70, 5)]
    [TestCase("logistic", 60, 3)]
    [TestCase("rayleigh", 20, 0)]
    [TestCase("exponential", 0.05, 0)]
    public void AFitRecoversItsParametersAndRanksFirst(string name, double first, double second)
    {
        var sample = new Sample(
            RandomStreams
                .Uniform(7, 0, 40_000)
                .Chunk(4)
                .Select(u =>
                    name switch
                    {
                        "normal" => Normal.InvCDF(first, second, u[0]),
                        "lognormal" => Math.Exp(Normal.InvCDF(first, second, u[0])),
                        "weibull" => second * Math.Pow(-Math.Log(u[0]), 1 / first),
                        "gamma" => -second * u.Sum(Math.Log),
                        "gumbel" => first - (second * Math.Log(-Math.Log(u[0]))),
                        "gumbel-min" => first + (second * Math.Log(-Math.Log(u[0]))),
                        "logistic" => first + (second * Math.Log(u[0] / (1 - u[0]))),
                        "rayleigh" => first * Math.Sqrt(-2 * Math.Log(u[0])),
                        _ => -Math.Log(u[0]) / first,
                    }
                )
        );
        var fit = Fitting.All(sample).Single(one => one.Distribution == name);

        // Two to three standard errors of the least certain parameters, from 10,000 draws.
        Assert.That(
            fit.Parameters.Select(parameter => parameter.Value),
            Is.EqualTo(new[] { first, second }.Where(value => value != 0)).Within(3).Percent
        );

        // With so large a shape, Weibull's curve is all but Gumbel's of smallest values.
        Assert.That(fit.Rank.Bic, Is.LessThanOrEqualTo(first > 100 ? 2 : 1));
        Assert.That(fit.LeastSquares, Is.LessThan(0.005));
    }

    // Mean 5 and variance 4: ln L = −4 (ln 8π + 1).
    [Test]
    public void TheCriteriaOfASmallSample()
    {
        var fit = Fitting.All(new([2, 4, 4, 4, 5, 5, 7, 9])).Single(one => one.Distribution == "normal");
        Assert.That(
            new[] { fit.LogLikelihood, fit.Aic, fit.Bic },
            Is.EqualTo(new[] { -16.8967, 37.7934, 37.9523 }).Within(1e-3)
        );
    }

    [Test]
    public void EachFactorHasItsMeanAndScatter(
        [Values] Distribution distribution,
        [Values(0.001, 0.07, 0.25)] double cov
    )
    {
        var draws = new RandomFactor(distribution, 1.2, cov).At(
            Enumerable.Range(0, 50_000).Select(i => (i + 0.5) / 50_000)
        );
        Assert.That(
            new[] { draws.Mean(), draws.StandardDeviation() },
            Is.EqualTo(new[] { 1.2, 1.2 * cov }).Within(0.1).Percent
        );
    }

    [Test]
    public void AnySettingsGiveFiniteAndOrderedStatistics()
    {
        var factors = Gen.Select(
            Gen.Enum<Distribution>(),
            Gen.Double[0.1, 10],
            Gen.OneOfConst(0, 1e-4, 0.01, 0.2, 1),
            (kind, mean, cov) => new RandomFactor(kind, mean, cov)
        );
        Gen.Select(factors.Array[3], Gen.Int[10, 300], Gen.Enum<ErrorTarget>())
            .Each(400, drawn =>
            {
                var (factor, count, target) = drawn;
                var settings = new ReliabilitySettings
                {
                    Samples = count,
                    Density = factor[0],
                    Load = factor[1],
                    ModelError = new(target, factor[2]),
                    YieldStrength = RandomFactor.One,
                };
                var run = new MonteCarlo(Decaying, settings);
                var times = new Sample(run.Times);
                Assert.That(
                    new[]
                    {
                        0,
                        times.Fractile(0.05).Low,
                        times.Fractile(0.05).Value,
                        times.Fractile(0.95).Value,
                        times.Fractile(0.95).High,
                    },
                    Is.Ordered
                );
                Assert.That(times.Histogram().Shares.Sum(), Is.EqualTo(1).Within(1e-9));
                Assert.That(
                    run.Indices()
                        .All(index => index.FirstOrder >= 0 && index.FirstOrder <= index.Total && index.Total <= 1)
                );
                Assert.That(Fitting.All(times).Where(fit => !double.IsFinite(fit.Aic + fit.LeastSquares)), Is.Empty);
            });

        static Failure Decaying(Variation sample) =>
            new(
                25 * Math.Log(5 * sample.Density / sample.Load) is var minutes and < 240 ? Math.Max(0, minutes) : null,
                "f"
            );
    }
}
