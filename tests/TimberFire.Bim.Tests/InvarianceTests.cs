using System.Text;
using CsCheck;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;
using TimberFire.Samples;

namespace TimberFire.Bim.Tests;

public class InvarianceTests
{
    private static readonly Gen<ModelOptions> Exports = Gen.Select(
            Gen.Enum<Style>(),
            Gen.OneOfConst(1, 10, 1000, 25.4, 304.8),
            Gen.Int[0, 3599],
            Gen.Int[-9, 9].Array[3],
            Gen.Bool
        )
        .Select(
            (style, unit, turn, at, isOld) =>
            {
                var (sine, cosine) = double.SinCosPi(turn / 1800.0);
                return new ModelOptions
                {
                    Style = style,
                    Unit = unit,
                    Schema = isOld && style <= Style.Brep ? "IFC2X3" : "IFC4",
                    Site = new(
                        new(cosine, sine, 0),
                        new(-sine, cosine, 0),
                        Vec3.UnitZ,
                        new(at[0] * 6e8, at[1] * 6e8, at[2] * 1e5)
                    ),
                };
            }
        );

    [Test]
    public void MovingTurningRescalingAndRestylingTheHallChangesNoResult()
    {
        static ModelResult Check(ModelOptions options)
        {
            var (model, forces) = (new ModelBuilder(options), new ForceRows());
            new Hall(model, forces, default).Build();

            // Without positions, a style that hides the members' starts loses nothing.
            return model.Check(
                string.Join(
                    '\n',
                    forces
                        .ToString()
                        .Split('\n')
                        .Select(row => row.Split(','))
                        .Where(row => row.Length > 1)
                        .Select(row => string.Join(',', [.. row[..3], .. row[4..7]]))
                )
            );
        }

        var expected = Check(new());
        Exports.Each(6, options =>
        {
            var actual = Check(options);
            Assert.That(
                actual.Elements.Select(element => (element.Name, element.Outcome.Status, element.Gaps())),
                Is.EqualTo(expected.Elements.Select(element => (element.Name, element.Outcome.Status, element.Gaps()))),
                $"{options}"
            );
            Assert.That(
                actual.Elements.Select(element => element.Outcome.Utilization),
                Is.EqualTo(expected.Elements.Select(element => element.Outcome.Utilization)).Within(1e-3),
                $"{options}"
            );
            Assert.That(
                actual.Elements.Select(element => element.Outcome.Fire.Resistance ?? -1),
                Is.EqualTo(expected.Elements.Select(element => element.Outcome.Fire.Resistance ?? -1)).Within(0.11),
                $"{options}"
            );
        });
    }

    [Test]
    public void AJointOfAnySizeAndAngleIsMeasuredAsItWasBuilt() =>
        Gen.Select(
                Exports,
                Gen.Int[8, 24],
                Gen.Int[36, 120].Array[2],
                Gen.Int[1, 3],
                Gen.Int[1, 4],
                Gen.Int[30, 90],
                Gen.Bool
            )
            .Each(80, sample =>
            {
                var (options, d, t, rows, perRow, degrees, bolted) = sample;
                var (a1, a2, a3, a4) = (8.0 * d, 4.5 * d, 7.5 * d, 3.5 * d);
                var (sine, cosine) = double.SinCosPi(degrees / 180.0);
                var (along, depth) = (new Vec3(cosine, 0, sine), (2 * a4) + ((rows - 1) * a2));
                var model = new ModelBuilder(options);
                var foot = (along.Cross(Vec3.UnitY) * (-(rows - 1) * a2 / 2)) - (along * a3);
                model.Bar(
                    "IfcMember",
                    "Diagonal",
                    "C30",
                    foot,
                    foot + (along * 3000),
                    t[0],
                    depth,
                    along.Cross(Vec3.UnitY)
                );
                foreach (var side in new[] { -1, 1 })
                {
                    model.Bar(
                        "IfcBeam",
                        "Chord",
                        "C24",
                        new(-4000, side * (t[0] + t[1]) / 2.0, 300),
                        new(4000, side * (t[0] + t[1]) / 2.0, 300),
                        t[1],
                        800
                    );
                }

                for (var i = 0; i < rows * perRow; i++)
                {
                    var at = (along * (i % perRow * a1)) + (Vec3.UnitX * (i / perRow * a2 / sine));
                    _ = bolted
                        ? model.Bolt(at, Vec3.UnitY, d, t[0] + (2 * t[1]))
                        : model.Dowel(at, Vec3.UnitY, d, t[0] + (2 * t[1]));
                }

                var found = model.Check().Connections.Single();
                var (diagonal, chord) = (found.Assessment.Patterns[1]!, found.Assessment.Patterns[0]!);
                Assert.That(
                    found.Connection.Layers.Select(layer => layer.Thickness),
                    Is.EqualTo(new double[] { t[1], t[0], t[1] }).Within(0.02),
                    $"{sample}"
                );
                Assert.That(
                    (diagonal.Rows, diagonal.PerRow, chord.Rows, chord.PerRow, found.Connection.Fastener.Diameter),
                    Is.EqualTo((rows, perRow, perRow, rows, d)),
                    $"{sample}"
                );
                Assert.That(
                    (
                        diagonal.A1 ?? a1,
                        diagonal.A2 ?? a2,
                        diagonal.A3!.Value,
                        diagonal.A4!.Value,
                        chord.A1 ?? a2 / sine,
                        chord.A2 ?? a1 * sine
                    ),
                    Is.EqualTo((a1, a2, a3, a4, a2 / sine, a1 * sine)).Within(0.03),
                    $"{sample}"
                );
            });

    [Test]
    public void ADamagedModelIsCheckedOrRefusedButNeverCrashes()
    {
        using var scratch = new Scratch();
        var outcomes = new HashSet<bool>();
        foreach (var style in Enum.GetValues<Style>())
        {
            var model = Run.Model(
                m =>
                {
                    var tie = m.Shaped(
                        "IfcBeam",
                        "Tie",
                        "C24",
                        default,
                        Vec3.UnitX,
                        100,
                        [(0, -50), (90, -50), (90, -100), (2000, -100), (2000, 100), (0, 100)]
                    );
                    m.Bar("IfcPlate", "Plate", "S235", new(-100, 0, 0), new(300, 0, 0), 8, 90);
                    m.Bolt(new(200, 0, 0), Vec3.UnitY, 12, 100, washers: true);
                    m.Property(tie, "TimberFire_Input", "Fire", "IFCLABEL('R30')");
                },
                style
            );
            var options = new CheckOptions
            {
                ForcesPath = scratch.Write("f.csv", "element,N,Vz\nTie,1,1"),
                Threads = 1,
            };
            Seeded
                .Mutations(Encoding.UTF8.GetBytes(model.ToString()), "0123456789012345678901234567890#$(),;'.-E\\*/= ")
                .Each(400, bytes =>
                {
                    try
                    {
                        CheckedModel.Check(scratch.Write("m.ifc", bytes), options).WriteIfc(Stream.Null);
                        outcomes.Add(true);
                    }
                    catch (InputException)
                    {
                        outcomes.Add(false);
                    }
                });
        }

        Assert.That(outcomes, Is.EquivalentTo([true, false]));
    }
}
