using System.Text.Json.Nodes;

namespace TimberFire.Revit.Tests;

/// <summary>The add-in still reads what releases stored; see tests/Released/README.md.</summary>
public class ReleasedFileTests
{
    private static readonly string Folder = Path.Combine(Places.Root, "tests", "Released");

    private static IEnumerable<string> Stored(string pattern) =>
        Directory
            .GetFiles(Folder, pattern, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Folder, path))
            .Order(StringComparer.Ordinal);

    [TestCaseSource(nameof(Stored), new object[] { "*.results.json" })]
    public void StoredResultsAreRead(string name)
    {
        var bytes = File.ReadAllBytes(Path.Combine(Folder, name));
        var stored = JsonNode.Parse(bytes)!;
        var results = EngineResults.Read(new MemoryStream(bytes));
        var elements = Items(stored, "members").Concat(Items(stored, "connections")).ToList();
        var findings = results.Members.Concat(results.Connections).ToList();

        Assert.That(findings, Has.Count.EqualTo(elements.Count).And.Not.Empty);
        foreach (var (finding, element) in findings.Zip(elements))
        {
            AssertRead(finding, element);
        }

        Assert.That(results.Code, Is.EqualTo((string?)stored["code"]));
        Assert.That(
            results.LeftOut.UnknownMaterials!.Select(unknown => (unknown.Material, unknown.Count)),
            Is.EqualTo(
                Items(stored["leftOut"]!, "unknownMaterials")
                    .Select(unknown => ((string?)unknown["material"], (int)unknown["count"]!))
            )
        );
    }

    [TestCaseSource(nameof(Stored), new object[] { "settings.json" })]
    public void StoredSettingsLoseNothing(string name)
    {
        var stored = File.ReadAllText(Path.Combine(Folder, name));
        var settings = CheckSettings.Parse(stored)!;
        static IEnumerable<string> Entries(string json) =>
            JsonNode.Parse(json)!.AsObject().Select(entry => $"{entry.Key}: {entry.Value}");

        Assert.That(Entries(settings.ToJson()), Is.SupersetOf(Entries(stored)));
        Assert.That(CheckSettings.Codes.Select(choice => choice.Value), Does.Contain(settings.Code));
        Assert.That(CheckSettings.FireMethods.Select(choice => choice.Value), Does.Contain(settings.FireMethod));
        Assert.That(CheckSettings.Ratings.Select(choice => choice.Value), Does.Contain(settings.DefaultRating));
    }

    [TestCaseSource(nameof(Stored), new object[] { "shared-parameters.txt" })]
    public void SharedParametersKeepTheirGuidNameAndType(string name)
    {
        static IEnumerable<string> Parameters(string file) =>
            file.Split("\r\n")
                .Select(line => line.Split('\t'))
                .Where(cells => cells[0] == "PARAM")
                .Select(cells => string.Join(' ', cells[1..4]));

        var stored = Parameters(File.ReadAllText(Path.Combine(Folder, name))).ToList();
        Assert.That(stored, Is.Not.Empty.And.SubsetOf(Parameters(SharedParameters.DefinitionFile)));
    }

    private static void AssertRead(Finding finding, JsonNode element)
    {
        string?[] texts =
        [
            finding.GlobalId,
            finding.Id,
            finding.Name,
            finding.Verdict,
            finding.GoverningCheck,
            finding.FireRating,
            finding.FireMethod,
            finding.ForceSource,
        ];
        var textKeys = "globalId id name status governingCheck fireRating fireMethod forceSource".Split(' ');
        Assert.That(texts, Is.EqualTo(textKeys.Select(key => (string?)element[key])));

        double?[] numbers =
        [
            finding.Utilization,
            finding.ConnectionUtilization,
            finding.FireResistance,
            finding.FireUtilization,
        ];
        var numberKeys = "utilization connectionUtilization fireResistance fireUtilization".Split(' ');
        Assert.That(numbers, Is.EqualTo(numberKeys.Select(key => (double?)element[key])));

        IReadOnlyList<string>[] lists = [finding.Reasons, finding.Members, finding.Fasteners];
        var listKeys = "reasons members fasteners".Split(' ');
        Assert.That(lists, Is.EqualTo(listKeys.Select(key => Items(element, key).Select(item => (string?)item))));
        Assert.That(
            finding.Checks.Select(check => (check.Id, check.Utilization)),
            Is.EqualTo(Items(element, "checks").Select(check => ((string)check["id"]!, (double?)check["utilization"])))
        );
    }

    private static IEnumerable<JsonNode> Items(JsonNode node, string key) =>
        node[key]?.AsArray().Select(item => item!) ?? [];
}
