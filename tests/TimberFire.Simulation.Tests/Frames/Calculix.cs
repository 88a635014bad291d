using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using TimberFire.Simulation.Frames;
using static System.FormattableString;

namespace TimberFire.Simulation.Tests.Frames;

/// <summary>
/// Solves a frame of solid rectangles with CalculiX, which expands each beam into a brick. A released end becomes a
/// ball joint. Supports must be rigid and along the frame's axes, and line loads uniform over whole beams.
/// </summary>
/// <param name="shearRatio">G over E. It acts in the frame's axes, so a skew beam needs the isotropic 0.5.</param>
/// <param name="isQuadratic">B32R, a 20-node brick, in place of B31, an 8-node one.</param>
internal sealed class Calculix(Frame frame, double shearRatio, bool isQuadratic = true)
{
    public static bool IsInstalled { get; } =
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, "ccx")));

    /// <summary>Further freedoms to hold, from 0 to 5, where ball joints would let a member spin.</summary>
    public IEnumerable<(int Node, int Freedom)> Held { get; init; } = [];

    public Xyz[] Displacements(LoadCase loads, string folder)
    {
        var rows = Numbers(Run(Deck(loads, "*STATIC", "*NODE PRINT,NSET=JOINTS\nU\n"), folder), columns: 4);
        return [.. rows.Select(row => new Xyz(row[1], row[2], row[3]))];
    }

    public double[] BucklingFactors(LoadCase loads, int count, string folder) =>
        [
            .. Numbers(Run(Deck(loads, Invariant($"*BUCKLE\n{count},1e-4"), ""), folder), columns: 2)
                .Select(row => row[1]),
        ];

    private static IEnumerable<double[]> Numbers(string output, int columns) =>
        output
            .Split('\n')
            .Where(line => Regex.IsMatch(line, @"^\s+\d+\s+-?\d\.\d+E"))
            .Select(line =>
                line.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(word => double.Parse(word, CultureInfo.InvariantCulture))
                    .ToArray()
            )
            .Where(row => row.Length == columns);

    private static string Run(string deck, string folder)
    {
        File.WriteAllText(Path.Combine(folder, "frame.inp"), deck);
        using var process = Process.Start(
            new ProcessStartInfo("ccx", "frame")
            {
                WorkingDirectory = folder,
                RedirectStandardOutput = true,
                Environment = { ["OMP_NUM_THREADS"] = "1" },
            }
        )!;
        var log = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 && !log.Contains("*ERROR")
            ? File.ReadAllText(Path.Combine(folder, "frame.dat"))
            : throw new InvalidOperationException($"CalculiX failed: {log}");
    }

    private static string Text(Xyz vector) =>
        Invariant($"{vector.X + 0.0:G12},{vector.Y + 0.0:G12},{vector.Z + 0.0:G12}");

    private string Deck(LoadCase loads, string analysis, string output)
    {
        var nodes = frame.Nodes.ToList();
        StringBuilder deck = new(),
            ties = new();
        var beams = frame
            .Beams.Select(beam =>
                isQuadratic
                    ? new[]
                    {
                        End(beam.Start, beam.StartFixity),
                        Add((nodes[beam.Start] + nodes[beam.End]) * 0.5),
                        End(beam.End, beam.EndFixity),
                    }
                    : [End(beam.Start, beam.StartFixity), End(beam.End, beam.EndFixity)]
            )
            .ToArray();
        foreach (var (index, place) in nodes.Index())
        {
            deck.Append(index == 0 ? "*NODE,NSET=JOINTS\n" : "")
                .Append(index == frame.Nodes.Count ? "*NODE\n" : "")
                .AppendLine(Invariant($"{index + 1},{Text(place)}"));
        }

        AddBeams(deck, beams);
        deck.Append(ties).AppendLine("*BOUNDARY");
        var supports = frame
            .Springs.Where(spring => spring.Stiffness == Frame.Rigid)
            .Select(spring => spring.Grips.Single())
            .Select(grip =>
                (grip.Node, Enumerable.Range(0, 6).Single(i => (i < 3 ? grip.Force : grip.Moment)[i % 3] != 0))
            );
        foreach (var (node, freedom) in supports.Union(Held))
        {
            deck.AppendLine(Invariant($"{node + 1},{freedom + 1}"));
        }

        deck.AppendLine("*STEP").AppendLine(analysis).AppendLine("*CLOAD");
        double[] shares = isQuadratic ? [1.0 / 6, 4.0 / 6, 1.0 / 6] : [0.5, 0.5];
        var spread = loads.Lines.SelectMany(line =>
            beams[line.Beam].Zip(shares, (node, share) => new NodeLoad(node, line.AtFrom * (share * line.To)))
        );
        foreach (
            var (node, force) in loads
                .OnNodes.Concat(spread)
                .AggregateBy(load => load.Node, default(Xyz), (sum, load) => sum + load.Force)
        )
        {
            deck.AppendJoin(
                "",
                Enumerable
                    .Range(0, 3)
                    .Where(axis => force[axis] != 0)
                    .Select(axis => Invariant($"{node + 1},{axis + 1},{force[axis]:G12}\n"))
            );
        }

        return deck.Append(output).AppendLine("*END STEP").ToString();

        int Add(Xyz place)
        {
            nodes.Add(place);
            return nodes.Count - 1;
        }

        int End(int node, Fixity fixity)
        {
            if (fixity == Fixity.Fixed)
            {
                return node;
            }

            var own = Add(nodes[node]);
            ties.AppendJoin(
                "",
                Enumerable
                    .Range(1, 3)
                    .Select(axis => Invariant($"*EQUATION\n2\n{own + 1},{axis},1,{node + 1},{axis},-1\n"))
            );
            return own;
        }
    }

    // A section's stiffnesses give back its sides and its modulus.
    private void AddBeams(StringBuilder deck, int[][] beams)
    {
        foreach (var (set, group) in frame.Beams.Index().GroupBy(entry => (entry.Item.Section, entry.Item.Up)).Index())
        {
            var (section, up) = group.Key;
            var (depth, width) = (
                Math.Sqrt(12 * section.BendingY / section.Axial),
                Math.Sqrt(12 * section.BendingZ / section.Axial)
            );
            var (modulus, shear) = (section.Axial / depth / width, section.Axial / depth / width * shearRatio);
            deck.AppendLine(Invariant($"*ELEMENT,TYPE={(isQuadratic ? "B32R" : "B31")},ELSET=S{set}"));
            deck.AppendJoin(
                "",
                group.Select(entry =>
                    Invariant($"{entry.Index + 1},{string.Join(',', beams[entry.Index].Select(node => node + 1))}\n")
                )
            );
            deck.Append(Invariant($"*MATERIAL,NAME=M{set}\n*ELASTIC,TYPE=ENGINEERING CONSTANTS\n"));
            deck.AppendLine(
                Invariant($"{modulus:G9},{modulus:G9},{modulus:G9},0,0,0,{shear:G9},{shear:G9}\n{shear:G9},0")
            );
            deck.AppendLine(
                Invariant($"*BEAM SECTION,ELSET=S{set},MATERIAL=M{set},SECTION=RECT\n{depth:G9},{width:G9}\n{Text(up)}")
            );
        }
    }
}
