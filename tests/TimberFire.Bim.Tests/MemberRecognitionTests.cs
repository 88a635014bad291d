using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Geometry;
using TimberFire.Samples;
using static TimberFire.Bim.Tests.Run;

namespace TimberFire.Bim.Tests;

[TestFixture(Style.Extruded)]
[TestFixture(Style.Brep)]
[TestFixture(Style.Triangles)]
public class MemberRecognitionTests(Style style)
{
    [Test]
    public void AMemberExtrudedAcrossItsWidth() =>
        Assert.That(Shaped((0, 0), (4000, 0), (4000, 200), (0, 200)).Size(), Is.EqualTo((100, 200, 4000)));

    [Test]
    public void DepthIsTheUprightSideOfABeamAndTheLongSideOfAColumn()
    {
        var members = Model(
                m =>
                {
                    m.Bar("IfcBeam", "Flat", "C24", default, new(3000, 0, 0), 200, 60);
                    m.Bar("IfcBeam", "Post", "C24", new(0, 900, 0), new(0, 900, 3000), 200, 60);
                },
                style
            )
            .Check()
            .Members;
        Assert.That(members.Select(member => member.Size()), Is.EqualTo([(200, 60, 3000), (60, 200, 3000)]));
    }

    [Test]
    public void ARoundPole()
    {
        var pole = Model(
                m =>
                    m.Element(
                        "IfcColumn",
                        "Pole",
                        "C24",
                        ModelBuilder.Along(default, new(1, 1, 3)),
                        [Prism.Cylinder(200, 0, 4000)]
                    ),
                style
            )
            .Check()
            .Members[0];
        Assert.That((pole.Shape, pole.Size()), Is.EqualTo((MemberShape.Round, (200, 200, 4000))));
    }

    [Test]
    public void BevelsAndPointsDoNotSpoilTheSection()
    {
        MemberResult[] members =
        [
            Shaped((0, 0), (3800, 0), (4000, 200), (350, 200)),
            Shaped((100, 0), (3900, 0), (4000, 100), (3900, 200), (100, 200), (0, 100)),
        ];
        Assert.That(members.Select(member => member.Size()), Has.All.EqualTo((100, 200, 4000)).Within(0.02));
        Assert.That(
            members.Select(member => (member.Shape, member.Member!.Notches.Count, member.Member.WeakSections.Count)),
            Has.All.EqualTo((MemberShape.Rectangular, 0, 0))
        );
    }

    [TestCase(true)]
    [TestCase(false)]
    public void ANotchAtASupportGetsItsCheck(bool below)
    {
        (double, double)[] outline = below
            ? [(0, 50), (120, 50), (120, 0), (4000, 0), (4000, 200), (0, 200)]
            : [(0, 0), (4000, 0), (4000, 200), (120, 200), (120, 150), (0, 150)];
        var member = Model(m => m.Shaped("IfcBeam", "Beam", "C24", default, Vec3.UnitX, 100, outline), style)
            .Check("element,Vz\nBeam,5")
            .Members[0];

        // k_v = 5 / (√200 (√0.1875 + 0.48 √0.7708)) = 0.4138; τ = 7500 / (0.67 · 100 · 150) = 0.7463 against 2.4615.
        Assert.That(member.Size(), Is.EqualTo((100, 200, 4000)));
        Assert.That(member.Of("notch").Utilization, Is.EqualTo(0.30317 / (below ? 0.4138 : 1)).Within(1e-4));
    }

    [Test]
    public void ANotchInTheSpanWeakensItAndIsNotPassed()
    {
        var member = Model(
                m =>
                    m.Shaped(
                        "IfcBeam",
                        "Beam",
                        "C24",
                        default,
                        Vec3.UnitX,
                        100,
                        [(0, 0), (1990, 0), (1990, 40), (2010, 40), (2010, 0), (4000, 0), (4000, 200), (0, 200)]
                    ),
                style
            )
            .Check("element,position,My\nBeam,2000,2")
            .Members[0];
        Assert.That(
            (member.Outcome.Status, member.Of("net-section").Utilization),
            Is.EqualTo((Status.Incomplete, 2e6 / (100 * 160 * 160 / 6.0) / (0.8 * 24 / 1.3))).Within(1e-6)
        );
    }

    [TestCase(30, Status.Pass)]
    [TestCase(90, Status.Incomplete)]
    public void AnOpeningLeavesTheSectionAndLowersTheNetArea(double diameter, Status expected)
    {
        var member = Model(
                m =>
                    m.Opening(
                        m.Beam(),
                        ModelBuilder.Along(new(1500, 0, 0), Vec3.UnitY),
                        Prism.Cylinder(diameter, -99, 99)
                    ),
                style
            )
            .Check("element,N,Vz\nBeam,10,1")
            .Members[0];
        Assert.That((member.Size(), member.Outcome.Status), Is.EqualTo(((100, 200, 4000), expected)));

        // Eq. 6.1. The hole is a polygon, and the scan merges corners under 0.5 mm apart: that is 0.45 % of 110 mm.
        Assert.That(
            member.Assessment.Resistances!.Tension,
            Is.EqualTo(100 * (200 - diameter) * 0.8 * 14.5 / 1.3).Within(0.5).Percent
        );
    }

    [Test]
    public void TaperedCurvedAndSteppedMembersAreNeverChecked()
    {
        IEnumerable<(double, double)> Arc(double radius) =>
            Enumerable.Range(0, 13).Select(i => (radius * Math.Sin((i - 6) * 0.03), radius * Math.Cos((i - 6) * 0.03)));
        MemberResult[] members =
        [
            Shaped((0, 0), (6000, 0), (6000, 600), (0, 300)),
            Shaped((0, 0), (6000, 0), (6000, 400), (0, 385)),
            Shaped((0, 0), (6000, 0), (6000, 300), (3000, 600), (0, 300)),
            Shaped((0, 0), (6000, 0), (6000, 400)),
            Shaped((0, 200), (1200, 0), (6000, 0), (6000, 400), (0, 400)),
            Shaped((0, 0), (6000, 0), (6000, 200), (2000, 200), (2000, 400), (0, 400)),
            Shaped([.. Arc(10_000), .. Arc(10_400).Reverse()]),
        ];
        Assert.That(
            members.Select(member =>
                (member.Shape, member.Outcome.Status, member.Outcome.Utilization, member.Outcome.Fire.Resistance)
            ),
            Has.All.EqualTo((MemberShape.Varying, Status.Incomplete, (double?)null, (double?)null))
        );
    }

    [Test]
    public void BuiltUpMembersAreNeverChecked()
    {
        static Prism Board(double from, double to) => new([(from, -100), (to, -100), (to, 100), (from, 100)], 0, 4000);
        Prism[][] bodies =
        [
            [Board(-60, -20), Board(20, 60)],
            [Board(-45, 0), Board(0, 45)],
            [new([(-10, -100), (10, -100), (10, 60), (60, 60), (60, 100), (-60, 100), (-60, 60), (-10, 60)], 0, 4000)],
        ];
        Assert.That(
            bodies.Select(body =>
                Model(m => m.Element("IfcBeam", "Beam", "C24", ModelBuilder.Along(default, Vec3.UnitX), body), style)
                    .Check()
                    .Members[0]
                    .Shape
            ),
            Has.All.EqualTo(MemberShape.BuiltUp)
        );
    }

    [Test]
    public void OneUnreadableSolidDoesNotStopTheRun()
    {
        var members = Model(
                m =>
                {
                    m.WithItems("IfcBeam", "Broken", "C24", Transform.Identity, m.Step.Add("IFCSECTIONEDSPINE($,$,$)"));
                    m.Beam();
                },
                style
            )
            .Check("element,N\nBroken,1\nBeam,1")
            .Members;
        Assert.That(members.Select(member => member.Outcome.Status), Is.EqualTo([Status.Incomplete, Status.Pass]));
        var unread = members[0].Lacks().WithId("model.unreadable-solid");
        unread.AssertSays("ifc.entity.unsupported", "ifcClass", "IFCSECTIONEDSPINE");
    }

    private MemberResult Shaped(params (double, double)[] outline) =>
        Model(m => m.Shaped("IfcBeam", "Beam", "C24", new(50, 60, 70), new(3, 4, 0), 100, outline), style)
            .Check("element,N\nBeam,1")
            .Members[0];
}
