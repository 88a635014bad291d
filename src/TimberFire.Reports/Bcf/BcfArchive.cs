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
using static System.FormattableString;

namespace TimberFire.Reports.Bcf;

/// <summary>NAME.bcf, version 2.1: a topic for each group of failing elements of one make that fail by the same rule.</summary>
public static class BcfArchive
{
    /// <summary>Viewers slow down on longer lists.</summary>
    private const int MostComponents = 1000;

    private const int MostListed = 50;

    public static void Write(CheckedModel model, Stream output)
    {
        ModelResult result = model.Result;

        // The id holds nothing that depends on the load or on which of the group still fail, so a topic outlives a revision.
        List<Topic> topics =
        [
            .. result
                .Elements.Index()
                .Where(entry => entry.Item.Outcome.Status == Status.Fail)
                .OrderByDescending(entry => entry.Item.Outcome.Governing!.Utilization)
                .GroupBy(entry =>
                    $"{result.ProjectId} {Display.Make(entry.Item)} {entry.Item.Outcome.Governing!.Rule.Id}"
                )
                .Select(group => new Topic(
                    IdOf(group.Key),
                    IdOf($"view {group.Key}"),
                    [.. group.Select(entry => entry.Item)],
                    [.. group.Select(entry => entry.Index)],
                    Camera.At(group.First().Item)
                )),
        ];
        IReadOnlyList<SceneItem> items = topics.Count > 0 ? model.Scene.Items : [];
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
                .Overlapping(new Box(topic.Camera.Target, topic.Camera.Target).Grown(1.5 * topic.Camera.Radius))
                .Order()
                .Select(item => items[item]);
            using Stream png = archive.Dated($"{topic.Id}/snapshot.png").Open();
            png.Write(Snapshot.Png(topic.Camera, near, item => Paint(topic, item)));
        }
    }

    private static int Failing => Palette.Status.Bands[(int)Status.Fail].Colour;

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

    private static XElement Markup(ModelResult result, Topic topic, int number)
    {
        ElementResult worst = topic.Elements[0];
        Check check = worst.Outcome.Governing!;
        string others = topic.Elements.Length > 1 ? Invariant($" and {topic.Elements.Length - 1} more") : "";
        IEnumerable<string> lines =
        [
            $"{Display.Kind(worst)}.",
            .. Display.Reasons(worst.Outcome),
            .. worst.Outcome.Suggestions.Select(change => $"It would hold with: {change.Text}."),
            Display.FireLine(worst.Outcome.Fire) + ".",
            "",
            .. topic
                .Elements.Take(MostListed)
                .Select(element =>
                    $"{element.Name} ({element.Key}): {Display.Ratio(element.Outcome.Governing!.Utilization)}"
                ),
            .. topic.Elements.Length > MostListed
                ? [Invariant($"and {topic.Elements.Length - MostListed} more")]
                : Array.Empty<string>(),
        ];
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
                Text(
                    "Title",
                    $"{check.Rule.Title} fails ({Display.Ratio(check.Utilization)}): {Display.Clipped(worst.Name, 80)}{others}"
                ),
                new XElement("Index", number),
                new XElement("Labels", check.Rule.Kind == CheckKind.Fire ? "Fire" : "Structure"),
                new XElement("CreationDate", Invariant($"{result.Exported:s}Z")),
                new XElement("CreationAuthor", "TimberFire.Bim"),
                Text("Description", string.Join('\n', lines))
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
        // A connection's fasteners lie hidden in the timber, so its members are selected with them.
        XElement[] Components(Func<ConnectionResult, IEnumerable<string>> parts) =>
            [
                .. topic
                    .Elements.SelectMany(element =>
                        element is ConnectionResult connection ? parts(connection) : [element.Key]
                    )
                    .Where(IsGlobalId)
                    .Distinct()
                    .Take(MostComponents)
                    .Select(id => new XElement("Component", new XAttribute("IfcGuid", id))),
            ];
        XElement[] selected = Components(connection => connection.Fasteners.Concat(connection.Members)),
            coloured = Components(connection =>
                connection.Fasteners.Concat(connection.LayerElements.Except(connection.Members))
            );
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
    private sealed record Topic(Guid Id, Guid ViewId, ElementResult[] Elements, HashSet<int> Indices, Camera Camera);
}
