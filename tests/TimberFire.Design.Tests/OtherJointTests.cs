using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using static TimberFire.Design.Tests.Make;

namespace TimberFire.Design.Tests;

/// <summary>
/// The joints that only the 2020 draft has. tests/independent/draft_connections.py works out the expected values.
/// </summary>
public class OtherJointTests
{
    private const double Design = 0.8 / 1.3;

    private static readonly Fastener Oak = new(FastenerType.Dowel, 20, null) { Material = DowelMaterial.Find("oak") };
    private static readonly StepJoint Single = new(40, 140, 180, 240, new(35, 400));

    [Test]
    public void AWoodenDowelGetsTheDraftEvenUnder2004()
    {
        var result = Joint(Oak, [Timber(350, 50), Timber(350, 50)]).Outlined(150, 70).Under(1e3);
        Assert.That(
            (result.Capacity!.PlaneCharacteristic, result.Edition.Id, result.Status),
            Is.EqualTo((3075.97, "pren1995-2020", Status.Pass)).Within(0.01)
        );
    }

    [TestCase(20, "C24", 39, Status.Fail)]
    [TestCase(20, "C18", 50, Status.Incomplete)]
    [TestCase(20, "GL24h", 50, Status.Incomplete)]
    [TestCase(10, "C24", 50, Status.Incomplete)]
    public void AWoodenDowelHasConditions(double diameter, string timber, double thickness, Status expected) =>
        Assert.That(
            Joint(Oak with { Diameter = diameter }, [new TimberLayer(Class(timber), thickness), Timber(350, 50)])
                .Outlined(150, 70)
                .Under(10)
                .Status,
            Is.EqualTo(expected)
        );

    [TestCase(17.2, 35e3, 30e3, 15, 40422)]
    [TestCase(35, 96e3, 65e3, 2, 57217)]
    public void ATubeHasItsTabulatedValuesAndItsCurve(
        double diameter,
        double capacity,
        double modulus,
        double slip,
        double force
    )
    {
        var found = Tubes(diameter).Unloaded().Capacity!;
        Assert.That(
            (
                found.PlaneCharacteristic,
                found.SlipModulus!.Value,
                found.LoadSlip.Single(point => point.Slip == slip).Force
            ),
            Is.EqualTo((capacity, modulus, force)).Within(0.5)
        );
    }

    [Test]
    public void TheGlueLineTakesEachPlanesForceAndMoment()
    {
        var (pulled, turned) = (Tubes(21.3).Under(100e3), Tubes(21.3).Under(0, 0, 10e6));
        Assert.That(
            pulled.Of("glue-line").Utilization,
            Is.EqualTo(50e3 / (400 * 300) / (0.5 * 4 * Design)).Within(1e-9)
        );
        Assert.That(
            turned.Of("glue-line").Utilization,
            Is.EqualTo(5e6 / (400 * 300 * 300 * 4 * Design / 8)).Within(1e-9)
        );
        Assert.That(
            (pulled.Of("spacing-a3").Demand!.Value.Value, turned.Of("spacing-a3").Demand!.Value.Value),
            Is.EqualTo((3.5 * 21.3, 2.5 * 21.3)).Within(1e-9)
        );
    }

    [Test]
    public void TubesOutsideTheRuleGetNoNumber() =>
        Assert.That(
            new[] { Tubes(25), Tubes(21.3) with { ServiceClass = 3 } }.Select(joint => joint.Under(10).Capacity),
            Has.All.Null
        );

    // π · 16 · l · f_vr, and at most 210000 · 151.8 · 0.0024.
    [TestCase(200, 40212.4)]
    [TestCase(400, 65345.1)]
    [TestCase(900, 76508.1)]
    public void TheBondOfARod(double length, double expected) =>
        Assert.That(Rods(1, 1, length).Pulled(1e3).Of("bond").Value("F_ax,b,k"), Is.EqualTo(expected).Within(0.1));

    [TestCase(1, 2, 1)]
    [TestCase(2, 2, 0.9)]
    [TestCase(2, 3, 0.8)]
    public void BrittleRodsLoseInAGroup(int rows, int perRow, double factor)
    {
        var result = Rods(rows, perRow, 400).Pulled(1e3);
        Assert.That(
            (result.Of("fastener-tension").Resists(), result.Capacity!.AxialDesign!.Value),
            Is.EqualTo((factor * 87437.8, factor * rows * perRow * 65345.1 * Design)).Within(0.2)
        );
    }

    [TestCase(640, Status.Incomplete, Status.Fail)]
    [TestCase(180, Status.Pass, Status.Pass)]
    public void OnlyRodsThatYieldFirstMayBeMany(double yield, Status many, Status required)
    {
        var joint = Rods(3, 3, 640);
        joint = joint with { Fastener = joint.Fastener with { Steel = new("test", yield, 800) } };
        Assert.That(
            (
                joint.Pulled(1e3).Status,
                (joint with { Fastener = joint.Fastener with { MustBeDuctile = true } }).Pulled(1e3).Status
            ),
            Is.EqualTo((many, required))
        );
    }

    [Test]
    public void OverlapsAndEdgesComeOffTheTimberAroundRods() =>
        // Squares of 96 mm at 80 mm, cut off 45 mm from the outer rods: 170 × 170.
        Assert.That(
            Rods(2, 2, 400, 45).Pulled(1e3).Of("net-tension").Value("A_ef"),
            Is.EqualTo(170 * 170).Within(1e-6)
        );

    [Test]
    public void AMomentPullsTheOuterRods() =>
        Assert.That(
            ConnectionDesign
                .Check(Rods(2, 2, 400), [new(new(), 0, 0, 0) { Axial = 20e3, Prying = new(0, 1.6e6) }])
                .Of("bond")
                .Demand!.Value.Value,
            Is.EqualTo(5e3 + 10e3).Within(1e-6)
        );

    [Test]
    public void ARodInShear()
    {
        var inEnd = Rods(1, 1, 200);
        inEnd = inEnd with { Fastener = inEnd.Fastener with { Eccentricity = 20 } };
        var inSide = inEnd with { Layers = [(TimberLayer)inEnd.Layers[0] with { IsEndGrain = false }] };
        Assert.That(
            (inSide.Unloaded().Mode("a1"), inSide.Unloaded().Mode("b1")),
            Is.EqualTo((38404.5, 10712.9)).Within(0.1)
        );
        Assert.That(inEnd.Unloaded().Mode("a1"), Is.EqualTo(38404.5 * 0.1 / 1.25).Within(0.1));
        var both = inEnd.Pulled(10e3, 500);
        Assert.That(
            both.Of("combined").Utilization,
            Is.EqualTo(both.Of("bond").Utilization + both.Of("yield").Utilization).Within(1e-9)
        );
    }

    [Test]
    public void ARodThatStopsShortSplitsTheBeamItHangsFrom()
    {
        // 0.8 · 21.25 · 96 · √(200 / (1 − 200 / 500)).
        var beam = Timber(385, 200, like: "GL24h") with { Beyond = 300, Clearances = [new(1000, 1000, 80, 80)] };
        Assert.That(
            (Rods(1, 1, 200) with { Layers = [beam] }).Pulled(1e3).Of("splitting").Value("F_90,Rk"),
            Is.EqualTo(29796.1).Within(0.1)
        );
    }

    [Test]
    public void AShortBondFails() =>
        Assert.That(Rods(1, 1, 159).Pulled(10).Governing!.Rule.Id, Is.EqualTo("bond-length"));

    [Test]
    public void ASingleStepJoint()
    {
        var result = Pressed(Single, 30e3);
        Assert.That(
            (result.Of("step-contact").Resists(), result.Status),
            Is.EqualTo((38438.2, Status.Pass)).Within(0.1)
        );
        Assert.That(
            result.Of("step-shear").Utilization,
            Is.EqualTo(30e3 * double.CosPi(40 / 180.0) / (140 * 8 * 35) / (0.6 * 4 * Design)).Within(1e-9)
        );
    }

    [Test]
    public void ADoubleStepJointSharesTheForceByItsTeeth()
    {
        var result = Pressed(Single with { Front = new(35, 150), Rear = new(55, 600) }, 60e3);
        Assert.That(result.Of("step-contact").Resists(), Is.EqualTo(38438.2 + 32014.3).Within(0.1));
        Assert.That(
            result.Of("step-shear").Value("F cos β"),
            Is.EqualTo(60e3 * double.CosPi(40 / 180.0) * 38438.2 / 70452.5).Within(0.1)
        );
    }

    [Test]
    public void ASteepStrutBearsOnTheBeam() =>
        // 30000 sin 60° / (140 (180 / sin 60° − 35 tan 30°)).
        Assert.That(
            Pressed(Single with { Angle = 60 }, 30e3).Of("step-bearing").Demand!.Value.Value,
            Is.EqualTo(0.9890).Within(1e-4)
        );

    [Test]
    public void AStepJointHasLimits()
    {
        (StepJoint Joint, double Force)[] cases =
        [
            (Single, -1),
            (Single with { Front = new(35, 149) }, 1),
            (Single with { Front = new(61, 400) }, 1),
            (Single with { Rear = new(44, 600) }, 1),
        ];
        Assert.That(
            cases.Select(each => Pressed(each.Joint, each.Force).Governing!.Rule.Id),
            Is.EqualTo(["step-tension", "step-heel", "step-depth", "step-stagger"])
        );
        Assert.That(
            new[] { Single with { Front = new(50, 400) }, Single with { FaceAngle = 10 } }.Select(joint =>
                Pressed(joint, 1).Status
            ),
            Has.All.EqualTo(Status.Incomplete)
        );
    }

    [Test]
    public void NoneOfThemGetsAFireRating()
    {
        Connection[] joints =
        [
            Joint(Oak, [Timber(350, 80), Timber(350, 80), Timber(350, 80)]).Outlined(150, 70),
            Tubes(21.3),
            Rods(1, 1, 400),
            Single.Between(Class("C24"), Class("C24")),
        ];
        Assert.That(
            joints.Select(joint => (joint with { Fire = new() { Required = 15 } }).Under(-10).Gaps.Single().Missing),
            Has.All.EqualTo(Missing.FireRule)
        );
    }

    private static ConnectionAssessment Pressed(StepJoint joint, double force) =>
        joint.Between(Class("C24"), Class("C24")).Under(-force);

    private static Connection Tubes(double diameter) =>
        Joint(
                Dowel(diameter, 360) with
                {
                    Type = FastenerType.Tube,
                    Reinforcement = new(18, 400, 300),
                },
                [Timber(350, 60), Timber(350, 120), Timber(350, 60)],
                2,
                2,
                150,
                150
            )
            .Outlined(125, 125);

    private static Connection Rods(int rows, int perRow, double length, double edge = 70)
    {
        var joint = Joint(
            Dowel(16, 800) with
            {
                Type = FastenerType.GluedRod,
                Steel = SteelGrade.Find("8.8"),
            },
            [Timber(385, length, like: "GL24h")],
            rows,
            perRow,
            80,
            80
        );
        var (wide, deep) = (80 * (perRow - 1), 80 * (rows - 1));
        Clearance[] around =
        [
            .. joint.Positions.Select(at => new Clearance(
                edge + wide - at.X,
                edge + at.X,
                edge + deep - at.Y,
                edge + at.Y
            )),
        ];
        return joint with { Layers = [(TimberLayer)joint.Layers[0] with { IsEndGrain = true, Clearances = around }] };
    }
}
