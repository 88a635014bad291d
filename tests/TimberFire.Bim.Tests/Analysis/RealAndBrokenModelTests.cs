using CsCheck;
using TimberFire.Bim.Loading.Analysis;
using TimberFire.Bim.Results;
using TimberFire.Design.Annexes;
using TimberFire.Ifc;
using TimberFire.Ifc.Analysis;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using static TimberFire.Bim.Tests.Analysis.AnalysedModel;

namespace TimberFire.Bim.Tests.Analysis;

public class RealAndBrokenModelTests
{
    private const string Portal = "bsi_portal_loads_results_ifc4x3.ifc";
    private const double Pound = 4.44822162,
        Inch = 25.4;

    [Test]
    public void SolvingThePortalGivesTheReactionsAndEndForcesInItsFile()
    {
        var model = Read(Portal);
        var (loads, analysis) = (model.Cases.Single(), new BarAnalysis(model, NationalValues.Recommended, _ => null));
        var (force, moment) = (0.0, 0.0);
        Assert.That(
            loads.Results[model.Nodes[0]].Single().Moment.Y,
            Is.EqualTo(66694.8548930371 * Pound * Inch).Within(1e-6).Percent
        );
        foreach (var bar in model.Bars)
        {
            Assert.That(analysis.SolutionOf(bar).Gaps, Is.Empty);
            var (solved, ends) = (analysis.SolutionOf(bar).Of(bar, loads), loads.Results[bar]);

            // The file's end forces have y along the global Y, as its reactions show, although its columns' Axis puts y
            // the other way.
            var axes = new Transform(bar.Axes.X, Vec3.UnitY, bar.Axes.X.Cross(Vec3.UnitY), default);
            Compare(solved.At(0, past: true), axes, ends[0]);
            Compare(solved.At(bar.Length, past: true) * -1, axes, ends[1]);
            if (bar.Joints[0].Node is { Support: not null } foot)
            {
                Compare(solved.At(0, past: true), Transform.Identity, loads.Results[foot].Single());
            }
        }

        TestContext.Out.WriteLine($"Largest differences: {force:P3} in force, {moment:P3} in moment.");

        // The file's displacements show that its results are of a stiffer section than the one that it holds, so they
        // cannot agree exactly.
        Assert.That(Math.Max(force, moment), Is.LessThan(0.005));

        // The flexibility method gives this for the file's own section, with G/E = 11.2/29 and 5/6 of the area in
        // shear: tests/independent/portal_frame.py. The bound cannot be tighter: the file gives its moduli in a unit of
        // mass, so the analysis takes those of steel, and their G/E of 81/210 lowers the moment by 0.008 %.
        var right = analysis.SolutionOf(model.Bars[1]).Of(model.Bars[1], loads).At(0, past: true);
        Assert.That(
            (right.Force.X / Pound, right.Force.Z / Pound, right.Moment.Y / Pound / Inch),
            Is.EqualTo((-1424.64, 7321.67, -43521.7)).Within(0.01).Percent
        );

        void Compare(Resultant solved, Transform axes, ResultSample stated)
        {
            force = Math.Max(force, (solved.Force - axes.Direction(stated.Force)).Length / stated.Force.Length);
            moment = Math.Max(moment, (solved.Moment - axes.Direction(stated.Moment)).Length / stated.Moment.Length);
        }
    }

    [Test]
    public void ThePortalsResultsAreTakenThoughItCallsLocalForcesGlobal()
    {
        var model = Read(Portal);
        var found = model.Bars.Select(new BarAnalysis(model, NationalValues.Recommended, _ => null).Of).ToList();
        Assert.That(found.Select(bar => (bar.Source, bar.Gaps.Count)), Is.All.EqualTo((ForceSource.Model, 0)));
        Assert.That(
            found[2].Diagrams[0].Diagram.At(96 * Inch, past: true).Moment.Y,
            Is.EqualTo(1.5 * ((2278.522 * 96) - 104030.36) * Pound * Inch).Within(0.01).Percent
        );
    }

    [TestCase("etabs17_building.ifc")]
    [TestCase("etabs17_building_ifc2x3.ifc")]
    public void AnEtabsBuildingIsReadAndItsPlanarLoadsLeaveGaps(string name)
    {
        var model = Read(name);
        var analysis = new BarAnalysis(model, NationalValues.Recommended, _ => null);
        Assert.That(
            (model.Bars.Count, model.Nodes.Count, model.Surfaces.Count, model.Cases.Sum(one => one.Actions.Count)),
            Is.EqualTo((32, 40, 13, 14))
        );
        Assert.That(model.Bars[0].Section.InertiaY, Is.EqualTo(Math.Pow(450, 4) / 12).Within(1e-4).Percent);
        Assert.That(
            (model.Bars[0].Material.Modulus, model.Bars[0].Material.Density),
            Is.EqualTo((27386.1, 2548.5)).Within(0.1)
        );
        Assert.That(
            model.Bars.Select(bar => analysis.Of(bar).Gaps.Ids()),
            Is.All.SupersetOf(new[] { "ifc.analysis.planar-load", "ifc.analysis.surface-member" })
        );

        // Through 48 eccentric joints, the weight of all bars arrives at the supports.
        var dead = model.Cases.Single(one => one.Name == "Dead");
        var arrived = model
            .Bars.Where(bar => bar.Joints[0].Node.Support is not null)
            .Sum(bar => analysis.SolutionOf(bar).Of(bar, dead).At(0, past: true).Force.Z);
        Assert.That(
            arrived,
            Is.EqualTo(model.Bars.Sum(bar => bar.Length * bar.Section.Area * bar.Material.Density * 9.81e-9))
                .Within(0.01)
                .Percent
        );
    }

    [Test]
    public void ABrokenLoadGivesAWarningAndAGap()
    {
        var warnings = new List<Message>();
        var found = Find(
            Sample()
                .Replace(
                    "IFCSTRUCTURALLOADLINEARFORCE($,",
                    "IFCSTRUCTURALLOADLINEARFORCE($,'x',",
                    StringComparison.Ordinal
                ),
            warnings
        );
        Assert.That(warnings.Single().Ids(), Does.Contain("ifc.entity.no-number"));
        Assert.That(warnings.Single().Value("ifcClass"), Is.EqualTo("IfcStructuralLoadLinearForce"));
        Assert.That(found["Beam"].Reasons().Ids(), Does.Contain("analysis.unreadable"));
    }

    [Test]
    public void MutatedAnalysisDataNeverStopsTheRun()
    {
        var lines = Sample().Split('\n');
        var (first, last) = (
            Array.FindIndex(lines, line => line.Contains("IFCVERTEXPOINT", StringComparison.Ordinal)),
            Array.FindIndex(lines, line => line.Contains("ANALYSISMODEL", StringComparison.Ordinal))
        );
        string[] values = ["$", "*", "0.", "-1.", "1.E300", "1.E-300", "1.E11", "4000.", "'x'", ".T.", "()", "#99999"];
        var edits = Gen.Select(
            Gen.Int[first, last + 1],
            Gen.Int[0, 99],
            Gen.Int[0, 2 * values.Length],
            Gen.Int[1, last]
        ).Array[1, 3];
        var damaged = 0;
        edits.Each(600, some =>
        {
            var text = lines.ToArray();
            foreach (
                var (line, place, value, other) in some.Where(edit =>
                    !text[edit.Item1].Contains("RELASSOCIATESMATERIAL", StringComparison.Ordinal)
                )
            )
            {
                var parameters = System.Text.RegularExpressions.Regex.Matches(text[line], "(?<=[(,])[^(),]+(?=[,)])");
                if (parameters.Count > 0 && parameters[place % parameters.Count] is var old)
                {
                    text[line] = text[line]
                        .Remove(old.Index, old.Length)
                        .Insert(old.Index, value < values.Length ? values[value] : $"#{other}");
                }
            }

            var found = Find(string.Join('\n', text)).Values;
            damaged += found.Any(one => one.Gaps.Count > 0) ? 1 : 0;
            Assert.That(
                found
                    .SelectMany(one => one.Rows)
                    .All(row =>
                        double.IsFinite(row.N + row.Vy + row.Vz + row.Mt + row.My + row.Mz + row.Position!.Value)
                    ),
                string.Join(' ', some)
            );
        });
        Assert.That(damaged, Is.InRange(120, 540));
    }

    private static AnalysisModel Read(string name)
    {
        using var file = File.OpenRead(Places.Shared($"corpus/{name}"));
        var model = IfcModel.Read(file).ReadAnalysisModels().Single();
        Assert.That(model.FaultMessages, Is.Empty);
        Assert.That(Find(File.ReadAllText(file.Name)), Is.Empty, "It has no timber.");
        return model;
    }

    private static string Sample()
    {
        var (model, top) = (new AnalysedModel(), new Vec3(4000, 0, 3000));
        var (post, beam) = (model.Timber(X(4000), top, "Post"), model.SimpleBeam());
        var (dead, wind, bar) = (
            model.Case("G", weight: Down(1)),
            model.Case("W", "VARIABLE_Q", "WIND_W"),
            model.Bar(X(4000), top, post, endRelease: "TTTTTF", endNode: top + X(50))
        );
        model.Profile(beam, 100, 200, shearModulus: 690);
        model.Varying(dead, beam, (0, default), (4000, Down(3)));
        model.Point(dead, beam, Down(1000), X(1000));
        model.Line(wind, bar, X(1), length: "PROJECTED");
        model.Result(
            wind,
            beam,
            "LOCAL",
            (0, new(-3000, 0, -1125), default),
            (4000, new(3000, 0, 1125), new(0, 4.5e6, 0))
        );
        model.Combination("CO1", "ULS", (dead, 1.35), (wind, 1.5));
        return model.ToString();
    }
}
