using TimberFire.Simulation.Frames;
using TimberFire.Simulation.Tests.Frames;
using TimberFire.Simulation.Walls;
using static TimberFire.Simulation.Tests.Walls.PaperWall;

namespace TimberFire.Simulation.Tests.Walls;

/// <summary>Against the thesis, closed forms and CalculiX; docs/walls.md explains the differences.</summary>
public class WallValidationTests
{
    private const double H = 2650,
        EI = 6000.0 * 180 * 60 * 60 * 60 / 12,
        Euler = Math.PI * Math.PI * EI / (H * H);

    [Test]
    public void TheSingleBoardResists19Point7Kilonewtons()
    {
        var result = WallDesign.Check(
            Model('A', new() { Point = new(18_980, 1) }, modes: 2) with
            {
                Length = 260,
                Boards = new(1, 260, 60, 260),
            }
        );
        Assert.That(
            result.Buckling.Modes.Select(mode => mode.CriticalLoad / 1e3),
            Is.EqualTo([39.46, 157.86]).Within(0.01)
        );
        Assert.That(result.Buckling.DesignResistance / 1e3, Is.EqualTo(19.7).Within(0.05));
        Assert.That(result.Utilization, Is.EqualTo(18.98 / 19.74).Within(0.001));
    }

    [Test]
    public void TheLineLoadIsEulersAndWithinSixPercentOfThePaper([Values('A', 'B', 'C')] char model)
    {
        var result = WallDesign.Check(Model(model, new() { Vertical = 4.14 }));
        Assert.That(
            result.Elements,
            Is.EqualTo(
                model switch
                {
                    'A' => 398,
                    'B' => 1388,
                    _ => 3368,
                }
            )
        );
        Assert.That(
            result.Buckling.Modes[0].CriticalLoad,
            Is.EqualTo(99.57).Within(6).Percent.And.EqualTo(Euler / 290).Within(0.6).Percent
        );

        // The thesis's figure, and Eurocode 5's for a board with its even share (boards_and_beams.py).
        Assert.That(
            result.Buckling.DesignResistance,
            Is.EqualTo(49.85).Within(6).Percent.And.EqualTo(47.1).Within(0.6).Percent
        );
        Assert.That(result.Utilization, Is.EqualTo(4.14 / result.Buckling.DesignResistance).Within(0.01).Percent);
        Assert.That(result.LoadSharingFactor, Is.EqualTo(1).Within(0.01));
    }

    [Test]
    public void EachOfTheEighteenBareBoardsHasItsMode()
    {
        var result = WallDesign.Check(Model('A', new() { Vertical = 1 }, modes: null));
        var byEuler = result.Boards.Select(board => Euler / -board.AxialForce).Order().ToArray();
        Assert.That(
            result.Buckling.Modes.Select(mode => mode.CriticalLoad),
            Is.EqualTo([.. byEuler, 4 * byEuler[0], 4 * byEuler[1]]).Within(0.005).Percent
        );
    }

    // The thesis used another program, and does not give its torsion constants or its nails.
    [TestCase('A', 30.18)]
    [TestCase('B', 94.24)]
    [TestCase('C', 67.58)]
    public void ThePointLoadIsThePapers(char model, double kilonewtons) =>
        Assert.That(
            WallDesign.Check(Model(model, new() { Point = new(1000, 9) })).Buckling.Modes[0].CriticalLoad / 1e3,
            Is.EqualTo(kilonewtons).Within(3).Percent
        );

    [TestCase('A', 4.55, 72.79)]
    [TestCase('B', 5.14, 80.26)]
    [TestCase('C', 4.68, 74.73)]
    public void FlexiblePlatesGiveThePapersTable(char model, double first, double second)
    {
        var result = WallDesign.Check(
            Model(model, new() { Vertical = 1 }, modes: 2) with
            {
                Plates = new(80, 50, IsRigid: false),
            }
        );
        Assert.That(
            result.Buckling.Modes.Select(mode => mode.CriticalLoad),
            Is.EqualTo([first, second]).Within(1).Percent
        );
    }

    [Test]
    public void PressureBendsEachBoardAsASimpleBeam([Values('A', 'C')] char model)
    {
        var result = WallDesign.Check(Model(model, new() { Pressure = 1e-3 }));
        Assert.That(
            result.Deflection.Largest,
            Is.EqualTo(10).Within(0.5).And.EqualTo(5 * 0.29 * Math.Pow(H, 4) / 384 / EI).Within(0.3).Percent
        );
        Assert.That(
            result.MaxMoment,
            Is.EqualTo(0.25e6).Within(0.01e6).And.EqualTo(0.29 * H * H / 8).Within(0.3).Percent
        );
        Assert.That(result.LoadSharingFactor, Is.EqualTo(1).Within(0.005));
    }

    [Test]
    public void LathsShareAForceAcrossTheWall()
    {
        var loads = new WallLoads { Across = new(1000, 9) };
        var (bare, lathed) = (WallDesign.Check(Model('A', loads)), WallDesign.Check(Model('C', loads)));
        Assert.That(
            new[] { bare.Deflection.Largest, bare.MaxMoment },
            Is.EqualTo([1000 * H * H * H / 48 / EI, 1000 * H / 4]).Within(0.01).Percent
        );

        // Half a last digit of each of the thesis's figures, or 5 % where that is less.
        Assert.That(lathed.Deflection.Largest, Is.EqualTo(9).Within(0.45));
        Assert.That(lathed.MaxMoment, Is.EqualTo(0.35e6).Within(0.005e6));
        Assert.That(lathed.LathMoment, Is.EqualTo(2100).Within(50));
        Assert.That(lathed.LoadSharingFactor, Is.EqualTo(1000 * H / 4 / 0.35e6).Within(1).Percent);
    }

    // A short wall with few laths keeps CalculiX quick; the benchmark compares the whole one.
    [TestCase('A')]
    [TestCase('C')]
    public void AWallBucklesAsInCalculix(char kind)
    {
        Places.Need(Calculix.IsInstalled, "CalculiX (ccx) is not on the PATH");
        using var scratch = new Scratch();
        var model = new WallModel(
            Model(kind, new()) with
            {
                Length = 1450,
                Boards = new(5, 180, 60, 290),
                Laths = kind == 'C' ? new(9, 30, 10, 265) : null,
            }
        );
        var loads = model.Case(kind == 'C' ? new() { Point = new(10_000, 3) } : new() { Vertical = 30 });
        var theirs = InCalculix(model, isQuadratic: true).BucklingFactors(loads, 2, scratch.Folder)[0];
        var ours = new FrameSolver(model.Frame).Buckle(loads, 1)[0].Factor;
        TestContext.Out.WriteLine($"{ours} against {theirs}");

        // CalculiX turns each beam into bricks, which also shear, so the two models are not the same.
        Assert.That(ours, Is.EqualTo(theirs).Within(2).Percent);
    }
}
