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

        // One board by Euler and by eq. 6.23: tests/independent/boards_and_beams.py. In the wall the boards' loads are
        // not quite even, and the laths tie them together.
        Assert.That(
            new[] { loads[0], (double)result["designResistance"]!, (double)result["utilization"]! },
            Is.EqualTo([94.2, 47.1, 4.14 / 47.1]).Within(0.2).Percent
        );
        Assert.That(File.ReadAllText(scratch["wall.html"]), Does.Contain("Mode 3").And.Contain("Deflected shape"));
    }

    [Test]
    public void APointLoadIsInKilonewtons()
    {
        using var scratch = new Scratch();
        var run = Shell.TimberFire("wall", Loaded(scratch, """ "point": { "force": 10, "board": 9 } """), "--json");

        // The thesis's SAP2000 model, not all of whose inputs are known (docs/walls.md), so it cannot be tighter.
        Assert.That((double)JsonNode.Parse(run.Output)!["criticalLoads"]![0]!, Is.EqualTo(67.58).Within(3).Percent);
    }

    [Test]
    public void RackingWithoutInfillFailsAsAMechanism()
    {
        using var scratch = new Scratch();
        var file = Loaded(scratch, """ "racking": 10 """);
        var result = JsonNode.Parse(Shell.TimberFire("wall", file, "--json").Output)!;
        Assert.That(((string?)result["status"], (string?)result["governingCheck"]), Is.EqualTo(("fail", "mechanism")));

        // The text gives the verdict and the same reason, though it wraps its lines.
        var run = Shell.TimberFire("wall", file);
        var reason = (string)result.Items("reasons").Single()!;
        Assert.That(run.Exit, Is.EqualTo(1));
        Assert.That(run.Output, Does.Contain(reason[..40]).And.Contain(": fail"));
    }

    private static string Loaded(Scratch scratch, string loads) =>
        scratch.Write("wall.json", File.ReadAllText(Places.Sample("wall.json")).Replace("\"vertical\": 4.14", loads));
}
