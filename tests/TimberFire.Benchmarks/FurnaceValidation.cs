using MathNet.Numerics.Statistics;
using TimberFire.Design.Materials;
using TimberFire.Reports.Html;
using TimberFire.Simulation;
using TimberFire.Simulation.Strength;
using TimberFire.Simulation.Tests.Fire;

namespace TimberFire.Benchmarks;

/// <summary>Prints the validation tables of docs/fire-simulation.md, and draws its plot.</summary>
internal static class FurnaceValidation
{
    private static readonly FireSimulator Simulator = new();

    private static readonly (Specimen Specimen, double Load, double Minutes)[] Tests =
    [
        .. Specimen.All.SelectMany(specimen => specimen.Tests.Select(test => (specimen, test.Load, test.Minutes))),
    ];

    public static void Run()
    {
        Failure[] mean = Predict(settings => settings),
            design = Predict(settings => settings with { MeanBasis = false });
        Failure[] byClass = Predict(
            settings => settings with { MeanBasis = false },
            specimen => StrengthClasses.Find(specimen.Make.Class)!.Density
        );
        Console.WriteLine(
            "| Test | Load, kN | Tested, min | Mean basis, min | Test / model | Mode | Design basis, min |\n"
                + "| --- | ---: | ---: | ---: | ---: | --- | ---: |"
        );
        foreach ((int i, (Specimen specimen, double load, double minutes)) in Tests.Index())
        {
            Console.WriteLine(
                $"| {specimen.Name} | {load} | {minutes} | {mean[i].Minutes:0.0} | "
                    + $"{minutes / mean[i].Minutes:0.00} | {mean[i].Mode} | {byClass[i].Minutes:0.0} |"
            );
        }

        Console.WriteLine($"\nMean basis: {Summary(Ratios(mean))}");
        Console.WriteLine(
            $"Design basis, the class's density: {Summary(Ratios(byClass))}\nDesign basis, the measured "
                + $"density: {Summary(Ratios(design))}"
        );
        Console.WriteLine(
            $"With the moisture layer: {Summary(Ratios(Predict(settings => settings with { MoistureLayer = true })))}"
        );
        Failure[] fine = Predict(settings => settings with { Resolution = Resolution.Fine }),
            draft = Predict(settings => settings with { Resolution = Resolution.Draft });
        Console.WriteLine(
            $"Fine: {Summary(Ratios(fine))}; normal is within {Farthest(mean, fine):0.0} % of it and draft "
                + $"within {Farthest(draft, fine):0.0} %"
        );
        LeaveEachSeriesOut();
        File.WriteAllText(Path.Combine("docs", "fire-validation.svg"), Plot(mean).ToSvg() + "\n");
    }

    // The two constants are fitted anew to the other series, by least squares on the logarithm of the ratio.
    private static void LeaveEachSeriesOut()
    {
        (Calibration Constants, double[] Ratios)[] trials =
        [
            .. from left in Enumerable.Range(10, 11)
            from reach in Enumerable.Range(5, 16)
            let constants = new Calibration(0.025 * left, 0.05 * reach)
            select (
                constants,
                Ratios([
                    .. Tests.Select(test =>
                        Fails(
                            Simulator.Simulate(test.Specimen.Connection, test.Specimen.Settings),
                            constants,
                            test.Load
                        )
                    ),
                ])
            ),
        ];
        List<double> unseen = [];
        Console.WriteLine(
            "\n| Left out | Embedment at 100 °C | Reach, d | Its tests, test / model |\n| --- | ---: | ---: | --- |"
        );
        foreach (string series in Specimen.All.Select(specimen => specimen.Series).Distinct().Append("none"))
        {
            (Calibration constants, double[] ratios) = trials.MinBy(trial =>
                trial
                    .Ratios.Where((_, i) => Tests[i].Specimen.Series != series)
                    .Sum(ratio => Math.Pow(Math.Log(ratio), 2))
            );
            double[] own = [.. ratios.Where((_, i) => Tests[i].Specimen.Series == series)];
            unseen.AddRange(own);
            Console.WriteLine(
                $"| {series} | {constants.EmbedmentAtBoiling:0.###} | {constants.BearingReach:0.##} | "
                    + $"{Summary(own.Length > 0 ? own : ratios)} |"
            );
        }

        Console.WriteLine($"\nEach series predicted by the others: {Summary([.. unseen])}");
        Console.WriteLine(
            "The study's 0.25 at half a diameter: "
                + $"{Summary(trials.First(trial => trial.Constants == new Calibration(0.25, 0.5)).Ratios)}"
        );

        static Failure Fails(ConnectionInFire joint, Calibration constants, double load) =>
            HeatedConnection
                .Of(joint.Joint, new(joint.Joint, joint.Field.History, constants), Specimen.Pull(load))
                .OrThrow()
                .Fails();
    }

    private static Figure Plot(Failure[] predicted) =>
        new Chart(
            "Furnace tests against the simulation",
            "Simulated on the mean basis, min",
            "Tested, min",
            [
                new("Equal", [(0, 0), (80, 80)]) { Colour = Figure.Rule },
                new("Simulated / 1.25", [(0, 0), (80, 80 / HeatedConnection.DesignTimeFactor)], Mark.Dashes)
                {
                    Colour = Figure.Soft,
                },
                .. Tests
                    .Zip(predicted)
                    .GroupBy(pair => pair.First.Specimen.Series)
                    .Select(
                        (series, i) =>
                            new Series(
                                series.Key,
                                [.. series.Select(pair => (pair.Second.Minutes!.Value, pair.First.Minutes))],
                                Mark.Dots
                            )
                            {
                                Colour = Chart.ColourAt(i),
                            }
                    ),
            ]
        ).Draw();

    private static Failure[] Predict(
        Func<SimulationSettings, SimulationSettings> change,
        Func<Specimen, double>? density = null
    ) =>
        [
            .. Tests.Select(test =>
                Simulator
                    .Simulate(test.Specimen.WithDensity(density?.Invoke(test.Specimen)), change(test.Specimen.Settings))
                    .Under(Specimen.Pull(test.Load))
                    .Fails()
            ),
        ];

    private static double[] Ratios(Failure[] predicted) =>
        [.. Tests.Zip(predicted, (test, model) => test.Minutes / model.Minutes!.Value)];

    private static double Farthest(Failure[] some, Failure[] reference) =>
        some.Zip(reference, (one, other) => 100 * Math.Abs((one.Minutes!.Value / other.Minutes!.Value) - 1)).Max();

    private static string Summary(double[] ratios) =>
        ratios.Length == 1
            ? $"{ratios[0]:0.00}"
            : $"mean {ratios.Mean():0.00}, CoV {100 * ratios.StandardDeviation() / ratios.Mean():0.0} %, "
                + $"{ratios.Min():0.00} to {ratios.Max():0.00}";
}
