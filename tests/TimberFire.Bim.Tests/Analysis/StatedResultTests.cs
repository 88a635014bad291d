using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;
using static TimberFire.Bim.Tests.Analysis.AnalysedModel;
using static TimberFire.Bim.Tests.Analysis.Rows;

namespace TimberFire.Bim.Tests.Analysis;

/// <summary>
/// The results are those of a propped cantilever under 1 N/mm. The file's supports would give other forces, so these
/// cannot come from solving it.
/// </summary>
public class StatedResultTests
{
    [Test]
    public void TheSpanIsRebuiltFromTheEndForces(
        [Values(1, 1000)] double unit,
        [Values] bool related,
        [Values("LOCAL", "GLOBAL")] string axes
    )
    {
        var (model, end) = (new AnalysedModel(new() { Unit = unit }, newtons: unit), new Vec3(0, 4000, 0));
        var beam = model.Timber(default, end);
        var (bar, dead) = (model.Bar(default, end, related ? beam : null), model.Case("G"));
        model.Line(dead, bar, Down(1));
        model.Result(
            dead,
            bar,
            axes,
            (0, Down(-2500), axes == "LOCAL" ? new(0, -2e6, 0) : X(2e6)),
            (4000, Down(-1500), default)
        );
        var found = model.Of().Complete();
        Assert.That(found.Source, Is.EqualTo(ForceSource.Model));
        Assert.That(found.At(0).My, About(-1.35 * 2e6));
        Assert.That(found.At(2500).My, About(1.35 * 1.125e6));
    }

    [Test]
    public void SectionForcesOfACombinationAreReadInAnySignsButKeepTheirTension(
        [Values(1, -1)] int shear,
        [Values(1, -1)] int moment
    )
    {
        var model = new AnalysedModel();
        var (bar, dead) = (model.SimpleBeam(), model.Case("G"));
        model.Line(dead, bar, Down(0.5));
        (double, Vec3, Vec3) Sample(double at, double v, double m) =>
            (at, new(700, 0, shear * v), new(0, moment * m, 0));
        model.Result(
            model.Combination("CO1", "ULS", (dead, 2)),
            bar,
            "LOCAL",
            Sample(0, 2500, -2e6),
            Sample(2000, 500, 1e6),
            Sample(4000, -1500, 0)
        );
        var found = model.Of().Complete();
        Assert.That((found.Source, found.At(2500).My, found.At(2500).N), Is.EqualTo((ForceSource.Model, 1.125e6, 700)));
    }

    [Test]
    public void TheSelfWeightIsWhatTheResultsShow()
    {
        var model = new AnalysedModel();
        model.Result(
            model.Case("G", weight: Down(1)),
            model.SimpleBeam(),
            "LOCAL",
            (0, Down(-200), default),
            (4000, Down(-200), default)
        );
        Assert.That(model.Of().Complete().At(2000).My, About(1.35 * 0.1 * 2e6));
    }

    [Test]
    public void EndForcesWithoutTheirLoadsLeaveAGapEvenUnderALargeAxialForce()
    {
        var model = new AnalysedModel();
        model.Result(
            model.Case("G"),
            model.SimpleBeam(),
            "LOCAL",
            (0, new(5e5, 0, 2000), default),
            (4000, new(-5e5, 0, 2000), default)
        );
        var found = model.Of();
        Assert.That(found.Reasons().Ids(), Does.Contain("analysis.unbalanced-results"));
        Assert.That(found.Rows.Select(row => row.Position).Distinct(), Is.EquivalentTo(new double[] { 0, 4000 }));
        Assert.That(found.Peak(row => row.N), About(-1.35 * 5e5));
    }
}
