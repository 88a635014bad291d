using System.IO.Compression;
using System.Xml.Linq;
using System.Xml.Schema;
using TimberFire.Bim;
using TimberFire.Ifc.Geometry;
using TimberFire.Reports.Bcf;

namespace TimberFire.Reports.Tests;

[SetCulture("de-DE")]
public class BcfTests
{
    [TestCase("bcf.version", "version.xsd", 1)]
    [TestCase("markup.bcf", "markup.xsd", 4)]
    [TestCase("viewpoint.bcfv", "visinfo.xsd", 4)]
    public void EveryFileFitsItsSchema(string name, string schema, int inHall)
    {
        var schemas = new XmlSchemaSet();
        schemas.Add(null, Places.Shared($"reference/schemas/bcf-2.1/{schema}"));
        var files = Documents(Models.Hall, name)
            .Concat(Documents(Models.Ties((Models.OddName + "\u0001", 400)), name))
            .ToList();
        var faults = new List<string>();
        files.ForEach(file => file.Validate(schemas, (_, fault) => faults.Add(fault.Message), addSchemaInfo: true));
        Assert.That(faults, Is.Empty);
        Assert.That(
            files.Select(file => file.Root!.GetSchemaInfo()!.Validity),
            Is.EqualTo(Enumerable.Repeat(XmlSchemaValidity.Valid, inHall + 1))
        );
    }

    [Test]
    public void IdenticalFailuresShareATopicThatSelectsAndColoursThem()
    {
        var model = Models.Ties((Models.OddName, 500), ("Holds", 10), ("Second", 400));
        var (markup, view) = (Documents(model, "markup.bcf").Single(), Documents(model, "viewpoint.bcfv").Single());
        string[] failing = [model.Result.Members[0].Key, model.Result.Members[2].Key];
        Assert.That(markup.Descendants("Title").Single().Value, Does.Contain(Models.OddName).And.EndWith("and 1 more"));
        Assert.That(Ids("Selection"), Is.EqualTo(failing));
        Assert.That(Ids("Color"), Is.EqualTo(failing));

        // BCF is in metres; the camera looks at the middle of the worst tie.
        Assert.That(
            (new Vec3(1.5, 0, 0) - Point("CameraViewPoint")).Unit.Dot(Point("CameraDirection")),
            Is.EqualTo(1).Within(1e-4)
        );

        IEnumerable<string> Ids(string list) =>
            view.Descendants(list).Elements().Select(component => component.Attribute("IfcGuid")!.Value);

        Vec3 Point(string name) =>
            view.Descendants(name).Elements().Select(axis => (double)axis).ToList() is [var x, var y, var z]
                ? new(x, y, z)
                : default;
    }

    [Test]
    public void ATopicKeepsItsIdWhenTheLoadsChange()
    {
        string Id(double first, double second) =>
            Documents(Models.Ties(("A", first), ("B", second)), "markup.bcf")
                .Single()
                .Descendants("Topic")
                .Single()
                .Attribute("Guid")!
                .Value;
        Assert.That(Id(400, 300), Is.EqualTo(Id(10, 900)));
    }

    [Test]
    public void EachSnapshotShowsWhatFails()
    {
        var reds = Entries(Models.Hall, "snapshot.png")
            .Select(bytes => BigGustave.Png.Open(bytes))
            .Select(png =>
                Enumerable
                    .Range(0, png.Width * png.Height)
                    .Average(i => png.GetPixel(i % png.Width, i / png.Width) is { R: > 100, G: < 70 } ? 1.0 : 0)
            );
        Assert.That(reds.ToList(), Has.Count.EqualTo(4).And.All.InRange(0.002, 0.3));
    }

    [Test]
    public void AModelWithoutFailuresHasNoTopics() =>
        Assert.That(Entries(Models.Ties(("A", 10)), ""), Has.Count.EqualTo(1));

    private static IEnumerable<XDocument> Documents(CheckedModel model, string name) =>
        Entries(model, name).Select(bytes => XDocument.Load(new MemoryStream(bytes)));

    private static List<byte[]> Entries(CheckedModel model, string ending)
    {
        using var archive = new ZipArchive(new MemoryStream(Models.Bytes(output => BcfArchive.Write(model, output))));
        return
        [
            .. archive
                .Entries.Where(entry => entry.FullName.EndsWith(ending, StringComparison.Ordinal))
                .Select(entry => Models.Bytes(entry.Open().CopyTo)),
        ];
    }
}
