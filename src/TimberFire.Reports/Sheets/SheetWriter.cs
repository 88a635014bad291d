using System.Text.Json;
using TimberFire.Design.Checks;
using TimberFire.Messages;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Sheets;

/// <summary>Writes the fields of a page's calculation sheets, each text as its index in the page's pool.</summary>
internal sealed class SheetWriter(Utf8JsonWriter json, TextPool texts)
{
    /// <summary>For numbers and flags, which need no pool.</summary>
    public Utf8JsonWriter Json => json;

    public void Text(string name, string text) => json.WriteNumber(name, texts[text]);

    public void Text(string name, Message? text) => Text(name, text?.English ?? "");

    public void Texts(string name, IEnumerable<string> items) => json.Integers(name, items.Select(text => texts[text]));

    public void Texts(string name, IEnumerable<Message> items) => Texts(name, items.Select(text => text.English));

    public void Equations(string name, IEnumerable<Quantity> values) =>
        json.Integers(name, values.Select(value => texts[value]));

    public void Checks(string name, IEnumerable<Check> checks) => json.Objects(name, checks, WriteCheck);

    public void Parts(IEnumerable<SheetPart> parts) => json.Objects("parts", parts, WritePart);

    public void Write(Document document)
    {
        json.WriteStartObject("document");
        json.WriteString("status", document.Status is Status status ? Display.Word(status) : null);
        Texts(
            "headlines",
            document.Headlines.SelectMany(headline => new[] { headline.Label, headline.Value, headline.Note })
        );
        Texts("reasons", document.Reasons);
        Parts(document.Parts);
        json.WriteEndObject();
    }

    private void WritePart(SheetPart part)
    {
        Text("title", part.Title);
        Text("text", part.Text);
        Texts("bullets", part.Bullets);
        Equations("values", part.Values);
        json.Objects("figures", part.Figures, figure =>
        {
            Text("title", figure.Title);
            Text("caption", figure.Caption);
            Text("svg", figure.ToSvg());
        });
        json.Objects("table", part.Table, row => Texts("cells", row));
        Checks("checks", part.Checks);
    }

    private void WriteCheck(Check check)
    {
        Rule rule = check.Rule;
        Texts("rule", [rule.Id, Display.Word(rule.Kind), rule.Title, rule.Clause, rule.Formula]);
        json.Ratio("ratio", check.Utilization);
        Text("ratioText", Display.Ratio(check.Utilization));
        json.WriteBoolean("holds", check.Holds);
        json.Number("layer", check.Layer);
        Text(
            "forces",
            check.Forces is null || rule.Kind == CheckKind.Detailing
                ? ""
                : string.Join(", ", Display.Describe(check.Forces))
        );
        Equations("values", check.Values);
        Equations(
            "sides",
            check is { Demand: Quantity demand, Resistance: Quantity resistance } ? [demand, resistance] : []
        );
    }
}
