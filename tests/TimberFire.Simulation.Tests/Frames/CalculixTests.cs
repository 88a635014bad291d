using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Tests.Frames;

/// <summary>A table with unequal legs and a skew side, whose members bend both ways and twist.</summary>
public class CalculixTests
{
    private const double E = 11_000,
        Width = 60,
        Depth = 80;

    private const int Beams = 8;

    // One brick can warp only as y z, which makes its torsion constant 4 Iy Iz / (Iy + Iz): 18 % above Saint-Venant's
    // here.
    private const double Iy = Width * Depth * Depth * Depth / 12,
        Iz = Depth * Width * Width * Width / 12,
        J = 4 * Iy * Iz / (Iy + Iz);

    private static readonly BeamSection Section = new(E * Width * Depth, E * Iy, E * Iz, E / 2 * J);

    [SetUp]
    public void NeedCalculix() => Places.Need(Calculix.IsInstalled, "CalculiX (ccx) is not on the PATH");

    [Test]
    public void ASpaceFrameMovesAsInCalculix()
    {
        using var scratch = new Scratch();
        var (frame, loads) = Table();
        var theirs = new Calculix(frame, 0.5).Displacements(loads, scratch.Folder);
        var result = new FrameSolver(frame).Solve(loads);
        var error =
            theirs.Select((moved, node) => (moved - result.Displacement(node)).Length).Max()
            / theirs.Max(moved => moved.Length);
        TestContext.Out.WriteLine($"Largest difference: {error:P2}");
        Assert.That(theirs, Has.Length.EqualTo(frame.Nodes.Count));
        Assert.That(error, Is.LessThan(0.005));
    }

    [Test]
    public void ASpaceFrameBucklesAsInCalculix()
    {
        using var scratch = new Scratch();
        var (frame, _) = Table();
        var loads = new LoadCase();
        loads.OnNodes.AddRange(
            Enumerable.Range(0, 4).Select(corner => new NodeLoad(corner, new(0, 0, -1000 * (corner + 1))))
        );
        var theirs = new Calculix(frame, 0.5).BucklingFactors(loads, 3, scratch.Folder);
        var ours = new FrameSolver(frame).Buckle(loads, 3).Select(mode => mode.Factor).ToArray();
        TestContext.Out.WriteLine($"{string.Join(' ', ours)} against {string.Join(' ', theirs)}");
        Assert.That(ours, Is.EqualTo(theirs).Within(0.5).Percent);
    }

    private static (Frame Frame, LoadCase Loads) Table()
    {
        var (frame, loads) = (new Frame(), new LoadCase());
        int[] corners =
        [
            .. new Xyz[] { new(0, 0, 3000), new(4000, 0, 3000), new(3000, 3000, 3000), new(0, 3000, 3000) }.Select(
                frame.AddNode
            ),
        ];
        foreach (var corner in corners)
        {
            var foot = frame.AddNode(frame.Nodes[corner] with { Z = 200 * corner });
            frame.AddSupport(foot, corner == 1 ? Fixity.Pinned : Fixity.Fixed);
            frame.Member(foot, corner, Beams, new(1, 0, 0), Section);
            var rail = frame.Member(corner, corners[(corner + 1) % 4], Beams, new(0, 0, 1), Section);
            var length = (frame.Nodes[corner] - frame.Nodes[(corner + 1) % 4]).Length / Beams;
            loads.Lines.AddRange(
                rail.Select(beam => new LineLoad(
                    beam,
                    0,
                    length,
                    new(0, 0.02, -0.1 * corner),
                    new(0, 0.02, -0.1 * corner)
                ))
            );
        }

        loads.OnNodes.Add(new(corners[2], new(300, -200, -1000)));
        return (frame, loads);
    }
}
