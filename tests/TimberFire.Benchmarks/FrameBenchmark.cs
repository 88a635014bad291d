using TimberFire.Simulation.Frames;

namespace TimberFire.Benchmarks;

/// <summary>
/// Takes the processor time of the frame solver on rigid-jointed buildings of three sizes: assembly, factoring, ten
/// load cases and every member's forces.
/// </summary>
internal static class FrameBenchmark
{
    private const int Storeys = 4,
        LoadCases = 10,
        Runs = 3;

    public static void Run()
    {
        Solve(Building(20, 20));
        foreach (
            (string kind, Func<int, Frame> build) in new (string, Func<int, Frame>)[]
            {
                ("six bays wide", columns => Building(columns / 7, 7)),
                ("square", columns =>
                    Building((int)Math.Ceiling(Math.Sqrt(columns)), (int)Math.Round(Math.Sqrt(columns)))
                ),
            }
        )
        {
            double? before = null;
            foreach (Frame frame in new[] { 90, 900, 9000 }.Select(build))
            {
                double seconds = Enumerable.Range(0, frame.Beams.Count > 50_000 ? 1 : Runs).Min(_ => Solve(frame)),
                    each = seconds / frame.Beams.Count;
                Console.WriteLine(
                    $"{kind}, {frame.Beams.Count} members: {seconds:0.00} "
                        + $"s{(before is null ? "" : $", {each / before:0.0} times as long for each member")}"
                );
                before = each;
            }
        }
    }

    private static double Solve(Frame frame)
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        FrameSolver solver = new(frame);
        for (int i = 0; i < LoadCases; i++)
        {
            FrameResult result = solver.Solve(new() { Gravity = new(0.1 * Math.Cos(i), 0.1 * Math.Sin(i), -1) });
            if (!(Enumerable.Range(0, frame.Beams.Count).Max(beam => Math.Abs(result.Forces(beam, 0).My)) > 0))
            {
                throw new InvalidOperationException("The frame carries nothing.");
            }
        }

        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    private static Frame Building(int along, int across)
    {
        Frame frame = new();
        BeamSection section = new(9e8, 1.2e13, 3e12, 5e11, Weight: 0.35);
        for (int node = 0; node < (Storeys + 1) * along * across; node++)
        {
            (int x, int y, int storey) = (node % along, node / along % across, node / along / across);
            frame.AddNode(new(5000 * x, 5000 * y, 3000 * storey));
            if (storey == 0)
            {
                frame.AddSupport(node, Fixity.Fixed);
                continue;
            }

            frame.AddBeam(new(node - (along * across), node, new(1, 0, 0), section));
            foreach (
                int neighbour in new[] { x > 0 ? node - 1 : -1, y > 0 ? node - along : -1 }.Where(neighbour =>
                    neighbour >= 0
                )
            )
            {
                frame.AddBeam(new(neighbour, node, new(0, 0, 1), section));
            }
        }

        return frame;
    }
}
