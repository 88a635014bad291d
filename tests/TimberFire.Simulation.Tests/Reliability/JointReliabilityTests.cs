using System.Globalization;
using MathNet.Numerics.Statistics;
using TimberFire.Simulation.Reliability;
using TimberFire.Simulation.Tests.Fire;

namespace TimberFire.Simulation.Tests.Reliability;

public class JointReliabilityTests
{
    private static readonly FireSimulator Simulator = new();
    private static readonly Specimen Small = Specimen.All.Single(specimen => specimen.Name == "Peng 2");
    private static readonly (Specimen Specimen, double Load, double Minutes)[] Tests =
    [
        .. Specimen.All.SelectMany(specimen => specimen.Tests.Select(test => (specimen, test.Load, test.Minutes))),
    ];

    // When this fails, the simulation has changed: put the new figures into ModelError and docs/reliability.md.
    [Test]
    public void TheDefaultModelErrorIsThatOfTheFurnaceTests()
    {
        var ratios = Tests
            .Select(test =>
                test.Minutes
                / Simulator
                    .Simulate(test.Specimen.Connection, test.Specimen.Settings)
                    .Under(Specimen.Pull(test.Load))
                    .Fails()
                    .Minutes!.Value
            )
            .ToArray();
        Assert.That(
            new[] { ratios.Mean(), ratios.StandardDeviation() / ratios.Mean() },
            Is.EqualTo(new[] { ModelError.MeasuredMean, ModelError.MeasuredCov }).Within(0.01)
        );
        Assert.That(Specimen.All, Has.Length.EqualTo(ModelError.TestedJoints));
    }

    // EN 1990 table D1, V unknown: k_n is 2.18 for 6 tests and 1.92 for 10, against 1.645.
    [TestCase(6, 2.18)]
    [TestCase(10, 1.92)]
    public void FewTestsWidenTheError(int count, double factor) =>
        Assert.That(1.645 * ModelError.Widening(count), Is.EqualTo(factor).Within(0.005));

    [Test]
    public void NineTestsInTenLieInANarrowBand()
    {
        var bands = Tests.Select(test => (test.Minutes, Times: Sampled(test.Specimen, test.Load, new()))).ToArray();
        Assert.That(
            bands.Count(band => band.Times.T5.Value <= band.Minutes && band.Minutes <= band.Times.T95.Value),
            Is.GreaterThanOrEqualTo(15)
        );
        Assert.That(bands.Where(band => band.Minutes < band.Times.T5.Value), Is.Empty);
        Assert.That(
            bands.Select(band => (band.Times.T95.Value - band.Times.T5.Value) / band.Times.Mean.Value),
            Is.All.LessThan(0.6)
        );
    }

    // The two simulations differ, so it is the shape of the distribution that is held to the thesis.
    [Test]
    public void OnResistanceTheTimesScatterAsInTheThesis()
    {
        var rows = File.ReadLines(Places.Shared("reference/furnace-tests.csv"))
            .Skip(1)
            .Select(line =>
                line.Split(',')[19..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()
            );
        var ratios = Tests
            .Zip(rows, (test, row) =>
            {
                var cold =
                    Simulator
                        .Simulate(test.Specimen.Connection, test.Specimen.Settings)
                        .Under(Specimen.Pull(1))
                        .CapacityAt(0) / 1e3;
                var times = Sampled(test.Specimen, row[0] * cold, new() { ModelError = ModelError.Marcolan });
                return new[]
                {
                    times.T5.Value / times.Mean.Value / (row[4] / row[6]),
                    times.T20.Value / times.Mean.Value / (row[5] / row[6]),
                };
            })
            .ToArray();

        // The thesis samples another author's model of the joint, so only the shape of the scatter can agree.
        Assert.That(
            new[] { ratios.Average(ratio => ratio[0]), ratios.Average(ratio => ratio[1]) },
            Is.All.EqualTo(1).Within(0.1)
        );
    }

    [Test]
    public void WithoutScatterEverySampleIsTheSimulationItself()
    {
        var fixedValues = new ReliabilitySettings
        {
            Samples = 50,
            Density = RandomFactor.One,
            YieldStrength = RandomFactor.One,
            ModelError = new(ErrorTarget.Time, RandomFactor.One),
        };
        var (times, failure) = (
            Sampled(Small, 20, fixedValues, ReliabilityDetail.Fits),
            Simulator.Simulate(Small.Connection, Small.Settings).Under(Specimen.Pull(20)).Fails()
        );
        Assert.That(
            new[] { times.Mean.Value, times.T5.Value, times.T95.Value },
            Is.All.EqualTo(failure.Minutes).Within(1e-9)
        );
        Assert.That(times.Modes.Select(mode => (mode.Mode, mode.Share)), Is.EqualTo(new[] { (failure.Mode, 1.0) }));
        Assert.That((times.StandardDeviation.Value, times.Fits.Count, times.Sobol.Count), Is.EqualTo((0.0, 0, 0)));
    }

    // The thesis, 3.5.6: the model error governs, and density counts for more than steel.
    [Test]
    public void TheModelErrorGovernsTheScatter([Values] ErrorTarget target)
    {
        var totals = Sampled(Small, 12, new() { ModelError = ModelError.For(target) }, ReliabilityDetail.Fits)
            .Sobol.OrderByDescending(index => index.Total);
        Assert.That(
            totals.Select(index => index.Variable),
            Is.EqualTo(new[] { "modelError", "density", "yieldStrength" })
        );
    }

    [Test]
    public void AnOverloadFailsAtOnce()
    {
        var times = Sampled(Small, 5000, new(), ReliabilityDetail.Fits);
        Assert.That((times.T95.Value, times.Fits.Count), Is.EqualTo((0.0, 0)));
        Assert.That(times.AssumptionMessages.Ids(), Does.Contain("reliability.some-fail-cold"));
    }

    [Test]
    public void ADesignIsSampledAboutItsMeans()
    {
        var (mean, settings) = MeanValues.Of(Small.WithDensity(385), Small.Settings with { MeanBasis = false });

        // EN 14080: GL24h has 385 kg/m³ as its characteristic density and 420 as its mean.
        Assert.That(
            mean.Layers.OfType<Design.Connections.TimberLayer>().Select(layer => layer.Material!.Density),
            Is.All.EqualTo(420)
        );
        Assert.That(
            mean.Fastener.Steel!.Yield * new RandomFactor(Distribution.Lognormal, 1, 0.07).At([0.05])[0],
            Is.EqualTo(Small.Make.Yield).Within(0.5).Percent
        );
        Assert.That(settings.MeanBasis);
    }

    private static FireReliability Sampled(
        Specimen specimen,
        double load,
        ReliabilitySettings settings,
        ReliabilityDetail detail = ReliabilityDetail.Times
    ) => FireReliability.Of(specimen.Connection, Specimen.Pull(load), specimen.Settings, settings, Simulator, detail);
}
