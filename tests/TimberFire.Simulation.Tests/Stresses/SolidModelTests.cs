using System.Globalization;
using System.Text;
using CsCheck;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Stresses;
using TimberFire.Simulation.Tests.Fire;

namespace TimberFire.Simulation.Tests.Stresses;

public class SolidModelTests
{
    private static readonly FireSimulator Simulator = new(threads: 1);

    private static Connection Splice(double d, int rows, int perRow, double timber = 40, double spacing = 4) =>
        new Specimen(
            "Peng",
            d,
            0,
            (timber, ((rows - 1) * spacing * d) + (6 * d), 7 * d),
            (8, ((rows - 1) * spacing * d) + (4 * d), 2 * d),
            (rows, perRow, 5 * d, spacing * d),
            []
        ).Connection;

    private static SolidModel Model(
        Connection connection,
        double minutes = 0,
        Resolution resolution = Resolution.Draft,
        FireCurve? fire = null
    ) =>
        new(
            Simulator.Simulate(connection, new() { Resolution = Resolution.Draft, Curve = fire ?? FireCurve.Iso834 }),
            minutes,
            5,
            resolution
        );

    private static double Turn(Point a, Point b, Point c) => ((b.X - a.X) * (c.Y - b.Y)) - ((b.Y - a.Y) * (c.X - b.X));

    private static double Area(Point[] p) => (Turn(p[0], p[1], p[2]) + Turn(p[2], p[3], p[0])) / 2;

    [Test]
    public void TheBricksAreConvexAndFillEachBodyWithoutACrack() =>
        Gen.Select(Gen.Int[6, 24], Gen.Int[1, 3], Gen.Int[1, 3], Gen.Int[20, 90], Gen.Int[2, 6], Gen.Enum<Resolution>())
            .Each(12, input =>
            {
                var (d, rows, perRow, timber, spacing, resolution) = input;
                var mesh = Model(Splice(d, rows, perRow, timber, spacing), resolution: resolution).Mesh;
                var sides = MeshDensity.Of(resolution).Around;
                var hole = sides * d * d / 8.0 * Math.Sin(2 * Math.PI / sides) * rows * perRow;
                double Volume(Func<Brick, bool> belongs) =>
                    mesh.Copies
                    * mesh.Bricks.Where(belongs).Sum(brick => Area(brick.Quad.Corners) * (brick.Z.High - brick.Z.Low));

                Assert.That(mesh.Copies, Is.EqualTo(4));
                Assert.That(
                    mesh.Bricks.Select(brick => brick.Quad.Corners)
                        .Min(p => Enumerable.Range(0, 4).Min(i => Turn(p[i], p[(i + 1) % 4], p[(i + 2) % 4]))),
                    Is.Positive
                );
                Assert.That(
                    Volume(brick => brick.Body.LayerBox is null),
                    Is.EqualTo(hole * ((2 * timber) + 8)).Within(0.01).Percent
                );
                Assert.That(
                    Volume(brick => brick.Body.IsTimber),
                    Is.EqualTo(2 * timber * ((((5 * (perRow - 1)) + 14) * (((rows - 1) * spacing) + 6) * d * d) - hole))
                        .Within(0.01)
                        .Percent
                );
                Assert.That(
                    mesh.Nodes.Select(node =>
                            (
                                node.Body,
                                Math.Round(node.X, 2) + 0.0,
                                Math.Round(node.Y, 2) + 0.0,
                                Math.Round(node.Z, 2) + 0.0
                            )
                        )
                        .Distinct()
                        .Count(),
                    Is.EqualTo(mesh.Nodes.Count)
                );
            });

    [Test]
    public void HolesAreRound()
    {
        var mesh = Model(Splice(12, 2, 2), resolution: Resolution.Normal).Mesh;
        var radii = mesh
            .Bricks.Where(brick => brick.Body.IsTimber && brick.Quad.Rim >= 0)
            .Select(brick => mesh.Nodes[brick.Nodes[0]])
            .Select(node => double.Hypot(Math.Abs(node.X) - 30, Math.Abs(node.Y) - 24));
        Assert.That(radii, Is.Not.Empty.And.All.EqualTo(6).Within(1e-6));
    }

    [Test]
    public void AFireFromOneSideBreaksThatSymmetryOnly()
    {
        int Copies(Faces faces) => Model(Splice(12, 1, 1) with { Fire = new() { ExposedFaces = faces } }, 5).Copies;
        Assert.That(
            (Copies(Faces.All), Copies(Faces.All & ~Faces.Top), Copies(Faces.Left), Copies(Faces.Left | Faces.Bottom)),
            Is.EqualTo((4, 2, 2, 1))
        );
    }

    // Timber chars about 0.65 mm each minute, and is cold some 35 mm behind the char (EN 1995-1-2 table 3.1 and annex
    // B).
    [Test]
    public void ThickTimberIsCharOutsideAndColdWithin()
    {
        var model = Model(
            Splice(12, 1, 1, timber: 100) with
            {
                Fire = new() { ExposedFaces = Faces.Left | Faces.Right },
            },
            30,
            Resolution.Normal
        );
        var far = model
            .Mesh.Bricks.Zip(model.TimberTemperatures)
            .Where(cell => cell.First.Body.IsTimber && cell.First.Quad.Centre.X < -50)
            .ToList();
        Assert.That(
            far.Where(cell => cell.First.Z.Low > 104 - 17).Select(cell => cell.Second),
            Is.Not.Empty.And.All.EqualTo(300)
        );
        Assert.That(
            far.Where(cell => cell.First.Z is { Low: > 20, High: < 104 - 60 }).Select(cell => cell.Second),
            Is.Not.Empty.And.All.LessThan(40)
        );
    }

    [Test]
    public void WhatHasBeenHotDoesNotRecover()
    {
        var fire = FireCurve.Table(new((0, 20), (2, 900), (10, 900), (12, 20)));
        var (hot, cooled) = (Model(Splice(12, 1, 1), 10, fire: fire), Model(Splice(12, 1, 1), 60, fire: fire));
        Assert.That(
            cooled.Temperatures.Zip(hot.Temperatures, (late, early) => late - early),
            Is.All.GreaterThan(-0.01)
        );
    }

    [Test]
    public void WhatCannotBeMeshedIsRefusedWithItsReason()
    {
        var splice = Splice(12, 1, 1);
        var slanted = splice with
        {
            Layers = [splice.Layers[0], splice.Layers[1], splice.Layers[2] with { Direction = 45 }],
        };
        Assert.That(ObstacleTo(slanted), Is.EqualTo("solid.slanting-grain"));
        Assert.That(ObstacleTo(Splice(12, 2, 1, spacing: 1.1)), Is.EqualTo("solid.holes-too-close"));

        static string ObstacleTo(Connection connection)
        {
            var obstacle = SolidModel.TryCreate(connection.InFire(), 0, 5, Resolution.Draft).Obstacle!;
            Assert.That(
                () => Model(connection),
                Throws.TypeOf<NotSupportedException>().With.Message.EqualTo(obstacle.English)
            );
            return obstacle.Id;
        }
    }

    [Test]
    [SetCulture("sv-SE")]
    public void TheDeckKeepsToWhatCalculixCanRead()
    {
        var output = new MemoryStream();
        Model(Splice(12.7, 2, 2), 5).WriteDeck(output);
        var lines = Encoding.UTF8.GetString(output.ToArray()).Split('\n');
        var numbers = lines
            .Where(line => line is [>= '0' and <= '9', ..])
            .SelectMany(line => line.Split(", "))
            .Where(word => word[0] != 'S');
        Assert.That(lines.Where(line => line.Length > 132 || !Ascii.IsValid(line)), Is.Empty);
        Assert.That(
            numbers.Where(word =>
                word.Length > 20 || !double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out _)
            ),
            Is.Empty
        );
        var materials = lines
            .Where(line => line.StartsWith("*MATERIAL", StringComparison.Ordinal))
            .Select(line => line.Split('=')[1])
            .ToList();
        Assert.That(
            materials.Select(name => name.PadRight(10)[..10]),
            Is.Unique,
            "CalculiX reads only ten letters of these names"
        );
        Assert.That(materials, Has.Count.GreaterThan(10));
        Assert.That(
            lines.Zip(lines.Skip(1)).Where(pair => pair.First == "*FRICTION").Select(pair => pair.Second),
            Is.Not.Empty.And.All.StartsWith("0.3,")
        );
    }

    [Test]
    public void APrintoutSurvivesFortransExponentsAndACutLine()
    {
        var printout = DatFile.Read([
            " total force (fx,fy,fz) for set PULLED and time  0.5000000E+00",
            "",
            "   -1.250000E+03  2.000000-105  0.000000E+00",
            " total force (fx,fy,fz) for set PULLED and time  0.7000000E+00",
            "",
            "   NaN  0.000000E+00  0.000000E+00",
            " total force (fx,fy,fz) for set PULLED and time  0.1000000E+01",
            "",
            "   -1.3000",
        ]);
        Assert.That(printout.Reactions, Is.EqualTo([(0.5, -1250.0)]));
    }
}
