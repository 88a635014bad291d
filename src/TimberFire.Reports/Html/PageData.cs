using System.Buffers;
using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using TimberFire.Bim.Results;
using TimberFire.Bim.Scenes;
using TimberFire.Design;
using TimberFire.Design.Checks;
using TimberFire.Ifc.Geometry;
using TimberFire.Messages;
using TimberFire.Reports.Kinds;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Writers;
using static System.FormattableString;

namespace TimberFire.Reports.Html;

/// <summary>
/// The data of a page, as Page/src/data.ts declares it. C# formats every number that is shown, so the page cannot
/// drift from the other reports.
/// </summary>
internal static class PageData
{
    private static readonly JsonWriterOptions Options = new()
    {
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        SkipValidation = true,
    };

    public static ReadOnlyMemory<byte> Of(Presenter shown)
    {
        Message subtitle = OutcomeMessages.CheckedTo(shown.Element.Outcome.Edition.TitleMessage);
        return Write(shown.Element.Name, subtitle.English, [shown], default, (_, _) => { });
    }

    public static ReadOnlyMemory<byte> Of(Document document) =>
        Write(document.Title, document.Facts, [], default, (json, texts) =>
            new SheetWriter(json, texts).Write(document)
        );

    public static ReadOnlyMemory<byte> Of(ModelResult result, Scene scene, ElementKinds kinds)
    {
        // The page works in single precision, so its origin moves to the building.
        Vec3 origin = scene.Items.Count == 0 ? default : scene.Items[0].Placement.Origin;
        Message subtitle = PageMessages.ModelFacts(
            result.Schema,
            result.Exported,
            Edition.Find(result.Code)!.TitleMessage
        );
        Presenter[] elements = [.. result.Elements.Select(kinds.Present)];
        return Write(result.Model, subtitle.English, elements, origin, (json, _) =>
        {
            WriteKinds(json, result, kinds);
            WriteNotes(json, result, scene.Undrawn);
            SceneData.Write(json, scene, origin);
        });
    }

    private static ReadOnlyMemory<byte> Write(
        string title,
        string subtitle,
        Presenter[] elements,
        Vec3 origin,
        Action<Utf8JsonWriter, TextPool> writeMore
    )
    {
        ArrayBufferWriter<byte> buffer = new();
        using Utf8JsonWriter json = new(buffer, Options);
        TextPool texts = new();
        json.WriteStartObject();
        json.WriteString("title", title);
        json.WriteString("subtitle", subtitle);
        json.Objects("palettes", Palette.All, palette =>
        {
            json.WriteString("id", palette.Id);
            json.WriteString("title", palette.Title);
            json.Texts("labels", palette.Bands.Select(band => band.Label));
            json.Integers("colours", palette.Bands.Select(band => band.Colour));
        });
        int[] sheets = WriteSheets(json, elements, texts);
        WriteRows(json, elements, sheets, texts, origin);
        writeMore(json, texts);
        json.Texts("texts", texts.All);
        json.WriteEndObject();
        json.Flush();
        return buffer.WrittenMemory;
    }

    private static void WriteKinds(Utf8JsonWriter json, ModelResult result, ElementKinds kinds)
    {
        List<ElementKind> all = [.. kinds.All];
        json.Objects("kinds", all, kind =>
        {
            json.WriteString("key", kind.Key);
            json.WriteString("heading", kind.Heading);
        });
        json.Integers("kindOfRow", result.Elements.Select(element => all.IndexOf(kinds.KindOf(element))));
    }

    private static void WriteNotes(Utf8JsonWriter json, ModelResult result, int undrawn)
    {
        IEnumerable<Message> leftOut = Omissions.LeftOut(result).Select(note => note.Sentence);
        json.Texts("missing", Omissions.Missing(result).Select(note => note.Sentence));
        json.Texts("leftOut", undrawn > 0 ? leftOut.Append(OmissionMessages.Undrawn(undrawn)) : leftOut);
        json.Texts("forces", Omissions.Sources(result));
        json.Texts("warnings", result.WarningMessages);
    }

    // Equal sheets are stored once. Returns each element's.
    private static int[] WriteSheets(Utf8JsonWriter json, Presenter[] elements, TextPool texts)
    {
        Dictionary<string, int> known = [];
        ArrayBufferWriter<byte> buffer = new();
        using Utf8JsonWriter one = new(buffer, Options);
        SheetData writer = new(new(one, texts));
        json.WriteStartArray("sheets");
        int[] sheets = Array.ConvertAll(elements, shown =>
        {
            buffer.ResetWrittenCount();
            one.Reset();
            writer.Write(shown);
            one.Flush();
            string key = Convert.ToBase64String(SHA256.HashData(buffer.WrittenSpan));
            if (known.TryAdd(key, known.Count))
            {
                json.WriteRawValue(buffer.WrittenSpan, skipInputValidation: true);
            }

            return known[key];
        });
        json.WriteEndArray();
        return sheets;
    }

    private static void WriteRows(Utf8JsonWriter json, Presenter[] elements, int[] sheets, TextPool texts, Vec3 origin)
    {
        Dictionary<string, int> rowOfKey = [];
        foreach ((int index, Presenter shown) in elements.Index())
        {
            rowOfKey.TryAdd(shown.Element.Key, index);
        }

        Dictionary<string, int> groups = [];
        RowWriter row = new(json, texts, origin, rowOfKey);
        json.Objects("rows", elements.Index(), entry =>
        {
            (int index, Presenter shown) = entry;
            string group = GroupKey(shown);
            groups.TryAdd(group, groups.Count);
            json.WriteString("key", shown.Element.Key);
            json.WriteString("name", shown.Element.Name);
            row.Text("storey", shown.Element.Storey ?? "");
            json.WriteNumber("sheet", sheets[index]);
            json.WriteNumber("group", groups[group]);
            json.Integers("members", shown.JoinedMembers.Select(row.RowOf).Where(member => member >= 0));
            shown.WriteRow(row);
        });
    }

    // "Group identical" folds the rows that are of one make and show the same result.
    private static string GroupKey(Presenter shown)
    {
        Assessment outcome = shown.Element.Outcome;
        string ambient = $"{outcome.Status} {Display.Ratio(outcome.Utilization)} {outcome.Governing?.Rule.Id}";
        return Invariant($"{shown.Make} {ambient} {outcome.Fire.Resistance:0} {outcome.Fire.Required}");
    }
}
