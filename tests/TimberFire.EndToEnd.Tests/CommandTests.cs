using System.IO.Compression;
using System.Text.Json.Nodes;

namespace TimberFire.EndToEnd.Tests;

public class CommandTests
{
    private static readonly string Joint = Places.Sample("joint.ifc");

    [TestCase("Tie east,1\nTie west,1", false, 0)]
    [TestCase("Tie east,1\nTie west,1", true, 0)]
    [TestCase("Tie east,1", false, 0)]
    [TestCase("Tie east,1", true, 1)]
    [TestCase("Tie east,900", false, 1)]
    public void TheExitStatusTellsTheVerdict(string rows, bool strict, int expected)
    {
        using var scratch = new Scratch();
        string[] arguments =
        [
            "check",
            Joint,
            "--forces",
            scratch.Write("f.csv", $"element,N\n{rows}"),
            "--out",
            scratch.Folder,
        ];
        Assert.That(Shell.TimberFire(strict ? [.. arguments, "--strict"] : arguments).Exit, Is.EqualTo(expected));
    }

    [Test]
    public void TheSameInputGivesTheSameOutputAndARecheckReplacesIt()
    {
        using var scratch = new Scratch();
        byte[][] Check(string model, string folder, params string[] more)
        {
            Shell.TimberFire(["check", model, "--out", scratch[folder], .. more]);
            return [.. Directory.GetFiles(scratch[folder]).Order().Select(File.ReadAllBytes)];
        }

        string[] forces = ["--forces", Places.Sample("hall.forces.csv")];
        var first = Check(Places.Sample("hall.ifc"), "one", [.. forces, "--threads", "1"]);
        var stale = scratch.Write("stale/hall.ifc", Check(Places.Sample("hall.ifc"), "unloaded", "--fire", "R90")[0]);
        Assert.That(
            Check(stale, "again", [.. forces, "--threads", "4"]).Zip(first, (a, b) => a.AsSpan().SequenceEqual(b)),
            Has.Some.True.And.None.False
        );
    }

    [Test]
    public void AZippedModelWithAnOddPathIsWrittenBesideItself()
    {
        using var scratch = new Scratch();
        Directory.CreateDirectory(scratch["Bâtiment A"]);
        using (var zip = ZipFile.Open(scratch["Bâtiment A/Stütze v1.2.IfcZIP"], ZipArchiveMode.Create))
        {
            zip.CreateEntryFromFile(Joint, "JOINT.IFC");
        }

        var run = Shell.TimberFire("check", scratch["Bâtiment A/Stütze v1.2.IfcZIP"], "--formats", "ifc,json");
        Assert.That(
            scratch.Files.Select(Path.GetFileName),
            Is.EquivalentTo(["Stütze v1.2.IfcZIP", "Stütze v1.2.checked.ifc", "Stütze v1.2.results.json"])
        );
        Assert.That(
            (run.Exit, run.Output.Contains("Stütze v1.2.results.json"), run.Errors.Contains("Reading")),
            Is.EqualTo((0, true, true))
        );
    }

    [TestCase("missing.ifc: there is no such file", "missing.ifc")]
    [TestCase("cut.ifc: line", "cut.ifc")]
    [TestCase("bad.csv: row 2, column 2", "joint.ifc", "--forces", "bad.csv")]
    [TestCase("bad.json: line 1: rulse", "joint.ifc", "--project", "bad.json")]
    [TestCase("--fire", "joint.ifc", "--fire", "soon")]
    [TestCase("--formats", "joint.ifc", "--formats", "ifc,pdf")]
    [TestCase("is no edition", "joint.ifc", "--code", "2025")]
    [TestCase("--threads", "joint.ifc", "--threads", "0")]
    [TestCase("'--force' is not understood", "joint.ifc", "--force", "x")]
    [TestCase("cannot be written", "joint.ifc", "--out", "bad.csv")]
    [TestCase("one of the inputs", "joint.ifc", "--project", "joint.results.json")]
    public void BadInputGetsOneMessageAndNothingIsWritten(string expected, params string[] arguments)
    {
        using var scratch = new Scratch();
        var model = File.ReadAllText(Joint);
        foreach (
            var (name, text) in new[]
            {
                ("joint.ifc", model),
                ("cut.ifc", model[..5000]),
                ("bad.csv", "element,N\nA,x"),
                ("bad.json", "{ \"rulse\": [] }"),
                ("joint.results.json", "{}"),
            }
        )
        {
            scratch.Write(name, text);
        }

        var before = scratch.Files;
        var run = Shell.TimberFire([
            "check",
            .. arguments.Select(argument => argument.Contains('.') ? scratch[argument] : argument),
        ]);
        Assert.That((run.Exit, run.Output), Is.EqualTo((2, "")));
        Assert.That(
            run.Errors.Split('\n').Where(line => line.Length > 0 && !line.EndsWith("...", StringComparison.Ordinal)),
            Has.One.Items.And.All.Contains(expected)
        );
        Assert.That(scratch.Files, Is.EqualTo(before));
        Assert.That(File.ReadAllText(scratch["joint.results.json"]), Is.EqualTo("{}"));
    }

    [TestCase("member", "width depth length strengthClass")]
    [TestCase(
        "connection",
        "id members fasteners fastenerType diameter count shearPlanes layers mode "
            + "planeCapacityRk planeCapacityRd nef capacityRd modes"
    )]
    public void JsonIsOneObjectWithThePublicFields(string command, string fields)
    {
        var run = Shell.TimberFire(command, Places.Sample($"{command}.json"), "--json", "--threads", "1");
        Assert.That((run.Exit, run.Errors), Is.EqualTo((0, "")));
        const string Common =
            "forceSource forces utilization fireUtilization fireResistance status reasons assumptions checks";
        Assert.That(
            JsonNode.Parse(run.Output)!.AsObject().Where(field => field.Value is not null).Select(field => field.Key),
            Is.SupersetOf($"{fields} {Common}".Split(' '))
        );
    }

    [Test]
    public void SizeGivesAPatternItsCountAndItsConnection()
    {
        var run = Shell.TimberFire("size", Places.Sample("connection.json"), "--json");
        var result = JsonNode.Parse(run.Output)!;
        Assert.That(
            (run.Exit, (int)result["count"]!, (string)result["connection"]!["status"]!),
            Is.EqualTo((0, (int)result["pattern"]!["rows"]! * (int)result["pattern"]!["perRow"]!, "pass"))
        );
    }

    [Test]
    public void SizePrintsARowForEachCombination() =>
        Assert.That(
            Shell
                .TimberFire("size", Places.Sample("joints/table.json"))
                .Output.Split('\n')
                .Count(line => line.EndsWith(" pass", StringComparison.Ordinal)),
            Is.EqualTo(27)
        );

    [Test]
    public void CompareShowsBothEditions()
    {
        var result = JsonNode.Parse(
            Shell.TimberFire("connection", Places.Sample("joints/truss.json"), "--compare", "--json").Output
        )!;
        Assert.That(
            new[] { "en1995-2004", "pren1995-2020" }.Select(code =>
                ((string)result[code]!["mode"]!, (double)result[code]!["planeCapacityRk"]!)
            ),
            Is.EqualTo([("h", 9.004), ("b", 9.004)])
        );
        Assert.That(
            Shell.TimberFire("connection", Places.Sample("joints/truss.json"), "--compare").Output,
            Does.Match(@"M_y,Rk +0\.22916 kN·m +0\.32928 kN·m").And.Contains("follows a draft")
        );
    }

    [Test]
    public void CheckFollowsTheEditionAndSuggestsChangesInEveryFormat()
    {
        using var scratch = new Scratch();
        var project = scratch.Write(
            "p.json",
            """
            { "connections": [{ "name": "Heel", "members": ["Tie east", "Tie west"], "force": -50,
              "step": { "strut": "C24", "beam": "C24", "angle": 40, "width": 140,
                        "strutDepth": 180, "beamDepth": 240, "toothDepth": 35, "heel": 300 } }] }
            """
        );
        var run = Shell.TimberFire(
            "check",
            Joint,
            "--code",
            "pren1995-2020",
            "--project",
            project,
            "--forces",
            scratch.Write("f.csv", "element,N\nTie east,150"),
            "--formats",
            "ifc,json,html,xlsx,bcf,overlay",
            "--out",
            scratch.Folder
        );
        var failing = Shell
            .Json(scratch["joint.results.json"])
            .Items("connections")
            .Where(connection => (string)connection["status"]! == "fail")
            .ToList();
        Assert.That((run.Exit, failing.Count), Is.EqualTo((1, 2)), run.Errors);
        Assert.That(
            failing.Select(connection => (string)connection["suggestions"]![0]!["change"]!),
            Has.All.Matches<string>(run.Output.Contains)
        );
        Assert.That(
            File.ReadAllText(scratch["joint.checked.ifc"]),
            Does.Contain("prEN 1995-1-1:2020 (a draft)").And.Not.Contain("EN 1995-1-1:2004")
        );
    }

    [Test]
    public void TheExampleInTheHelpRuns([Values("member", "connection", "size")] string command)
    {
        using var scratch = new Scratch();
        var help = Shell.TimberFire(command, "--help").Output;
        Assert.That(
            Shell
                .TimberFire(
                    command,
                    scratch.Write("example.json", help[help.IndexOf('{')..(help.LastIndexOf('}') + 1)])
                )
                .Exit,
            Is.Zero
        );
    }

    [Test]
    public void InitWritesFilesThatWorkUnfilledAndOverwritesNothing()
    {
        using var scratch = new Scratch();
        var model = scratch.Write(
            "m.ifc",
            File.ReadAllText(Joint).Replace("'GL24h'", "'TRAGWERK'").Replace("Tie east", "=Tie, east")
        );
        Assert.That(Shell.TimberFire("init", model).Exit, Is.Zero);
        Assert.That(
            Shell.Json(scratch["m.project.json"])["materials"]!.AsObject().Select(entry => entry.Key),
            Is.EqualTo(["TRAGWERK"])
        );

        var mapped = File.ReadAllText(scratch["m.project.json"]).Replace("\"TRAGWERK\": null", "\"TRAGWERK\": \"C24\"");
        scratch.Write("m.project.json", mapped);
        Assert.That(Shell.TimberFire("init", model).Exit, Is.EqualTo(2));
        File.Delete(scratch["m.forces.csv"]);
        Shell.TimberFire("init", model);
        Assert.That(File.ReadAllText(scratch["m.project.json"]), Is.EqualTo(mapped));
        Assert.That(File.ReadAllLines(scratch["m.forces.csv"]), Has.Length.EqualTo(3).And.Some.Contains("'=Tie, east"));

        var run = Shell.TimberFire(
            "check",
            model,
            "--project",
            scratch["m.project.json"],
            "--forces",
            scratch["m.forces.csv"]
        );
        Assert.That(
            (
                run.Exit,
                run.Errors.Contains("warning"),
                (int)Shell.Json(scratch["m.results.json"])["summary"]!["incomplete"]!
            ),
            Is.EqualTo((0, false, 4))
        );
    }
}
