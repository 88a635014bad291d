using System.Globalization;
using System.Text.RegularExpressions;
using NJsonSchema;
using TimberFire.Bim.Inputs;
using TimberFire.Samples;

namespace TimberFire.EndToEnd.Tests;

public class SampleTests
{
    [Test]
    public void TheSamplesAreWhatTheGeneratorWrites() =>
        Assert.That(
            SampleFiles
                .All()
                .Where(file => File.ReadAllText(Places.Sample(file.Name)) != file.Text)
                .Select(file => file.Name),
            Is.Empty
        );

    [Test]
    public void TheHallFailsOnlyWhereItWasMadeTo()
    {
        using var scratch = new Scratch();
        Shell.TimberFire(
            "check",
            Places.Sample("hall.ifc"),
            "--forces",
            Places.Sample("hall.forces.csv"),
            "--project",
            Places.Sample("hall.project.json"),
            "--out",
            scratch.Folder
        );
        var results = Shell.Json(scratch["hall.results.json"]);
        Assert.That((results.Items("members").Count(), results.Items("connections").Count()), Is.EqualTo((217, 102)));
        Assert.That(
            results
                .Items("members")
                .Concat(results.Items("connections"))
                .Where(element => (string)element["status"]! != "pass")
                .Select(element => $"{element["name"]}: {element["governingCheck"]}"),
            Is.EquivalentTo([
                "Post 2: fire-buckling-z",
                "Joist 2.5: notch",
                "Floor beam B3 to Fin plate: spacing-a3",
                "Tie 5 west to Rafter A5: yield",
            ])
        );
    }

    [Test]
    public void TheHallsForcesAreInEquilibrium()
    {
        var rows = File.ReadAllLines(Places.Sample("hall.forces.csv"))
            .Select(line => line.Split(','))
            .Where(row => row[1] == "ULS snow")
            .ToList();
        double Sum(string pattern, string position, int column) =>
            rows.Where(row => Regex.IsMatch(row[0], pattern) && row[3] == position)
                .Sum(row => double.Parse(row[column], CultureInfo.InvariantCulture));

        // The roof is 38.4 by 13.8 m on plan and the floor 9.6 by 12 m; each brace lifts its foot by 4.6 / 4.8 of the
        // wind. The table is rounded to 0.01 kN, and the bounds are what that can add up to.
        var (roof, floor, brace) = (
            2.61 * 38.4 * 13.8,
            3.975 * 9.6 * 12,
            Sum("^Brace", "", 4) / double.Hypot(4.8, 4.6)
        );
        Assert.That(
            -Sum("^Column", "start", 4) - Sum("^Post", "", 4) - (4.6 * brace),
            Is.EqualTo(roof + floor).Within(0.2)
        );
        Assert.That(4.8 * brace, Is.EqualTo(2 * 18).Within(0.02));
        Assert.That(
            2 * double.Hypot(Sum("^Purlin", "start", 5), Sum("^Purlin", "start", 6)),
            Is.EqualTo(roof).Within(1.5)
        );
    }

    [TestCase("project", "hall.project.json")]
    [TestCase("member", "member.json")]
    [TestCase("connection", "connection.json")]
    [TestCase("wall", "wall.json")]
    public async Task ThePublishedSchemaIsCurrentAndFitsTheSample(string kind, string sample)
    {
        var published = File.ReadAllText(Path.Combine(Places.Root, "docs", "schemas", $"{kind}.schema.json"));
        var (schema, text) = (await JsonSchema.FromJsonAsync(published), File.ReadAllText(Places.Sample(sample)));
        Assert.That(published, Is.EqualTo(InputSchemas.For(kind)));
        Assert.That(schema.Validate(text), Is.Empty);
        Assert.That(schema.Validate(text.Replace("serviceClass", "serviceKlass")), Is.Not.Empty);
    }

    [Test]
    public async Task EverySampleJointFitsTheSchema()
    {
        var schema = await JsonSchema.FromJsonAsync(InputSchemas.For("connection"));
        Assert.That(
            Directory.GetFiles(Places.Sample("joints")).Select(file => schema.Validate(File.ReadAllText(file))),
            Is.Not.Empty.And.All.Empty
        );
    }
}
