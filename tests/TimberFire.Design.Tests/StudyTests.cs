using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.NonMetallic;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

/// <summary>The published results of Machado 2023, Palma and others, and Torres 2021; see docs/validation.md.</summary>
public class StudyTests
{
    // Appendix A, in N for d = 6, 8 and 10. The paper's own values stand but for the last of timber to timber and all
    // on a thick plate.
    [TestCase(0, 370, 1148.92, 1907.69, 2443.07, "ffc")]
    [TestCase(0, 420, 1224.09, 2032.51, 2773.22, "ffc")]
    [TestCase(0, 480, 1308.60, 2172.84, 3169.39, "ffc")]
    [TestCase(3, 370, 1148.92, 1907.69, 2359.24, "bba")]
    [TestCase(3, 420, 1224.09, 2032.51, 2678.05, "bba")]
    [TestCase(3, 480, 1308.60, 2172.84, 3060.63, "bba")]
    [TestCase(10, 370, 1624.81, 2390.04, 3135.02, "edd")]
    [TestCase(10, 420, 1731.12, 2661.30, 3468.35, "edd")]
    [TestCase(10, 480, 1850.65, 2986.48, 3867.52, "edd")]
    public void MachadoSingleShear(double plate, double density, double six, double eight, double ten, string modes)
    {
        var capacities = new[] { 6, 8, 10 }
            .Select(diameter => (
                    Joint(
                        Dowel(diameter, 400),
                        [Timber(density, 45), plate > 0 ? Plate(plate) : Timber(density, 45)]
                    ) with
                    {
                        Factors = new() { Kmod = 0.6, GammaM = 1.25 },
                    }
                ).Unloaded().Capacity!)
            .ToList();
        Assert.That(capacities.Select(capacity => capacity.PlaneDesign), Is.EqualTo([six, eight, ten]).Within(0.01));
        Assert.That(string.Concat(capacities.Select(capacity => capacity.Mode)), Is.EqualTo(modes));
    }

    // Table 4. The paper gives its timber only in a figure; 450 kg/m³ stands for it, so the published figures
    // cannot be met more closely than 2.5 %.
    [TestCase(true, 1, 16.5, 16.2, TestName = "PalmaCGG1")]
    [TestCase(true, 2, 52.8, 51.8, TestName = "PalmaCGG2")]
    [TestCase(false, 1, 26.3, 25.7, TestName = "PalmaCGS1")]
    [TestCase(false, 2, 84.0, 83.2, TestName = "PalmaCGS2")]
    public void PalmaTable4(bool frp, int side, double recomputed, double published)
    {
        var capacity = Dvw(frp ? Rod("GE", 12) : Dowel(12, 510), 80, side).Unfactored().Unloaded().Capacity!;
        Assert.That(
            capacity.GroupDesign / 1e3,
            Is.EqualTo(recomputed).Within(0.05).And.EqualTo(published).Within(2.5).Percent
        );
        Assert.That(capacity.Modes.Select(mode => mode.Letter), Is.EqualTo(["g", "h", "k"]));
    }

    [Test]
    public void TheModeThatPalmaLeavesOutStillLimitsThinSides() =>
        // Mode j of eq. 8.7 with t = 60, β = 5.882 and M_y = 97850 (tests/independent/design_cases.py).
        Assert.That(
            Dvw(Dowel(12, 510), 60, 1).Unfactored().Under(1e3).Of("yield-weakest-modes").Value("F_v,Rk"),
            Is.EqualTo(11860.1).Within(0.05)
        );

    [Test]
    public void FrpSaysWhatItRestsOnAndGetsNoFireRating()
    {
        var joint = Dvw(Rod("GE", 12), 80, 2).Outlined(100, 50, 84, 40);
        var rated = (joint with { Fire = new() { Required = 15 } }).Under(1e3);
        Assert.That(
            (joint.Under(1e3).Status, rated.Status, rated.Fire.Resistance),
            Is.EqualTo((Status.Pass, Status.Incomplete, (double?)null))
        );
        Assert.That(rated.Gaps.Single().Message.Ids(), Does.Contain("fire.scope.frp"));
        Assert.That(rated.AssumptionMessages.Ids(), Does.Contain("non-metallic.follows-a-study"));
    }

    [Test]
    public void ARodThatWasNotTestedGetsNoNumber() =>
        Assert.That(Dvw(Rod("CE", 20), 80, 1).Unloaded().Capacity, Is.Null);

    // Table 2: F_y in kN. Its moments are means of each test's own, so they agree with eq. 1 only roughly.
    [TestCase("GE", 8, 4.1)]
    [TestCase("GE", 12, 8.9)]
    [TestCase("GE", 16, 14.7)]
    [TestCase("GE", 20, 25.3)]
    [TestCase("CE", 8, 3.3)]
    [TestCase("CE", 12, 7.3)]
    [TestCase("CE", 16, 13.1)]
    [TestCase("GP", 8, 2.8)]
    [TestCase("GP", 12, 6.8)]
    [TestCase("GP", 16, 11.3)]
    public void TheBuiltInRodsAgreeWithTheirYieldForces(string name, double diameter, double force) =>
        Assert.That(
            DowelMaterial.Find(name)!.YieldMomentAt(diameter),
            Is.EqualTo(ShortBeamTest.YieldMoment([new(1, force * 1e3), new(4, force * 1e3)], diameter))
                .Within(5)
                .Percent
        );

    [TestCase(0)]
    [TestCase(0.5)]
    public void TheEquivalentCurveHasTheTestsEnergy(double slack)
    {
        // k = 10 kN/mm. The force is down to 8 kN at 3 mm, having done 23 J: F_y = 10 (3 − √(9 − 4.6)).
        LoadSlipPoint[] curve = [new(slack, 0), new(slack + 1, 10e3), new(slack + 6, 5e3)];
        Assert.That(ShortBeamTest.YieldForce(curve), Is.EqualTo(9023.8).Within(0.1));
    }

    [Test]
    public void ACurveThatRunsBackwardIsRefused()
    {
        LoadSlipPoint[] backward = [new(2, 5), new(1, 6)];
        Assert.That(ShortBeamTest.CanEvaluate(backward), Is.False);
        Assert.That(() => ShortBeamTest.YieldForce(backward), Throws.ArgumentException);
    }

    [Test]
    public void TorresExample51()
    {
        var result = Truss().Under(28e3);
        Assert.That(
            result.Capacity!.Modes.Select(mode => mode.Capacity),
            Is.EqualTo([14069, 9004, 9532, 14124]).Within(0.5)
        );
        Assert.That(
            (result.Capacity.Value("M_y,Rk"), 2 * result.Of("splitting").Value("F_90,Rk")),
            Is.EqualTo((229163, 30494)).Within(0.5)
        );
        Assert.That(
            (result.Capacity.EffectiveNumber, result.Of("row").Value("n_ef")),
            Is.EqualTo((1.719, 1.543)).Within(1e-3)
        );
    }

    [Test]
    public void TorresExample52WithHalfTheMiddleMember()
    {
        var result = Truss().Draft().Under(28e3);
        Assert.That((result.Capacity.Value("M_y,Rk"), result.Capacity!.Mode), Is.EqualTo((329280, "b")).Within(0.5));
        Assert.That(
            result.Capacity.Modes.Select(mode => mode.Capacity),
            Is.EqualTo([14069, 9004, 11102, 16930]).Within(0.5)
        );
        Assert.That(result.Checks.Select(check => check.Rule.Id), Has.None.EqualTo("splitting"), "h_e / h = 0.72");
    }

    private static Fastener Rod(string name, double diameter) =>
        new(FastenerType.Dowel, diameter, null) { Material = DowelMaterial.Find(name) };

    private static Connection Dvw(Fastener fastener, double thickness, int side) =>
        Joint(
            fastener,
            [Timber(450, thickness), new PanelLayer(PanelType.Dvw, 12), Timber(450, thickness)],
            side,
            side,
            84,
            48
        );

    // A diagonal along x between two chords at 45°, whose loaded edge is 143 mm from the farthest bolt. Along the
    // chords the bolts stand 85 mm apart.
    private static Connection Truss()
    {
        Point[] bolts = [new(0, 0), new(131, 0), new(60.1, 60.1), new(191.1, 60.1)];
        var fromEdge = bolts.Select(bolt => 143 - ((bolt.X - bolt.Y) * Math.Sqrt(0.5)));
        var chord = Timber(380, 48, 45, "C30") with
        {
            Clearances = [.. fromEdge.Select(left => new Clearance(1000, 1000, left, 198 - left))],
            RunsThrough = true,
        };
        return new(Bolt(14, 800), [chord, Timber(380, 48, like: "C30"), chord], bolts) { LoadedLayer = 1 };
    }
}
