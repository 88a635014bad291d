using System.Text.Json;
using TimberFire.Design.Checks;
using TimberFire.Messages;

namespace TimberFire.Reports.Writers;

/// <summary>Writes fields that hold lists.</summary>
internal static class JsonLists
{
    /// <summary>The writer holds all that is not flushed, and a large model's results take hundreds of MB.</summary>
    private const int FlushBytes = 1 << 16;

    public static void Texts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (string text in texts)
        {
            json.WriteStringValue(text);
        }

        json.WriteEndArray();
    }

    public static void Texts(this Utf8JsonWriter json, string name, IEnumerable<Message> messages) =>
        json.Texts(name, messages.Select(message => message.English));

    public static void Objects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeFields)
    {
        json.WriteStartArray(name);
        foreach (T item in items)
        {
            json.WriteStartObject();
            writeFields(item);
            json.WriteEndObject();
            if (json.BytesPending > FlushBytes)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    /// <summary>Null for each value that is unknown or has no end.</summary>
    public static void Numbers(this Utf8JsonWriter json, string name, IEnumerable<double> values, int decimals)
    {
        json.WriteStartArray(name);
        foreach (double value in values)
        {
            if (double.IsFinite(value))
            {
                json.WriteNumberValue(Math.Round(value, decimals) + 0.0);
            }
            else
            {
                json.WriteNullValue();
            }
        }

        json.WriteEndArray();
    }

    public static void Integers(this Utf8JsonWriter json, string name, IEnumerable<int> values)
    {
        json.WriteStartArray(name);
        foreach (int value in values)
        {
            json.WriteNumberValue(value);
        }

        json.WriteEndArray();
    }

    public static void Quantities(this Utf8JsonWriter json, string name, IEnumerable<Quantity> values) =>
        json.Objects(name, values, quantity =>
        {
            json.WriteString("symbol", quantity.Symbol);
            json.Number("value", Display.Value(quantity), 6);
            json.WriteString("unit", Display.Unit(quantity.Measure));
        });

    /// <summary>An object with a field for each item.</summary>
    public static void Nested<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeField)
    {
        json.WriteStartObject(name);
        foreach (T item in items)
        {
            writeField(item);
        }

        json.WriteEndObject();
    }
}
