using MathNet.Numerics.Statistics;
using TimberFire.Simulation;
using TimberFire.Simulation.Reliability;
using TimberFire.Simulation.Tests.Fire;

namespace TimberFire.Benchmarks;

/// <summary>Prints the validation tables of docs/reliability.md.</summary>
internal static class ReliabilityValidation
{
    private static readonly FireSimulator Simulator = new();

    /// <summary>
    /// Marcolan (2023), table 21, in the order of the specimens' tests: the load over the cold capacity, and minutes.
    /// </summary>
    private static readonly (double LoadRatio, double T5, double T20, double Mean)[] Thesis =
    [
        (0.1, 46, 48, 50.72),
        (0.2, 32, 36, 40.05),
        (0.3, 25, 28, 31.77),
        (0.1, 51, 53, 55.07),
        (0.3, 29, 34, 38.99),
        (0.1, 61, 64, 67.29),
        (0.3, 32, 37, 42.35),
        (0.14, 20, 22, 24.66),
        (0.1, 19, 20, 22.03),
        (0.1, 19, 20, 22.03),
        (0.29, 9, 10, 11.87),
        (0.3, 8, 9, 11.59),
        (0.11, 25, 27, 29.09),
        (0.18, 19, 21, 24.0),
        (0.29, 14, 16, 18.19),
        (0.1, 18, 19, 21.18),
        (0.3, 10, 11, 12.63),
    ];

    public static void Run()
    {
        Row[] rows =
        [
            .. Specimen
                .All.SelectMany(specimen => specimen.Tests.Select(test => (specimen, test)))
                .Zip(Thesis, (one, thesis) =>
                    new Row(
                        $"{one.specimen.Name} | {one.test.Load}",
                        one.test.Minutes,
                        [thesis.T5, thesis.T20, thesis.Mean],
                        Sampled(one.specimen, one.test.Load, ModelError.Validated),
                        Sampled(one.specimen, thesis.LoadRatio * ColdCapacity(one.specimen), ModelError.Marcolan)
                    )
                ),
        ];
        Console.WriteLine(
            "| Test | kN | Tested | 5 % | Mean | 95 % | On resistance: 5 %, 20 %, mean | Thesis: 5 %, 20 %, "
                + "mean |\n| --- | ---: | ---: | ---: | ---: | ---: | --- | --- |"
        );
        foreach (Row row in rows)
        {
            Console.WriteLine(
                $"| {row.Name} | {row.Tested} | {row.OnTime.T5.Value:0.0} | {row.OnTime.Mean.Value:0.0} | "
                    + $"{row.OnTime.T95.Value:0.0} | "
                    + $"{Listed(row.Ours, "0.0")} | {Listed(row.Thesis, "0.#")} |"
            );
        }

        Console.WriteLine($"\nDefault model error: {ModelError.Validated.Factor}");
        Summarise("Defaults", rows, row => row.OnTime);
        Summarise("On resistance", rows, row => row.OnResistance);
        foreach ((int i, string name) in new[] { "5 %", "20 %", "mean" }.Index())
        {
            double[] ratios = [.. rows.Select(row => row.Ours[i] / row.Thesis[i])];
            Console.WriteLine(
                $"{name}: ours over the thesis's {ratios.Mean():0.00}, {ratios.Min():0.00} to {ratios.Max():0.00}; "
                    + $"over its own mean, ours {rows.Average(row => row.Ours[i] / row.Ours[2]):0.00} and the "
                    + $"thesis's {rows.Average(row => row.Thesis[i] / row.Thesis[2]):0.00}"
            );
        }

        Console.WriteLine($"Tests that fail before the thesis's 5 %: {rows.Count(row => row.Tested < row.Thesis[0])}");
    }

    private static void Summarise(string title, Row[] rows, Func<Row, FireReliability> of)
    {
        double[] widths = [.. rows.Select(of).Select(times => (times.T95.Value - times.T5.Value) / times.Mean.Value)];
        (int early, int late) = (
            rows.Count(row => row.Tested < of(row).T5.Value),
            rows.Count(row => row.Tested > of(row).T95.Value)
        );
        IEnumerable<string> indices = rows.SelectMany(row => of(row).Sobol)
            .GroupBy(index => index.Variable)
            .Select(variable => $"{variable.Key} {variable.Average(index => index.Total):0.00}");
        Console.WriteLine(
            $"{title}: {rows.Length - early - late} of {rows.Length} tests in the band, {early} before it; "
                + $"its width is {widths.Min():0%} to {widths.Max():0%} of the mean"
        );
        Console.WriteLine(
            $"  mean total indices: {string.Join(", ", indices)}; best fits: "
                + $"{string.Join(", ", rows.CountBy(row => of(row).Fits[0].Distribution))}"
        );
    }

    private static double ColdCapacity(Specimen specimen) =>
        Simulator.Simulate(specimen.Connection, specimen.Settings).Under(Specimen.Pull(1)).CapacityAt(0) / 1e3;

    private static FireReliability Sampled(Specimen specimen, double load, ModelError error) =>
        FireReliability.Of(
            specimen.Connection,
            Specimen.Pull(load),
            specimen.Settings,
            new() { ModelError = error },
            Simulator
        );

    private static string Listed(double[] minutes, string format) =>
        string.Join(", ", minutes.Select(value => value.ToString(format, null)));

    private sealed record Row(
        string Name,
        double Tested,
        double[] Thesis,
        FireReliability OnTime,
        FireReliability OnResistance
    )
    {
        public double[] Ours => [OnResistance.T5.Value, OnResistance.T20.Value, OnResistance.Mean.Value];
    }
}
