using System.Globalization;
using System.Text.Json.Nodes;

namespace TimberFire.EndToEnd.Tests;

public class FireCommandTests
{
    private const string Small = """
        { "fastener": { "type": "bolt", "diameter": 12, "grade": "4.6" },
          "layers": [{ "material": "C24", "thickness": 45, "depth": 120 },
                     { "material": "S235", "thickness": 6, "depth": 80, "endDistance": 40 },
                     { "material": "C24", "thickness": 45, "depth": 120 }],
          "pattern": { "a3": 100 }, "force": 6, "fire": { FIRE } }
        """;

    /// <summary>The end of an eaves strut in the sample hall, as its generator builds it.</summary>
    private const string EavesStrut = """
        { "fastener": { "type": "dowel", "diameter": 12, "grade": "S235" },
          "layers": [{ "material": "GL24h", "thickness": 66, "depth": 200 },
                     { "material": "S355", "thickness": 8, "depth": 140, "endDistance": 40 },
                     { "material": "GL24h", "thickness": 66, "depth": 200 }],
          "pattern": { "rows": 2, "perRow": 2, "a1": 80, "a2": 80, "a3": 100, "a4": 60 },
          "force": -30, "duration": "short", "fire": { "gap": 10 } }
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
            Is.EqualTo(capacity.First(point => point.Value < 50).Time - 0.5).Within(0.5).And.GreaterThan(60)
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

        // Two planes by eq. 8.11: tests/independent/sample_joints.py.
        Assert.That(
            new[] { (double)result["ambientCapacity"]!, 2 * (double)code["planeCapacityRk"]! },
            Is.All.EqualTo(15.853).Within(0.0005)
        );
        Assert.That((double)result["load"]!, Is.EqualTo(0.3 * 15.853).Within(0.001));

        // The plate has no reference value: it is warm, and cooler than the face, which is cooler than the gas.
        Assert.That(
            result.Items("probes").Select(probe => (double)probe["temperatures"]![10]!["value"]!).ToArray(),
            Is.Ordered.And.All.InRange(25, 678)
        );
        Assert.That(Shell.TimberFire("fire", path, "--json", "--threads", "1").Output, Is.EqualTo(run.Output));
        var minutes = (Math.Floor(10 * (double)result["failureTime"]!) / 10).ToString(CultureInfo.InvariantCulture);
        Assert.That(Shell.TimberFire("fire", path).Output, Does.Contain($" {minutes} min").And.Contain("(simulation)"));
    }

    // The figures after 10 minutes are those of tests/independent/heat_conduction.py.
    [Test]
    public void AwayFromTheSteelTheTimberHeatsAsASlab()
    {
        using var scratch = new Scratch();
        var joint = Small.Replace("FIRE", """ "required": 10, "probes": [[-60, 0, 0], [-60, 0, 10]] """);
        var result = JsonNode.Parse(Shell.TimberFire("fire", scratch.Write("joint.json", joint), "--json").Output)!;
        var probes = result.Items("probes").Select(probe => (double)probe["temperatures"]![10]!["value"]!).ToArray();

        // A probe on the face reads the first cell, whose middle lies less than 2 mm deep.
        Assert.That(probes[0], Is.InRange(598, 649));

        // Both within 0.2 mm, a fifteenth of a cell; 10 mm deep, the temperature falls by 35 K in a millimetre.
        Assert.That(probes[1], Is.EqualTo(228).Within(7));
        Assert.That((double)result["charDepth"]!, Is.EqualTo(8.05).Within(0.2));
    }

    [TestCase(""" "curve": [[0, 20], [10, 700], [5, 800]] """, @"line 5: fire\.curve\[2\]: .*rising")]
    [TestCase(""" "curve": [[0, 20, 3]] """, @"fire\.curve\[0\]: .*\[minutes, °C\]")]
    [TestCase(""" "curve": [] """, @"fire\.curve")]
    [TestCase(""" "probes": [[0, 500, 10]] """, "in the air")]
    [TestCase(""" "timberProperties": { "conductivity": [[20, 0]] } """, @"conductivity.* 0\.01 and 10\b")]
    public void BadInputIsRefusedWithItsPlace(string fire, string pattern)
    {
        using var scratch = new Scratch();
        var run = Shell.TimberFire(
            "fire",
            scratch.Write("joint.json", Small.Replace("FIRE", fire)),
            "--resolution",
            "draft"
        );
        Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Errors, Does.Contain("joint.json").And.Match(pattern));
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
            string Keys(params string[] columns) => string.Join(", ", columns.Select(key => $"\"{key}\": {Of(key)}"));
            var timber = $$"""
                { "material": "{{Of("material")}}", "thickness": {{Of("t1")}}, {{Keys("density", "depth")}} }
                """;
            var plate = $$"""
                { "material": "S275", "thickness": {{Of("plate")}}, "depth": {{Of("plateDepth")}},
                  "endDistance": {{Of("plateEndDistance")}} }
                """;
            var joint = $$"""
                { "basis": "mean", "fastener": { "type": "dowel", "diameter": {{Of("d")}}, {{Keys("fy", "bolts")}} },
                  "layers": [{{timber}}, {{plate}}, {{timber}}],
                  "pattern": { {{Keys("rows", "perRow", "a1", "a2", "a3")}} },
                  "fire": { "curve": "{{Of("curve")}}", {{Keys("load", "gap")}} } }
                """;
            var run = Shell.TimberFire("fire", "--json", scratch.Write("test.json", joint));
            Assert.That(run.Exit, Is.Zero, run.Errors);

            // It cannot be tighter: the tests scatter about the simulation by 10 % (docs/fire-simulation.md).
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
        AssertRatings(connections, scratch);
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

    // No source gives the failure times of the hall's joints; the furnace tests above hold the method to figures.
    // So each time must only be plausible, and the eaves struts, a third of the joints, are followed more closely.
    private static void AssertRatings(List<JsonNode> connections, Scratch scratch)
    {
        static double Minutes(JsonNode connection) => (double)connection["fireResistance"]!;
        static double Simulated(JsonNode connection, string key) => (double)connection["simulation"]![key]!;
        List<JsonNode> Named(string start) =>
            connections.FindAll(connection =>
                ((string)connection["name"]!).StartsWith(start, StringComparison.Ordinal)
            );

        Assert.That(connections.Select(Minutes), Is.All.InRange(10, 120));
        Assert.That(
            connections.Select(connection => Simulated(connection, "failureTime") - Minutes(connection)),
            Is.All.InRange(0, 0.1 + 1e-9),
            "rounded down to a tenth"
        );

        var bases = Named("Column").DistinctBy(joint => Simulated(joint, "load")).OrderBy(Minutes).ToList();
        Assert.That(
            bases.Select(joint => Simulated(joint, "load")).ToList(),
            Has.Count.GreaterThan(1).And.Ordered.Descending
        );

        // The cold capacity, and the time by the code's cautious eq. 6.7: tests/independent/sample_joints.py.
        var struts = Named("Eaves strut");
        Assert.That(struts, Has.Count.EqualTo(32));
        Assert.That(
            struts.Select(strut => (Simulated(strut, "ambientCapacity"), Simulated(strut, "load"))),
            Is.All.EqualTo((66.705, 0.6 * 30)).Within(0.0005)
        );
        Assert.That(struts.Select(Minutes), Is.All.GreaterThan(17.05));

        // What is measured in the model, the gap too, must last as long as the same joint in a file.
        var run = Shell.TimberFire("fire", scratch.Write("strut.json", EavesStrut), "--json", "--resolution", "draft");
        Assert.That(
            struts.Select(strut => Simulated(strut, "failureTime")),
            Is.All.EqualTo((double)JsonNode.Parse(run.Output)!["failureTime"]!).Within(0.01)
        );
        Assert.That(struts[0].Items("assumptions").Select(text => (string?)text), Has.Some.Contains("gap of 10 mm"));
    }
}
