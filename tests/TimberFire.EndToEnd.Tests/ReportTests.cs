using System.Text.Json.Nodes;
using TimberFire.Ifc.Geometry;
using TimberFire.Samples;

namespace TimberFire.EndToEnd.Tests;

public class ReportTests
{
    [Test]
    public void EachFormatHasItsFile()
    {
        using var scratch = new Scratch();
        Shell.TimberFire(
            "check",
            Places.Sample("joint.ifc"),
            "--formats",
            "html,xlsx,bcf,overlay",
            "--out",
            scratch.Folder
        );
        Assert.That(
            scratch.Files,
            Is.EqualTo(["joint.bcf", "joint.overlay.ifc", "joint.report.html", "joint.results.xlsx"])
        );
    }

    [Test]
    public void FoundForcesCanBeFedBack()
    {
        using var scratch = new Scratch();
        string[] check =
        [
            "check",
            Places.Sample("hall.ifc"),
            "--project",
            Places.Sample("hall.loads.json"),
            "--formats",
            "json,forces",
        ];
        var first = Shell.TimberFire([.. check, "--out", scratch["a"]]);
        var second = Shell.TimberFire([
            .. check,
            "--out",
            scratch["b"],
            "--forces",
            scratch["a/hall.found-forces.csv"],
        ]);
        Assert.That(
            (first.Output.Contains("gravity only"), second.Errors.Contains("warning")),
            Is.EqualTo((true, false))
        );
        foreach (
            var (estimated, fed) in Elements("a")
                .Zip(Elements("b"))
                .Where(pair => (string?)pair.First["forceSource"] == "estimate")
        )
        {
            Assert.That((string?)fed["forceSource"], Is.EqualTo("table"));
            Assert.That(Ratios(fed), Is.EqualTo(Ratios(estimated)), (string?)fed["name"]);
        }

        IEnumerable<JsonNode> Elements(string folder) =>
            Shell.Json(scratch[$"{folder}/hall.results.json"]) is var results
                ? results.Items("members").Concat(results.Items("connections"))
                : [];

        static IEnumerable<string> Ratios(JsonNode element) =>
            element
                .Items("checks")
                .Select(check => $"{check["id"]} {check["utilization"]}")
                .Where(text =>
                    !text.StartsWith("bearing ", StringComparison.Ordinal)
                    && !text.StartsWith("deflection", StringComparison.Ordinal)
                );
    }

    [Test]
    public void AReportLeavesTheJsonAlone([Values("member", "connection")] string command)
    {
        using var scratch = new Scratch();
        var run = Shell.TimberFire(
            command,
            Places.Sample($"{command}.json"),
            "--json",
            "--report",
            scratch["sheet.html"]
        );
        Assert.That(
            File.ReadAllText(scratch["sheet.html"]),
            Does.Contain($"<title>{JsonNode.Parse(run.Output)!["name"]} · TimberFire</title>")
        );
    }

    [TestCase("IFC2X3", 1)]
    [TestCase("IFC4", 304.8)]
    [TestCase("IFC4X3_ADD2", 1000)]
    public void TheOverlayLiesOverItsSource(string schema, double unit)
    {
        Places.Need(
            Directory.Exists(Path.Combine(Places.Root, "tests/web-ifc/node_modules/web-ifc")),
            "web-ifc is not installed; run 'npm ci' in tests/web-ifc"
        );
        using var scratch = new Scratch();
        var model = new ModelBuilder(
            new()
            {
                Schema = schema,
                Unit = unit,
                Site = ModelBuilder.Along(new(5e8, 6e9, 1e5), new Vec3(3, 4, 0)),
            }
        );
        model.Bar("IfcBeam", "Tie", "C24", default, new(3000, 500, 800), 100, 200);
        var source = scratch.Write("m.ifc", model.ToString());
        Shell.TimberFire(
            "check",
            source,
            "--forces",
            scratch.Write("f.csv", "element,N\nTie,400"),
            "--formats",
            "overlay"
        );

        var (original, overlay) = (
            WebIfc("boxes", source)[0]!,
            WebIfc("boxes", scratch["m.overlay.ifc"]).AsArray().Single()!
        );
        Assert.That(
            overlay["bounds"]!.AsArray().GetValues<double>(),
            Is.EqualTo(original["bounds"]!.AsArray().GetValues<double>()).Within(0.006)
        );
        Assert.That(overlay["colour"]!.AsArray().GetValues<double>(), Is.EqualTo([0.78, 0.16, 0.06]).Within(0.01));
        var sets = WebIfc("properties", scratch["m.overlay.ifc"]).AsObject().Single().Value!.AsArray();
        Assert.That(
            (string?)sets.Single(set => (string?)set!["set"] == "TimberFire_Check")!["values"]!["Status"],
            Is.EqualTo("fail")
        );
    }

    private static JsonNode WebIfc(string script, string path) =>
        JsonNode.Parse(Shell.Run("node", [$"tests/web-ifc/{script}.js", path]).Output)!;
}
