using System.Text.Encodings.Web;
using System.Text.Json;

namespace TimberFire.Reports.Writers;

/// <summary>
/// The frame of every result in JSON: one object that starts with its schema's version, and a line's end.
/// </summary>
internal static class JsonResult
{
    private const int SchemaVersion = 1;

    public static void Write(Stream output, Action<Utf8JsonWriter> writeFields, bool isIndented = true)
    {
        using Utf8JsonWriter json = new(
            output,
            new()
            {
                Indented = isIndented,
                NewLine = "\n",
                SkipValidation = true,
                Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            }
        );
        json.WriteStartObject();
        json.WriteNumber("schemaVersion", SchemaVersion);
        writeFields(json);
        json.WriteEndObject();
        json.Flush();
        output.WriteByte((byte)'\n');
    }
}
