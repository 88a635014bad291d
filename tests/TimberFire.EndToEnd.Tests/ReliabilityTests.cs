using System.Text.Json.Nodes;
using System.Xml.Linq;
using NJsonSchema;
using TimberFire.Bim.Inputs;

namespace TimberFire.EndToEnd.Tests;

public class ReliabilityTests
{
    private const string Joint = """
        "fastener": { "type": "bolt", "diameter": 12, "grade": "4.6" },
        "layers": [{ "material": "GL24h", "thickness": 50, "depth": 140 },
                   { "material": "S355", "thickness": 8, "depth": 80, "endDistance": 40 },
                   { "material": "GL24h", "thickness": 50, "depth": 140 }],
        "pattern": { "a3": 120 }, "force": 6
        """;

    [Test]
    public void ASeedGivesOneResultOnAnyNumberOfThreads()
    {
        var runs = new[] { ("5", "1"), ("5", "3"), ("6", "1") }
            .Select(run =>
                Run(
                    "reliability",
                    """ "fire": { "load": 3, "required": 10 } """,
                    "--seed",
                    run.Item1,
                    "--threads",
                    run.Item2
                )
            )
            .ToArray();
        Assert.That(runs[1], Is.EqualTo(runs[0]));
        var (result, other) = (JsonNode.Parse(runs[0].Output)!, JsonNode.Parse(runs[2].Output)!);

        // With a scatter of 14 %, the difference of two means of 10,000 has a standard error of 0.2 %.
        Assert.That(
            (double)other["mean"]!,
            Is.Not.EqualTo((double)result["mean"]!).And.EqualTo((double)result["mean"]!).Within(0.6).Percent
        );
        Assert.That(
            new[] { "standardDeviation", "t5", "t20", "mean", "t95" }.Select(key => (double)result[key]!),
            Is.Ordered
        );
        Assert.That(
            (runs[0].Exit, (string?)result["status"], (bool)result["isUpperBound"]!),
            Is.EqualTo((0, "pass", true))
        );

        // The upper bound where none of 10,000 fails: tests/independent/failure_statistics.py.
        Assert.That((double)result["failureProbability"]!, Is.EqualTo(0.00029953).Within(5e-9));
        Assert.That(result["modeShares"]!.AsObject().Sum(mode => (double)mode.Value!), Is.EqualTo(1).Within(1e-6));
        Assert.That(
            result.Items("fits").Select(fit => (double)fit["aic"]!).ToArray(),
            Is.Ordered.And.Length.EqualTo(9)
        );
    }

    [TestCase(""" "required": 60 }""", "10000", 1, "fail")]
    [TestCase(""" "required": 10 }""", "20", 0, "incomplete")]
    [TestCase(""" "required": 10 }, "reliability": { "acceptedProbability": 1e-5 }""", "10000", 0, "incomplete")]
    [TestCase(""" "required": 10 }, "reliability": { "load": { "mean": 3, "cov": 0.4 } }""", "10000", 1, "fail")]
    public void OnlyAProbabilityThatIsShownToBeLowPasses(string keys, string samples, int exit, string status)
    {
        var run = Run("reliability", $$""" "fire": { "load": 3, {{keys}}""", "--samples", samples);
        Assert.That((run.Exit, (string?)JsonNode.Parse(run.Output)!["status"]), Is.EqualTo((exit, status)));
    }

    [Test]
    public void ALoadRatioMeansTheSameLoadAsInFire([Values("design", "mean")] string basis)
    {
        var keys = $$""" "basis": "{{basis}}", "fire": { "loadRatio": 0.2 } """;
        var (fire, sampled) = (
            JsonNode.Parse(Run("fire", keys).Output)!,
            JsonNode.Parse(Run("reliability", keys).Output)!
        );
        Assert.That((double)sampled["load"]!, Is.EqualTo((double)fire["load"]!).Within(0.002));
        Assert.That(
            (double)fire["failureTime"]!,
            basis == "mean"
                ? Is.EqualTo((double)sampled["meanValueTime"]!).Within(0.01)
                : Is.LessThan((double)sampled["t5"]!)
        );
    }

    [TestCase("--samples", "0")]
    [TestCase("--seed", "x")]
    [TestCase("--model-error", "both")]
    public void ABadOptionIsNamed(string option, string value) =>
        Assert.That(
            Run("reliability", """ "fire": {} """, option, value),
            Has.Property("Exit").EqualTo(2).And.Property("Errors").StartsWith($"error: {option}: '{value}'")
        );

    [Test]
    public void CheckCarriesTheFractilesIntoTheResultsAndTheModel()
    {
        using var scratch = new Scratch();
        string[] check =
        [
            "check",
            Places.Sample("joint.ifc"),
            "--forces",
            Places.Sample("joint.forces.csv"),
            "--fire",
            "R30",
            "--out",
            scratch.Folder,
            "--reliability",
        ];
        var refused = Shell.TimberFire(check);
        Assert.That((refused.Exit, scratch.Files.Length), Is.EqualTo((2, 0)));
        Assert.That(refused.Errors, Does.Contain("--reliability").And.Contain("--fire-method simulation"));
        Assert.That(
            Shell
                .TimberFire([
                    .. check,
                    "--fire-method",
                    "simulation",
                    "--resolution",
                    "draft",
                    "--no-cache",
                    "--samples",
                    "2000",
                ])
                .Exit,
            Is.Zero
        );
        var (model, connections) = (
            File.ReadAllText(scratch["joint.checked.ifc"]),
            Shell.Json(scratch["joint.results.json"]).Items("connections").ToArray()
        );
        Assert.That(connections, Has.Length.EqualTo(2));
        foreach (var connection in connections)
        {
            var sampled = connection["reliability"]!;
            Assert.That((double)sampled["t20"]!, Is.GreaterThan((double)connection["fireResistance"]!));

            // Laplanche's joint A' has as many dowels of this size in thinner timber, and bore 67 kN for 41 minutes.
            // Under 57 kN none of 2,000 fails in 30, which gives these bounds: tests/independent/failure_statistics.py.
            Assert.That(((int)sampled["failures"]!, (bool)sampled["isUpperBound"]!), Is.EqualTo((0, true)));
            Assert.That((double)sampled["failureProbability"]!, Is.EqualTo(0.00149674).Within(1e-8));
            Assert.That((double)sampled["reliabilityIndex"]!, Is.EqualTo(2.968).Within(0.0005));
        }

        Assert.That(model, Does.Contain("'FailureTime20'").And.Contain("'FailureProbability'"));
    }

    [Test]
    public void AStudyDrawsItsChartsBesideItsFile()
    {
        using var scratch = new Scratch();
        var joint = Joint.Replace("\"thickness\": 50", "\"thickness\": \"=12 * slenderness\"");
        var path = scratch.Write(
            "family.json",
            $$"""
            { "connection": { {{joint}} }, "chart": { "x": "slenderness", "curves": "load" },
              "factors": [{ "name": "slenderness", "levels": [3, 5] },
                          { "name": "load", "key": "fire.load", "levels": [1, 3] }] }
            """
        );
        var run = Shell.TimberFire("study", path, "--json", "--resolution", "draft", "--no-cache", "--samples", "500");
        var means = JsonNode.Parse(run.Output)!.Items("runs").Select(one => (double)one["mean"]!).ToArray();
        Assert.That(new[] { means[1], means[0], means[2] }, Is.Ordered);
        Assert.That(
            Directory.GetFiles(scratch["family.charts"]).Select(Path.GetFileName),
            Is.EquivalentTo(new[] { "anova.csv", "effects.csv", "runs.csv", "effects.svg", "mean.svg", "t20.svg" })
        );
        Assert.That(
            File.ReadAllLines(scratch["family.charts/runs.csv"]),
            Has.Length.EqualTo(5).And.ItemAt(0).StartsWith("run,slenderness,load,mean,t20,")
        );
        Assert.That(
            XDocument.Load(scratch["family.charts/t20.svg"]).Root!.Value,
            Does.Contain("load 3").And.Contain("slenderness")
        );
    }

    // In the thesis, too, the diameter counts least and the load and the section factor most.
    [Test]
    public void TheFirstTaguchiSetRanksItsFactors()
    {
        var run = Shell.TimberFire(
            "study",
            Places.Sample("studies/taguchi-1.json"),
            "--json",
            "--resolution",
            "draft",
            "--no-cache",
            "--model-error",
            "resistance"
        );
        var ranked = JsonNode.Parse(run.Output)!["analyses"]![0]!
            .Items("anova")
            .SkipLast(1)
            .OrderBy(term => (double)term["contribution"]!)
            .Select(term => (string?)term["source"]);
        Assert.That(ranked.Take(2), Is.EqualTo(new[] { "d", "slenderness" }));
    }

    [Test]
    public async Task ThePublishedSchemaIsCurrentAndFitsTheStudies()
    {
        var published = File.ReadAllText(Path.Combine(Places.Root, "docs", "schemas", "study.schema.json"));
        var schema = await JsonSchema.FromJsonAsync(published);
        Assert.That(published, Is.EqualTo(InputSchemas.For("study")));
        Assert.That(
            Directory
                .GetFiles(Places.Sample("studies"), "*.json")
                .Select(path => schema.Validate(File.ReadAllText(path)).Count),
            Is.EqualTo(new int[4])
        );
    }

    private static Finished Run(string command, string keys, params string[] options)
    {
        using var scratch = new Scratch();
        return Shell.TimberFire([
            command,
            scratch.Write("joint.json", $"{{ {Joint}, {keys} }}"),
            "--json",
            "--resolution",
            "draft",
            .. options,
        ]);
    }
}
