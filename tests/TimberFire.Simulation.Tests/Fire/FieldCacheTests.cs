using CsCheck;
using TimberFire.Design.Connections;
using TimberFire.Simulation.Heat;
using static TimberFire.Simulation.Tests.Fire.Make;

namespace TimberFire.Simulation.Tests.Fire;

public class FieldCacheTests
{
    private static readonly Connection Small = Joint(Bolt(12), [Timber(40), Plate(6), Timber(40)], end: 84, edge: 50);

    [Test]
    public void AStoredFieldIsReusedAndContinuedExactly()
    {
        using var scratch = new Scratch();
        var (first, again, longer) = (Run(scratch.Folder, 8), Run(scratch.Folder, 8), Run(scratch.Folder, 1));
        Assert.That((first.Computed, again.Computed, longer.Computed), Is.EqualTo((1, 0, 1)));
        Assert.That((again.Minutes, longer.Minutes), Is.EqualTo((Small.Lasts(8), Small.Lasts(1))));
        Assert.That(scratch.Files, Has.Length.EqualTo(1));
    }

    [Test]
    public void OnlyWhatChangesTheHeatChangesTheKey()
    {
        var key = FireSimulator.FieldKey(Small, Draft);
        Assert.That(
            FireSimulator.FieldKey(
                Small with
                {
                    Fastener = Bolt(12, 800),
                    Fire = new() { Required = 60 },
                },
                Draft with
                {
                    MeanBasis = true,
                }
            ),
            Is.EqualTo(key)
        );
        SimulationSettings[] settings =
        [
            new(),
            Draft with
            {
                Gap = 0,
            },
            Draft with
            {
                Moisture = [0.2],
            },
            Draft with
            {
                MoistureLayer = true,
            },
            Draft with
            {
                Curve = FireCurve.AstmE119,
            },
            Draft with
            {
                Curve = FireCurve.AstmE119Nominal,
            },
            Draft with
            {
                Curve = FireCurve.Table(new((0, 500))),
            },
            Draft with
            {
                Curve = FireCurve.Table(new((0, 600))),
            },
            Draft with
            {
                Timber = CalculixHeat.WidePeak,
            },
        ];
        Connection[] joints =
        [
            Small with
            {
                Fastener = Dowel(12),
            },
            Small with
            {
                Fastener = Bolt(12) with { Washer = new(50, 5) },
            },
            Small with
            {
                Fastener = Bolt(12) with { PlugDepth = 10 },
            },
            Small with
            {
                Fire = new() { ExposedFaces = Design.Fire.Faces.Left },
            },
            Small with
            {
                Fire = new() { Protection = [new(Design.Fire.BoardType.Wood, 20)] },
            },
            Joint(Bolt(12), [Timber(40, 500), Plate(6), Timber(40)], end: 84, edge: 50),
            Joint(Bolt(12), [Timber(40), Plate(6), Timber(40)], end: 85, edge: 50),
        ];
        Assert.That(
            (string[])
                [
                    key,
                    .. settings.Select(other => FireSimulator.FieldKey(Small, other)),
                    .. joints.Select(other => FireSimulator.FieldKey(other, Draft)),
                ],
            Is.Unique
        );
    }

    [Test]
    public void ADamagedFileIsComputedAgain()
    {
        using var scratch = new Scratch();
        var sound = Run(scratch.Folder, 8);
        var path = scratch[scratch.Files[0]];
        var bytes = File.ReadAllBytes(path);
        Gen.OneOf(Seeded.Mutations(bytes, "\0\u00ff"), Gen.Int[0, 60].Select(length => bytes[..length]))
            .Where(damaged => !damaged.SequenceEqual(bytes))
            .Each(10, damaged =>
            {
                File.WriteAllBytes(path, damaged);
                Assert.That(Run(scratch.Folder, 8), Is.EqualTo(sound));
            });
        Assert.That(Run(scratch.Folder, 8).Computed, Is.Zero);
    }

    [Test]
    public void TrimmingDropsTheOldestFieldsAndNothingElse()
    {
        using var scratch = new Scratch();
        string[] names = [new string('a', 64) + ".field", new string('b', 64) + ".field", "mine.field"];
        foreach (var (index, name) in names.Index())
        {
            File.SetLastWriteTimeUtc(scratch.Write(name, new byte[100]), DateTime.UtcNow.AddDays(-index));
        }

        new FieldCache(scratch.Folder).Trim(150);
        Assert.That(scratch.Files, Is.EqualTo(new[] { names[0], names[2] }));
    }

    private static (double? Minutes, int Computed) Run(string folder, double load)
    {
        var simulator = new FireSimulator(folder);
        return (simulator.Simulate(Small, Draft).Under(Specimen.Pull(load)).Fails().Minutes, simulator.Flush());
    }
}
