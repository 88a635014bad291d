using CsCheck;
using TimberFire.Design.Connections;
using TimberFire.Simulation.Strength;
using static TimberFire.Simulation.Tests.Fire.Make;

namespace TimberFire.Simulation.Tests.Fire;

public class SlicedYieldTests
{
    private static readonly Gen<(
        double Diameter,
        double Fu,
        double First,
        double Second,
        double Density,
        double Plate,
        int Stack
    )> Joints = Gen.Select(
        Gen.Double[8, 24],
        Gen.Double[360, 800],
        Gen.Double[24, 120],
        Gen.Double[24, 160],
        Gen.Double[300, 600],
        Gen.Double[3, 25],
        Gen.Int[0, 4]
    );

    [Test]
    public void WithEvenStrengthsItIsTheCodesYieldModel() => Joints.Each(400, sample =>
        {
            var (d, fu, t1, t2, density, plate, stack) = sample;
            var model = new SlicedYield(0.3 * fu * Math.Pow(d, 2.6), 0);
            Side Even(double thickness, double rho, bool isInner = false) =>
                new(
                    new(
                        thickness / (isInner ? 128 : 64),
                        [.. Enumerable.Repeat(1f, 64)],
                        [.. Enumerable.Repeat(1f, 65)]
                    ),
                    0.082 * (1 - (0.01 * d)) * rho * d,
                    isInner
                );
            var clamping = Math.Clamp((2 * plate / d) - 1, 0, 1);
            var sliced = stack switch
            {
                0 => model.BetweenTimbers(Even(t1, density), Even(t2, 420)),
                1 => model.BetweenTimbers(Even(t1, density), Even(t2, 420, isInner: true)),
                2 => model.OnPlate(Even(t1, density), clamping),
                3 => model.OnPlate(Even(t1, density), null),
                _ => model.OnPlate(Even(t1, density, isInner: true), clamping),
            };

            var code = ConnectionDesign.CheckAmbient(Joint(Dowel(d, fu), Stack(sample)), []).Capacity!;
            Assert.That(sliced.Force, Is.EqualTo(code.PlaneCharacteristic).Within(0.2).Percent);
            Assert.That(
                code.Modes.First(mode => mode.Letter == sliced.Mode.ToString()).Capacity,
                Is.EqualTo(code.Modes.First(mode => mode.Letter == code.Mode).Capacity).Within(0.3).Percent
            );
        });

    [Test]
    public void AtTimeZeroAGroupHasTheCodesCapacity() =>
        Gen.Select(Joints, Gen.Int[1, 2], Gen.Bool, Gen.Int[0, 6], Gen.Bool)
            .Each(30, sample =>
            {
                var (joint, count, isBolt, stack, isDraft) = sample;
                var d = joint.Diameter;
                var fastener = isBolt ? Bolt(d, joint.Fu) with { Washer = new(3 * d, 0.3 * d) } : Dowel(d, joint.Fu);
                var connection = Joint(
                    fastener,
                    Stack(joint with { Plate = joint.Plate + 8, Stack = stack }),
                    [.. Enumerable.Range(0, count).Select(i => new Point(7 * d * i, 0))],
                    end: 500,
                    edge: 150,
                    plateEdge: 100
                );
                connection = connection with
                {
                    Edition = isDraft ? Design.Edition.Draft2020 : Design.Edition.Published2004,
                };
                var code = ConnectionDesign.CheckAmbient(
                    connection with
                    {
                        Factors = new()
                        {
                            Kmod = 1,
                            GammaM = 1,
                            GammaM2 = 1,
                        },
                    },
                    [new(new(), 1000, 0, 0)]
                );
                var strongest = code
                    .Checks.Where(check => check.Rule.Kind == Design.Checks.CheckKind.Strength)
                    .Min(check => 1000 / check.Utilization);
                Assert.That(
                    connection.InFire().Under(Specimen.Pull(1)).CapacityAt(0),
                    Is.EqualTo(strongest).Within(0.3).Percent
                );
            });

    [Test]
    public void CharredSlicesBearNothing()
    {
        // 30 of 80 mm are gone, so mode g of eq. 8.11 holds for t = 50.
        float[] embedment = [.. Enumerable.Range(0, 80).Select(slice => slice < 50 ? 1f : 0)];
        var found = new SlicedYield(1.5e5, 0).OnPlate(
            new(new(1, embedment, [.. Enumerable.Repeat(1f, 81)]), 480, false),
            null
        );
        Assert.That(
            found.Force,
            Is.EqualTo(480 * 50 * (Math.Sqrt(2 + (4 * 1.5e5 / (480 * 2500))) - 1)).Within(0.05).Percent
        );
        Assert.That(found.Mode, Is.EqualTo('g'));
    }

    [Test]
    public void AHingeFormsWhereTheSteelIsHot()
    {
        // The bolt has no strength 20 mm from the plate: F 20 = M + q 20² / 2, with the code's 1.15.
        float[] moment = [.. Enumerable.Range(0, 101).Select(edge => edge == 20 ? 0f : 1)];
        var found = new SlicedYield(1e5, 0).OnPlate(
            new(new(1, [.. Enumerable.Repeat(1f, 100)], moment), 400, false),
            null
        );
        Assert.That(found.Force, Is.EqualTo(1.15 * (1e5 + (400 * 200)) / 20).Within(0.01).Percent);
    }

    private static Layer[] Stack(
        (double Diameter, double Fu, double First, double Second, double Density, double Plate, int Stack) joint
    )
    {
        var (timber, other, plate) = (Timber(joint.First, joint.Density), Timber(joint.Second), Plate(joint.Plate));
        Layer[][] stacks =
        [
            [timber, other],
            [timber, other, timber],
            [timber, plate],
            [timber, plate, timber],
            [plate, timber, plate],
            [timber, plate, other, plate, timber],
            [timber, other, timber, other, timber],
        ];
        return stacks[joint.Stack];
    }
}
