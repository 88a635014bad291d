using TimberFire.Bim.Results;
using TimberFire.Bim.Tests.Analysis;
using static TimberFire.Bim.Tests.Analysis.AnalysedModel;

namespace TimberFire.Bim.Tests;

public class ForceSourceTests
{
    private const string AreaLoad =
        """{ "rules": [{ "select": {}, "areaLoad": { "permanent": 3, "width": 1000 } }] }""";

    [TestCase(true, true, true, ForceSource.Table, 7)]
    [TestCase(false, true, true, ForceSource.Model, 1.35 * 2)]
    [TestCase(false, false, true, ForceSource.Analysis, 1.35 * 2)]
    [TestCase(false, false, false, ForceSource.Estimate, 1.35 * 3.0824 * 3.9 * 3.9 / 8)]
    public void EachSourceWinsOverTheNext(
        bool hasTable,
        bool hasResults,
        bool hasLoads,
        ForceSource source,
        double moment
    )
    {
        // A beam of 4 m, which lies 100 mm on a wall at each end, and 1 kN/m in the model.
        var model = new AnalysedModel();
        var bar = model.SimpleBeam();
        Array.ForEach([0, 4000], x => model.Physical.Wall("Wall", x, -3000, -100));
        if (hasLoads)
        {
            var dead = model.Case("G");
            model.Line(dead, bar, Down(1));
            if (hasResults)
            {
                model.Result(dead, bar, "GLOBAL", (0, Down(-2000), default), (4000, Down(-2000), default));
            }
        }

        var beam = Run.Check(model.ToString(), hasTable ? "element,My\nBeam,7" : null, AreaLoad).Members.Single();
        Assert.That(beam.ForceSource, Is.EqualTo(source));
        Assert.That(beam.Sagging(), Is.EqualTo(moment).Within(0.1).Percent);
    }
}
