using System.Text.Json.Nodes;

namespace TimberFire.EndToEnd.Tests;

public class ReferenceModelTests
{
    [Test]
    public void EachStyleGivesTheKnownTruth([Values("solid", "mapped", "brep", "mesh")] string style)
    {
        using var scratch = new Scratch();
        Shell.TimberFire(
            "check",
            Places.Shared($"models/joints-{style}.ifc"),
            "--forces",
            Places.Shared("models/forces.csv"),
            "--out",
            scratch.Folder
        );
        var (expected, actual) = (
            Shell.Json(Places.Shared("models/expected.json")),
            Shell.Json(scratch[$"joints-{style}.results.json"])
        );
        var members = actual.Items("members").ToDictionary(member => (string)member["name"]!);
        Assert.That(
            (members.Count, actual.Items("connections").Count()),
            Is.EqualTo((expected.Items("members").Count(), expected.Items("connections").Count()))
        );
        foreach (var member in expected.Items("members"))
        {
            AssertFields(member, key => members[(string)member["name"]!][key]);
        }

        foreach (var connection in expected.Items("connections"))
        {
            var id = (string)members[(string)connection["member"]!]["globalId"]!;
            var found = actual
                .Items("connections")
                .Single(candidate => candidate.Items("members").Any(member => (string)member! == id));
            var layer = found.Items("layers").First(candidate => (string?)candidate["member"] == id);
            Assert.That(
                found.Items("layers").Select(each => (double)each["thickness"]!),
                Is.EqualTo(connection.Items("layers").Select(each => (double)each))
            );
            AssertFields(connection, key => key is "member" or "layers" ? connection[key] : found[key] ?? layer[key]);
        }
    }

    [Test]
    public void WebIfcFindsTheResultsOnTheRightElements(
        [Values(
            "models/joints-solid",
            "models/joints-mapped",
            "models/joints-brep",
            "models/joints-mesh",
            "corpus/revit2021_structural_sample",
            "corpus/bsi_stud_wall_ifc4x3",
            "hall"
        )]
            string name
    )
    {
        Places.Need(
            Directory.Exists(Path.Combine(Places.Root, "tests/web-ifc/node_modules/web-ifc")),
            "web-ifc is not installed; run 'npm ci' in tests/web-ifc"
        );
        using var scratch = new Scratch();
        var (model, forces) =
            name == "hall"
                ? (Places.Sample("hall.ifc"), Places.Sample("hall.forces.csv"))
                : (Places.Shared($"{name}.ifc"), Places.Shared("models/forces.csv"));
        Shell.TimberFire("check", model, "--forces", forces, "--fire", "R30", "--out", scratch.Folder);
        var output = scratch[Path.GetFileName(name) + ".checked.ifc"];
        var results = Shell.Json(scratch[Path.GetFileName(name) + ".results.json"]);
        var found = JsonNode.Parse(Shell.Run("node", ["tests/web-ifc/properties.js", output]).Output)!.AsObject();
        var owners = results
            .Items("members")
            .Select(member => (Id: (string)member["globalId"]!, Result: member))
            .Concat(
                results
                    .Items("connections")
                    .SelectMany(connection =>
                        connection.Items("fasteners").Select(id => (Id: (string)id!, Result: connection))
                    )
            )
            .ToList();
        Assert.That(found.Select(entry => entry.Key), Is.EquivalentTo(owners.Select(owner => owner.Id)).And.Not.Empty);
        foreach (var (id, result) in owners)
        {
            var sets = found.Items(id).ToDictionary(set => (string)set["set"]!, set => set["values"]!);
            var (check, fire) = (sets["TimberFire_Check"], sets["TimberFire_Fire"]);
            Assert.That(
                new[]
                {
                    check["Status"],
                    check["Utilization"],
                    check["GoverningCheck"],
                    check["ForceSource"],
                    check["ConnectionId"],
                    check["ConnectionUtilization"],
                    fire["FireResistance"],
                    fire["FireRating"],
                    fire["FireUtilization"],
                }.Select(Plain),
                Is.EqualTo(
                    new[]
                    {
                        "status",
                        "utilization",
                        "governingCheck",
                        "forceSource",
                        "id",
                        "connectionUtilization",
                        "fireResistance",
                        "fireRating",
                        "fireUtilization",
                    }.Select(key => Plain(result[key]))
                ),
                id
            );
            Assert.That((string?)fire["RequiredRating"], Is.EqualTo("R30"));
        }

        Assert.That(
            Shell.Run("node", ["tests/web-ifc/mesh.js", output]).Output,
            Is.EqualTo(Shell.Run("node", ["tests/web-ifc/mesh.js", model]).Output).And.Not.Empty
        );
    }

    private static object? Plain(JsonNode? value) =>
        value is null ? null
        : value.AsValue().TryGetValue(out double number) ? Math.Round(number, 9)
        : value.ToString();

    private static void AssertFields(JsonNode expected, Func<string, JsonNode?> actual)
    {
        foreach (var (key, value) in expected.AsObject().Where(field => field.Value is JsonValue))
        {
            Assert.That(
                Plain(actual(key)),
                Plain(value) is double number ? Is.EqualTo(number).Within(6e-4) : Is.EqualTo(Plain(value)),
                $"{key} of {expected.ToJsonString()}"
            );
        }
    }
}
