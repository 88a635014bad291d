using CsCheck;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.SharedRules.Materials;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

/// <summary>Figures that no published case gives come from tests/independent/design_cases.py.</summary>
public class YieldModelTests
{
    [Test]
    public void C01DowelsInDoubleShear()
    {
        var result = (
            Joint(Dowel(12, 600), [Timber(350, 36), Timber(350, 48), Timber(350, 36)], 2, 3, 60, 50) with
            {
                Duration = LoadDuration.ShortTerm,
            }
        ).Unloaded();
        Assert.That(
            result.Capacity!.Modes.Select(mode => mode.Capacity),
            Is.EqualTo([10910.592, 7273.728, 6651.109, 9606.3326]).Within(0.01)
        );
        Assert.That(
            (result.Capacity.Mode, result.Capacity.EffectiveNumber, result.Capacity.GroupDesign),
            Is.EqualTo(("j", 2.1167, 38986.9271)).Within(1e-4)
        );
    }

    [Test]
    public void C03BoltsAt39Degrees() =>
        Assert.That(
            Truss(Bolt(12, 800), 39).Unloaded().Capacity!.Modes.Select(mode => mode.Capacity),
            Is.EqualTo([20397.2647, 17695.5218, 9353.6687, 10827.1993]).Within(0.01)
        );

    [Test]
    public void C04TheRopeEffectIsCapped()
    {
        var result = Truss(Bolt(12, 800) with { Washer = new(48, 4) }, 39).Unloaded();
        Assert.That((result.Mode("j"), result.Mode("k")), Is.EqualTo((11692.0859, 13533.9991)).Within(0.01));
    }

    [Test]
    public void C05ARowWithRopeEffect()
    {
        var result = (
            Truss(Bolt(12, 800) with { Washer = new(48, 4) }, 0) with
            {
                Positions = [new(0, 0), new(90, 0), new(180, 0)],
                Duration = LoadDuration.ShortTerm,
            }
        ).Unloaded();
        Assert.That(
            (result.Mode("j"), result.Mode("k"), result.Capacity!.EffectiveNumber, result.Capacity.GroupDesign),
            Is.EqualTo((13630.5941, 14886.8047, 2.3425, 44211.2246)).Within(0.01)
        );
    }

    [Test]
    public void C06AGroupUnderMomentAndForces()
    {
        var joint = Truss(Bolt(12, 800), 0) with
        {
            Positions = [.. new[] { -90, 0, 90 }.SelectMany(x => new[] { new Point(x, -40), new Point(x, 40) })],
        };
        var check = joint.Under(40e3, 1500, 3.72e6).Of("yield");
        Assert.That(
            (check.Value("Σr²"), check.Demand!.Value.Value, check.Value("α")),
            Is.EqualTo((42000, 13108.2518, 38.8435)).Within(1e-3)
        );

        // That fastener gets the capacity of its own angle: C03 gives 9353.7 N at 39 degrees, and
        // tests/independent/design_cases.py a little more at this one.
        Assert.That(check.Value("F_v,Rk"), Is.EqualTo(9362.35).Within(0.01));
    }

    [Test]
    public void C08WashersAndTwoGrainDirections()
    {
        var joint = Joint(
            Bolt(12, 400) with
            {
                Washer = new(24, null),
            },
            [Timber(385, 100, 45), Timber(385, 100), Timber(385, 100, 45)],
            2,
            2,
            100,
            100
        ) with
        {
            LoadedLayer = 1,
            Factors = new() { Kmod = 1, GammaM = 1 },
        };
        Assert.That(joint.Unloaded().Capacity!.GroupDesign, Is.EqualTo(55632.2176).Within(0.01));
    }

    [Test]
    public void C09SingleShear() =>
        Assert.That(
            Joint(Dowel(12, 360), [Timber(350, 60), Timber(350, 50)]).Unloaded().Capacity!.PlaneCharacteristic,
            Is.EqualTo(6666.6891).Within(0.01)
        );

    [Test]
    public void AllSixModesOfSingleShear() =>
        // Eq. 8.6 as printed, for f_h,1 = 25.256, f_h,2 = 21.6867 (420 kg/m³ at 60 degrees), M_y = 76745, t = 40 and
        // 70.
        Assert.That(
            Joint(Dowel(12, 400), [Timber(350, 40), Timber(420, 70, 60)])
                .Unloaded()
                .Capacity!.Modes.Select(mode => mode.Capacity),
            Is.EqualTo([12122.9, 18216.9, 6590.4, 5877.0, 7678.4, 7539.5]).Within(0.05)
        );

    [Test]
    public void S01OuterPlatesAcrossTheGrain()
    {
        var result = Joint(Dowel(16, 800), [Plate(12), Timber(390, 190, 90), Plate(12)]).Unloaded();
        Assert.That(
            (result.Mode("j"), result.Mode("k"), result.Mode("l"), result.Mode("m")),
            Is.EqualTo((25680.5434, 15227.0137, 25680.5434, 21534.2493)).Within(0.01)
        );
        Assert.That(result.Capacity!.PlaneCharacteristic, Is.EqualTo((15227.0137 + 21534.2493) / 2).Within(0.01));
        Assert.That(
            Joint(Bolt(16, 800), [Plate(8), Timber(390, 190, 90), Plate(8)]).Unloaded().Mode("k"),
            Is.EqualTo(19033.7671).Within(0.01)
        );
    }

    [Test]
    public void S02ThickOuterPlates() =>
        Assert.That(
            Joint(Dowel(12, 275), [Plate(12), Timber(350, 70), Plate(12)]).Unloaded().Capacity!.PlaneCharacteristic,
            Is.EqualTo(9197.3632).Within(0.01)
        );

    [Test]
    public void S04ThePlanesOfAJointWithSevenPlates()
    {
        var side = Joint(Dowel(12, 400), [Timber(400, 40), Plate(12)], 5, 5, 60, 36).Unloaded();
        var inner = Joint(Dowel(12, 400), [Plate(12), Timber(400, 71), Plate(12)]).Unloaded();
        Assert.That(
            (side.Mode("c"), side.Mode("d"), side.Mode("e"), inner.Mode("l"), inner.Mode("m")),
            Is.EqualTo((13854.72, 8286.5349, 11858.3144, 12296.064, 11858.3144)).Within(0.01)
        );
        Assert.That(side.Capacity!.EffectiveNumber, Is.EqualTo(3.3522).Within(1e-4));
    }

    [Test]
    public void AThinPlateKeepsItsHingeMode()
    {
        var capacity = Joint(Bolt(12, 400), [Plate(4), Timber(350, 100)]).Unloaded().Capacity!;
        Assert.That((capacity.Mode, capacity.PlaneCharacteristic), Is.EqualTo(("b", 7843.5)).Within(0.05));
    }

    [TestCase(20)]
    [TestCase(200)]
    [TestCase(-20)]
    [TestCase(160)]
    public void TheAngleIsFolded(double angle) =>
        // 4^0.9 (84/156)^0.25 = 2.9829 along the grain, and 2/9 of the way to 4.
        Assert.That(Dowels.EffectiveNumber(4, 84, 12, angle), Is.EqualTo(3.2089).Within(1e-4));

    [Test]
    public void SlipUsesTheMeanDensity()
    {
        Assert.That(
            Joint(Dowel(12, 400), [Timber(350, 60), Timber(350, 60)]).Unloaded().Capacity!.SlipModulus,
            Is.EqualTo(4490.84).Within(0.01)
        );
        Assert.That(
            Joint(Dowel(12, 400), [Timber(400, 60, like: "GL32c"), Plate(8)]).Unloaded().Capacity!.SlipModulus,
            Is.EqualTo(9630.8012).Within(0.01),
            "P05"
        );
    }

    [Test]
    public void OneFastenerCannotTakeAMoment() =>
        Assert.That(Truss(Bolt(12, 800), 0).Under(0, 0, 1e5).Status, Is.EqualTo(Status.Fail));

    [Test]
    public void WhatNoRuleCoversIsIncompleteWithoutANumber()
    {
        Connection[] joints =
        [
            Joint(Dowel(36, 400), [Timber(350, 60), Timber(350, 60)]),
            Joint(Dowel(5, 400), [Timber(350, 60), Timber(350, 60)]),
            Joint(Dowel(8, 400) with { Type = FastenerType.Screw }, [Timber(350, 60), Plate(6)]),
            Joint(Dowel(12, 400) with { Steel = null }, [Timber(350, 60), Timber(350, 60)]),
            Joint(Dowel(12, 400), [Timber(350, 60), Plate(8), Plate(8), Timber(350, 60)]),
            Joint(Dowel(12, 400), [Timber(350, 60), Timber(350, 60), Plate(8)]),
            Joint(Dowel(12, 400), [Timber(350, 60), Timber(350, 60), Timber(350, 60, 40)]),
            Joint(Dowel(12, 400), [Timber(350, 60), new OtherLayer("Concrete", 100)]),
            Joint(Dowel(12, 400), [Timber(350, 60), new TimberLayer(null, 60)]),
        ];
        Assert.That(
            joints
                .Select(joint => joint.Outlined(300, 200).Under(10))
                .Select(result => (result.Status, result.Capacity, result.Utilization)),
            Has.All.EqualTo((Status.Incomplete, (YieldCapacity?)null, (double?)null))
        );
    }

    [Test]
    public void StrongerPartsNeverLowerTheCapacityAndOrderDoesNotMatter() =>
        Gen.Select(
                Gen.Double[6, 30],
                Gen.Double[300, 900],
                Gen.Double[290, 700],
                Gen.Double[20, 200].Array[2],
                Gen.Double[0, 90],
                Gen.Int[0, 4]
            )
            .Each(300, sample =>
            {
                var (d, fu, density, t, angle, kind) = sample;
                Layer[] Stack(double rho) =>
                    kind switch
                    {
                        0 => [Timber(rho, t[0], angle), Timber(400, t[1])],
                        1 => [Timber(rho, t[0], angle), Timber(400, t[1]), Timber(rho, t[0] + 9, angle)],
                        2 => [Timber(rho, t[0], angle), Plate(t[1] / 8)],
                        3 => [Timber(rho, t[0], angle), Plate(8), Timber(rho, t[0], angle)],
                        _ => [Plate(t[1] / 8), Timber(rho, t[0], angle), Plate(t[1] / 8)],
                    };
                double Capacity(double strength, Layer[] layers) =>
                    Joint(Bolt(d, strength), layers).Unloaded().Capacity!.PlaneCharacteristic;
                var basic = Capacity(fu, Stack(density));
                Assert.That(Capacity(fu * 1.1, Stack(density)), Is.GreaterThanOrEqualTo(basic));
                Assert.That(Capacity(fu, Stack(density * 1.1)), Is.GreaterThanOrEqualTo(basic));
                Assert.That(Capacity(fu, [.. Enumerable.Reverse(Stack(density))]), Is.EqualTo(basic).Within(1e-6));
            });

    [TestCase(6)]
    [TestCase(12)]
    public void NothingJumpsBetweenThinAndThick(double thickness)
    {
        static double Capacity(double plate) =>
            Joint(Dowel(12, 400), [Plate(plate), Timber(350, 90)]).Unloaded().Capacity!.PlaneCharacteristic;
        Assert.That(Capacity(thickness + 1e-4), Is.EqualTo(Capacity(thickness - 1e-4)).Within(0.5));
    }

    private static Connection Truss(Fastener fastener, double angle) =>
        Joint(fastener, [Timber(380, 75, angle, "C30"), Timber(430, 115, angle), Timber(380, 75, angle, "C30")]);
}
