using System.Diagnostics;
using System.Globalization;
using TimberFire.Bim.Simulated;
using TimberFire.Simulation;
using TimberFire.Simulation.Stresses;

namespace TimberFire.Benchmarks;

/// <summary>Prints the validation tables of docs/stress.md, one run of CalculiX at a time.</summary>
internal static class StressValidation
{
    private const string Sample = "sample-models/stress.json";
    private const string Timber = """{ "material": "GL32h", "density": 480, "thickness": 45, "depth": 45 }""";

    /// <summary>Machado (2023), section 6.5, for GL32h: the seconds of fire, and the kN of the whole joint.</summary>
    private static readonly (
        string Name,
        string Second,
        int Dowels,
        (int Seconds, double Capacity)[] Results
    )[] Published =
    [
        ("MM", Timber, 8, [(0, 35.8), (560, 31.9), (720, 30.0)]),
        ("MAf", Plate(3), 10, [(0, 32.8), (160, 26.6), (320, 14.3)]),
        ("MAe", Plate(10), 10, [(0, 29.2), (360, 27.1), (490, 22.9)]),
    ];

    public static void Run()
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Console.WriteLine(
            "| Joint | min | Solid, kN | Of cold | Fast, kN | Solid / fast | Study, kN | Of cold | Elements "
                + "| CPU, s |\n| --- |"
                + string.Concat(Enumerable.Repeat(" ---: |", 9))
        );
        Rows("Sample", Sample, [0, 15, 30, 45]);
        string path = Path.GetTempFileName();
        try
        {
            foreach ((string name, string second, int dowels, (int Seconds, double Capacity)[] results) in Published)
            {
                File.WriteAllText(
                    path,
                    $$"""
                    { "fastener": { "type": "dowel", "diameter": 10, "fy": 275, "fu": 400 }, "layers": [{{Timber}}, {{second}}],
                      "pattern": { "a3": 80 }, "fire": { "exposedSides": 2 } }
                    """
                );
                Rows(
                    name,
                    path,
                    [.. results.Select(result => result.Seconds / 60.0)],
                    study: [.. results.Select(result => result.Capacity / dowels)]
                );
            }
        }
        finally
        {
            File.Delete(path);
        }

        Rows("Sample, draft", Sample, [0, 30], Resolution.Draft);
        Rows("Sample, fine", Sample, [0], Resolution.Fine);
    }

    private static string Plate(int thickness) =>
        $$"""{ "material": "S275", "thickness": {{thickness}}, "depth": 45, "endDistance": 80 }""";

    private static void Rows(
        string name,
        string path,
        double[] times,
        Resolution resolution = Resolution.Normal,
        double[]? study = null
    )
    {
        StressCalculation calculation = StressFile.Prepare(
            path,
            times,
            options: new() { Resolution = resolution },
            threads: 1
        );
        double? cold = null;
        foreach ((int i, StressCase one) in calculation.Cases.Index())
        {
            double before = ChildSeconds();
            StressRun run = Calculix.Find().Pull(one.Model, TimeSpan.FromHours(1));
            cold ??= run.Capacity;
            Console.WriteLine(
                $"| {name} | {one.Model.Minutes:0.#} | {run.Capacity / 1e3:0.00}{run.Problem} | "
                    + $"{run.Capacity / cold:0.00} | {one.FastCapacity / 1e3:0.00} | "
                    + $"{run.Capacity / one.FastCapacity:0.00} "
                    + $"| {study?[i]:0.00} | {study?[i] / study?[0]:0.00} | {one.Model.Elements} | "
                    + $"{ChildSeconds() - before:0} |"
            );
        }
    }

    // The processor time of finished children, where Linux tells it in hundredths of a second; elsewhere the clock.
    private static double ChildSeconds() =>
        OperatingSystem.IsLinux()
            ? File.ReadAllText("/proc/self/stat").Split(')')[^1].Split(' ')[14..16].Sum(long.Parse) / 100.0
            : Stopwatch.GetElapsedTime(0).TotalSeconds;
}
