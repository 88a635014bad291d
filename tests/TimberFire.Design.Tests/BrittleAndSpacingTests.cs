using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.SharedRules.Spacings;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

public class BrittleAndSpacingTests
{
    private static readonly Connection Splice = Joint(
            Dowel(16, 360),
            [Timber(385, 76, like: "GL24h"), Plate(8), Timber(385, 76, like: "GL24h")],
            2,
            4,
            112,
            64
        )
        .Outlined(159, 94, 25, 25);

    [Test]
    public void B01BlockShearOfASideMember()
    {
        var check = Joint(Dowel(12, 400), [Timber(400, 40, like: "GL32c"), Plate(12)], 5, 5, 60, 36)
            .Outlined(84, 40)
            .Under(1e3)
            .Of("block-shear");
        Assert.That(
            (check.Value("L_net,t"), check.Value("L_net,v"), check.Value("t_ef")),
            Is.EqualTo((96, 540, 23.9241)).Within(1e-4)
        );

        // The source's totals are for 507 mm of timber.
        Assert.That(
            (check.Value("F_bs,Rk") / 40 * 507, 0.7 * 3.5 * check.Value("A_net,v") / 40 * 507),
            Is.EqualTo((1423656, 670761)).Within(1)
        );
    }

    [TestCase(12, 253440, TestName = "B02BlockShear")]
    [TestCase(22, 224640, TestName = "B03BlockShear")]
    public void BlockShear(double diameter, double expected) =>
        Assert.That(
            Joint(Dowel(diameter, 400), [Plate(6), Timber(385, 100, like: "GL24h"), Plate(6)], 2, 2, 100, 100)
                .Outlined(100, 70)
                .Under(1e3)
                .Of("block-shear")
                .Value("F_bs,Rk"),
            Is.EqualTo(expected).Within(1e-6)
        );

    [Test]
    public void PlugShearUsesTheEffectiveThickness() =>
        // t_ef = 76 (√(2 + 4 · 145927 / (26.52 · 16 · 76²)) − 1) = 37.70; 0.7 · 439 (48 + 75.4) · 3.5 = 132.72 kN for
        // each side.
        Assert.That(
            Splice.Under(120e3).Of("block-shear").Utilization,
            Is.EqualTo(60 / (132.72 * 0.8 / 1.3)).Within(1e-3)
        );

    [Test]
    public void CompressionTearsNoBlockOut() =>
        Assert.That(
            Splice.Under(-120e3).Checks.Select(check => check.Rule.Id),
            Has.None.AnyOf("block-shear", "net-tension")
        );

    [TestCase(160, 180, 120, 42501.0118, TestName = "P01Splitting")]
    [TestCase(190, 1215, 608, 92795.5649, TestName = "P02Splitting")]
    public void Splitting(double width, double depth, double loadedDepth, double expected) =>
        Assert.That(
            Joint(Dowel(12, 400), [Plate(6), Timber(350, width), Plate(6)])
                .Outlined(100, loadedDepth, rightEdge: depth - loadedDepth)
                .Under(0, 1e3)
                .Of("splitting")
                .Value("F_90,Rk"),
            Is.EqualTo(expected).Within(1e-3)
        );

    // P01 resists 26.15 kN.
    [TestCase(25e3, null, 25e3, true)]
    [TestCase(40e3, null, 20e3, false)]
    [TestCase(40e3, 24e3, 24e3, true)]
    [TestCase(40e3, 0.0, 20e3, false)]
    public void TimberThatRunsThroughSharesTheShear(double force, double? beside, double demand, bool isSettled)
    {
        var joint = Joint(Dowel(12, 400), [Plate(6), Timber(350, 160) with { RunsThrough = true }, Plate(6)])
            .Outlined(1000, 120, rightEdge: 60);
        var result = ConnectionDesign.Check(joint, [new(new(), 0, force, 0) { ShearBeside = beside }]);
        Assert.That(
            (result.Of("splitting").Demand!.Value.Value, result.Gaps.Count == 0),
            Is.EqualTo((demand, isSettled))
        );
    }

    [Test]
    public void AMomentShearsTheTimberBetweenTheFasteners()
    {
        // Columns at ±56 and ±168, Σr² = 133632: half of 2 · 224 · 5e6 / 133632 in each side member.
        var result = Splice.Under(0, 0, 5e6);
        Assert.That(
            (result.Of("joint-shear").Demand!.Value.Value, result.Of("splitting").Demand!.Value.Value),
            Is.EqualTo((8381.2, 8381.2)).Within(0.1)
        );
    }

    [Test]
    public void ThePlateAtItsHoles()
    {
        // d_0 = 17: k_1 = 2.8 · 25/17 − 1.7, α_b = 25/51; net 0.9 · 8 · 80 · 490 / 1.25; dowel 0.6 · 360 · 201.06 /
        // 1.25.
        var result = Splice.Under(120e3);
        Assert.That(
            (
                result.Of("plate-bearing").Utilization,
                result.Of("plate-net-section").Utilization,
                result.Of("fastener-shear").Utilization
            ),
            Is.EqualTo((15 / 59.464, 120 / 225.792, 7.5 / 34.743)).Within(1e-4)
        );
    }

    [Test]
    public void P03DowelSpacings()
    {
        var least = new BoltSpacings(FastenerType.Dowel, 12);
        var (sine, cosine) = double.SinCosPi(70 / 180.0);
        Assert.That(
            (least.AlongGrain(cosine), least.AcrossGrain(sine), least.Edge(sine), least.Edge(-sine), least.End(cosine)),
            Is.EqualTo((44.2085, 36, 46.5526, 36, 84)).Within(1e-4)
        );
    }

    [Test]
    public void P04BoltSpacings()
    {
        var least = new BoltSpacings(FastenerType.Bolt, 12);
        var half = Math.Sqrt(0.5);
        Assert.That(
            (
                least.AlongGrain(half),
                least.AcrossGrain(half),
                least.End(half),
                least.End(-half),
                least.Edge(half),
                least.Edge(-half)
            ),
            Is.EqualTo((56.4853, 48, 84, 62.9117, 40.9706, 36)).Within(1e-4)
        );
    }

    [Test]
    public void AnUnloadedEndAt90DegreesNeedsSevenDiameters() =>
        Assert.That(new BoltSpacings(FastenerType.Bolt, 12).End(0), Is.EqualTo(84));

    [TestCase(1e3, Status.Fail)]
    [TestCase(-1e3, Status.Pass)]
    public void TheEndDistanceDependsOnTheSenseOfTheForce(double force, Status expected) =>
        Assert.That(
            Joint(Dowel(12, 400), [Timber(350, 60), Timber(350, 60)]).Outlined(60, 50).Under(force).Status,
            Is.EqualTo(expected)
        );

    [TestCase(60, Status.Incomplete)]
    [TestCase(30, Status.Fail)]
    public void WithoutForcesOnlyACertainFaultFails(double end, Status expected)
    {
        var result = Joint(Dowel(12, 400), [Timber(350, 60), Timber(350, 60)]).Outlined(end, 50).Unloaded();
        var distances = result
            .Gaps.Select(gap => gap.Message)
            .Where(gap => gap.Id == "connection.too-short-in-tension");
        Assert.That(result.Status, Is.EqualTo(expected));
        Assert.That(distances.Select(gap => (gap.Value("provided"), gap.Value("required"))), Is.EqualTo([(end, 84.0)]));
    }

    [TestCase(70, 20, Status.Pass)]
    [TestCase(30, 40, Status.Pass)]
    [TestCase(30, 20, Status.Fail)]
    public void StaggeredFastenersNeedOneOfTheTwoSpacings(double along, double across, Status expected) =>
        Assert.That(
            (
                Joint(Dowel(12, 400), [Timber(350, 60), Timber(350, 60)]) with
                {
                    Positions = [new(0, 0), new(along, across)],
                }
            )
                .Outlined(100, 50)
                .Under(1e3)
                .Status,
            Is.EqualTo(expected)
        );

    [Test]
    public void ARowThatIsSlightlyAskewIsStillARow()
    {
        var pattern = Joint(Dowel(16, 400), [Timber(350, 60, 4), Timber(350, 60, 4)], 2, 4, 112, 64)
            .Unloaded()
            .Patterns[0]!;
        Assert.That((pattern.Rows, pattern.PerRow), Is.EqualTo((2, 4)));
    }

    [Test]
    public void ACircleOfDowelsSharesAMomentEqually()
    {
        var circle = Joint(Dowel(16, 400), [Timber(350, 60), Timber(350, 60)]) with
        {
            Positions =
            [
                .. Enumerable
                    .Range(0, 8)
                    .Select(i => new Point(150 * double.CosPi(i / 4.0), 150 * double.SinPi(i / 4.0))),
            ],
        };
        var check = circle.Outlined(150, 80).Under(0, 0, 3e6).Of("yield");
        Assert.That(check.Demand!.Value.Value, Is.EqualTo(3e6 / 150 / 8).Within(1e-6));
    }

    [Test]
    public void AMissingOutlineIsAGap() =>
        Assert.That(
            Joint(Dowel(12, 400), [Timber(350, 60), Plate(8)]).Under(10).Gaps.Select(gap => gap.Missing),
            Is.EqualTo(Enumerable.Repeat(Missing.Input, 3))
        );
}
