using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TimberFire.Simulation;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Strength;
using TimberFire.Simulation.Tests.Fire;

namespace TimberFire.Benchmarks;

/// <summary>The speed of the simulation in fire on Laplanche's joint A', and CalculiX on the same mesh.</summary>
internal static class FireBenchmark
{
    private const int Runs = 9;
    private const double Hour = 60,
        ShortFire = 5;

    private static readonly Specimen Joint = Specimen.All[0];

    public static void Run()
    {
        string folder = Directory.CreateDirectory(Path.Combine("artifacts", "benchmark")).FullName;
        foreach (Resolution resolution in Enum.GetValues<Resolution>())
        {
            SimulationSettings settings = Joint.Settings with { Resolution = resolution };
            double one = Fastest(() => Heat(settings, Hour, 1)),
                all = Fastest(() => Heat(settings, Hour, null), byTheClock: true);
            TemperatureHistory history = Heat(settings, Hour, 1).Field.History;
            Console.WriteLine(
                $"{resolution}: {history.Grid.Cells.Length} cells, {history.Steps} steps; "
                    + $"an hour of fire with meshing takes {one:0.000} s on one thread and {all:0.000} s on "
                    + $"{Environment.ProcessorCount}"
            );
        }

        Throughput();
        Samples();
        Command(folder);
        if (CalculixHeat.IsInstalled)
        {
            BesideCalculix(folder);
        }
        else
        {
            Console.WriteLine("CalculiX (ccx) is not on the PATH, so it is not compared.");
        }
    }

    // Two limits of the machine: the eight divisions that a cell needs in a step, and its 15 reads and writes of the
    // six arrays that outgrow the cache.
    private static void Throughput()
    {
        const int Steps = 100,
            Divisions = 8,
            Moves = 15;
        Body body = Heat(Joint.Settings, 0, 1).Field.History.Body;
        int cells = body.Grid.Cells.Length;
        HeatSolver solver = new(body);
        float[][] arrays = [.. Enumerable.Range(0, 6).Select(_ => new float[cells])];
        double ours = Fastest(() => solver.AdvanceTo(solver.Seconds + (2 * Steps), 2));
        double dividing = Fastest(() => Divide(cells * Steps * Divisions / Lanes.Count)),
            moving = Fastest(() => Move(arrays, Steps * Moves / 2));
        string Rate(double seconds) => $"{cells * Steps / seconds / 1e6:0} million";
        Console.WriteLine(
            $"One thread updates {Rate(ours)} cells a second; "
                + $"their divisions alone allow {Rate(dividing)}, their memory traffic alone {Rate(moving)}, "
                + $"both in turn {Rate(dividing + moving)}"
        );
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Vector256<float> Divide(int count)
    {
        Vector256<float> sum = Vector256<float>.Zero,
            divisor = Vector256<float>.One;
        for (int i = 0; i < count; i += 4)
        {
            divisor += Vector256<float>.One;
            sum +=
                (Vector256.Create(2f) / divisor)
                + (Vector256.Create(3f) / divisor)
                + ((Vector256.Create(5f) / divisor) + (Vector256.Create(7f) / divisor));
        }

        return sum;
    }

    private static void Move(float[][] arrays, int copies)
    {
        for (int copy = 0; copy < copies; copy++)
        {
            arrays[2 * copy % arrays.Length].CopyTo(arrays[((2 * copy) + 1) % arrays.Length], 0);
        }
    }

    private static void Samples()
    {
        const int Count = 60_000;
        HeatedConnection heated = Heat(Joint.Settings, Hour, 1).Under(Specimen.Pull(Joint.Tests[1].Load));
        Random random = new(1);
        Variation[] variations =
        [
            .. Enumerable
                .Range(0, Count)
                .Select(_ => new Variation(0.8 + (0.4 * random.NextDouble()), 0.85 + (0.3 * random.NextDouble()))),
        ];
        Console.WriteLine(
            "A failure time for another density and yield strength takes "
                + $"{1e6 * Fastest(() => Array.ForEach(variations, variation => heated.Fails(variation))) / Count:0.00} "
                + "µs"
        );
    }

    private static void Command(string folder)
    {
        string path = Path.Combine(folder, "laplanche.json");
        const string Timber = """{ "material": "GL24h", "density": 450, "thickness": 76, "depth": 252 }""";
        File.WriteAllText(
            path,
            $$"""
            { "basis": "mean", "fastener": { "type": "dowel", "diameter": 16, "fy": 300, "bolts": 2 },
              "layers": [{{Timber}}, { "material": "S355", "thickness": 8, "depth": 114, "endDistance": 25 }, {{Timber}}],
              "pattern": { "rows": 2, "perRow": 4, "a1": 112, "a2": 64, "a3": 159 }, "fire": { "required": 60, "load": 33, "gap": 2 } }
            """
        );
        long peak = 0;
        double seconds = Fastest(
            () =>
            {
                using Process process = Process.Start(
                    new ProcessStartInfo(
                        "dotnet",
                        [Path.Combine(AppContext.BaseDirectory, "timberfire.dll"), "fire", path]
                    )
                    {
                        RedirectStandardOutput = true,
                    }
                )!;
                Task<string> output = process.StandardOutput.ReadToEndAsync();
                while (!process.WaitForExit(10))
                {
                    peak = Math.Max(peak, PeakOf(process));
                }

                return output.Result.Length > 0
                    ? output.Result
                    : throw new InvalidOperationException("timberfire fire did not run.");
            },
            byTheClock: true
        );
        Console.WriteLine($"The whole command, for an hour of fire: {seconds:0.00} s, {peak / 1e6:0} MB");
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }

    // Both on one thread. The reference for their errors is the same body with every cell cut in 64 and steps of a
    // second.
    private static void BesideCalculix(string folder)
    {
        SimulationSettings settings = Joint.Settings with
        {
            Resolution = Resolution.Draft,
            Timber = CalculixHeat.WidePeak,
        };
        TemperatureHistory history = Heat(settings, ShortFire, 1).Field.History;
        CalculixHeat calculix = new(history.Body);
        (double[] theirs, double theirSeconds) = calculix.Run(folder, 60 * ShortFire, 10);
        double ourSeconds = Fastest(() => Heat(settings, ShortFire, 1));
        double[] ours =

            [
                .. history
                    .Frame(TemperatureHistory.Locate(ShortFire).Frame)
                    .Select(value => (double)value * TemperatureHistory.Unit),
            ],
            reference = Refined(history.Body, 4);
        Console.WriteLine(
            $"{ShortFire} minutes on {calculix.Nodes} nodes: CalculiX {theirSeconds:0} s, TimberFire "
                + $"{ourSeconds:0.000} s with meshing, ratio {theirSeconds / ourSeconds:0}"
        );
        foreach (Substance substance in new[] { Substance.Timber, Substance.Steel })
        {
            int[] cells =
            [
                .. Enumerable.Range(0, ours.Length).Where(cell => history.Grid.MaterialOf(cell).Substance == substance),
            ];
            double Error(double[] found) => cells.Average(cell => Math.Abs(found[cell] - reference[cell]));
            Console.WriteLine(
                $"  {substance}, mean {cells.Average(cell => reference[cell]):0} °C: mean error "
                    + $"{Error(theirs):0.0} K in CalculiX, {Error(ours):0.0} K in TimberFire"
            );
        }
    }

    // Gives the mean temperature of each of the body's own cells.
    private static double[] Refined(Body body, int parts)
    {
        Grid coarse = body.Grid;
        Grid fine = new(
            Cut(coarse.X),
            Cut(coarse.Y),
            Cut(coarse.Z),
            new byte[coarse.Cells.Length * parts * parts * parts],
            coarse.Materials
        );
        int[] parents =
        [
            .. fine.Cells.Select(
                (_, cell) =>
                    coarse.Index(fine.Place(cell, 0) / parts, fine.Place(cell, 1) / parts, fine.Place(cell, 2) / parts)
            ),
        ];
        parents.Select(parent => coarse.Cells[parent]).ToArray().CopyTo(fine.Cells, 0);
        Dictionary<(int, int, bool), double> views = body.Faces.ToDictionary(
            face => (face.Cell, face.Direction, face.IsHigh),
            face => face.View
        );
        HeatSolver solver = new(
            new(
                fine,
                [
                    .. fine.Surface()
                        .Select(face =>
                            face with
                            {
                                View = views.GetValueOrDefault((parents[face.Cell], face.Direction, face.IsHigh)),
                            }
                        ),
                ],
                body.Exposures
            )
        );
        solver.AdvanceTo(60 * ShortFire, 1);
        double[] means = new double[coarse.Cells.Length];
        foreach ((int cell, int parent) in parents.Index())
        {
            means[parent] += solver.TemperatureOf(cell) / (parts * parts * parts);
        }

        return means;

        Axis Cut(Axis axis) =>
            axis with
            {
                Edges =
                [
                    .. Enumerable
                        .Range(0, axis.Count * parts)
                        .Select(i => axis.Edges[i / parts] + (axis.Width(i / parts) * (i % parts) / parts)),
                    axis.Edges[^1],
                ],
            };
    }

    private static ConnectionInFire Heat(SimulationSettings settings, double minutes, int? threads)
    {
        ConnectionInFire joint = new FireSimulator(threads: threads).Simulate(Joint.Connection, settings);
        joint.Field.History.Frame(TemperatureHistory.Locate(minutes).Frame);
        return joint;
    }

    private static double Fastest<T>(Func<T> work, bool byTheClock = false) =>
        Fastest(
            () =>
            {
                work();
            },
            byTheClock
        );

    // Work on one thread is timed by the processor, as CalculiX is, so that other programs do not count.
    private static double Fastest(Action work, bool byTheClock = false) =>
        Enumerable
            .Range(0, Runs)
            .Min(_ =>
            {
                (Stopwatch watch, TimeSpan used) = (Stopwatch.StartNew(), Environment.CpuUsage.TotalTime);
                work();
                return (byTheClock ? watch.Elapsed : Environment.CpuUsage.TotalTime - used).TotalSeconds;
            });
}
