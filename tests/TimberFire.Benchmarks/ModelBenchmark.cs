using System.Diagnostics;
using System.Globalization;
using TimberFire.Ifc;
using TimberFire.Samples;

namespace TimberFire.Benchmarks;

/// <summary>
/// Times 'timberfire check' and the reader beside other programs, each as a whole process. The fastest of three runs
/// counts.
/// </summary>
internal static class ModelBenchmark
{
    private const int Runs = 3;

    private static readonly string Folder = Directory.CreateDirectory(Path.Combine("artifacts", "benchmark")).FullName;

    /// <summary>A whole check against web-ifc's opening and meshing.</summary>
    public static void Run()
    {
        foreach (Style style in new[] { Style.Extruded, Style.Triangles })
        {
            string[] check = new LargeModel(10_000, Style: style).Write(Folder);
            (Cost ours, Cost theirs, double size) = (
                TimberFire(check),
                Measure("node", "tests/web-ifc/mesh.js", check[1]),
                new FileInfo(check[1]).Length
            );
            Console.WriteLine(
                $"{style}, {size / 1e6:0} MB: check {ours} ({ours.Bytes / size:0.0} × the file), web-ifc "
                    + $"{theirs}, ratio {ours.Seconds / theirs.Seconds:0.00}"
            );
            CompareReaders(check[1]);
        }

        Console.WriteLine($"One connection: {TimberFire("connection", "sample-models/connection.json")}");
    }

    /// <summary>What ten times the work costs.</summary>
    public static void Scaling()
    {
        (string Name, LargeModel Small, LargeModel Large)[] pairs =
        [
            ("the model", new(10_000), new(100_000)),
            ("the model, all connections different", new(1000, Kinds: 1000), new(10_000, Kinds: 10_000)),
            ("the combinations", new(10_000, Combinations: 5), new(10_000, Combinations: 50)),
            ("the fasteners in one member", new(400) { SharesOneBeam = true }, new(4000) { SharesOneBeam = true }),
        ];
        foreach ((string name, LargeModel small, LargeModel large) in pairs)
        {
            (Cost before, Cost after) = (TimberFire(small.Write(Folder)), TimberFire(large.Write(Folder)));
            Console.WriteLine(
                $"Ten times {name}: from {before} to {after}, ratio {after.Seconds / before.Seconds:0.0}"
            );
        }
    }

    /// <summary>Each reader opens a file and lists its elements' names; start-up is not counted.</summary>
    public static void CompareReaders(string path)
    {
        double ours = Reported(
            "dotnet",
            Path.Combine(AppContext.BaseDirectory, "TimberFire.Benchmarks.dll"),
            "read",
            path
        );
        (double web, double lite) = (
            Reported("node", "tests/web-ifc/read.js", "web-ifc", path),
            Reported("node", "tests/web-ifc/read.js", "ifc-lite", path)
        );
        Console.WriteLine(
            $"Reading {Path.GetFileName(path)}, {new FileInfo(path).Length / 1e6:0.0} MB: {ours:0.00} s, "
                + $"web-ifc {web:0.00} s (ratio {ours / web:0.00}), ifc-lite {lite:0.00} s (ratio "
                + $"{ours / lite:0.00})"
        );
    }

    /// <summary>Prints the seconds that the reader takes.</summary>
    public static void Read(string path)
    {
        Stopwatch watch = Stopwatch.StartNew();
        using FileStream file = File.OpenRead(path);
        int named = IfcModel.Read(file).Elements.Count(element => element.Name is not null);
        Console.WriteLine($"{watch.Elapsed.TotalSeconds} {named}");
    }

    public static double Fastest(string program, params string[] arguments) => Measure(program, arguments).Seconds;

    private static Cost TimberFire(params string[] arguments) =>
        Measure(
            "dotnet",
            [Path.Combine("artifacts", "bin", "TimberFire.Cli", "release", "timberfire.dll"), .. arguments]
        );

    private static Cost Measure(string program, params string[] arguments) =>
        Enumerable.Range(0, Runs).Select(_ => Once(program, arguments)).MinBy(cost => cost.Seconds)!;

    private static double Reported(string program, params string[] arguments) =>
        Enumerable
            .Range(0, Runs)
            .Min(_ => double.Parse(Once(program, arguments).Output.Split(' ')[0], CultureInfo.InvariantCulture));

    private static Cost Once(string program, string[] arguments)
    {
        Stopwatch watch = Stopwatch.StartNew();
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        (Task<string> output, Task<string> errors) = (
            process.StandardOutput.ReadToEndAsync(),
            process.StandardError.ReadToEndAsync()
        );
        long peak = 0;

        // Asking more often takes a core from what is timed.
        while (!process.WaitForExit(watch.ElapsedMilliseconds < 300 ? 20 : 100))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // It has just ended.
            }
        }

        return output.Result.Length > 0
            ? new(watch.Elapsed.TotalSeconds, peak, output.Result)
            : throw new InvalidOperationException($"{program} did not run: {errors.Result}");
    }

    private sealed record Cost(double Seconds, long Bytes, string Output)
    {
        public override string ToString() => $"{Seconds:0.00} s and {Bytes >> 20} MiB";
    }
}
