using System.Globalization;
using System.Text.Json.Nodes;

namespace TimberFire.EndToEnd.Tests;

public class FireCommandTests
{
    private const string Small = """
        { "fastener": { "type": "bolt", "diameter": 12, "grade": "4.6" },
          "layers": [{ "material": "C24", "thickness": 45, "depth": 120 }, { "material": "S235", "thickness": 6, "depth": 80, "endDistance": 40 }, { "material": "C24", "thickness": 45, "depth": 120 }],
          "pattern": { "a3": 100 }, "force": 6, "fire": { FIRE } }
        """;

    [Test]
    public void TheSampleReachesItsRatingAndWritesItsField()
    {
        using var scratch = new Scratch();
        var run = Shell.TimberFire(
            "fire",
            Places.Sample("fire.json"),
            "--json",
            "--resolution",
            "draft",
            "--vtk",
            scratch["field.vtk"],
            "--at",
            "30"
        );
        var result = JsonNode.Parse(run.Output)!;
        var capacity = result
            .Items("capacity")
            .Select(point => (Time: (double)point["time"]!, Value: (double)point["value"]!))
            .ToList();
        Assert.That(
            (run.Exit, (string?)result["status"], (string?)result["method"]),
            Is.EqualTo((0, "pass", "simulation"))
        );
        Assert.That(capacity[0], Is.EqualTo((0.0, (double)result["ambientCapacity"]!)));
        Assert.That(capacity.Select(point => point.Value), Is.Ordered.Descending);
        Assert.That(
            (double)result["failureTime"]!,
            Is.EqualTo(capacity.First(point => point.Value < 50).Time - 0.5).Within(0.6).And.GreaterThan(60)
        );

        var words = File.ReadAllText(scratch["field.vtk"])
            .Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)
            .ToList();
        var cells = words
            .Skip(words.IndexOf("DIMENSIONS") + 1)
            .Take(3)
            .Aggregate(1, (product, edges) => product * (int.Parse(edges, CultureInfo.InvariantCulture) - 1));
        var temperatures = words
            .Skip(words.IndexOf("default") + 1)
            .TakeWhile(word => word != "SCALARS")
            .Select(word => double.Parse(word, CultureInfo.InvariantCulture))
            .ToList();
        Assert.That((temperatures.Count, temperatures.Max()), Is.EqualTo((cells, 841.8)));
    }

    [Test]
    public void TheColdCapacityIsTheCodesAndALoadRatioIsAShareOfIt()
    {
        using var scratch = new Scratch();
        var path = scratch.Write(
            "joint.json",
            Small.Replace("FIRE", """ "required": 30, "loadRatio": 0.3, "probes": [[0, 0, 48], [-60, 0, 0]] """)
        );
        var run = Shell.TimberFire("fire", path, "--json");
        var (result, code) = (
            JsonNode.Parse(run.Output)!,
            JsonNode.Parse(Shell.TimberFire("connection", path, "--json").Output)!
        );
        Assert.That((run.Exit, (string?)result["status"]), Is.EqualTo((1, "fail")));
        Assert.That(
            (double)result["ambientCapacity"]!,
            Is.EqualTo(2 * (double)code["planeCapacityRk"]!).Within(0.1).Percent
        );
        Assert.That((double)result["load"]!, Is.EqualTo(0.3 * (double)result["ambientCapacity"]!).Within(0.01));
        Assert.That(
            result.Items("probes").Select(probe => (double)probe["temperatures"]![10]!["value"]!).ToArray(),
            Is.Ordered.And.All.InRange(25, 678)
        );
        Assert.That(Shell.TimberFire("fire", path, "--json", "--threads", "1").Output, Is.EqualTo(run.Output));
        Assert.That(Shell.TimberFire("fire", path).Output, Does.Contain("Fails after").And.Contain("(simulation)"));
    }

    [TestCase(
        """ "curve": [[0, 20], [10, 700], [5, 800]] """,
        "line 3: fire.curve[2]: the table must be in rising order."
    )]
    [TestCase(""" "curve": [[0, 20, 3]] """, "expected [minutes, °C]")]
    [TestCase(""" "curve": [] """, "fire.curve")]
    [TestCase(""" "probes": [[0, 500, 10]] """, "lies in the air")]
    [TestCase(""" "timberProperties": { "conductivity": [[20, 0]] } """, "between 0.01 and 10")]
    public void BadInputIsRefusedWithItsPlace(string fire, string message)
    {
        using var scratch = new Scratch();
        var run = Shell.TimberFire(
            "fire",
            scratch.Write("joint.json", Small.Replace("FIRE", fire)),
            "--resolution",
            "draft"
        );
        Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Errors, Does.Contain("joint.json").And.Contain(message));
    }

    [Test]
    public void TheReferenceFurnaceTestsArePredictedFromTheirFiles()
    {
        using var scratch = new Scratch();
        var lines = File.ReadAllLines(Places.Shared("reference/furnace-tests.csv"))
            .Select(line => line.Split(','))
            .ToList();
        foreach (var row in lines.Skip(1).DistinctBy(row => row[0].Split(' ')[0]))
        {
            string Of(string column) => row[Array.IndexOf(lines[0], column)] is { Length: > 0 } cell ? cell : "100";
            var timber =
                $$"""{ "material": "{{Of("material")}}", "density": {{Of("density")}}, "thickness": {{Of("t1")}}, "depth": {{Of("depth")}} }""";
            var run = Shell.TimberFire(
                "fire",
                "--json",
                scratch.Write(
                    "test.json",
                    $$"""
                    { "basis": "mean", "fastener": { "type": "dowel", "diameter": {{Of("d")}}, "fy": {{Of(
                        "fy"
                    )}}, "bolts": {{Of("bolts")}} },
                      "layers": [{{timber}}, { "material": "S275", "thickness": {{Of("plate")}}, "depth": {{Of(
                        "plateDepth"
                    )}}, "endDistance": {{Of("plateEndDistance")}} }, {{timber}}],
                      "pattern": { "rows": {{Of("rows")}}, "perRow": {{Of("perRow")}}, "a1": {{Of("a1")}}, "a2": {{Of(
                        "a2"
                    )}}, "a3": {{Of("a3")}} },
                      "fire": { "curve": "{{Of("curve")}}", "load": {{Of("load")}}, "gap": {{Of("gap")}} } }
                    """
                )
            );
            Assert.That(run.Exit, Is.Zero, run.Errors);
            Assert.That(
                (double)JsonNode.Parse(run.Output)!["failureTime"]!,
                Is.EqualTo(double.Parse(Of("failureTime"), CultureInfo.InvariantCulture)).Within(12).Percent,
                row[0]
            );
        }
    }

    [Test]
    public void EveryConnectionOfTheHallIsRatedAndTheNextRunReusesItsFields()
    {
        using var scratch = new Scratch();
        (Finished Run, string Results) Check() =>
            (
                Shell.TimberFire(
                    "check",
                    Places.Sample("hall.ifc"),
                    "--forces",
                    Places.Sample("hall.forces.csv"),
                    "--project",
                    Places.Sample("hall.project.json"),
                    "--fire-method",
                    "simulation",
                    "--resolution",
                    "draft",
                    "--cache",
                    scratch["cache"],
                    "--out",
                    scratch.Folder,
                    "--formats",
                    "json,ifc"
                ),
                File.ReadAllText(scratch["hall.results.json"])
            );
        var first = Check();
        var connections = JsonNode
            .Parse(first.Results)!
            .Items("connections")
            .Where(connection => (string?)connection["fastenerType"] is "bolt" or "dowel")
            .ToList();
        Assert.That(
            connections.Select(connection => (string?)connection["fireMethod"]),
            Has.Exactly(connections.Count).EqualTo("simulation").And.Not.Empty
        );
        Assert.That(connections.Select(connection => (double)connection["fireResistance"]!), Is.All.InRange(10, 120));
        Assert.That(
            connections.SelectMany(connection => connection.Items("assumptions")).Select(text => (string?)text),
            Has.Some.StartsWith("The end faces timber across a gap of 10 mm")
        );
        Assert.That(File.ReadAllText(scratch["hall.checked.ifc"]), Does.Contain("'simulation'"));

        var fields = Directory.GetFiles(scratch["cache"]);
        Assert.That(fields, Has.Length.InRange(2, connections.Count / 4));
        File.WriteAllText(fields[0], "damaged");
        var second = Check();
        Assert.That(second.Results, Is.EqualTo(first.Results));
        Assert.That(
            second.Run.Errors.Split('\n').Count(line => line.Contains("from the cache")),
            Is.EqualTo(fields.Length - 1)
        );
    }

    [Test]
    public void ACacheThatCannotBeWrittenOnlyWarns()
    {
        using var scratch = new Scratch();
        var run = Shell.TimberFire(
            "fire",
            scratch.Write("joint.json", Small.Replace("FIRE", "")),
            "--resolution",
            "draft",
            "--cache",
            scratch.Write("file", "")
        );
        Assert.That(run.Exit, Is.Zero);
        Assert.That(run.Errors, Does.Contain("the cache cannot be written"));
    }
}
