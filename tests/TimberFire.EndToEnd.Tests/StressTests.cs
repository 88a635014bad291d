using System.Diagnostics;
using System.Globalization;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;

namespace TimberFire.EndToEnd.Tests;

public class StressTests
{
    private const string Timber = """{ "material": "GL24h", "density": 420, "thickness": 45, "depth": 60 }""";

    /// <summary>Of that timber under a 10 mm dowel (EN 1995-1-1 eq. 8.32), and that dowel's moment (eq. 8.30).</summary>
    private static readonly double Embedment = 0.082 * 0.9 * 420,
        Moment = 0.3 * 400 * Math.Pow(10, 2.6);

    private static string Plate(int thickness) =>
        $$"""{ "material": "S275", "thickness": {{thickness}}, "depth": 60, "endDistance": 30 }""";

    private static string Joint(Scratch scratch, string layers, string more = "", int fy = 275) =>
        scratch.Write(
            "joint.json",
            $$"""
            { "fastener": { "type": "dowel", "diameter": 10, "fy": {{fy}}, "fu": {{Math.Max(
                fy,
                400
            )}} }, "layers": [{{layers}}], "pattern": { "a3": 80 }{{more}} }
            """
        );

    private static Finished Stress(string file, params string[] arguments) =>
        Shell.TimberFire(["stress", file, "--resolution", "draft", "--threads", "1", .. arguments]);

    private static void NeedCalculix() => Places.Need(Shell.IsOnPath("ccx"), "CalculiX (ccx) is not on the PATH");

    private static double ColdCapacity(string file)
    {
        NeedCalculix();
        var run = Stress(file, "--at", "0", "--json");
        Assert.That(run.Exit, Is.Zero, run.Errors);
        return 1e3 * (double)JsonNode.Parse(run.Output)!["capacity"]!;
    }

    [UnsupportedOSPlatform("windows")]
    private static string StandIn(Scratch scratch, string script)
    {
        File.SetUnixFileMode(
            scratch.Write("ccx", $"#!/bin/sh\npwd > '{scratch["folder"]}'\necho $$ > '{scratch["id"]}'\n{script}\n"),
            (UnixFileMode)0b111_000_000
        );
        return scratch["ccx"];
    }

    private static void AssertStopped(Scratch scratch, Finished run, string status, string words)
    {
        var result = JsonNode.Parse(run.Output)!;
        Assert.That(
            (run.Exit, (string?)result["status"], result["capacity"], result.Items("parts").Count()),
            Is.EqualTo((2, status, (JsonNode?)null, 0))
        );
        Assert.That(run.Errors, Does.Contain("error: ").And.Contain(words));
        Assert.That(
            () => Process.GetProcessById(int.Parse(File.ReadAllText(scratch["id"]), CultureInfo.InvariantCulture)),
            Throws.ArgumentException
        );
        Assert.That(File.ReadAllText(scratch["folder"]).Trim(), Does.Not.Exist);
    }

    [Test]
    public void ASlottedPlateJointYieldsAsJohansenSaysAndWeakensInFire()
    {
        NeedCalculix();
        using var scratch = new Scratch();
        var file = Joint(scratch, $"{Timber}, {Plate(6)}, {Timber}", """, "fire": { "load": 10 }""");
        var run = Stress(
            file,
            "--at",
            "15,0",
            "--json",
            "--vtk",
            scratch["field.vtk"],
            "--report",
            scratch["sheet.html"]
        );
        Assert.That(run.Exit, Is.EqualTo(1), run.Errors);
        var result = JsonNode.Parse(run.Output)!;
        var cold = result.Items("times").First();

        // Mode g of eq. 8.11, in two planes.
        var johansen = 2 * Embedment * 45 * 10 * (Math.Sqrt(2 + (4 * Moment / (Embedment * 10 * 45 * 45))) - 1) / 1e3;
        Assert.That((double)cold["capacity"]!, Is.EqualTo(johansen).Within(30).Percent);
        Assert.That(
            (double)result["capacity"]!,
            Is.InRange(0.05 * johansen, 0.6 * johansen)
                .And.EqualTo(result.Items("loadSlip").Max(point => (double)point["force"]!))
        );
        Assert.That(
            result.Items("loadSlip").Select(point => (double)point["slip"]!),
            Is.Ordered.And.Contains(0.0).And.Contains(5.0)
        );
        Assert.That(
            cold.Items("parts").Select(part => (string)part["name"]!),
            Is.EqualTo(["layer 1", "layer 2", "layer 3", "fastener 1"])
        );
        Assert.That((double)cold.Items("parts").Last()["maxStress"]!, Is.EqualTo(275).Within(2).Percent);
        Assert.That(scratch.Files, Is.EqualTo(["field-0min.vtk", "field-15min.vtk", "joint.json", "sheet.html"]));

        // The whole joint, with the timber's grip moved by the whole slip.
        var vtk = File.ReadAllLines(scratch["field-0min.vtk"]);
        var displacements = vtk.SkipWhile(line => !line.StartsWith("VECTORS", StringComparison.Ordinal))
            .Skip(1)
            .TakeWhile(line => line[0] != 'S');
        Assert.That(vtk, Does.Contain($"CELL_TYPES {4 * (int)cold["elements"]!}"));
        Assert.That(displacements, Does.Contain("-5 0 0"));
    }

    // Across the grain the code has 1 / k_90 of it (eq. 8.33), and the model is known to stay below that.
    [TestCase(0, 0.8, 1.2)]
    [TestCase(90, 0.5 / 1.5, 1 / 1.5)]
    public void UnderARigidDowelTheTimberBearsAShareOfItsEmbedmentStrength(int angle, double least, double most)
    {
        using var scratch = new Scratch();
        var slice = $$"""{ "material": "GL24h", "density": 420, "thickness": 10, "depth": 120, "angle": {{angle}} }""";
        Assert.That(
            ColdCapacity(Joint(scratch, $"{slice}, {Plate(10)}, {slice}", fy: 2000)) / (2 * 10 * 10 * Embedment),
            Is.InRange(least, most)
        );
    }

    // Modes c of eq. 8.6, a of eq. 8.9, and d of eq. 8.10.
    [Test]
    public void SingleShearYieldsAsJohansenSays([Values(0, 3, 10)] int plate)
    {
        using var scratch = new Scratch();
        var share = plate switch
        {
            0 => Math.Sqrt(2) - 1,
            3 => 0.4,
            _ => Math.Sqrt(2 + (4 * Moment / (Embedment * 10 * 45 * 45))) - 1,
        };
        Assert.That(
            ColdCapacity(Joint(scratch, $"{Timber}, {(plate == 0 ? Timber : Plate(plate))}")),
            Is.EqualTo(share * Embedment * 45 * 10).Within(30).Percent
        );
    }

    [Test]
    public void DecksNeedNoCalculixAndARunSaysHowToGetIt()
    {
        using var scratch = new Scratch();
        var decks = Stress(
            Places.Sample("stress.json"),
            "--at",
            "0",
            "--at",
            "2.5",
            "--deck-only",
            "--out",
            scratch.Folder,
            "--ccx",
            scratch["absent"]
        );
        Assert.That(
            (decks.Exit, string.Join(' ', scratch.Files)),
            Is.EqualTo((0, "stress-0min.inp stress-2.5min.inp"))
        );
        var run = Stress(Places.Sample("stress.json"), "--at", "0", "--ccx", scratch["absent"]);
        Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")));
        Assert.That(run.Errors, Does.Contain("apt install calculix-ccx").And.Contain("--deck-only"));
    }

    [Test]
    public void OtherJointsAreRefused([Values("nails", "step")] string kind)
    {
        var run = Stress(Places.Sample($"joints/{kind}.json"), "--at", "0");
        Assert.That(
            (run.Exit, run.Errors.Contains("only steel bolts and dowels", StringComparison.Ordinal)),
            Is.EqualTo((2, true)),
            run.Errors
        );
    }

    [TestCase("--at -1", "--at: '-1'")]
    [TestCase("--at 0 --slip 0", "--slip: '0'")]
    [TestCase("--at 0 --deck-only --vtk field.vtk", "--vtk needs a run")]
    public void BadArgumentsAreNamed(string arguments, string words)
    {
        var run = Stress(Places.Sample("stress.json"), arguments.Split(' '));
        Assert.That(
            (run.Exit, run.Errors.Contains(words, StringComparison.Ordinal)),
            Is.EqualTo((2, true)),
            run.Errors
        );
    }

    [TestCase(
        "printf ' total force (fx,fy,fz) for set PULLED and time 0.5\\n 9 0 0\\n' > joint.dat; echo ' *ERROR: too many cutbacks'; exit 201",
        "60",
        "notConverged",
        "did not converge, at 4 of 8 mm"
    )]
    [TestCase(
        "printf ' total force (fx,fy,fz) for set PULLED and time 1\\n 9 0 0\\n' > joint.dat",
        "60",
        "failed",
        "without a result"
    )]
    [TestCase("exec sleep 600", "0.05", "timedOut", "time limit")]
    [TestCase("kill -TERM $PPID; exec sleep 600", "60", "cancelled", "cancelled")]
    [Platform(Exclude = "Win", Reason = "The stand-in for CalculiX is a shell script.")]
    [UnsupportedOSPlatform("windows")]
    public void ARunThatStopsGivesNoCapacityAndLeavesNothing(string script, string limit, string status, string words)
    {
        using var scratch = new Scratch();
        var run = Stress(
            Places.Sample("stress.json"),
            "--at",
            "0",
            "--json",
            "--vtk",
            scratch["field.vtk"],
            "--time-limit",
            limit,
            "--ccx",
            StandIn(scratch, script)
        );
        AssertStopped(scratch, run, status, words);
        Assert.That(scratch["field.vtk"], Does.Not.Exist);
    }
}
