using TimberFire.Bim.Loading;
using TimberFire.Design.Actions;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Tests.Analysis.AnalysedModel;
using static TimberFire.Bim.Tests.Analysis.Rows;

namespace TimberFire.Bim.Tests.Analysis;

public class LinkAndCombinationTests
{
    [Test]
    public void AModelWithoutAnalysisDataOrWithoutLoadsGivesNothing()
    {
        var unloaded = new AnalysedModel();
        unloaded.SimpleBeam();
        Assert.That(unloaded.Of(), Is.SameAs(FoundForces.None));
        Assert.That(Find(Run.Model(model => model.Beam()).ToString())["Beam"], Is.SameAs(FoundForces.None));
    }

    [Test]
    public void ABarOnTopOfAShortBeamStandsForItAndNotForTheBattenAbove()
    {
        var model = new AnalysedModel();
        model.Timber(new(100, 0, -100), new(3900, 0, -100));
        model.Timber(new(0, 0, 20), new(4000, 0, 20), "Batten", 60, 40);
        model.Node(default, Pin);
        model.Node(X(4000), Roller);
        model.Line(model.Case("G"), model.Bar(default, X(4000)), Down(1));
        var found = Find(model.ToString());
        Assert.That(found["Batten"], Is.SameAs(FoundForces.None));
        Assert.That((found["Beam"].Complete().At(0).My, found["Beam"].At(0).Vz), Is.EqualTo((0, 2700)));
        Assert.That(found["Beam"].At(1900).My, About(2.7e6));
        Assert.That(found["Beam"].Assumptions.WithId("bar-link.off-axis").Value("offset"), About(100));
    }

    [TestCase("C24", 2)]
    [TestCase("S235", 0)]
    public void TwinsEachTakeATimberBarBetweenThemButNotASteelOne(string material, int linked)
    {
        var model = new AnalysedModel();
        model.Timber(new(0, 60, 0), new(4000, 60, 0));
        model.Timber(new(0, -60, 0), new(4000, -60, 0), "Twin");
        model.Node(default, Clamp);
        var bar = model.Bar(default, X(4000));
        model.Profile(bar, 200, 200, material);
        model.Line(model.Case("G"), bar, Down(1));
        Assert.That(Find(model.ToString()).Values.Count(found => found.Rows.Count > 0), Is.EqualTo(linked));
    }

    [TestCase(6000, 0, "bar-link.not-covered", new object[] { 4000, 6000 })]
    [TestCase(0, 4000, "bar-link.runs-elsewhere", new object[] { "Bar 1" })]
    public void AMemberThatItsBarDoesNotCoverHasAGap(double x, double y, string reason, object[] values)
    {
        var model = new AnalysedModel();
        model.Node(default, Clamp);
        model.Line(model.Case("G"), model.Bar(default, X(4000), model.Timber(default, new(x, y, 0))), Down(1));
        Assert.That(model.Of().Reasons().WithId(reason).Values.Select(value => value.Value), Is.EqualTo(values));
    }

    [Test]
    public void APinnedConnectionGetsNoMomentAsFarAsItReaches()
    {
        var model = new AnalysedModel();
        model.Line(model.Case("G"), model.SimpleBeam(), Down(1));
        model.Physical.Bar("IfcPlate", "Plate", "S235", new(-200, 55, 0), new(450, 55, 0), 10, 200);
        model.Physical.Bolt(new(150, 5, 0), Vec3.UnitY, 12, 110);
        model.Physical.Bolt(new(250, 5, 0), Vec3.UnitY, 12, 110);
        model.Physical.Bolt(new(350, 5, 0), Vec3.UnitY, 12, 110);
        var found = model.Of().Complete();
        Assert.That(found.Rows.Where(row => row.Position <= 350 + 200).Select(row => row.My), Is.All.Zero);
        Assert.That(found.Peak(row => row.My), About(2.7e6));
    }

    [Test]
    public void TheFilesUltimateCombinationsAreUsedWithThePermanentLoadAlone()
    {
        var model = new AnalysedModel();
        var (bar, dead, snow) = (model.SimpleBeam(), model.Case("G"), model.Case("S", "VARIABLE_Q", "SNOW_S"));
        model.Line(dead, bar, Down(1));
        model.Line(snow, bar, Down(2));
        model.Combination("CO1", "ULS", (dead, 1.2), (snow, 1.6));
        model.Combination("CO2", "SLS", (dead, 1), (snow, 1));
        var found = model.Of().Complete();
        Assert.That(
            found.Rows.Select(row => (row.Combination, row.Duration)).Distinct(),
            Is.EqualTo(new[] { ("CO1", LoadDuration.ShortTerm), ("1.2 G", LoadDuration.Permanent) })
        );
        Assert.That(found.Peak(row => row.My), About(4.4 * 2e6));
    }

    [Test]
    public void ServiceabilityCombinationsAloneDoNotServe()
    {
        var model = new AnalysedModel();
        var dead = model.Case("G");
        model.Line(dead, model.SimpleBeam(), Down(1));
        model.Combination("CO1", "", (dead, 1));
        Assert.That(model.Of().Complete().Peak(row => row.My), About(1.35 * 2e6));
    }

    [TestCase("VARIABLE_Q", "WIND_W", 1.35 + (1.5 * 3), LoadDuration.ShortTerm)]
    [TestCase("VARIABLE_Q", "LIVE_LOAD_Q", 1.35 + (1.5 * 5), LoadDuration.MediumTerm)]
    [TestCase("NOTDEFINED", "NOTDEFINED", 1.35 + (1.5 * 5), LoadDuration.Permanent)]
    public void WindsAreAlternativesAndOtherCasesMayActTogether(
        string type,
        string source,
        double load,
        LoadDuration duration
    )
    {
        var model = new AnalysedModel();
        var bar = model.SimpleBeam();
        model.Line(model.Case("G"), bar, Down(1));
        model.Line(model.Case("A", type, source), bar, Down(2));
        model.Line(model.Case("B", type, source), bar, Down(3));
        var found = model.Of().Complete();
        Assert.That(found.Peak(row => row.My), About(load * 2e6));
        Assert.That(found.Rows.MaxBy(row => row.My)!.Duration, Is.EqualTo(duration));
        Assert.That(found.Names(), Does.Contain("1.35 G").And.Contain("G + 1.5 A"));
        Assert.That(found.Rows.Select(row => row.Situation), Has.Some.EqualTo(Situation.Fire));
    }
}
