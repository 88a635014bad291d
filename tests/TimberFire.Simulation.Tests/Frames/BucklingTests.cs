using CsCheck;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Tests.Frames;

/// <summary>The board of table 6.6 of the thesis that docs/walls.md cites: C18, 260 × 60 × 2650 mm.</summary>
public class BucklingTests
{
    private const double L = 2650,
        EI = 6000 * 4.68e6,
        Euler = Math.PI * Math.PI * EI / (L * L),
        Rigid = Frame.Rigid;

    private static readonly BeamSection Board = new(6000 * 15_600, EI, 6000 * 8.788e7, 5e9);

    [TestCase(1, 47.98, 239.91)]
    [TestCase(3, 39.53, 161.32)]
    [TestCase(5, 39.47, 158.36)]
    [TestCase(10, 39.46, 157.89)]
    [TestCase(20, 39.46, 157.86)]
    public void ASingleBoardGivesThePapersTable(int beams, double first, double second) =>
        Assert.That(Factors(Columns([1000], beams), 2), Is.EqualTo([first, second]).Within(0.01));

    [Test]
    public void HingesAndSpringsAtTheEndsSetTheBucklingLength()
    {
        Assert.That(Factors(Columns([Euler], 20, Fixity.Fixed), 1)[0], Is.EqualTo(4).Within(0.01).Percent);
        Assert.That(Factors(Columns([Euler], 10, Fixity.Hinged), 1)[0], Is.EqualTo(1).Within(0.02).Percent);

        // Springs c at both ends: tan u = −2 u EI / (c L), with u = kL / 2. For u = 3π/4, c = 2 u EI / L and P = 2.25
        // P_E.
        var sprung = Fixity.Fixed with { About = new(Rigid, 1.5 * Math.PI * EI / L, Rigid) };
        Assert.That(Factors(Columns([Euler], 20, sprung), 1)[0], Is.EqualTo(2.25).Within(0.02).Percent);
    }

    [TestCase(18, 0)]
    [TestCase(18, 1e-9)]
    [TestCase(18, 1e-5)]
    [TestCase(40, 1e-3)]
    public void NoneOfManyAlmostEqualModesIsSkipped(int count, double step)
    {
        double[] forces = [.. Enumerable.Range(0, count).Select(i => Euler * (1 - (i * step)))];
        Assert.That(
            Factors(Columns(forces, 20), count + 1),
            Is.EqualTo(forces.Select(force => Euler / force).Append(4)).Within(0.002).Percent
        );
    }

    [Test]
    public void TheModesOfSeparateColumnsAreEulersInOrder() =>
        Gen.Int[-6, 6]
            .Array[1, 8]
            .Where(sizes => sizes.Max() > 0)
            .Each(25, sizes =>
            {
                var expected = sizes
                    .Where(size => size > 0)
                    .SelectMany(size => new[] { 1.0, 4, 9, 16 }.Select(square => square / size))
                    .Order()
                    .Take(4);
                Assert.That(
                    Factors(Columns([.. sizes.Select(size => size * Euler)], 20), 4),
                    Is.EqualTo(expected).Within(0.05).Percent
                );
            });

    [Test]
    public void TheFirstModeIsAHalfSine()
    {
        var (frame, loads) = Columns([1000], 10);
        var mode = new FrameSolver(frame).Buckle(loads, 1)[0];
        var middle = mode.Displacement(frame.Nodes.IndexOf(new(0, 0, L / 2))).Y;
        Assert.That(
            frame.Nodes.Select((_, node) => mode.Displacement(node).Y / middle),
            Is.EqualTo(frame.Nodes.Select(place => Math.Sin(Math.PI * place.Z / L))).Within(1e-4)
        );
    }

    [Test]
    public void TensionHasNoModesAndOneBeamOnlyFour()
    {
        Assert.That(Factors(Columns([-1000], 5), 3), Is.Empty);
        Assert.That(Factors(Columns([1000], 1), 10), Has.Length.EqualTo(4));
    }

    [Test]
    public void AnUnloadedMechanismIsReported()
    {
        var (frame, loads) = Columns([1000], 5);
        frame.Springs.RemoveAll(spring => spring.Grips[0] is { Node: 1, Force.Y: 1 });
        Assert.That(
            () => new FrameSolver(frame).Buckle(loads, 1),
            Throws.TypeOf<MechanismException>().With.Property("Node").EqualTo(1)
        );
    }

    private static double[] Factors((Frame Frame, LoadCase Loads) model, int count) =>
        [.. new FrameSolver(model.Frame).Buckle(model.Loads, count).Select(mode => mode.Factor)];

    // With end fixities the nodes cannot turn; without, the nodes are the pins.
    private static (Frame Frame, LoadCase Loads) Columns(double[] forces, int beams, Fixity? ends = null)
    {
        var (frame, loads) = (new Frame(), new LoadCase());
        foreach (var (index, force) in forces.Index())
        {
            var (foot, head) = (frame.AddNode(new(300 * index, 0, 0)), frame.AddNode(new(300 * index, 0, L)));
            var turns = ends is null ? new(0, 0, Rigid) : Fixity.Fixed.About;
            frame.AddSupport(foot, new(new(Rigid, Rigid, Rigid), turns));
            frame.AddSupport(head, new(new(Rigid, Rigid, 0), turns));
            frame.Member(foot, head, beams, new(0, 1, 0), Board, ends);
            loads.OnNodes.Add(new(head, new(0, 0, -force)));
        }

        return (frame, loads);
    }
}
