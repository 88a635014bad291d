using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Members;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

/// <summary>Cases in which a simpler reading of a rule would pass what should not.</summary>
public class UnsafeSideTests
{
    private static readonly Member Beam = Bar("GL24h", 140, 280, 4000) with
    {
        Fire = new() { Required = 60 },
        LateralBucklingLength = 0,
    };

    [TestCase(20e6, Status.Incomplete)]
    [TestCase(2e6, Status.Pass)]
    public void AFireRowDoesNotHideTheMomentElsewhere(double moment, Status expected)
    {
        // 42 × 182 is left, which bears 6.4 kN·m.
        var result = Beam.Under(
            new Forces { Position = 2000, My = moment },
            new Forces
            {
                Position = 0,
                Vz = 1e3,
                My = 1,
                Situation = Situation.Fire,
            }
        );
        Assert.That(result.Status, Is.EqualTo(expected));
    }

    [Test]
    public void AFireRowDoesNotHideTheShearOnAJoint()
    {
        var joint = Joint(Dowel(16, 360), [Timber(350, 55), Plate(8), Timber(350, 55)]).Outlined(112, 200) with
        {
            Fire = new() { Required = 30 },
        };
        Assert.That(
            (joint.Under(1e3, inFire: 500).Status, joint.Under(1e3, 8e3, inFire: 500).Status),
            Is.EqualTo((Status.Pass, Status.Incomplete))
        );
    }

    [TestCase(150e3, Status.Incomplete)]
    [TestCase(100e3, Status.Pass)]
    public void UnevenCharringMakesTheForceEccentric(double force, Status expected)
    {
        // 100 × 72 is left, 14 mm off centre: N / (7200 · 22.08) + 14 N / (86400 · 27.6) = 1 at 82.3 kN, or 137 kN
        // cold.
        var tie = Bar("GL24h", 100, 100) with
        {
            Fire = new() { Required = 30, ExposedFaces = Faces.Bottom },
            Factors = new() { GammaM = 1 },
        };
        Assert.That(tie.Under(new Forces { N = force }).Status, Is.EqualTo(expected));
    }

    [Test]
    public void WhatTheRulesPresumeIsSaid()
    {
        Assert.That(
            Beam.Under(new Forces { My = 1e6, Duration = LoadDuration.Permanent }).AssumptionMessages.Ids(),
            Is.SupersetOf(["fire.member.bracing-lasts", "fire.load.also-for-permanent"])
        );
        var joint = Joint(
                Bolt(16, 400) with
                {
                    Washer = new(30, 3),
                },
                [Timber(480, 80, like: "Kerto-S"), Plate(8), Timber(480, 80, like: "Kerto-S")]
            )
            .Outlined(200, 100);
        Assert.That(
            (joint with { Fire = new() { Protection = [new(BoardType.GypsumF, 15)] } })
                .Under(1e3)
                .AssumptionMessages.Ids(),
            Is.SupersetOf([
                "bolt.small-washers",
                "joint.in-wide-face-of-lvl",
                "fire.joint.narrow-plate",
                "fire.joint.gypsum-stays",
            ])
        );
    }

    [TestCase(60, 300, 0, 1e4, 4.1)]
    [TestCase(60, 300, 1e4, 0, 2.3)]
    [TestCase(300, 60, 0, 1e4, 2.3)]
    public void LvlIsWeakerInShearAcrossItsVeneers(double width, double depth, double vy, double vz, double strength) =>
        Assert.That(
            Bar("Kerto-S", width, depth).Under(new Forces { Vy = vy, Vz = vz }).Utilization,
            Is.EqualTo(1.5e4 / 18000 / (strength * 0.8 / 1.2)).Within(1e-9)
        );

    [Test]
    public void AWasherBearsOnTheFlatOfLvl()
    {
        var joint = Joint(
            Bolt(12, 800) with
            {
                Washer = new(36, 4),
            },
            [Timber(480, 60, like: "Kerto-S"), Timber(480, 60, like: "Kerto-S")]
        );
        Assert.That(
            joint.Unloaded().Capacity!.Values.Single(value => value.Symbol == "F_ax,Rk").Value,
            Is.EqualTo(3 * 1.8 * Math.PI / 4 * (1296 - 169)).Within(1e-6)
        );
    }

    [TestCase(1, 59.4, Status.Pass)]
    [TestCase(2, 49.5, Status.Pass)]
    [TestCase(3, 49.5, Status.Incomplete)]
    public void BeechLvlFollowsItsServiceClass(int serviceClass, double strength, Status expected)
    {
        var result = (Bar("BauBuche GL75", 200, 200) with { ServiceClass = serviceClass }).Under(
            new Forces { N = -1e3 }
        );
        Assert.That(
            (result.Of("compression").Value("f_c,0,k"), result.Status),
            Is.EqualTo((strength, expected)).Within(1e-9)
        );
    }

    [TestCase("C24", true, 1.25, 160)]
    [TestCase("GL24h", true, 1.5, 160)]
    [TestCase("GL24h", false, 1.75, 160)]
    [TestCase("Kerto-S", false, 1, 130)]
    public void BearingFollowsTheSupportAndTheProduct(string material, bool continuous, double kc90, double length)
    {
        var check = (
            Bar(material, 100, 200) with
            {
                Bearing = new(1e4, 100)
                {
                    Overhang = 100,
                    ClearDistance = 900,
                    IsContinuous = continuous,
                },
            }
        ).Under().Of("bearing");
        Assert.That((check.Value("k_c,90"), check.Value("l_ef")), Is.EqualTo((kc90, length)));
    }

    [TestCase(8e6, Status.Incomplete)]
    [TestCase(4e6, Status.Pass)]
    public void AHoleFarFromEveryRowMeetsTheForcesGivenElsewhere(double moment, Status expected)
    {
        // The whole section bears 9.85 kN·m.
        var member = Bar("C24", 100, 200, 4000) with
        {
            WeakSections =
            [
                new(3500, 3600, 100, 150)
                {
                    ModulusRatioY = 0.5,
                    ModulusRatioZ = 0.75,
                    ShearRatio = 1,
                },
            ],
        };
        Assert.That(member.Under(new Forces { Position = 0, My = moment }).Status, Is.EqualTo(expected));
    }

    [TestCase(FastenerType.Dowel, 0, 38)]
    [TestCase(FastenerType.Dowel, 3, 32.5)]
    [TestCase(FastenerType.Bolt, 0, 27.5)]
    public void BoardsBuildOnTheTabulatedTimeAndMustCoverHeads(FastenerType type, double projection, double expected)
    {
        // t_ch = 28 plus half of 20; over heads 15 mm of board last 15 / 1.2 minutes.
        var joint = Joint(
                Dowel(10, 360) with
                {
                    Type = type,
                    Projection = projection,
                },
                [Timber(350, 80), Timber(350, 80), Timber(350, 80)]
            )
            .Outlined(200, 80);
        Assert.That(
            (joint with { Fire = new() { Protection = [new(BoardType.GypsumA, 15)] } }).Under(1e3).Fire.Resistance,
            Is.EqualTo(expected)
        );
        Assert.That(
            joint.Under(1e3).Fire.Resistance,
            Is.EqualTo(type == FastenerType.Bolt ? 15 : 30 - (10 * Math.Sign(projection)))
        );
    }

    [Test]
    public void AFoilOfAPlateGetsNoFireRating() =>
        Assert.That(
            Joint(Dowel(12, 360), [Timber(350, 80), Plate(1.5), Timber(350, 80)])
                .Outlined(200, 100)
                .Under(10)
                .Fire.Resistance,
            Is.Null
        );

    [TestCase(13, "m")]
    [TestCase(14, "k")]
    public void AWideHoleMakesAPlateThin(double hole, string mode) =>
        Assert.That(
            Joint(Bolt(12, 400), [Plate(12) with { Hole = hole }, Timber(350, 140), Plate(12) with { Hole = hole }])
                .Unloaded()
                .Capacity!.Mode,
            Is.EqualTo(mode)
        );

    [Test]
    public void APlateTearsAtItsOuterStripsAndAtItsCorner()
    {
        // d_0 = 13. Strips: 490 · 27 / 1.25 + 355 · 2 · 23.5 / √3. Corner: 0.5 · 490 · 23.5 / 1.25 + 355 · 100.5 / √3.
        var joint = Joint(Dowel(12, 400), [Timber(350, 80), Plate(5), Timber(350, 80)], 2, 1, 0, 100)
            .Outlined(100, 60, 30, 20);
        Assert.That(
            (
                joint.Under(1e3).Of("plate-block-tearing").Resistance!.Value.Value,
                joint.Under(0, 1e3).Of("plate-block-tearing").Resistance!.Value.Value
            ),
            Is.EqualTo((5 * 20217.1, 5 * 25204.4)).Within(1)
        );
    }

    [Test]
    public void ASingleLapWithOneLineBearsLess() =>
        Assert.That(
            Joint(Bolt(12, 800), [Timber(350, 80), Plate(5)])
                .Outlined(100, 60)
                .Under(1e3)
                .Of("plate-bearing")
                .Value("F_b,u,Rd"),
            Is.EqualTo(1.5 * 490 * 12 * 5 / 1.25).Within(1e-6)
        );

    [Test]
    public void RowsOfHolesNeedMoreRoomThanHolesInARow() =>
        Assert.That(
            Joint(Dowel(12, 400), [Timber(350, 80), Plate(5)], 2, 1, 0, 30)
                .Outlined(100, 60)
                .Unloaded()
                .Of("plate-spacing")
                .Utilization,
            Is.EqualTo(2.4 * 13 / 30).Within(1e-9)
        );

    [Test]
    public void SplittingSaysThatItLeavesOutTheMembersOwnShear()
    {
        var joint = Joint(Dowel(12, 400), [Plate(6), Timber(350, 160) with { RunsThrough = true }, Plate(6)])
            .Outlined(1000, 120, rightEdge: 60);
        var result = ConnectionDesign.Check(joint, [new(new(), 0, 5e3, 0) { ShearBeside = 30e3 }]);
        Assert.That(result.Of("splitting").Demand!.Value.Value, Is.EqualTo(5e3));
        Assert.That(result.AssumptionMessages.Ids(), Does.Contain("splitting.own-shear-left-out"));
    }
}
