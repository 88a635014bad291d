using System.Diagnostics;
using TimberFire.Simulation;
using TimberFire.Simulation.Reliability;
using TimberFire.Simulation.Tests.Fire;

namespace TimberFire.Benchmarks;

/// <summary>The cost of 10,000 samples with their Sobol indices, beside that of the one heat run.</summary>
internal static class ReliabilityBenchmark
{
    private const int Runs = 9;

    public static void Run()
    {
        Console.WriteLine(
            "| Joint | Heat run, s | Samples and indices, s | Ratio | With the fits |\n| --- | ---: | ---: | "
                + "---: | ---: |"
        );
        foreach (Specimen joint in Specimen.All)
        {
            (double Heat, double Samples)[] runs =
            [
                .. Enumerable.Range(0, Runs).Select(_ => Time(joint, ReliabilityDetail.ModesAndIndices)),
            ];
            (double Heat, double Samples)[] fitted =
            [
                .. Enumerable.Range(0, Runs).Select(_ => Time(joint, ReliabilityDetail.Fits)),
            ];
            (double heat, double samples) = (runs.Concat(fitted).Min(run => run.Heat), runs.Min(run => run.Samples));
            Console.WriteLine(
                $"| {joint.Name} | {heat:0.000} | {samples:0.000} | {samples / heat:0.00} | "
                    + $"{fitted.Min(run => run.Samples) / heat:0.00} |"
            );
        }

        (double fire, double reliability) = (Command("fire"), Command("reliability"));
        Console.WriteLine(
            $"\nAs whole commands on sample-models/fire.json: fire {fire:0.00} s, reliability "
                + $"{reliability:0.00} s, ratio {reliability / fire:0.00}"
        );
    }

    // The heat run ends at the failure of the mean joint. What the strongest samples need beyond that counts as theirs.
    private static (double Heat, double Samples) Time(Specimen joint, ReliabilityDetail detail)
    {
        FireSimulator simulator = new(threads: 1);
        Stopwatch watch = Stopwatch.StartNew();
        simulator.Simulate(joint.Connection, joint.Settings).Under(Specimen.Pull(joint.Tests[0].Load)).Fails();
        double heat = watch.Elapsed.TotalSeconds;
        FireReliability.Of(
            joint.Connection,
            Specimen.Pull(joint.Tests[0].Load),
            joint.Settings,
            new(),
            simulator,
            detail
        );
        return (heat, watch.Elapsed.TotalSeconds - heat);
    }

    private static double Command(string name) =>
        Enumerable
            .Range(0, Runs)
            .Min(_ =>
            {
                Stopwatch watch = Stopwatch.StartNew();
                string[] arguments =
                [
                    Path.Combine(AppContext.BaseDirectory, "timberfire.dll"),
                    name,
                    Path.Combine("sample-models", "fire.json"),
                ];
                using Process process = Process.Start(
                    new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true }
                )!;
                string output = process.StandardOutput.ReadToEnd();
                process.WaitForExit();
                return output.Length > 0
                    ? watch.Elapsed.TotalSeconds
                    : throw new InvalidOperationException($"timberfire {name} did not run.");
            });
}
