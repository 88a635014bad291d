using System.Globalization;
using MathNet.Numerics.Statistics;

namespace TimberFire.Simulation.Tests.Fire;

public class FurnaceTests
{
    private static readonly FireSimulator Simulator = new();

    [Test]
    public void TheMeanBasisPredictsTheTests()
    {
        var ratios = Ratios(specimen => specimen.Settings);

        // Two standard errors of 17 tests that scatter by 10 %.
        Assert.That(ratios.Mean(), Is.EqualTo(1).Within(0.05));
        Assert.That(ratios.StandardDeviation() / ratios.Mean(), Is.LessThan(0.11));
    }

    // Even with the measured density in place of the characteristic one.
    [Test]
    public void NoTestFailsBeforeItsDesignTime() =>
        Assert.That(Ratios(specimen => specimen.Settings with { MeanBasis = false }), Is.All.GreaterThan(1.1));

    [TestCase("Laplanche C'")]
    [TestCase("Chuo 1")]
    [TestCase("Peng 1")]
    [TestCase("Peng 4")]
    public void NormalResolutionIsCloseToFine(string name)
    {
        var specimen = Specimen.All.Single(entry => entry.Name == name);
        Assert.That(
            Times(specimen, specimen.Settings),
            Is.EqualTo(Times(specimen, specimen.Settings with { Resolution = Resolution.Fine })).Within(3).Percent
        );
    }

    [Test]
    public void TheSpecimensAreThoseOfTheReference()
    {
        var reference = File.ReadLines(Places.Shared("reference/furnace-tests.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .Select(row =>
                row[3..18]
                    .Concat(row[20..22])
                    .Select(cell => cell == "" ? 0 : double.Parse(cell, CultureInfo.InvariantCulture))
                    .ToArray()
            );
        var own = Specimen.All.SelectMany(s =>
            s.Tests.Select(test =>
                new[]
                {
                    s.Make.Density,
                    s.Make.Yield,
                    s.Diameter,
                    s.Timber.Thickness,
                    s.Plate.Thickness,
                    s.Timber.Depth,
                    s.Plate.Depth,
                    s.Pattern.Rows,
                    s.Pattern.PerRow,
                    s.Pattern.A1,
                    s.Pattern.A2,
                    s.Timber.End,
                    s.Plate.End,
                    s.Make.Gap,
                    s.Bolts,
                    test.Load,
                    test.Minutes,
                }
            )
        );
        Assert.That(own, Is.EqualTo(reference));
    }

    private static double[] Times(Specimen specimen, SimulationSettings settings) =>
        [
            .. specimen.Tests.Select(test =>
                Simulator.Simulate(specimen.Connection, settings).Under(Specimen.Pull(test.Load)).Fails().Minutes!.Value
            ),
        ];

    private static double[] Ratios(Func<Specimen, SimulationSettings> settings) =>
        [
            .. Specimen.All.SelectMany(specimen =>
                specimen.Tests.Zip(Times(specimen, settings(specimen)), (test, model) => test.Minutes / model)
            ),
        ];
}
