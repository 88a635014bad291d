using System.Security.Cryptography;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TimberFire.EndToEnd.Tests;

/// <summary>What users stored with a release still opens whole; see tests/Released/README.md.</summary>
public class ReleasedFileTests
{
    private static readonly string Folder = Path.Combine(Places.Root, "tests", "Released");

    private static IEnumerable<string> Releases() =>
        Directory.GetDirectories(Folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal);

    // What init wrote is an input of the checks after it.
    private static IEnumerable<string[]> Commands() =>
        from release in Releases()
        from command in File.ReadLines(Path.Combine(Folder, release, "commands.txt"))
        where !command.StartsWith("init ", StringComparison.Ordinal)
        select new[] { release, command };

    private static IEnumerable<string[]> CheckedModels() =>
        Commands().Where(run => Regex.IsMatch(run[1], @"^check .*--formats \S*ifc"));

    [TestCaseSource(nameof(Releases))]
    public void NoStoredByteHasChanged(string release)
    {
        string Sum(string name) =>
            Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(Path.Combine(Folder, release, name))));
        Assert.That(
            FilesOf(release).Where(name => name != "SHA256SUMS").Select(name => $"{Sum(name)}  {name}"),
            Is.EquivalentTo(File.ReadLines(Path.Combine(Folder, release, "SHA256SUMS")))
        );
    }

    [TestCaseSource(nameof(Commands))]
    public void StoredInputsGiveTheStoredResults(string release, string command)
    {
        var isStress = command.StartsWith("stress ", StringComparison.Ordinal);
        Places.Need(!isStress || Shell.IsOnPath("ccx"), "CalculiX (ccx) is not on the PATH");
        using var copy = Copy(release);
        var (arguments, output) = command.Split(" > ") is [var left, var right]
            ? (left, right)
            : (command, OutputOf(command, ".results.json"));
        var stored = Shell.Json(copy[output]);
        File.Delete(copy[output]);

        var printed = Run(copy, arguments);
        var now = arguments == command ? Shell.Json(copy[output]) : JsonNode.Parse(printed)!;
        Assert.That(isStress ? StoredJson.ChangesOfType(stored, now) : StoredJson.Changes(stored, now), Is.Empty);
        if (isStress)
        {
            Assert.That((double)now["capacity"]!, Is.EqualTo((double)stored["capacity"]!).Within(1).Percent);
        }
    }

    [TestCaseSource(nameof(CheckedModels))]
    public void ACheckedModelIsCheckedAgainAsItsSourceIs(string release, string command)
    {
        using var copy = Copy(release);
        var (source, output) = (command.Split(' ')[1], OutputOf(command, ".checked.ifc"));
        var stored = File.ReadAllText(copy[output]);
        Run(copy, command);
        var fromSource = File.ReadAllText(copy[output]);

        copy.Write(source, stored);
        File.Delete(copy[output]);
        Run(copy, command);
        Assert.That(File.ReadAllText(copy[output]), Is.EqualTo(fromSource));
        Assert.That(PropertyTypes(fromSource), Is.SupersetOf(PropertyTypes(stored)));
    }

    [TestCaseSource(nameof(CheckedModels))]
    public void ACheckedModelLosesItsOldResultsAndNothingElse(string release, string command)
    {
        using var copy = Copy(release);
        var source = command.Split(' ')[1];
        var stored = File.ReadAllText(copy[OutputOf(command, ".checked.ifc")]);
        var owner = Regex.Match(stored, @"(#\d+)=IFC(BEAM|MEMBER)\(").Groups[1].Value;
        string[] addedSince =
        [
            "#900001=IFCPROPERTYSINGLEVALUE('Supplier',$,IFCLABEL('Mill'),$);",
            "#900002=IFCPROPERTYSET('0000000000000000000001',$,'Office',$,(#900001));",
            $"#900003=IFCRELDEFINESBYPROPERTIES('0000000000000000000002',$,$,$,({owner}),#900002);",
        ];
        string[] kept = [.. File.ReadLines(copy[source]), .. addedSince];
        var end = stored.LastIndexOf("ENDSEC;", StringComparison.Ordinal);
        copy.Write(source, stored.Insert(end, string.Join('\n', addedSince) + "\n"));

        // Without forces nothing passes, so a verdict or a ratio could only be an old one.
        Run(copy, $"check {source} --formats ifc,json --out again");
        var name = Path.GetFileNameWithoutExtension(source);
        var again = File.ReadAllText(copy[$"again/{name}.checked.ifc"]);
        Assert.That(again.Split('\n'), Is.SupersetOf(kept));
        Assert.That(stored, Does.Contain("IFCLABEL('pass')").And.Contain("'Utilization'"));
        Assert.That(again, Does.Not.Match(@"IFCLABEL\('(pass|fail)'\)|'Utilization'|'FailureProbability'"));

        var results = Shell.Json(copy[$"again/{name}.results.json"]);
        var fasteners = results.Items("connections").Sum(connection => connection.Items("fasteners").Count());
        Assert.That(
            OwnersOf("TimberFire_Check", again).ToList(),
            Is.Unique.And.Count.EqualTo(results.Items("members").Count() + fasteners)
        );
    }

    [TestCase("""{ "a": 1, "b": [true], "c": 5, "reasons": ["new", "words"], "more": 0 }""", 0)]
    [TestCase("""{ "a": 1.002, "b": [false], "c": null, "reasons": ["x"] }""", 2)]
    [TestCase("""{ "a": "1", "b": [true, true], "reasons": [] }""", 4)]
    public void TheComparisonFindsWhatAReaderWouldMiss(string now, int changes)
    {
        var stored = JsonNode.Parse("""{ "a": 1, "b": [true], "c": null, "reasons": ["x"] }""")!;
        Assert.That(StoredJson.Changes(stored, JsonNode.Parse(now)!), Has.Exactly(changes).Items);
    }

    private static IEnumerable<string> FilesOf(string release) =>
        Directory
            .GetFiles(Path.Combine(Folder, release), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Path.Combine(Folder, release), path).Replace('\\', '/'));

    private static Scratch Copy(string release)
    {
        var copy = new Scratch();
        foreach (var name in FilesOf(release))
        {
            copy.Write(name, File.ReadAllBytes(Path.Combine(Folder, release, name)));
        }

        return copy;
    }

    /// <summary>The file with that ending that a check command writes.</summary>
    private static string OutputOf(string command, string ending)
    {
        var words = command.Split(' ');
        return $"{words[Array.IndexOf(words, "--out") + 1]}/{Path.GetFileNameWithoutExtension(words[1])}{ending}";
    }

    /// <returns>What it prints.</returns>
    private static string Run(Scratch folder, string command)
    {
        var run = Shell.TimberFireIn(folder.Folder, command.Split(' '));
        Assert.That(run.Exit, Is.AnyOf(0, 1), run.Errors);
        Assert.That(run.Errors, Does.Not.Contain("warning"));
        return run.Output;
    }

    private static IEnumerable<string> PropertyTypes(string model) =>
        Regex
            .Matches(model, @"IFCPROPERTYSINGLEVALUE\('(\w+)',\$,(\w+)")
            .Select(match => $"{match.Groups[1]} {match.Groups[2]}")
            .Distinct();

    /// <summary>An element's step id for each set of that name on it.</summary>
    private static IEnumerable<string> OwnersOf(string set, string model) =>
        from definition in Regex.Matches(model, $@"(#\d+)=IFCPROPERTYSET\(.*'{set}'")
        from relation in Regex.Matches(model, $@"IFCRELDEFINESBYPROPERTIES\(.*\((.*)\),{definition.Groups[1]}\);")
        from owner in relation.Groups[1].Value.Split(',')
        select owner;
}
