using TimberFire.Bim.Results;
using static TimberFire.Bim.Tests.Structures;

namespace TimberFire.Bim.Tests;

/// <summary>Real exports under area loads, against statics by hand in kN and m.</summary>
public class CorpusEstimateTests
{
    private const string Everything = """
        { "rules": [
          { "select": {}, "strengthClass": "C24" },
          { "select": { "ifcClass": ["IfcBeam", "IfcMember"] }, "areaLoad": { "permanent": 0.5, "imposed": 1 } }] }
        """;

    /// <summary>kN/m³ of C24 and GL24h.</summary>
    private const double Timber = 420 * 9.81e-3;

    [Test]
    public void TheRoofOfTheFzkHouse()
    {
        var result = Check(
            "archicad20_fzk_haus.ifc",
            """
            { "materials": { "Solid": "C24" }, "rules": [
              { "select": { "name": "Sparren*" }, "areaLoad": { "permanent": 0.6, "snow": 0.7 } }] }
            """
        );

        // Rafters of 80 × 160 at 30° and 0.7 m centres are 6.443 long. They overhang the wall plate by 0.89, and span
        // 5.486 to the ridge.
        var cos = Math.Sqrt(0.75);
        var across = ((1.35 * ((0.6 * 0.7) + (0.08 * 0.16 * Timber))) + (1.5 * 0.7 * 0.7 * cos)) * cos;
        var toRidge = 6.443 * ((6.443 / 2) - 0.89) / 5.486;
        Near(result.The("Sparren-2").Sagging(), across * Math.Pow(toRidge - 0.067, 2) / 2, 0.5);
        Near(result.The("Sparren-2").Hogging(), across * 0.89 * 0.89 / 2, 1);

        // The roof is 13 m long. Each gable takes half the ridge's snow from both slopes, and a wall plate the rest of
        // one slope's.
        Near(result.The("First").LoadPath!.Supports[0].Load.Snow / 1e3, 0.7 * cos * toRidge * 13, 0.5);
        Near(
            result.The("Pfette-1-1").LoadPath!.Supports.Sum(support => support.Load.Snow) / 1e3,
            0.7 * cos * (6.443 - toRidge) * 13,
            0.5
        );
        Assert.That(
            result.Members.Select(member => member.ForceSource),
            Is.EqualTo(Enumerable.Repeat(ForceSource.Estimate, 45))
        );
        Assert.That(result.Incomplete(), Is.Empty);
    }

    [Test]
    public void TheFloorsOfTheRevitSample()
    {
        var result = Check(
            "revit2021_structural_sample.ifc",
            """
            { "rules": [
                { "select": { "name": ["*80/160*", "*120/180*", "*120/200*"] }, "areaLoad": { "permanent": 1, "imposed": 2 } },
                { "select": { "name": "tapered*" }, "areaLoad": { "permanent": 1.1, "snow": 0.7 } }] }
            """
        );
        double Sagging(int id) =>
            result.Members.Single(member => member.Name.EndsWith($":{id}", StringComparison.Ordinal)).Sagging();
        static double OnJoist(double area) => (1.35 * (0.45 + (area * Timber))) + (1.5 * 2 * 0.45);

        // Joists at 0.45 span 1.5 and 3. The girder of 160 × 360 spans 5.797, with eleven of the longer ones on each
        // side.
        var pair = OnJoist(0.12 * 0.18) * 3;
        Near(Sagging(1175809), OnJoist(0.08 * 0.16) * 1.5 * 1.5 / 8, 0.5);
        Near(Sagging(1175873), OnJoist(0.12 * 0.18) * 3 * 3 / 8, 0.5);
        Near(
            Sagging(1117306),
            (pair * ((5.5 * 5.797 / 2) - (15 * 0.45))) + (1.35 * 0.16 * 0.36 * Timber * 5.797 * 5.797 / 8),
            0.5
        );
        Assert.That(
            result.Members.Count(member => member.ForceSource == ForceSource.Estimate),
            Is.GreaterThanOrEqualTo(177)
        );
    }

    [Test]
    public void AWallOfStudsInOneElementIsNoMechanism() =>
        Assert.That(
            Check("bsi_stud_wall_ifc4x3.ifc", Everything).Members.SelectMany(member => member.GapMessages()).Ids(),
            Does.Not.Contain("estimate.mechanism")
        );

    [Test]
    public void SheathingAndCornerBracesBringNoUnknownLoad() =>
        Assert.That(
            Check("homeskz_house_sample1.ifc", Everything)
                .Members.SelectMany(member => member.GapMessages())
                .Where(gap => gap.Id == "estimate.unknown-load")
                .Select(gap => gap.Value("other")),
            Has.None.Match("^(面材|火打)")
        );

    // Check asserts the balance; this makes sure that there is something to balance.
    [Test]
    public void MeshedMembersKeepTheBalance() =>
        Assert.That(Check("cadwork30_bsh_gl24.ifc", Everything).Balance!.Applied.Total, Is.Positive);

    private static ModelResult Check(string name, string project)
    {
        using var scratch = new Scratch();
        var result = CheckedModel
            .Check(Places.Shared($"corpus/{name}"), new() { ProjectPath = scratch.Write("p.json", project) })
            .Result;
        Assert.That(
            (result.Balance!.Arrived + result.Balance.Stranded).Total,
            Is.EqualTo(result.Balance.Applied.Total).Within(1e-4).Percent,
            "the balance"
        );
        return result;
    }
}
