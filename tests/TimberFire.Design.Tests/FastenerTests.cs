using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

/// <summary>Section 8 of 2004 beyond bolts and dowels in two planes.</summary>
public class FastenerTests
{
    [Test]
    public void S04SevenSlottedInPlates()
    {
        Layer[] layers =
        [
            .. Enumerable.Range(0, 15).Select(i => i % 2 == 1 ? (Layer)Plate(8) : Timber(400, i is 0 or 14 ? 40 : 71)),
        ];
        var capacity = Joint(Dowel(12, 400), layers, 5, 5, 60, 36).Unfactored().Unloaded().Capacity!;
        Assert.That(
            (capacity.Mode, 14 * capacity.PlaneCharacteristic, capacity.GroupDesign),
            Is.EqualTo(("g+m", 158872.8423, 2662866.1474)).Within(0.01)
        );
    }

    [Test]
    public void EmbedmentIsNotAddedToHingesButStillLimitsTheLoad()
    {
        // f_h d = 346.368. Sides: f 34637, h 11858.3. The thin core: l 3463.7, m 11858.3.
        var result = Joint(Dowel(12, 400), [Timber(400, 100), Plate(8), Timber(400, 20), Plate(8), Timber(400, 100)])
            .Unfactored()
            .Under(1e3);
        Assert.That(
            (result.Capacity!.Mode, result.Of("yield").Resists(), result.Of("yield-weakest-modes").Resists()),
            Is.EqualTo(("h+m", 4 * 11858.3, 2 * (11858.3 + 3463.7))).Within(0.5)
        );
    }

    [Test]
    public void FiveTimbersHaveFourPlanes()
    {
        // The outer planes are those of C01, 6651.1 in mode j; the inner ones bend in mode k, 9606.3, or crush at
        // 7273.7.
        var result = Joint(
                Dowel(12, 600),
                [Timber(350, 36), Timber(350, 48), Timber(350, 48), Timber(350, 48), Timber(350, 36)]
            )
            .Unloaded();
        Assert.That(
            (result.Capacity!.Mode, result.Capacity.PlaneCharacteristic),
            Is.EqualTo(("h+h'", 7273.728)).Within(0.01)
        );
    }

    [Test]
    public void N01NailsThroughOsb()
    {
        var nail = Nail(2.5) with { Shank = ShankType.Threaded, HeadDiameter = 5 };
        var capacity = Joint(nail, [new PanelLayer(PanelType.Osb, 12), Timber(385, 40.5)], 3, 3, 35, 20)
            .Unfactored()
            .Unloaded()
            .Capacity!;
        Assert.That((capacity.Value("M_y,Rk"), capacity.GroupDesign), Is.EqualTo((1949.4699, 5537.9024)).Within(0.01));
    }

    [Test]
    public void N02ScrewsInWithdrawal()
    {
        var check = Joint(Screw(10, 6.4), [Plate(6), Timber(390, 140)], 1, 2, 100).Pulled(1e3).Of("withdrawal");
        Assert.That((check.Value("F_ax,Rk"), check.Value("n_ef")), Is.EqualTo((16610.0241, 1.8661)).Within(1e-3));
    }

    [Test]
    public void N03HeadsPullingThrough()
    {
        var screw = Screw(6, 4) with
        {
            HeadDiameter = 10,
            Declared = new() { PullThrough = 15, Density = 380 },
        };
        Assert.That(
            4
                * Joint(screw, [Timber(385, 60), Timber(385, 80)], 2, 2, 100, 50)
                    .Unfactored()
                    .Pulled(1e3)
                    .Of("pull-through")
                    .Resists(),
            Is.EqualTo(5278.2136).Within(1e-3)
        );
    }

    [TestCase(14, 5)]
    [TestCase(12, 4.4315)]
    [TestCase(10, 3.9276)]
    [TestCase(7, 3.0852)]
    [TestCase(4, 2.2361)]
    public void NailsInARowFollowTable81(double diameters, double expected) =>
        Assert.That(
            Joint(Nail(4), [Timber(350, 40), Timber(350, 60)], 1, 5, 4 * diameters)
                .Unloaded()
                .Capacity!.EffectiveNumber,
            Is.EqualTo(expected).Within(1e-4)
        );

    [TestCase(4, 350, false, 40, 20, 60, 20)]
    [TestCase(5, 350, false, 60, 25, 75, 25)]
    [TestCase(4, 450, false, 60, 28, 80, 28)]
    [TestCase(4, 450, true, 20, 12, 48, 12)]
    public void NailSpacingsFollowTable82(
        double diameter,
        double density,
        bool predrilled,
        double a1,
        double a2,
        double a3,
        double a4
    )
    {
        var result = Joint(
                Nail(diameter) with
                {
                    Predrilled = predrilled,
                },
                [Timber(density, 60), Timber(density, 60)],
                2,
                2,
                100,
                50
            )
            .Outlined(100, 50)
            .Under(100);
        Assert.That(
            new[] { 1, 2, 3, 4 }.Select(i => result.Of($"spacing-a{i}").Demand!.Value.Value),
            Is.EqualTo([a1, a2, a3, a4]).Within(1e-9)
        );
    }

    [TestCase(null, 40, 31, "penetration")]
    [TestCase(ShankType.Threaded, 40, 23, "penetration")]
    [TestCase(null, 27, 60, "predrilling")]
    public void ANailNeedsTimberEnough(ShankType? shank, double first, double last, string fails)
    {
        var joint = Joint(Nail(4) with { Shank = shank }, [Timber(350, first), Timber(350, last) with { Beyond = 30 }])
            .Outlined(100, 50);
        Assert.That(
            joint.Under(10).Checks.Where(check => !check.Holds).Select(check => check.Rule.Id),
            Is.EqualTo([fails])
        );
    }

    [Test]
    public void DenseTimberMustBePredrilled() =>
        Assert.That(
            Joint(Nail(4), [Timber(530, 60), Timber(530, 60)]).Outlined(100, 50).Under(10).Status,
            Is.EqualTo(Status.Incomplete)
        );

    [TestCase(null, 0.5 * 2.45 * 4 * 40)]
    [TestCase(ShankType.Threaded, 2.45 * 4 * 40)]
    public void AShortPointHoldsLess(ShankType? shank, double expected) =>
        Assert.That(
            Joint(Nail(4) with { Shank = shank }, [Plate(2), Timber(350, 40)])
                .Pulled(10)
                .Of("withdrawal")
                .Value("F_ax,Rk"),
            Is.EqualTo(expected).Within(1e-9)
        );

    [TestCase(null, 1)]
    [TestCase(ShankType.Threaded, 2)]
    public void AxialAndLateralForcesCombine(ShankType? shank, double power)
    {
        var result = Joint(Nail(4) with { Shank = shank, HeadDiameter = 10 }, [Timber(350, 40), Timber(350, 60)])
            .Pulled(200, 400);
        Assert.That(
            result.Of("combined").Utilization,
            Is.EqualTo(Math.Pow(200 / (588 * 0.8 / 1.3), power) + Math.Pow(result.Of("yield").Utilization, power))
                .Within(1e-9)
        );
    }

    [Test]
    public void SmoothNailsTakeNoLastingPull() =>
        Assert.That(
            ConnectionDesign
                .Check(
                    Joint(Nail(4), [Timber(350, 40), Timber(350, 60)]),
                    [new(new() { Duration = LoadDuration.LongTerm }, 0, 0, 0) { Axial = 1 }]
                )
                .Governing!.Rule.Id,
            Is.EqualTo("lasting-pull")
        );

    [Test]
    public void WhatHoldsNoKnownPullIsIncomplete() =>
        Assert.That(
            new[] { Dowel(12, 400), Bolt(12, 400), Screw(8, 5) }.Select(fastener =>
                Joint(fastener, [Timber(350, 80), Timber(350, 80)]).Outlined(200, 100).Pulled(10).Status
            ),
            Has.All.EqualTo(Status.Incomplete)
        );

    [TestCase(45, 2 * 307.162)]
    [TestCase(10, 1.4 * 307.162)]
    public void AStapleIsTwoNails(double crown, double expected)
    {
        var staple = Dowel(1.5, 800) with { Type = FastenerType.Staple, CrownAngle = crown };
        Assert.That(
            Joint(staple, [new PanelLayer(PanelType.Osb, 15), Timber(350, 40)])
                .Unloaded()
                .Capacity!.PlaneCharacteristic,
            Is.EqualTo(expected).Within(0.01)
        );
    }

    [Test]
    public void AThickScrewIsABoltOfItsCore()
    {
        // d_ef = 7.04: 1.15 √(2 M_y f_h d) = 4365.5, plus a quarter of the 9205.3 N that the thread holds.
        var result = Joint(Screw(10, 6.4), [Plate(3), Timber(350, 80)]).Unloaded();
        Assert.That((result.Mode("a"), result.Mode("b")), Is.EqualTo((6010.36, 6666.87)).Within(0.01));
    }

    [TestCase(0, Status.Pass)]
    [TestCase(180, Status.Incomplete)]
    public void InclinedScrewsAreTiesAndNoStruts(double lean, Status expected)
    {
        var joint = Joint(Screw(8, 5) with { ThreadLength = 300 }, [Timber(385, 100), Timber(385, 100)], 1, 2, 100)
            .Outlined(200, 50) with
        {
            Inclination = 45,
            Lean = lean,
        };
        Assert.That(
            (joint.Under(5e3).Status, joint.Under(5e3).Capacity!.GroupDesign),
            Is.EqualTo((expected, 10953.33)).Within(0.01)
        );
        Assert.That(joint.Under(5e3).Of("spacing-a1").Demand!.Value.Value, Is.EqualTo(56 * Math.Sqrt(2)).Within(1e-9));
    }

    [Test]
    public void APanelThatCreepsLowersKmod()
    {
        var joint = Joint(Nail(3), [new PanelLayer(PanelType.Osb, 15), Timber(350, 50)]) with { ServiceClass = 2 };
        Assert.That(
            (joint.Under(10).Of("yield").Value("k_mod"), (joint with { ServiceClass = 3 }).Under(10).Capacity),
            Is.EqualTo((Math.Sqrt(0.8 * 0.55), (YieldCapacity?)null))
        );
    }

    [TestCase(null, Status.Incomplete)]
    [TestCase(5, Status.Fail)]
    [TestCase(20, Status.Pass)]
    public void AGussetMustCarryItsForce(double? strength, Status expected)
    {
        // 4000 N on 12 · (70 − 9) mm² is 5.5 MPa.
        var joint = Joint(
                Nail(3),
                [new PanelLayer(PanelType.Plywood, 12) { Tension = strength }, Timber(350, 50)],
                3,
                5,
                45,
                20
            )
            .Outlined(60, 30, 25, 15);
        Assert.That(joint.Under(4e3).Status, Is.EqualTo(expected));
    }

    [Test]
    public void StiffnessFollowsTable71()
    {
        // 420^1.5 · 4^0.8 / 30; two planes of 4490.84 N/mm with Σr² = 4 · (50² + 30²).
        Assert.That(
            Joint(Nail(4), [Timber(350, 40), Timber(350, 60)]).Unloaded().Capacity!.SlipModulus,
            Is.EqualTo(869.8).Within(0.1)
        );
        Assert.That(
            Joint(Dowel(12, 400), [Timber(350, 60), Timber(350, 60), Timber(350, 60)], 2, 2, 100, 60)
                .Unloaded()
                .Capacity!.RotationalStiffness,
            Is.EqualTo(2 * 4490.84 * 13600).Within(2 * 0.005 * 13600)
        );
    }

    [TestCase(3.1, 20)]
    [TestCase(2.5, null)]
    public void NailsLastTwentyMinutesUnderALightLoad(double diameter, double? expected) =>
        Assert.That(
            Joint(Nail(diameter), [Timber(350, 30), Timber(350, 30), Timber(350, 30)])
                .Outlined(15 * diameter, 5 * diameter)
                .Under(10)
                .Fire.Resistance,
            Is.EqualTo(expected)
        );
}
