using System.Text.RegularExpressions;
using CsCheck;
using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Tests.Analysis.AnalysedModel;
using static TimberFire.Bim.Tests.Analysis.Rows;

namespace TimberFire.Bim.Tests.Analysis;

/// <summary>Against the closed forms of beam theory. A permanent case alone is checked as 1.35 G.</summary>
public class SolvedModelTests
{
    private static readonly Transform Turned = new(new(0.6, 0.8, 0), new(-0.8, 0.6, 0), Vec3.UnitZ, new(4e8, 5e9, 3e5));

    [Test]
    public void ASimpleBeamIsTheSameInEverySchemaUnitAndPlace(
        [Values("IFC2X3", "IFC4", "IFC4X3_ADD2")] string schema,
        [Values(1, 25.4, 1000)] double unit,
        [Values] bool related
    )
    {
        var model = new AnalysedModel(
            new()
            {
                Schema = schema,
                Unit = unit,
                Site = related ? Transform.Identity : Turned,
            },
            newtons: unit == 1000 ? 1000 : 1
        );
        var bar = model.SimpleBeam(related: related);
        model.Line(model.Case("G"), bar, Down(1));
        model.Line(model.Case("Q", "VARIABLE_Q", "LIVE_LOAD_Q"), bar, Down(2));
        var found = model.Of().Complete();
        Assert.That(found.Source, Is.EqualTo(ForceSource.Analysis));
        Assert.That(found.Peak(row => row.My), About(4.35 * 4000 * 4000 / 8));
        Assert.That(found.Peak(row => Math.Abs(row.Vz)), About(4.35 * 2000));
        Assert.That(
            found.Peak(row => Math.Abs(row.N) + Math.Abs(row.Vy) + Math.Abs(row.Mt) + Math.Abs(row.Mz)),
            Is.Zero
        );
    }

    [Test]
    public void ATriangularLoadPeaksBetweenTheSteps()
    {
        var model = new AnalysedModel();
        model.Varying(model.Case("G"), model.SimpleBeam(), (0, default), (4000, Down(3)));
        Assert.That(
            model.Of().Complete().At(4000 / Math.Sqrt(3)).My,
            About(1.35 * 3 * 4000 * 4000 / (9 * Math.Sqrt(3)))
        );
    }

    [Test]
    public void Ifc2X3GivesAVaryingLoadByItsPoints()
    {
        var model = new AnalysedModel(new() { Schema = "IFC2X3" });
        model.Varying(model.Case("G"), model.SimpleBeam(), (0, default), (2000, Down(3)), (4000, default));
        Assert.That(model.Of().Complete().Peak(row => row.My), About(1.35 * 3 * 16e6 / 12));
    }

    [Test]
    public void APointLoadGivesItsMomentWhereverItStandsAndHoweverTheBarRuns() =>
        Gen.Select(Gen.Int[20, 3980], Gen.Bool, Gen.Bool)
            .Each(25, given =>
            {
                var (at, reversed, turned) = given;
                var model = new AnalysedModel();
                model.Timber(default, X(4000));
                model.Node(default, Pin);
                model.Node(X(4000), Roller);
                model.Point(
                    model.Case("G"),
                    model.Bar(X(reversed ? 4000 : 0), X(reversed ? 0 : 4000), up: turned ? Vec3.UnitY : null),
                    Down(1000),
                    X(at)
                );
                var found = model.Of().Complete();
                Assert.That(found.Peak(row => row.My), About(1350.0 * at * (4000 - at) / 4000));
                Assert.That(found.At(0).Vz, About(1350.0 * (4000 - at) / 4000));
                Assert.That(found.At(4000).Vz, About(-1350.0 * at / 4000));
                Assert.That(
                    found.Rows.Where(row => row.Position is <= 200 or >= 3800).Select(row => row.My),
                    Is.All.Zero,
                    "A pin's connection gets no span moment."
                );
            });

    [TestCase("GLOBAL", "TRUE", 5000 * 4000 / 8)]
    [TestCase("GLOBAL", "PROJECTED", 4000 * 4000 / 8)]
    [TestCase("LOCAL", "TRUE", 5000 * 5000 / 8)]
    public void ARafterTakesEachKindOfLineLoad(string axes, string length, double moment)
    {
        var (model, top) = (new AnalysedModel(), new Vec3(4000, 0, 3000));
        model.Node(default, "TTTTFT");
        model.Node(top, Roller);
        model.Line(model.Case("G"), model.Bar(default, top, model.Timber(default, top)), Down(1), axes, length);
        Assert.That(model.Of().Complete().Peak(row => row.My), About(1.35 * moment));
    }

    // C24 has a mean density of 420 kg/m³.
    [TestCase("IFC4", -1)]
    [TestCase("IFC4", 1)]
    [TestCase("IFC2X3", -1)]
    [TestCase("IFC2X3", 1)]
    public void SelfWeightActsWithTheLoadsWhicheverWayZPoints(string schema, int down)
    {
        var model = new AnalysedModel(new() { Schema = schema });
        model.Line(
            model.Case("G", source: "DEAD_LOAD_G", weight: new(0, 0, down)),
            model.SimpleBeam(),
            new(0, 0, 0.1 * down)
        );
        Assert.That(
            Math.Abs(model.Of().Complete().Peak(row => row.My)),
            About(1.35 * (0.1 + (0.02 * 420 * 9.81 / 1000)) * 2e6)
        );
    }

    [TestCase(1, 2)]
    [TestCase(2, 1)]
    [TestCase(1, 1)]
    public void TwoSpansLinkHoweverTheyAreDivided(int members, int bars)
    {
        var model = new AnalysedModel();
        var dead = model.Case("G");
        model.Timber(default, X(8000 / members));
        model.Timber(members == 2 ? X(4000) : new(0, 900, 0), members == 2 ? X(8000) : new(8000, 900, 0), "Other");
        model.Node(default, Pin);
        model.Node(X(4000), Roller);
        model.Node(X(8000), Roller);
        for (var i = 0; i < bars; i++)
        {
            model.Line(dead, model.Bar(X(8000 / bars * i), X(8000 / bars * (i + 1))), Down(1));
        }

        var found = Find(model.ToString());
        Assert.That(found["Beam"].Complete().At(4000).My, About(-1.35 * 2e6));
        Assert.That(found["Beam"].At(1500).My, About(1.35 * 9 * 16e6 / 128));
        Assert.That(
            members == 2 ? found["Other"].Complete().At(0).Vz : found["Other"].Rows.Count + found["Other"].Gaps.Count,
            About(members == 2 ? 1.35 * 2500 : 0)
        );
    }

    // A propped cantilever, whose prop is as stiff as its tip: R = 3qL/8 / (1 + 3EI/kL³), with E = 11000 from C24.
    [Test]
    public void ASpringSharesTheLoadByTheStiffnessOfTheMembersClass(
        [Values(1, 1000)] double unit,
        [Values] bool hasProfile
    )
    {
        var model = new AnalysedModel(new() { Unit = unit }, newtons: unit);
        model.Node(default, Clamp);
        model.Node(X(4000), "FFFFFF", spring: 3 * 11000 * (100 * 8e6 / 12) / 64e9);
        var bar = model.Bar(default, X(4000), model.Timber(default, X(4000)));
        if (hasProfile)
        {
            model.Profile(bar, 100, 200);
        }

        model.Line(model.Case("G"), bar, Down(1));
        Assert.That(model.Of().Complete().At(4000).Vz, About(-1.35 * 1500 / 2));
    }

    // Timoshenko's propped cantilever: the clamp's moment is qL²/8 / (1 + 3EI/(GA L²)), with 5/6 of the area.
    [Test]
    public void AStatedShearModulusBringsInShearDeformation([Values] bool reversed)
    {
        var model = new AnalysedModel();
        model.Timber(default, X(2000));
        model.Node(default, Clamp);
        model.Node(X(2000), Roller);
        var bar = model.Bar(X(reversed ? 2000 : 0), X(reversed ? 0 : 2000));
        model.Profile(bar, 100, 200, shearModulus: 600);
        model.Line(model.Case("G"), bar, Down(1));
        Assert.That(model.Of().Complete().At(0).My, About(-1.35 * 5e5 / (1 + (3 * 11000 * (8e8 / 12) / (1e7 * 4e6)))));
    }

    [TestCase(null, -16e6 / 12)]
    [TestCase("TTTTFF", -16e6 / 8)]
    public void AnEndReleaseFreesAClamp(string? release, double moment)
    {
        var model = new AnalysedModel();
        model.Node(default, Clamp);
        model.Node(X(4000), Clamp);
        model.Line(
            model.Case("G"),
            model.Bar(default, X(4000), model.Timber(default, X(4000)), endRelease: release),
            Down(1)
        );
        Assert.That(model.Of().Complete().At(0).My, About(1.35 * moment));
    }

    [Test]
    public void AnEccentricNodeBendsAColumn()
    {
        var (model, top, corbel) = (new AnalysedModel(), new Vec3(0, 0, 3000), new Vec3(0, 150, 3000));
        model.Node(default, Clamp);
        model.Bar(default, top, model.Timber(default, top), endNode: corbel);
        model.Point(model.Case("G"), model.Node(corbel), Down(10_000));
        var middle = model.Of().Complete().At(1500);
        Assert.That(middle.N, About(-13_500));
        Assert.That(Math.Abs(middle.My), About(13_500 * 150));
    }

    // The roller runs on a slope of 3 in 4, so it pushes along the beam with 3/4 of what it carries.
    [Test]
    public void ASupportActsInItsOwnAxes()
    {
        var model = new AnalysedModel();
        model.Line(model.Case("G"), model.SimpleBeam(), Down(1));
        var (axes, roller) = (
            model.Physical.Step.Axes(new(new(0.8, 0, 0.6), Vec3.UnitY, new(-0.6, 0, 0.8), default)),
            model.Node(X(4000))
        );
        var text = Regex.Replace(model.ToString(), $@"(?m)^({roller}=.*)\$\);", $"$1{axes});");
        Assert.That(Find(text)["Beam"].Complete().Peak(row => row.N), About(-1.35 * 1500));
    }

    // The release is about z of axes whose z is the bar's y.
    [Test]
    public void AReleaseActsInItsOwnAxes()
    {
        var model = new AnalysedModel();
        model.Node(default, Clamp);
        model.Node(X(4000), Clamp);
        model.Line(
            model.Case("G"),
            model.Bar(default, X(4000), model.Timber(default, X(4000)), endRelease: "TTTTTF"),
            Down(1)
        );
        var axes = model.Physical.Step.Axes(new(Vec3.UnitX, -Vec3.UnitZ, Vec3.UnitY, default));
        var text = Regex.Replace(model.ToString(), @"(CONNECTSSTRUCTURALMEMBER.*#\d+,#\d+,#\d+,\$,\$,)\$", $"$1{axes}");
        Assert.That(Find(text)["Beam"].Complete().At(0).My, About(-1.35 * 2e6));
    }

    [Test]
    public void BarsWithoutRelationsToTheirNodesAreJoinedByPlace()
    {
        var (model, middle, far) = (new AnalysedModel(), X(2000), new Vec3(2000, 3000, 0));
        model.SimpleBeam();
        model.Node(far, "TFTFFF");
        model.Line(
            model.Case("G"),
            model.Bar(middle, far, model.Timber(middle, far, "Joist"), kind: "PIN_JOINED_MEMBER"),
            Down(1)
        );
        var found = Find(Regex.Replace(model.ToString(), ".*CONNECTSSTRUCTURALMEMBER.*", ""));
        Assert.That(found["Beam"].Complete().Peak(row => row.My), About(1.35 * 1500 * 1000));
    }

    [Test]
    public void APlaneTrussIsHeldOutOfItsPlaneUnlessItIsLoadedThatWay(
        [Values(0, 500)] double sideways,
        [Values] bool turned
    )
    {
        var (model, apex) = (
            new AnalysedModel(new() { Site = turned ? Turned : Transform.Identity }),
            new Vec3(2000, 0, 1500)
        );
        model.Node(default, "TFTFFF");
        model.Node(X(4000), "FFTFFF");
        foreach (
            var (name, from, to) in new[] { ("Tie", X(0), X(4000)), ("Left", X(0), apex), ("Right", apex, X(4000)) }
        )
        {
            model.Bar(from, to, model.Timber(from, to, name), kind: "PIN_JOINED_MEMBER");
        }

        model.Point(model.Case("G"), model.Node(apex), new(0, sideways, -6000));
        var found = Find(model.ToString());
        if (sideways > 0)
        {
            Assert.That(
                (found["Tie"].Rows.Count, found["Tie"].Reasons().Ids().Contains("frame-solution.mechanism")),
                Is.EqualTo((0, true))
            );
            return;
        }

        Assert.That(found["Tie"].Complete().Peak(row => row.N), About(1.35 * 4000));
        Assert.That(found["Left"].Complete().Peak(row => row.N), About(-1.35 * 5000));
    }

    [Test]
    public void AMechanismIsReportedWithItsPlaceThoughNoLoadMovesItAndSparesWhatStandsApart()
    {
        var model = new AnalysedModel();
        var (foot, top, dead) = (new Vec3(0, 2000, 0), new Vec3(0, 2000, 3000), model.Case("G"));
        model.Line(dead, model.SimpleBeam(), Down(1));
        model.Node(foot, "TTTFFT");
        model.Bar(foot, top, model.Timber(foot, top, "Post"));
        model.Point(dead, model.Node(top), Down(1000));
        var found = Find(model.ToString());
        var mechanism = found["Post"].Reasons().WithId("frame-solution.mechanism");
        Assert.That((mechanism.Value("x"), mechanism.Value("y"), mechanism.Value("z")), Is.EqualTo((0, 2000, 3000)));
        Assert.That(found["Post"].Rows, Is.Empty);
        found["Beam"].Complete();
    }

    [TestCase("IFCSTRUCTURALLOADSINGLEDISPLACEMENT($,0.,0.,-10.,$,$,$)", "ifc.analysis.settlement")]
    [TestCase("IFCSTRUCTURALLOADTEMPERATURE($,20.,$,$)", "ifc.analysis.temperature-load")]
    public void ALoadThatCannotBeAppliedIsAGap(string load, string what)
    {
        var model = new AnalysedModel();
        model.Line(model.Case("G"), model.SimpleBeam(), Down(1));
        model.Other(model.Case("U"), model.Node(default), model.Add(load));
        var gap = model.Of().Reasons().WithId("frame-solution.load-not-applied");
        Assert.That(gap.Value("loadCase"), Is.EqualTo("U"));
        Assert.That(gap.Ids(), Does.Contain(what));
    }

    [TestCase(1000, "")]
    [TestCase(-1000, "frame-solution.slack-bar")]
    public void ATieMayNotBePushed(double pull, string reason)
    {
        var model = new AnalysedModel();
        model.Node(default, Pin);
        model.Point(model.Case("G"), model.Node(X(4000), Roller), X(pull));
        model.Bar(default, X(4000), model.Timber(default, X(4000)), kind: "TENSION_MEMBER");
        Assert.That(model.Of().Reasons().Ids(), reason == "" ? Is.Empty : Does.Contain(reason));
    }
}
