using System.Text.Json;
using TimberFire.Design.Checks;

namespace TimberFire.Reports.Html;

/// <summary>Stores each text once; the page's data holds its index.</summary>
internal sealed class Texts
{
    private readonly Dictionary<string, int> indices = [];
    private readonly Dictionary<Quantity, int> equations = [];

    public IEnumerable<string> All => indices.Keys;

    public int this[string text] => indices.TryGetValue(text, out int index) ? index : indices[text] = indices.Count;

    public int this[Quantity quantity] =>
        equations.TryGetValue(quantity, out int index) ? index : equations[quantity] = this[Display.Equation(quantity)];

    public void Write(Utf8JsonWriter json, string name, IEnumerable<string> texts) =>
        Indices(json, name, texts.Select(text => this[text]));

    public void Write(Utf8JsonWriter json, string name, IEnumerable<Quantity> values) =>
        Indices(json, name, values.Select(value => this[value]));

    public static void Indices(Utf8JsonWriter json, string name, IEnumerable<int> values)
    {
        json.WriteStartArray(name);
        foreach (int value in values)
        {
            json.WriteNumberValue(value);
        }

        json.WriteEndArray();
    }
}
