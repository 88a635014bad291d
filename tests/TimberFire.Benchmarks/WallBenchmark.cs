using System.Diagnostics;
using TimberFire.Simulation.Tests.Walls;
using TimberFire.Simulation.Walls;

namespace TimberFire.Benchmarks;

/// <summary>Times 'timberfire wall' and CalculiX on the first 20 modes of model C, each as a whole process.</summary>
internal static class WallBenchmark
{
    private const int Modes = 20;

    public static void Run()
    {
        string folder = Directory.CreateDirectory(Path.Combine("artifacts", "benchmark")).FullName;
        Wall wall = PaperWall.Model('C', new() { Vertical = 4.14 }, Modes);
        double ours = ModelBenchmark.Fastest(
            "dotnet",
            Path.Combine(AppContext.BaseDirectory, "timberfire.dll"),
            "wall",
            "sample-models/wall.json",
            "--json"
        );
        WallModel model = new(wall);
        Console.WriteLine(
            $"timberfire wall, {model.Frame.Beams.Count} beams: {ours:0.00} s, "
                + $"{WallDesign.Check(wall).Buckling.Modes[0].CriticalLoad:0.00} kN/m"
        );
        foreach (bool isQuadratic in new[] { false, true })
        {
            Stopwatch watch = Stopwatch.StartNew();
            double first =
                PaperWall.InCalculix(model, isQuadratic).BucklingFactors(model.Case(wall.Loads), Modes, folder)[0]
                * wall.Loads.Vertical;
            double theirs = watch.Elapsed.TotalSeconds;
            Console.WriteLine(
                $"CalculiX, {(isQuadratic ? "B32R" : "B31")}: {theirs:0.0} s, {first:0.00} kN/m; ratio "
                    + $"{theirs / ours:0.0}"
            );
        }
    }
}
