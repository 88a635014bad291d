using CsCheck;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Members;
using TimberFire.Design.SharedRules.Fire;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

public class FireTests
{
    private static readonly FireExposure Boarded = new()
    {
        Required = 30,
        ExposedFaces = Faces.All & ~Faces.Top,
        Protection =
        [
            new(BoardType.GypsumF, 12)
            {
                OpenJoints = true,
                FailureTime = 15,
                Faces = Faces.Bottom,
            },
            new(BoardType.GypsumA, 12) { Faces = Faces.Left },
        ],
    };

    [Test]
    public void F01ReducedCrossSection()
    {
        var check = (Bar("C24", 140, 240, 5000) with { Fire = new() { Required = 30 } })
            .Under(new Forces { Situation = Situation.Fire, My = 4.69e6 })
            .Of("fire-lateral-buckling");
        Assert.That(
            (
                check.Value("b_fi"),
                check.Value("h_fi"),
                check.Value("σ_m,crit"),
                check.Value("k_crit"),
                check.Utilization
            ),
            Is.EqualTo((78, 178, 39.4571, 0.9751, 0.3893)).Within(1e-4)
        );
    }

    [Test]
    public void F02ReducedProperties()
    {
        var beam = Bar("C24", 140, 240, 5000) with
        {
            Fire = new() { Required = 30, ReducedProperties = true },
        };
        var check = beam.Under(new Forces { Situation = Situation.Fire, My = 4.69e6 }).Of("fire-bending");
        Assert.That(
            (
                check.Value("σ_m,y,d"),
                check.Values.Single(value => value.SymbolMessage?.Id == "symbol.kmod-in-bending").Value,
                check.Value("f_m,y,d") / 30
            ),
            Is.EqualTo((8.2972, 0.8392, 0.8392)).Within(1e-4)
        );
        Assert.That(
            (beam with { Material = Class("D30") }).Under().Fire.MethodMessage!.Id,
            Is.EqualTo("fire.method.reduced-cross-section")
        );
    }

    [Test]
    public void F03AndF04ProtectedFacesAndCompressionOnWhatIsLeft()
    {
        var check = (Bar("GL24h", 100, 300) with { Fire = Boarded })
            .Under(new Forces { Situation = Situation.Fire, N = -50e3 })
            .Of("fire-compression");
        Assert.That(
            (check.Value("b_fi"), check.Value("h_fi"), check.Demand!.Value.Value, check.Resistance!.Value.Value),
            Is.EqualTo((50.44, 269.58528, 3.677, 27.6)).Within(1e-4)
        );
    }

    [TestCase(30, 26.5, TestName = "F05OneDimensionalCharring")]
    [TestCase(10, 10)]
    public void EffectiveDepth(double time, double expected) =>
        Assert.That(Charring.EffectiveDepth(0.65, null, time), Is.EqualTo(expected).Within(1e-9));

    [Test]
    public void ALongProtectionDelaysTheZeroStrengthLayer() =>
        // Two 12.5 mm boards of type A: t_ch = 2.8 · 18.75 − 14 = 38.5.
        Assert.That(
            Charring.EffectiveDepth(0.8, new(BoardType.GypsumA, 12.5) { InnerThickness = 12.5 }, 30),
            Is.EqualTo(7 * 30 / 38.5).Within(1e-9)
        );

    [TestCase("C24", 0.8)]
    [TestCase("GL24h", 0.7)]
    [TestCase("D30", 0.55)]
    [TestCase("Kerto-S", 0.7)]
    public void CharringRates(string material, double expected) =>
        Assert.That(Charring.NotionalRate(Class(material)), Is.EqualTo(expected).Within(1e-12));

    [Test]
    public void TheTimeToFailureSolvesTheResidualSection()
    {
        // (200 − 2 d)² · 1.15 · 19.2 = 0.6 · 400000 gives d = 47.87 = 0.7 t + 7.
        var fire = Bar("GL24h", 200, 200).Under(new Forces { N = 400e3 }).Fire;
        Assert.That((fire.Resistance, fire.Rating), Is.EqualTo((58.3, "R45")));
    }

    [Test]
    public void AMemberThatBurnsAwayFails() =>
        Assert.That(
            (Bar("C24", 60, 200) with { Fire = new() { Required = 30 } }).Under(new Forces { N = 1 }).Status,
            Is.EqualTo(Status.Fail)
        );

    [Test]
    public void AnAssumedLoadNeverPassesOrFails() =>
        Assert.That(
            new[] { 60, 400 }.Select(size =>
                (Bar("C24", size, size) with { Fire = new() { Required = 30 } }).Under().Status
            ),
            Has.All.EqualTo(Status.Incomplete)
        );

    [Test]
    public void AMemberHoldsUpToItsTimeAndNoLonger() =>
        Gen.Select(Gen.Double[100, 300], Gen.Double[150, 800], Gen.Double[0.05, 0.9], Gen.Int[1, 15], Gen.Bool)
            .Each(100, sample =>
            {
                var (width, depth, level, faces, isRound) = sample;
                var member = new Member(
                    Class("GL28h"),
                    isRound ? Section.Round(width) : Section.Rectangle(width, depth),
                    3000
                )
                {
                    Fire = new() { ExposedFaces = (Faces)faces },
                };
                var forces = new Forces { N = -level * member.Under().Resistances!.Compression };
                var time = member.Under(forces).Fire.Resistance!.Value;
                bool Fails(double required) =>
                    (member with { Fire = member.Fire with { Required = required } }).Under(forces).Status
                    == Status.Fail;
                Assert.That((Fails(time), Fails(time + 0.11) || time >= 240), Is.EqualTo((false, true)));
            });

    [TestCase(false, 0.346373)]
    [TestCase(true, 0.089794)]
    public void F06ReducedLoadMethod(bool steel, double share)
    {
        // The source has 0.35 and 0.09; tests/independent/design_cases.py gives them unrounded.
        var joint = Dowelled(steel, 30) with
        {
            Factors = new() { Kmod = 1, GammaM = 1 },
        };
        var capacity = joint.Unloaded().Capacity!.GroupDesign;
        Assert.That(
            joint.Under(1.1 * capacity, inFire: 0.08 * capacity).Fire.Utilization,
            Is.EqualTo(0.08 / share).Within(1e-5)
        );
    }

    [Test]
    public void AFullyUtilizedJointBetweenTimbers() =>
        // −ln(0.6 · 0.8 / (1.3 · 1.15)) / 0.04.
        Assert.That(Dowelled(false, null).Unloaded().Fire.Resistance, Is.EqualTo(28.4));

    [TestCase(true, 60, 30)]
    [TestCase(false, 45, 40)]
    public void ARequirementBeyondTheRulesIsIncompleteHoweverLightTheLoad(bool steel, double required, double reach)
    {
        var result = Dowelled(steel, required).Under(10);
        Assert.That(
            (result.Status, result.Fire.Resistance, result.Fire.Utilization),
            Is.EqualTo((Status.Incomplete, reach, (double?)null))
        );
        var gap = result.Gaps.Single().Message;
        Assert.That((gap.Id, gap.Value("reach")), Is.EqualTo(("fire.joint.beyond-the-rules", reach)));
    }

    [TestCase(FastenerType.Dowel, 0, 0, 20)]
    [TestCase(FastenerType.Dowel, 6, 0, 25)]
    [TestCase(FastenerType.Dowel, 40, 0, 30)]
    [TestCase(FastenerType.Bolt, 40, 0, 15)]
    [TestCase(FastenerType.Bolt, 40, 12, 25)]
    public void TabulatedTimesGrowWithCover(FastenerType type, double cover, double plug, double expected)
    {
        // Ten-millimetre fasteners are too thin for the reduced load method; a minute costs 0.8 · 1.5 mm.
        var joint = Joint(
                Dowel(10, 360) with
                {
                    Type = type,
                    PlugDepth = plug,
                },
                [Timber(350, 45 + cover), Timber(350, 80), Timber(350, 45 + cover)]
            )
            .Outlined(80 + cover, 30 + cover);
        Assert.That(joint.Under(1e3).Fire.Resistance, Is.EqualTo(expected));
    }

    [Test]
    public void ThicknessThatTheLoadNeedsIsNoCover()
    {
        var joint = Joint(Dowel(10, 1000), [Timber(350, 57), Timber(350, 120), Timber(350, 57)]).Outlined(150, 100);
        Assert.That(joint.Under(joint.Unloaded().Capacity!.GroupDesign).Fire.Resistance, Is.EqualTo(20));
    }

    [TestCase(BoardType.GypsumA, 38)]
    [TestCase(BoardType.GypsumF, 52)]
    public void BoardsAddTheirTime(BoardType type, double expected)
    {
        // t_ch = 2.8 · 15 − 14 = 28, plus 0.5 or 1.2 of the 20 tabulated minutes.
        var joint = Joint(Dowel(10, 360), [Timber(350, 45), Timber(350, 80), Timber(350, 45)]).Outlined(200, 30) with
        {
            Fire = new() { Required = 30, Protection = [new(type, 15)] },
        };
        Assert.That((joint.Under(1e3).Fire.Resistance, joint.Under(1e3).Status), Is.EqualTo((expected, Status.Pass)));
        Assert.That(joint.Outlined(80, 30).Under(1e3).Fire.Resistance, Is.EqualTo(30), "a short end allows no more");
    }

    [Test]
    public void JointsOutsideTheRulesGetNoRating()
    {
        Connection[] joints =
        [
            Joint(Dowel(16, 360), [Timber(350, 80), Timber(350, 80)]).Outlined(200, 100),
            Joint(Dowel(16, 360), [Timber(350, 80), Timber(350, 80), Timber(350, 60)]).Outlined(200, 100),
            Joint(Bolt(16, 360), [Plate(8), Timber(350, 120), Plate(8)]).Outlined(200, 100),
            Joint(Dowel(16, 360), [Timber(350, 40), Timber(350, 80), Timber(350, 40)]).Outlined(200, 100),
            Joint(Dowel(16, 360), [Timber(350, 80), Plate(8), Timber(350, 80)]).Outlined(200, 100, plateEdge: 150),
            Dowelled(true, 15) with
            {
                StandardFire = false,
            },
        ];
        Assert.That(
            joints
                .Select(joint => (joint with { Fire = new() { Required = 15 } }).Under(10))
                .Select(result => (result.Status, result.Fire.Resistance)),
            Has.All.EqualTo((Status.Incomplete, (double?)null))
        );
    }

    [TestCase(0, Status.Incomplete)]
    [TestCase(1, Status.Pass)]
    public void DowelsBetweenTimbersNeedABoltToLastPastThirtyMinutes(int bolts, Status expected)
    {
        var joint = Dowelled(false, 35);
        Assert.That(
            (joint with { Fastener = joint.Fastener with { Bolts = bolts } }).Under(1e3).Status,
            Is.EqualTo(expected)
        );
    }

    private static Connection Dowelled(bool steel, double? required) =>
        Joint(
                Dowel(12, 360),
                [
                    Timber(385, 100, like: "GL24h"),
                    steel ? Plate(8) : Timber(385, 100, like: "GL24h"),
                    Timber(385, 100, like: "GL24h"),
                ],
                2,
                2,
                84,
                100
            )
            .Outlined(84, 40, 30, 30) with
        {
            Fire = new() { Required = required },
        };
}
