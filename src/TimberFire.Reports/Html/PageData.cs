using System.Buffers;
using System.Runtime.InteropServices;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using TimberFire.Bim;
using TimberFire.Bim.Results;
using TimberFire.Bim.Scenes;
using TimberFire.Design;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Geometry;
using TimberFire.Ifc.Surfaces;
using TimberFire.Reports.Json;
using static System.FormattableString;

namespace TimberFire.Reports.Html;

/// <summary>The data of a page, as Page/src/data.ts declares it. Every number that is shown is worded here, so the page cannot drift from the other reports.</summary>
internal static class PageData
{
    private static readonly JsonWriterOptions Options = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        SkipValidation = true,
    };

    public static ReadOnlyMemory<byte> Of(ElementResult element) =>
        Write(element.Name, $"Checked to {element.Outcome.Edition.Title}", [element], default, (_, _) => { });

    public static ReadOnlyMemory<byte> Of(Document document) =>
        Write(document.Title, document.Facts, [], default, (json, texts) => new SheetData(json, texts).Write(document));

    public static ReadOnlyMemory<byte> Of(CheckedModel model)
    {
        (ModelResult result, Scene scene) = (model.Result, model.Scene);

        // The page works in single precision, so its origin moves to the building.
        Vec3 origin = scene.Items.Count == 0 ? default : scene.Items[0].Placement.Origin;
        return Write(
            result.Model,
            Invariant(
                $"{result.Schema}, exported {result.Exported:yyyy-MM-dd} · checked to {Edition.Find(result.Code)!.Title}"
            ),
            [.. result.Elements],
            origin,
            (json, _) =>
            {
                json.Texts("missing", Omissions.Missing(result).Select(note => Invariant($"{note.Count} {note.Text}")));
                json.Texts(
                    "leftOut",
                    Omissions
                        .LeftOut(result)
                        .Select(note => Invariant($"{note.Count} {note.Text}"))
                        .Concat(scene.Undrawn > 0 ? [Invariant($"{scene.Undrawn} other elements are not drawn.")] : [])
                );
                json.Texts("forces", Omissions.Sources(result));
                json.Texts("warnings", result.Warnings);
                WriteScene(json, scene, origin);
            }
        );
    }

    private static ReadOnlyMemory<byte> Write(
        string title,
        string subtitle,
        ElementResult[] elements,
        Vec3 origin,
        Action<Utf8JsonWriter, Texts> writeMore
    )
    {
        ArrayBufferWriter<byte> buffer = new();
        using Utf8JsonWriter json = new(buffer, Options);
        Texts texts = new();
        json.WriteStartObject();
        json.WriteString("title", title);
        json.WriteString("subtitle", subtitle);
        json.Objects("palettes", Palette.All, palette =>
        {
            json.WriteString("id", palette.Id);
            json.WriteString("title", palette.Title);
            json.Texts("labels", palette.Bands.Select(band => band.Label));
            Texts.Indices(json, "colours", palette.Bands.Select(band => band.Colour));
        });
        WriteRows(json, elements, WriteSheets(json, elements, texts), texts, origin);
        writeMore(json, texts);
        json.Texts("texts", texts.All);
        json.WriteEndObject();
        json.Flush();
        return buffer.WrittenMemory;
    }

    // Equal sheets are stored once. Returns each element's.
    private static int[] WriteSheets(Utf8JsonWriter json, ElementResult[] elements, Texts texts)
    {
        Dictionary<string, int> known = [];
        ArrayBufferWriter<byte> buffer = new();
        using Utf8JsonWriter one = new(buffer, Options);
        SheetData writer = new(one, texts);
        json.WriteStartArray("sheets");
        int[] sheets = Array.ConvertAll(elements, element =>
        {
            buffer.ResetWrittenCount();
            one.Reset();
            writer.Write(element);
            one.Flush();
            string key = Convert.ToBase64String(System.Security.Cryptography.SHA256.HashData(buffer.WrittenSpan));
            if (known.TryAdd(key, known.Count))
            {
                json.WriteRawValue(buffer.WrittenSpan, skipInputValidation: true);
            }

            return known[key];
        });
        json.WriteEndArray();
        return sheets;
    }

    private static void WriteRows(Utf8JsonWriter json, ElementResult[] elements, int[] sheets, Texts texts, Vec3 origin)
    {
        Dictionary<string, int> groups = [],
            indexOf = elements
                .Index()
                .DistinctBy(entry => entry.Item.Key)
                .ToDictionary(entry => entry.Item.Key, entry => entry.Index);
        json.Objects("rows", elements.Index(), entry =>
        {
            (int index, ElementResult element) = entry;
            Assessment outcome = element.Outcome;
            string likeness = Invariant(
                $"{Display.Make(element)} {outcome.Status} {Display.Ratio(outcome.Utilization)} {outcome.Governing?.Rule.Id} {outcome.Fire.Resistance:0} {outcome.Fire.Required}"
            );
            groups.TryAdd(likeness, groups.Count);
            json.WriteString("key", element.Key);
            json.WriteString("name", element.Name);
            json.WriteNumber("storey", texts[element.Storey ?? ""]);
            json.WriteNumber("sheet", sheets[index]);
            json.WriteNumber("group", groups[likeness]);
            Texts.Indices(
                json,
                "members",
                (element as ConnectionResult)?.Members.Where(indexOf.ContainsKey).Select(id => indexOf[id]) ?? []
            );
            if (element is ConnectionResult { Placement: Transform frame })
            {
                json.Point("centre", frame.Origin - origin);
                json.Point("axis", frame.Z * 100);
            }
            else if (element is MemberResult { LoadPath: LoadPath path, Placement: Transform axes })
            {
                json.WriteStartArray("frame");
                Array.ForEach([axes.Origin - origin, axes.X, axes.Z], vector =>
                    Array.ForEach([vector.X, vector.Y, vector.Z], value =>
                        json.WriteNumberValue(Math.Round(value, 4) + 0.0)
                    )
                );
                json.WriteEndArray();
                json.Objects("supports", path.Supports, support =>
                {
                    int carrier = indexOf.GetValueOrDefault(support.Other ?? "", -1);
                    json.Point("point", support.Point - origin);
                    json.WriteNumber("row", carrier);
                    json.WriteNumber("name", texts[carrier < 0 ? support.OtherName : ""]);
                });
            }
        });
    }

    // Little-endian arrays: each surface's sizes, all points, all indices, and for each item three integers and a 3 × 4 matrix.
    private static void WriteScene(Utf8JsonWriter json, Scene scene, Vec3 origin)
    {
        Dictionary<Surface, int> surfaces = [];
        List<int> sizes = [],
            triangles = [],
            items = [];
        List<float> points = [],
            matrices = [];
        foreach (SceneItem item in scene.Items)
        {
            if (surfaces.TryAdd(item.Surface, surfaces.Count))
            {
                sizes.AddRange(item.Surface.Points.Length, item.Surface.Triangles.Length);
                triangles.AddRange(item.Surface.Triangles);
                Add(points, item.Surface.Points);
            }

            items.AddRange(surfaces[item.Surface], (int)item.Role, item.Element);
            Add(matrices, [item.Placement.X, item.Placement.Y, item.Placement.Z, item.Placement.Origin - origin]);
        }

        json.WriteStartObject("scene");
        json.WriteBase64String("sizes", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(sizes)));
        json.WriteBase64String("points", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(points)));
        json.WriteBase64String("triangles", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(triangles)));
        json.WriteBase64String("items", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(items)));
        json.WriteBase64String("matrices", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(matrices)));
        json.WriteEndObject();

        static void Add(List<float> numbers, ReadOnlySpan<Vec3> vectors)
        {
            foreach (Vec3 vector in vectors)
            {
                numbers.AddRange(
                    (float)Math.Round(vector.X, 6),
                    (float)Math.Round(vector.Y, 6),
                    (float)Math.Round(vector.Z, 6)
                );
            }
        }
    }
}
