using CsCheck;
using TimberFire.Design.Fire;
using TimberFire.Simulation.Heat;
using static TimberFire.Simulation.Tests.Fire.Make;

namespace TimberFire.Simulation.Tests.Fire;

public class HeatSolverTests
{
    private static readonly double[] HalfHours = [1800, 3600, 5400, 7200, 9000, 10800];

    // The validation examples 1 to 3 of DIN EN 1991-1-2/NA, each with its own limits.
    [TestCase(0)]
    [TestCase(1)]
    [TestCase(2)]
    public void ASlabCoolsAsTheExactSeriesSays(int direction)
    {
        Axis AxisOf(int own) => own == direction ? Half(1000, 100) : Closed();
        var body = Box(AxisOf(0), AxisOf(1), AxisOf(2), _ => new(0, 1), (_, _, _) => 1, Plain(_ => 1, 1000, 0)) with
        {
            InitialTemperature = 1000,
        };

        // From heat_conduction.py. The last cell's centre is not the face, so the bound is wider than the figures.
        Assert.That(
            AtLastCell(body, [60, 300, 600, 900, 1200, 1500, 1800], 1),
            Is.EqualTo(new[] { 999.3, 891.8, 717.7, 574.9, 460.4, 368.7, 295.3 }).Within(0.5)
        );
    }

    [Test]
    public void ASquareWithFallingConductivityHeatsAsTheReferenceSays()
    {
        var material = Plain(new Polyline((0, 1.5), (200, 0.7), (1000, 0.5)).At, 2.4e6, 0.8);
        var found = AtLastCell(
            Box(Half(100, 50), Half(100, 50), Closed(), _ => new(1000, 10), (_, _, _) => 1, material) with
            {
                InitialTemperature = 0,
            },
            HalfHours,
            6
        );
        Assert.That(found[..2], Is.EqualTo(new[] { 36.9, 137.4 }).Within(5));
        Assert.That(found[2..], Is.EqualTo(new[] { 244.6, 361.1, 466.2, 554.8 }).Within(3).Percent);
    }

    [Test]
    public void AnInsulatedSteelTubeHeatsAsTheReferenceSays()
    {
        var side = new Axis([-0.5, .. Axis.Uniform(100, 50).Edges], High: Border.Mirror);
        var body = Box(
            side,
            Closed(),
            side,
            _ => new(1000, 10),
            (x, _, z) => (byte)(x < 0 || z < 0 ? 1 : 2),
            ThermalMaterial.Steel with
            {
                Emissivity = 0.8,
            },
            Plain(_ => 0.05, 50_000, 0)
        );
        var found = AtLastCell(body with { InitialTemperature = 0 }, HalfHours, 6);
        Assert.That(found, Is.EqualTo(new[] { 340.5, 717.1, 881.6, 950.6, 979.3, 991.7 }).Within(1).Percent);
        Assert.That(found, Is.EqualTo(new[] { 340.5, 717.1, 881.6, 950.6, 979.3, 991.7 }).Within(5));
    }

    [Test]
    public void TheHeatThatEntersAJointIsTheHeatItHolds()
    {
        var body = Specimen
            .All[0]
            .Connection.InFire(Specimen.All[0].Settings with { Resolution = Resolution.Draft, MoistureLayer = true })
            .Field.History.Body;
        var solver = new HeatSolver(body) { HeatReceived = 0 };
        solver.AdvanceTo(1800, 10);

        var enthalpies = body.Grid.Materials.Select(Enthalpy).ToArray();
        var held = Enumerable
            .Range(0, body.Grid.Cells.Length)
            .Sum(cell =>
                1e-9
                * body.Grid.Area(cell, 0)
                * body.Grid.Width(cell, 0)
                * enthalpies[body.Grid.Cells[cell]].At(solver.TemperatureOf(cell))
            );
        Assert.That(held, Is.GreaterThan(1e5));
        Assert.That(solver.HeatReceived, Is.EqualTo(held).Within(0.1).Percent);

        static Polyline Enthalpy(ThermalMaterial material)
        {
            var sum = 0.0;
            return new([
                (20, 0),
                .. Enumerable
                    .Range(1, 2000)
                    .Select(i => (20 + (i / 2.0), sum += material.Capacity(19.75 + (i / 2.0)) / 2)),
            ]);
        }
    }

    [Test]
    public void SoftwoodCharsAtTheCodesRate()
    {
        var body = Box(
            Closed(),
            Closed(),
            Half(150, 50),
            FireCurve.Iso834.At,
            (_, _, _) => 1,
            TimberProperties.AnnexB.Material(450, 0.12)
        );
        var depths = CharDepths(body, [1800, 3600, 5400]);

        // From heat_conduction.py, within a sixth of a cell. The code's rate is a round figure for all times.
        Assert.That(depths, Is.EqualTo(new[] { 21.3, 39.9, 57.0 }).Within(0.5));
        Assert.That(
            depths.Zip([30, 60, 90], (depth, minutes) => depth / minutes),
            Is.All.EqualTo(0.65).Within(10).Percent
        );
    }

    [Test]
    public void WetTimberCharsMoreSlowly()
    {
        double Depth(double moisture) =>
            CharDepths(
                Box(
                    Closed(),
                    Closed(),
                    Half(150, 50),
                    FireCurve.Iso834.At,
                    (_, _, _) => 1,
                    TimberProperties.AnnexB.Material(450, moisture)
                ),
                [1800]
            )[0];
        Assert.That(
            new[] { Depth(0.2), Depth(0.12), Depth(0) }.Zip([2, 1, 0], (depth, margin) => depth + margin),
            Is.Ordered
        );
    }

    // Machado (2023), appendix B: timber on timber after 900, 1000 and 1100 s, read off a 4 mm mesh.
    // So coarse a reading cannot tell the densities apart; the second figures, from heat_conduction.py, can.
    [TestCase(370, new[] { 11.6, 13.6, 14.8 }, new[] { 12.3, 13.7, 15.0 })]
    [TestCase(420, new[] { 11.2, 12.4, 14.0 }, new[] { 11.5, 12.8, 14.0 })]
    [TestCase(480, new[] { 10.4, 11.6, 12.4 }, new[] { 10.7, 11.9, 13.0 })]
    public void CharDepthsMatchTheSingleShearStudy(double density, double[] studied, double[] calculated)
    {
        var timber = (TimberProperties.AnnexB with { Emissivity = 1 }).Material(density, 0.12);
        var body = Box(Closed(), Closed(), Half(45, 30), FireCurve.Iso834.At, (_, _, _) => 1, timber);
        var depths = CharDepths(body, [900, 1000, 1100]);
        Assert.That(depths, Is.EqualTo(studied).Within(1.5));
        Assert.That(depths, Is.EqualTo(calculated).Within(0.3));
    }

    [Test]
    public void CalculixFindsTheSameTemperatures()
    {
        Places.Need(CalculixHeat.IsInstalled, "CalculiX (ccx) is not installed");
        using var scratch = new Scratch();

        // A dowel's quarter in a corner of timber, heated on its face and its edge. Its sharp corners are the hardest
        // case for both: finite volumes come to the answer from below and finite elements from above.
        static Body Corner(int fineness) =>
            Box(
                Axis.Uniform(18, 6 * fineness) with
                {
                    Low = Border.Mirror,
                    High = Border.Cut,
                },
                Axis.Uniform(24, 8 * fineness) with
                {
                    Low = Border.Mirror,
                },
                Half(24, 8 * fineness),
                FireCurve.Iso834.At,
                (x, y, _) => (byte)(x < 6 && y < 6 ? 1 : 2),
                ThermalMaterial.Steel,
                CalculixHeat.WidePeak.Material(450, 0.12)
            );
        static (double Dowel, double Mean) Of(Grid grid, Func<int, double> temperature) =>
            (
                temperature(grid.Index(0, 0, grid.Z.Count - 1)),
                Enumerable.Range(0, grid.Cells.Length).Average(temperature)
            );

        var (nodal, _) = new CalculixHeat(Corner(1)).Run(scratch.Folder, 600, 10);
        var theirs = Of(Corner(1).Grid, cell => nodal[cell]);
        var ours = new[] { 1, 2, 4, 8 }
            .Select(Corner)
            .Select(body =>
            {
                var solver = new HeatSolver(body);
                solver.AdvanceTo(600, 1);
                return Of(body.Grid, solver.TemperatureOf);
            })
            .ToArray();
        TestContext.Out.WriteLine($"CalculiX {theirs}; ours {string.Join(", ", ours)}");
        Assert.That(ours.Select(found => Math.Abs(found.Dowel - theirs.Dowel)), Is.Ordered.Descending);
        Assert.That(ours[^1].Dowel, Is.EqualTo(theirs.Dowel).Within(5).Percent);
        Assert.That(ours[^1].Mean, Is.EqualTo(theirs.Mean).Within(3).Percent);
    }

    [Test]
    public void NoCellLeavesTheRangeOfTheFire() =>
        Gen.Select(Gen.Int[1, 11], Gen.Int[1, 11], Gen.Int[1, 11], Gen.Double[1.5, 8], Gen.Int, Gen.Double[250, 900])
            .Each(25, sample =>
            {
                var (nx, ny, nz, size, seed, density) = sample;
                var random = new Random(seed);
                var body = Box(
                    Axis.Uniform(nx * size, nx),
                    Axis.Uniform(ny * size * 2, ny),
                    Axis.Uniform(nz * 3, nz),
                    FireCurve.Hydrocarbon.At,
                    (_, _, _) => (byte)random.Next(3),
                    ThermalMaterial.Steel,
                    TimberProperties.AnnexB.Material(density, 0.12)
                );
                var history = new TemperatureHistory(body.Grid, () => body, 6, 1, default);
                foreach (var frame in new[] { 1, 4, 20, 40 })
                {
                    var gas = FireCurve.Hydrocarbon.TemperatureAt(TemperatureHistory.Times[frame]);
                    Assert.That(
                        history.Frame(frame).Select(value => value * TemperatureHistory.Unit),
                        Is.All.InRange(10, 1.05 * gas)
                    );
                }
            });

    // Hottel's crossed strings: the bottom of a long slot sees √(1 + r²) − r of its opening, r being depth over width.
    [TestCase(10)]
    [TestCase(40)]
    public void TheBottomOfASlotSeesWhatCrossedStringsSay(double depth)
    {
        var along = Axis.Uniform(400, 40) with { Low = Border.Mirror, High = Border.Mirror };
        var body = Box(
            along,
            new([0, 5, 5 + depth], Border.Cut),
            Axis.Uniform(30, 30),
            FireCurve.Iso834.At,
            (_, y, z) => (byte)(y > 5 && z is > 10 and < 20 ? 0 : 1),
            TimberProperties.AnnexB.Material(450, 0.12)
        );
        double Bottom(double glow) =>
            new ViewFactors(body.Grid)
                .Heated([0, 0, 0, 0, 0, 0], 0, glow)
                .Where(face => face is { Direction: 1 } && body.Grid.Place(face.Cell, 1) == 0)
                .Sum(face => face.View) / 400;
        Assert.That(Bottom(0), Is.EqualTo(Math.Sqrt(1 + (depth * depth / 100)) - (depth / 10)).Within(3).Percent);

        // With glow there is no closed form: the walls must add heat, and no face can see more than the whole fire.
        Assert.That(Bottom(0.8), Is.InRange(1.2 * Bottom(0), 1));
    }

    // EN 1995-1-2 eq. 3.10 to 3.13.
    [TestCase(BoardType.GypsumF, 15, 28)]
    [TestCase(BoardType.GypsumA, 12.5, 21)]
    [TestCase(BoardType.Wood, 27, 30)]
    [TestCase(BoardType.Wood, 200, 222.2)]
    [TestCase(BoardType.RockFibre, 80, 21.4)]
    public void TimberBehindABoardStartsToCharWhenTheCodeSays(BoardType type, double thickness, double minutes)
    {
        var cladding = new Cladding(new(type, thickness), FireCurve.Iso834);
        var solver = new HeatSolver(
            Box(
                Closed(),
                Closed(),
                Half(150, 100),
                cladding.At,
                (_, _, _) => 1,
                TimberProperties.AnnexB.Material(450, 0.12)
            )
        );
        solver.AdvanceTo(cladding.FallsAt, 3);
        Assert.That(cladding.FallsAt / 60, Is.EqualTo(minutes).Within(0.1));
        Assert.That(solver.SurfaceTemperature(0), Is.EqualTo(300).Within(10));
    }

    [Test]
    public void ABoardFallsAtItsFailureTimeAndSoonerInAHotterFire()
    {
        var board = new Protection(BoardType.GypsumF, 15) { FailureTime = 45 };
        Assert.That(new Cladding(board, FireCurve.Iso834).FallsAt, Is.EqualTo(45 * 60));
        Assert.That(new Cladding(board with { FailureTime = 10 }, FireCurve.Iso834).FallsAt, Is.EqualTo(10 * 60));
        Assert.That(new Cladding(board, FireCurve.Hydrocarbon).FallsAt, Is.LessThan(24 * 60));
    }

    [Test]
    public void TheCurvesPassTheirTabulatedPoints()
    {
        Assert.That(
            new[] { 30.0, 60, 90, 120 }.Select(FireCurve.Iso834.TemperatureAt),
            Is.EqualTo(new[] { 841.8, 945.3, 1006.0, 1049.0 }).Within(0.1)
        );
        Assert.That(
            new[] { 30.0, 60, 120 }.Select(FireCurve.AstmE119.TemperatureAt),
            Is.EqualTo(new[] { 843, 927, 1010 }).Within(5)
        );
        Assert.That(
            new[] { 0.0, 120 }.Select(FireCurve.External.TemperatureAt),
            Is.EqualTo(new[] { 20, 680 }).Within(0.1)
        );
        Assert.That(
            new[] { 0.0, 120 }.Select(FireCurve.Hydrocarbon.TemperatureAt),
            Is.EqualTo(new[] { 20, 1100 }).Within(0.1)
        );
        Assert.That(
            new[] { 480.0, 490 }.Select(seconds => FireCurve.AstmE119.At(seconds).FluxFactor),
            Is.EqualTo(new[] { 2, 1.12 })
        );
    }

    private static double[] AtLastCell(Body body, double[] seconds, double step)
    {
        var solver = new HeatSolver(body);
        var found = seconds
            .Select(time =>
            {
                solver.AdvanceTo(time, step);
                return solver.TemperatureOf(body.Grid.Cells.Length - 1);
            })
            .ToArray();
        TestContext.Out.WriteLine(string.Join(", ", found.Select(value => $"{value:0.0}")));
        return found;
    }

    private static double[] CharDepths(Body body, double[] seconds)
    {
        var solver = new HeatSolver(body);
        var found = seconds
            .Select(time =>
            {
                solver.AdvanceTo(time, 6);
                var cell = Enumerable.Range(0, body.Grid.Z.Count).First(index => solver.TemperatureOf(index) < 300);
                return body.Grid.Z.Centre(cell)
                    - (
                        body.Grid.Z.Width(cell)
                        * (300 - solver.TemperatureOf(cell))
                        / (solver.TemperatureOf(cell - 1) - solver.TemperatureOf(cell))
                    );
            })
            .ToArray();
        TestContext.Out.WriteLine(string.Join(", ", found.Select(value => $"{value:0.0}")));
        return found;
    }
}
