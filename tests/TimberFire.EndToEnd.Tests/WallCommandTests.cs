using System.Text.Json.Nodes;

namespace TimberFire.EndToEnd.Tests;

public class WallCommandTests
{
    [Test]
    public void TheSampleWallPassesAndIsDrawn()
    {
        using var scratch = new Scratch();
        var run = Shell.TimberFire("wall", "sample-models/wall.json", "--json", "--report", scratch["wall.html"]);
        var result = JsonNode.Parse(run.Output)!;
        var loads = result.Items("criticalLoads").Select(load => (double)load).ToArray();
        Assert.That(
            (run.Exit, (string)result["status"]!, (string)result["loadUnit"]!),
            Is.EqualTo((0, "pass", "kN/m"))
        );
        Assert.That(loads, Has.Length.EqualTo(20).And.Ordered);
        Assert.That(
            new[] { loads[0], (double)result["designResistance"]!, (double)result["utilization"]! },
            Is.EqualTo([94.2, 47.1, 4.14 / 47.1]).Within(0.5).Percent
        );
        Assert.That(File.ReadAllText(scratch["wall.html"]), Does.Contain("Mode 3").And.Contain("Deflected shape"));
    }

    [Test]
    public void APointLoadIsInKilonewtons()
    {
        using var scratch = new Scratch();
        var run = Shell.TimberFire("wall", Loaded(scratch, """ "point": { "force": 10, "board": 9 } """), "--json");
        Assert.That((double)JsonNode.Parse(run.Output)!["criticalLoads"]![0]!, Is.EqualTo(67.58).Within(3).Percent);
    }

    [Test]
    public void RackingWithoutInfillFailsAsAMechanism()
    {
        using var scratch = new Scratch();
        var run = Shell.TimberFire("wall", Loaded(scratch, """ "racking": 10 """));
        Assert.That(run.Exit, Is.EqualTo(1));
        Assert.That(run.Output, Does.Contain("The wall is a mechanism").And.Contain("Result: fail"));
    }

    private static string Loaded(Scratch scratch, string loads) =>
        scratch.Write("wall.json", File.ReadAllText(Places.Sample("wall.json")).Replace("\"vertical\": 4.14", loads));
}
