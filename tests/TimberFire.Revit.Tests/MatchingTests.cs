using System.Globalization;
using System.Text;
using TimberFire.Ifc;
using TimberFire.Ifc.Elements;

namespace TimberFire.Revit.Tests;

/// <summary>From the engine's results to elements, with neither Revit nor the engine.</summary>
public class MatchingTests
{
    private static readonly ModelElement Beam = new(11, "Beam", new("819a94f4-b4bd-4a89-9ec7-fb1c3cbfab01")),
        Steel = new(12, "Steel", Guid.Empty);

    // The first is from a Revit export, expanded by tests/independent/global_ids.py.
    [TestCase("819a94f4-b4bd-4a89-9ec7-fb1c3cbfab01", "21cfJqjBrAYPx7_nmylwi1")]
    [TestCase("ffffffff-ffff-ffff-ffff-ffffffffffff", "3$$$$$$$$$$$$$$$$$$$$$")]
    public void AGuidIsCompressedAsInIfc(string id, string globalId) =>
        Assert.That(ElementMatching.GlobalIdOf(new(id)), Is.EqualTo(globalId));

    [TestCase("revit2014_feet.ifc")]
    [TestCase("revit2021_structural_sample.ifc")]
    [TestCase("revit2026_ifc4x3.ifc")]
    public void RealExportsAreIndexedAsTheIfcReaderSeesThem(string name)
    {
        var path = Places.Shared($"corpus/{name}");
        using var file = File.OpenRead(path);
        var elements = IfcModel
            .Read(file)
            .Elements.Where(element => element.Kind is not (ElementKind.Other or ElementKind.Assembly))
            .ToArray();
        var set = elements.SelectMany(element => element.ReadPropertySets()).First().Name;

        var index = ExportIndex.Read(
            File.ReadLines(path)
                .Select(line => line.Replace($"'{set}'", "'TimberFire_Input'", StringComparison.Ordinal))
        );

        Assert.That(
            elements.Select(element => index.Tags[element.GlobalId]?.ToString(CultureInfo.InvariantCulture)),
            Is.Not.Empty.And.EqualTo(elements.Select(element => element.Tag))
        );
        Assert.That(
            elements.Where(element => index.WithInputs.Contains(element.GlobalId)),
            Is.Not.Empty.And.EqualTo(elements.Where(element => element.ReadPropertySets().Any(own => own.Name == set)))
        );
    }

    [Test]
    public void ARelationMayRunOverLinesAndANameMayHoldAnything()
    {
        var index = ExportIndex.Read([
            "#1= IFCBEAM('0000000000000000000001',#9,'a,''b'',$,#3',$,'',#2,#3,'77');",
            "#4= IFCPROPERTYSET('0000000000000000000002',#9,'TimberFire_Input',$,(#5));",
            "#6= IFCRELDEFINESBYPROPERTIES('0000000000000000000003',#9,$,$,(#8,",
            "#1),#4);",
        ]);
        Assert.That(
            (index.Tags.Single().Value, index.WithInputs.Single()),
            Is.EqualTo((77L, "0000000000000000000001"))
        );
    }

    [Test]
    public void AStrayTagGivesNoResultToAnElementThatWasNotChecked()
    {
        var plan = Plan(
            """[{ "globalId": "other", "name": "Mullion", "status": "pass" }]""",
            ("other", 12),
            (ElementMatching.GlobalIdOf(Steel.ExportId), 12)
        );
        Assert.That(plan.Changes, Is.Empty);
        Assert.That(plan.Unmatched.Single().Name, Is.EqualTo("Mullion"));
    }

    [Test]
    public void AnElementExportedInPiecesShowsTheWorst()
    {
        var plan = Plan(
            """
            [{ "globalId": "21cfJqjBrAYPx7_nmylwi1", "status": "pass", "utilization": 0.9, "fireResistance": 31,
               "fireRating": "R30", "fireMethod": "m", "fireLoadAssumed": true },
             { "globalId": "piece", "status": "fail", "utilization": 0.4, "governingCheck": "spacing",
               "fireResistance": 70, "fireRating": "R60" }]
            """,
            ("21cfJqjBrAYPx7_nmylwi1", 11),
            ("piece", 11)
        );
        Assert.That(
            plan.Changes.Single()
                .Values.Select(entry => FormattableString.Invariant($"{entry.Key.Property} {entry.Value}")),
            Is.EquivalentTo([
                "Status fail",
                "Utilization 0.9",
                "GoverningCheck spacing",
                "FireResistance 31",
                "FireRating R30",
                $"FireMethod {CheckMessages.WithAssumedLoad("m")}",
            ])
        );
    }

    [Test]
    public void UnknownFieldsAreIgnoredAndAnUnknownStatusIsNoPass()
    {
        var values = Plan(
            """
            [{ "globalId": "21cfJqjBrAYPx7_nmylwi1", "status": "passable", "forceSource": "guess",
               "later": [{ "a": {} }] }]
            """
        )
            .Changes.Single()
            .Values;
        Assert.That(
            (values[SharedParameters.Status], values[SharedParameters.ForceSource]),
            Is.EqualTo(("incomplete", "guess"))
        );
    }

    [TestCase("""{ "schemaVersion": 2 }""")]
    [TestCase("""{ "schemaVersion": 1, "members": [""")]
    [TestCase("null")]
    public void ResultsThatAreNotUnderstoodAreRefused(string json) =>
        Assert.That(() => Read(json), Throws.TypeOf<AddInException>());

    [Test]
    public void ALongListIsCutInTheDialogAndWholeInTheFile()
    {
        var summary = CheckSummary.Of(Plan("[]"), [.. Enumerable.Range(1, 40).Select(n => $"Link {n}")]);
        Assert.That(summary.Headline, Is.EqualTo(CheckMessages.NoTimber));
        Assert.That(summary.FirstDetails, Does.EndWith(CheckMessages.More(25)));
        Assert.That(summary.FullText, Does.Contain(CheckMessages.SkippedLink("Link 40")));
    }

    [Test]
    public void SettingsBecomeTheEnginesOptions()
    {
        var settings = new CheckSettings
        {
            ForcesPath = CheckSettings.TidyPath(" \"joint.forces.csv\" "),
            Code = "pren1995-2020",
            FireMethod = "simulation",
            DefaultRating = "R60",
        };
        Assert.That(
            settings.Options(Places.Sample("joint.rvt")),
            Is.EqualTo([
                "--forces",
                Places.Sample("joint.forces.csv"),
                "--code",
                "pren1995-2020",
                "--fire-method",
                "simulation",
                "--fire",
                "R60",
            ])
        );
        Assert.That(
            () => settings.Options(modelPath: ""),
            Throws.TypeOf<AddInException>().With.Message.EqualTo(CheckMessages.ForcesNeedFullPath("joint.forces.csv"))
        );
    }

    private static EngineResults Read(string json) =>
        EngineResults.Read(new MemoryStream(Encoding.UTF8.GetBytes(json)));

    private static WritePlan Plan(string members, params (string GlobalId, long? Tag)[] exported) =>
        new(
            [Beam, Steel],
            new(exported.ToDictionary(), new HashSet<string>()),
            Read($$"""{ "schemaVersion": 1, "members": {{members}} }"""),
            selectionOnly: false
        );
}
