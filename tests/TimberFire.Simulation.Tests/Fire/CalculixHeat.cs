using System.Diagnostics;
using System.Globalization;
using System.Text;
using TimberFire.Simulation.Heat;
using static System.FormattableString;

namespace TimberFire.Simulation.Tests.Fire;

/// <summary>
/// The same body as finite elements in CalculiX: a brick for each solid cell, with the same properties and heated
/// faces.
/// </summary>
internal sealed class CalculixHeat(Body body)
{
    /// <summary>CalculiX's numbers of a brick's faces: low and high x, y and z.</summary>
    private static readonly int[] FaceNumbers = [6, 4, 3, 5, 1, 2];

    private static readonly (int I, int J, int K)[] Corners =
    [
        (0, 0, 0),
        (1, 0, 0),
        (1, 1, 0),
        (0, 1, 0),
        (0, 0, 1),
        (1, 0, 1),
        (1, 1, 1),
        (0, 1, 1),
    ];

    private readonly Grid grid = body.Grid;

    /// <summary>
    /// Annex B with its heat of evaporation spread from 60 to 160 °C: CalculiX steps over the true peak, or stalls on
    /// it.
    /// </summary>
    public static TimberProperties WidePeak { get; } =
        TimberProperties.AnnexB with
        {
            SpecificHeat = new([
                (20, 1530),
                (60, 1650),
                (110, 6750),
                (160, 2060),
                .. TimberProperties.AnnexB.SpecificHeat.Points.Where(point => point.X >= 200),
            ]),
        };

    public static bool IsInstalled =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, OperatingSystem.IsWindows() ? "ccx.exe" : "ccx")));

    public int Nodes => Solids.SelectMany(NodesOf).Distinct().Count();

    private IEnumerable<int> Solids => Enumerable.Range(0, grid.Cells.Length).Where(cell => grid.Cells[cell] != 0);

    /// <summary>
    /// Runs on one thread. Gives °C at the middle of each cell at the end, NaN in air, and the processor's seconds.
    /// </summary>
    public (double[] Temperatures, double Seconds) Run(string folder, double seconds, double step)
    {
        File.WriteAllText(Path.Combine(folder, "heat.inp"), Deck(seconds, step));
        ProcessStartInfo start = new("ccx", "heat")
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            Environment = { ["OMP_NUM_THREADS"] = "1" },
        };
        using Process process = Process.Start(start)!;
        Task<string> log = process.StandardOutput.ReadToEndAsync();
        double used = 0;
        while (!process.WaitForExit(50))
        {
            used = Math.Max(used, ProcessorSeconds(process));
        }

        if (log.Result.Contains("*ERROR", StringComparison.Ordinal) || process.ExitCode != 0)
        {
            throw new InvalidOperationException(
                $"CalculiX failed: {log.Result[Math.Max(0, log.Result.Length - 1500)..]}"
            );
        }

        Dictionary<int, double> nodal = [];
        foreach (
            string[] words in File.ReadLines(Path.Combine(folder, "heat.dat"))
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(words => words.Length == 2)
        )
        {
            nodal[int.Parse(words[0], CultureInfo.InvariantCulture)] = double.Parse(
                words[1],
                CultureInfo.InvariantCulture
            );
        }

        return (
            [
                .. grid.Cells.Select(
                    (material, cell) => material == 0 ? double.NaN : NodesOf(cell).Average(node => nodal[node])
                ),
            ],
            used
        );
    }

    private static double ProcessorSeconds(Process process)
    {
        try
        {
            return process.TotalProcessorTime.TotalSeconds;
        }
        catch (Exception error) when (error is InvalidOperationException or System.ComponentModel.Win32Exception)
        {
            // It has just ended.
            return 0;
        }
    }

    private IEnumerable<int> NodesOf(int cell) =>
        Corners.Select(corner =>
            1
            + grid.Place(cell, 0)
            + corner.I
            + (
                (grid.X.Count + 1)
                * (grid.Place(cell, 1) + corner.J + ((grid.Y.Count + 1) * (grid.Place(cell, 2) + corner.K)))
            )
        );

    // In mm, s, W and °C. The density is one, so that the specific heat is the heat capacity.
    private string Deck(double seconds, double step)
    {
        StringBuilder deck = new();
        Card(
            "*NODE,NSET=EVERY",
            Solids
                .SelectMany(NodesOf)
                .Distinct()
                .Order()
                .Select(node =>
                {
                    (int row, int i) = Math.DivRem(node - 1, grid.X.Count + 1);
                    (int k, int j) = Math.DivRem(row, grid.Y.Count + 1);
                    return Invariant(
                        $"{node},{grid.X.Edges[i]:0.####},{grid.Y.Edges[j]:0.####},{grid.Z.Edges[k]:0.####}"
                    );
                })
        );
        double[] temperatures = [.. Enumerable.Range(0, 121).Select(i => 10.0 * i)];
        foreach (IGrouping<byte, int> cells in Solids.GroupBy(cell => grid.Cells[cell]))
        {
            ThermalMaterial material = grid.Materials[cells.Key];
            Card(
                $"*ELEMENT,TYPE=C3D8,ELSET=M{cells.Key}",
                cells.Select(cell => $"{cell + 1},{string.Join(',', NodesOf(cell))}")
            );
            Card(
                $"*MATERIAL,NAME=M{cells.Key}\n*DENSITY\n1.\n*SPECIFIC HEAT",
                temperatures.Select(t => Invariant($"{1e-9 * material.Capacity(t):E5},{t}"))
            );
            Card(
                "*CONDUCTIVITY,TYPE=ORTHO",
                temperatures.Select(t =>
                {
                    double across = 1e-3 * material.Conductivity(t);
                    (double x, double y, double z) = (material.FactorX(t), material.FactorY(t), material.FactorZ);
                    return Invariant($"{across * x:E5},{across * y:E5},{across * z:E5},{t}");
                })
            );
            Card($"*SOLID SECTION,ELSET=M{cells.Key},MATERIAL=M{cells.Key}", []);
        }

        Card(
            "*PHYSICAL CONSTANTS,ABSOLUTE ZERO=-273.15,STEFAN BOLTZMANN=5.67E-14\n*INITIAL CONDITIONS,TYPE=TEMPERATURE",
            [Invariant($"EVERY,{body.InitialTemperature}")]
        );
        Card(
            "*AMPLITUDE,NAME=GAS",
            Enumerable
                .Range(0, (int)seconds + 1)
                .Select(time => Invariant($"{time},{body.Exposures[0](time).Temperature:0.###}"))
        );

        // Its default tolerances take ten iterations and cut the steps, for no gain in accuracy. These stop once a
        // correction is 5 % of the change.
        Card(
            "*STEP,INC=100000\n*CONTROLS,PARAMETERS=FIELD\n30.,0.05\n*HEAT TRANSFER,DIRECT",
            [Invariant($"{step},{seconds}")]
        );
        Card(
            "*FILM,AMPLITUDE=GAS",
            body.Faces.Select(face =>
                Invariant(
                    $"{face.Cell + 1},F{NumberOf(face)},1.,{1e-6 * body.Exposures[0](0).Convection * face.View:E5}"
                )
            )
        );
        Card(
            "*RADIATE,AMPLITUDE=GAS",
            body.Faces.Select(face =>
                Invariant(
                    $"{face.Cell + 1},R{NumberOf(face)},1.,{grid.MaterialOf(face.Cell).Emissivity * face.View:E5}"
                )
            )
        );
        Card("*NODE PRINT,NSET=EVERY,FREQUENCY=100000\nNT\n*END STEP", []);
        return deck.ToString();

        void Card(string keyword, IEnumerable<string> lines) =>
            deck.AppendJoin('\n', lines.Prepend(keyword)).Append('\n');

        static int NumberOf(Face face) => FaceNumbers[(2 * face.Direction) + (face.IsHigh ? 1 : 0)];
    }
}
