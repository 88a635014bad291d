using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using System.Xml;
using System.Xml.Linq;
using TimberFire.Bim;
using TimberFire.Bim.Results;
using TimberFire.Bim.Scenes;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using TimberFire.Reports.Kinds;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Writers;
using static System.FormattableString;

namespace TimberFire.Reports.Bcf;

/// <summary>
/// NAME.bcf, version 2.1: a topic for each group of failing elements of one make that fail by the same rule.
/// </summary>
public static class BcfArchive
{
    /// <summary>Viewers slow down on longer lists.</summary>
    private const int MostComponents = 1000;

    /// <summary>In a topic's description, which is read in a small box. Its viewpoint selects the rest too.</summary>
    private const int MostListed = 50;

    /// <summary>In characters, so that a title fits a viewer's list of topics.</summary>
    private const int LongestName = 80;

    /// <summary>A snapshot draws what lies within so many radii of its target: enough to fill its corners.</summary>
    private const double Surroundings = 1.5;

    private static int Failing => Palette.Status.Bands[(int)Status.Fail].Colour;

    public static void Write(CheckedModel model, Stream output) =>
        Write(model.Result, () => model.Scene, ElementKinds.Known, output);

    /// <param name="scene">Asked for only if something fails.</param>
    internal static void Write(ModelResult result, Func<Scene> scene, ElementKinds kinds, Stream output)
    {
        List<Topic> topics = Topics(result, kinds);
        IReadOnlyList<SceneItem> items = topics.Count > 0 ? scene().Items : [];
        BoxTree index = new([.. items.Select(item => item.Bounds)]);
        using ZipArchive archive = new(output, ZipArchiveMode.Create, leaveOpen: true);
        Save(
            archive,
            "bcf.version",
            new("Version", new XAttribute("VersionId", "2.1"), new XElement("DetailedVersion", "2.1"))
        );
        foreach ((int number, Topic topic) in topics.Index())
        {
            archive.Dated($"{topic.Id}/");
            Save(archive, $"{topic.Id}/markup.bcf", Markup(result, topic, number + 1));
            Save(archive, $"{topic.Id}/viewpoint.bcfv", Viewpoint(topic));
            IEnumerable<SceneItem> near = index
                .Overlapping(
                    new Box(topic.Camera.Target, topic.Camera.Target).Grown(Surroundings * topic.Camera.Radius)
                )
                .Order()
                .Select(item => items[item]);
            using Stream png = archive.Dated($"{topic.Id}/snapshot.png").Open();
            png.Write(Snapshot.Png(topic.Camera, near, item => Paint(topic, item)));
        }
    }

    // An id holds nothing that depends on the load or on which of the group still fail, so a topic outlives a revision.
    private static List<Topic> Topics(ModelResult result, ElementKinds kinds) =>
        [
            .. result
                .Elements.Index()
                .Where(entry => entry.Item.Outcome.Status == Status.Fail)
                .Select(entry => (entry.Index, Shown: kinds.Present(entry.Item), Check: entry.Item.Outcome.Governing!))
                .OrderByDescending(entry => entry.Check.Utilization)
                .GroupBy(entry => $"{result.ProjectId} {entry.Shown.Make} {entry.Check.Rule.Id}")
                .Select(group => new Topic(
                    IdOf(group.Key),
                    IdOf($"view {group.Key}"),
                    [.. group.Select(entry => entry.Shown)],
                    [.. group.Select(entry => entry.Index)],
                    Camera.At(group.First().Shown.Focus)
                )),
        ];

    private static (int Colour, double Opacity) Paint(Topic topic, SceneItem item) =>
        item.Role switch
        {
            SceneRole.Member or SceneRole.Fastener when topic.Indices.Contains(item.Element) => (Failing, 1),
            SceneRole.Member => (0xC99A5B, 0.2),
            SceneRole.Context => (0x9AA0A6, 0.07),
            SceneRole.Plate => (0x8C99A6, 0.55),
            _ => (0x6B7680, 1),
        };

    // An RFC 9562 version 8 UUID.
    private static Guid IdOf(string seed)
    {
        Span<byte> hash = SHA256.HashData(Encoding.UTF8.GetBytes(seed)).AsSpan(0, 16);
        (hash[6], hash[8]) = ((byte)((hash[6] & 0x0F) | 0x80), (byte)((hash[8] & 0x3F) | 0x80));
        return new(hash, bigEndian: true);
    }

    private static bool IsGlobalId(string id) =>
        id.Length == 22 && id.All(c => char.IsAsciiLetterOrDigit(c) || c is '_' or '$');

    // XML cannot hold control characters at all.
    private static XElement Text(string name, string text) =>
        new(
            name,
            string.Concat(
                text.EnumerateRunes()
                    .Select(rune => !rune.IsBmp || XmlConvert.IsXmlChar((char)rune.Value) ? rune.ToString() : " ")
            )
        );

    private static void Save(ZipArchive archive, string name, XElement root)
    {
        using Stream entry = archive.Dated(name).Open();
        using XmlWriter writer = XmlWriter.Create(
            entry,
            new()
            {
                Indent = true,
                NewLineChars = "\n",
                Encoding = new UTF8Encoding(false),
            }
        );
        root.Save(writer);
    }

    private static Message Title(Topic topic)
    {
        ElementResult worst = topic.Elements[0].Element;
        Check check = worst.Outcome.Governing!;
        string name = Display.Clipped(worst.Name, LongestName);
        return topic.Elements.Length > 1
            ? TopicMessages.SeveralFail(check.Rule.Title, check.Utilization, name, topic.Elements.Length - 1)
            : TopicMessages.OneFails(check.Rule.Title, check.Utilization, name);
    }

    private static string Description(Topic topic)
    {
        Presenter worst = topic.Elements[0];
        List<string> lines =
        [
            $"{worst.Description}.",
            .. Display.ReasonsAndRemedies(worst.Element.Outcome).InEnglish(),
            $"{Display.FireLine(worst.Element.Outcome.Fire).English}.",
            "",
            .. topic.Elements.Take(MostListed).Select(shown => Line(shown.Element)),
        ];
        if (topic.Elements.Length > MostListed)
        {
            lines.Add(TopicMessages.Unlisted(topic.Elements.Length - MostListed).English);
        }

        return string.Join('\n', lines);

        static string Line(ElementResult element) =>
            $"{element.Name} ({element.Key}): {Display.Ratio(element.Outcome.Governing!.Utilization)}";
    }

    private static XElement Markup(ModelResult result, Topic topic, int number)
    {
        Check check = topic.Elements[0].Element.Outcome.Governing!;
        return new(
            "Markup",
            new XElement(
                "Header",
                new XElement(
                    "File",
                    IsGlobalId(result.ProjectId) ? new XAttribute("IfcProject", result.ProjectId) : null,
                    Text("Filename", result.Model)
                )
            ),
            new XElement(
                "Topic",
                new XAttribute("Guid", topic.Id),
                new XAttribute("TopicType", "Error"),
                new XAttribute("TopicStatus", "Open"),
                Text("Title", Title(topic).English),
                new XElement("Index", number),
                new XElement("Labels", check.Rule.Kind == CheckKind.Fire ? "Fire" : "Structure"),
                new XElement("CreationDate", Invariant($"{result.Exported:s}Z")),
                new XElement("CreationAuthor", "TimberFire.Bim"),
                Text("Description", Description(topic))
            ),
            new XElement(
                "Viewpoints",
                new XAttribute("Guid", topic.ViewId),
                new XElement("Viewpoint", "viewpoint.bcfv"),
                new XElement("Snapshot", "snapshot.png")
            )
        );
    }

    private static XElement Viewpoint(Topic topic)
    {
        XElement[] Components(Func<Presenter, IEnumerable<string>> ids) =>
            [
                .. topic
                    .Elements.SelectMany(ids)
                    .Where(IsGlobalId)
                    .Distinct()
                    .Take(MostComponents)
                    .Select(id => new XElement("Component", new XAttribute("IfcGuid", id))),
            ];
        XElement[] selected = Components(shown => shown.SelectedIds);
        XElement[] coloured = Components(shown => shown.ColouredIds);
        return new(
            "VisualizationInfo",
            new XAttribute("Guid", topic.ViewId),
            new XElement(
                "Components",
                selected.Length == 0 ? null : new XElement("Selection", selected),
                new XElement("Visibility", new XAttribute("DefaultVisibility", true)),
                coloured.Length == 0
                    ? null
                    : new XElement(
                        "Coloring",
                        new XElement("Color", new XAttribute("Color", Invariant($"{Failing:X6}")), coloured)
                    )
            ),
            new XElement(
                "PerspectiveCamera",
                Point("CameraViewPoint", topic.Camera.Eye / 1000),
                Point("CameraDirection", topic.Camera.Direction),
                Point("CameraUpVector", topic.Camera.Up),
                new XElement("FieldOfView", Camera.FieldOfView)
            )
        );

        static XElement Point(string name, Vec3 point) =>
            new(
                name,
                new XElement("X", Math.Round(point.X, 6)),
                new XElement("Y", Math.Round(point.Y, 6)),
                new XElement("Z", Math.Round(point.Z, 6))
            );
    }

    /// <param name="Elements">The worst first; the camera looks at that one.</param>
    private sealed record Topic(Guid Id, Guid ViewId, Presenter[] Elements, HashSet<int> Indices, Camera Camera);
}
