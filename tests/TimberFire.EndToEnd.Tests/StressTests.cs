using System.Diagnostics;
using System.Globalization;
using System.Runtime.Versioning;
using System.Text.Json.Nodes;

namespace TimberFire.EndToEnd.Tests;

public class StressTests
{
    /// <summary>
    /// Per cent. The yield model is no exact solution of the solid model: it has no friction and no hardening, and its
    /// hinge takes 0.3 f_u d^2.6 where the solid's takes f_y d³ / 6. The draft mesh adds some 7 % (docs/stress.md).
    /// The bound tells a thin plate from a thick one (30 % apart), and one hinge from two (22 %).
    /// </summary>
    private const double YieldModelTolerance = 10;

    private const string Timber = """{ "material": "GL24h", "density": 420, "thickness": 45, "depth": 60 }""";

    /// <summary>Of that timber under a 10 mm dowel (EN 1995-1-1 eq. 8.32).</summary>
    private const double Embedment = 0.082 * 0.9 * 420;

    /// <summary>Of that dowel (eq. 8.30).</summary>
    private static readonly double Moment = 0.3 * 400 * Math.Pow(10, 2.6);

    /// <summary>N in one plane with a hinge at the plate: mode d of eq. 8.10, and g of eq. 8.11.</summary>
    private static double WithOneHinge(double embedment) =>
        embedment * 45 * 10 * (Math.Sqrt(2 + (4 * Moment / (embedment * 10 * 45 * 45))) - 1);

    private static string Plate(int thickness) =>
        $$"""{ "material": "S275", "thickness": {{thickness}}, "depth": 60, "endDistance": 30 }""";

    private static string Joint(Scratch scratch, string layers, string more = "", int fy = 275)
    {
        var dowel = $$"""{ "type": "dowel", "diameter": 10, "fy": {{fy}}, "fu": {{Math.Max(fy, 400)}} }""";
        return scratch.Write(
            "joint.json",
            $$"""{ "fastener": {{dowel}}, "layers": [{{layers}}], "pattern": { "a3": 80 }{{more}} }"""
        );
    }

    private static Finished Stress(string file, params string[] arguments) =>
        Shell.TimberFire(["stress", file, "--resolution", "draft", "--threads", "1", .. arguments]);

    private static void NeedCalculix() => Places.Need(Shell.IsOnPath("ccx"), "CalculiX (ccx) is not on the PATH");

    private static double Capacity(string file, string minutes = "0")
    {
        NeedCalculix();
        var run = Stress(file, "--at", minutes, "--json");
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

        var johansen = 2 * WithOneHinge(Embedment) / 1e3;
        Assert.That((double)cold["capacity"]!, Is.EqualTo(johansen).Within(YieldModelTolerance).Percent);

        // No source gives the capacity in so uneven a heat; the next test holds an even one to a figure. Timber at a
        // dowel above 100 °C keeps a quarter of its strength at most (EN 1995-1-2 figure B.4), and 0.65 mm of it char
        // each minute, so mode f gives a ceiling. The floor only says that the joint still carries.
        var ceiling = 2 * 0.25 * Embedment * 10 * (45 - (0.65 * 15)) / 1e3;
        Assert.That((double)result.Items("parts").Last()["maxTemperature"]!, Is.GreaterThan(100));
        Assert.That(
            (double)result["capacity"]!,
            Is.InRange(0.05 * johansen, ceiling)
                .And.LessThan((double)result["fastCapacity"]!)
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

        // Steel hardens by 1 % for each unit of plastic strain, and a hinge strains by less than half a unit.
        Assert.That((double)cold.Items("parts").Last()["maxStress"]!, Is.EqualTo(275).Within(0.5).Percent);
        Assert.That(scratch.Files, Is.EqualTo(["field-0min.vtk", "field-15min.vtk", "joint.json", "sheet.html"]));

        // The whole joint, with the timber's grip moved by the whole slip.
        var vtk = File.ReadAllLines(scratch["field-0min.vtk"]);
        var displacements = vtk.SkipWhile(line => !line.StartsWith("VECTORS", StringComparison.Ordinal))
            .Skip(1)
            .TakeWhile(line => line[0] != 'S');
        Assert.That(vtk, Does.Contain($"CELL_TYPES {4 * (int)cold["elements"]!}"));
        Assert.That(displacements, Does.Contain("-5 0 0"));
    }

    // Four hours at 80 °C warm the joint through, and leave the steel its strength. Of the embedment, 1.5 f_v weaken as
    // shear does and the rest as compression (docs/stress.md): to 0.4 and 0.25 at 100 °C, by EN 1995-1-2 figure B.4.
    [Test]
    public void AnEvenlyWarmJointYieldsAsJohansenSaysForWeakerTimber()
    {
        using var scratch = new Scratch();
        var file = Joint(scratch, $"{Timber}, {Plate(6)}, {Timber}", """, "fire": { "curve": [[0, 80]] }""");
        const double FromShear = 1.5 * 3.5;
        const double Warmth = (80 - 20) / (100 - 20.0);
        var embedment =
            (FromShear * double.Lerp(1, 0.4, Warmth)) + ((Embedment - FromShear) * double.Lerp(1, 0.25, Warmth));
        Assert.That(
            Capacity(file, minutes: "240"),
            Is.EqualTo(2 * WithOneHinge(embedment)).Within(YieldModelTolerance).Percent
        );
    }

    // Across the grain the code has 1 / k_90 of it (eq. 8.33). The model is known to bear some 30 % less than that
    // (docs/stress.md), so this case only holds it to what the manual says.
    [TestCase(0, 1)]
    [TestCase(90, 0.7 / 1.5)]
    public void UnderARigidDowelTheTimberBearsAShareOfItsEmbedmentStrength(int angle, double share)
    {
        using var scratch = new Scratch();
        var slice = $$"""{ "material": "GL24h", "density": 420, "thickness": 10, "depth": 120, "angle": {{angle}} }""";
        Assert.That(
            Capacity(Joint(scratch, $"{slice}, {Plate(10)}, {slice}", fy: 2000)) / (2 * 10 * 10 * Embedment),
            Is.EqualTo(share).Within(YieldModelTolerance).Percent
        );
    }

    // Modes c of eq. 8.6, a of eq. 8.9, and d of eq. 8.10.
    [Test]
    public void SingleShearYieldsAsJohansenSays([Values(0, 3, 10)] int plate)
    {
        using var scratch = new Scratch();
        var johansen = plate switch
        {
            0 => (Math.Sqrt(2) - 1) * Embedment * 45 * 10,
            3 => 0.4 * Embedment * 45 * 10,
            _ => WithOneHinge(Embedment),
        };
        Assert.That(
            Capacity(Joint(scratch, $"{Timber}, {(plate == 0 ? Timber : Plate(plate))}")),
            Is.EqualTo(johansen).Within(YieldModelTolerance).Percent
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
        "printf ' total force (fx,fy,fz) for set PULLED and time 0.5\\n 9 0 0\\n' > joint.dat; "
            + "echo ' *ERROR: too many cutbacks'; exit 201",
        "60",
        "notConverged",
        "4 of 8 mm"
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
