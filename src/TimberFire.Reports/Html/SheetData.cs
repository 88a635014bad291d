using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Html;

/// <summary>
/// Writes an element's calculation sheet. It holds nothing that tells one element from its like, so that they can
/// share it.
/// </summary>
internal sealed class SheetData(SheetWriter sheet)
{
    private readonly DrawingCache drawings = new();

    public void Write(Presenter shown)
    {
        Assessment outcome = shown.Element.Outcome;
        IEnumerable<SheetInput> inputs = shown.Inputs.Append(shown.Sources.Forces);
        sheet.Json.WriteStartObject();
        sheet.Text("kind", shown.Description);
        WriteVerdict(shown.Element);
        sheet.Texts(
            "inputs",
            inputs.SelectMany(input => new[] { input.Label, input.Value, input.Source?.English ?? "" })
        );
        sheet.Texts("reasons", Display.Reasons(outcome));
        sheet.Texts("suggestions", outcome.Suggestions.Select(suggestion => Display.Advice(suggestion, outcome.Fire)));
        sheet.Texts("assumptions", outcome.AssumptionMessages);
        sheet.Checks("checks", outcome.Checks);
        sheet.Checks("limit", outcome.Fire.Limit is Check limit ? [limit] : []);
        shown.WriteSheet(sheet);
        sheet.Parts(shown.SheetParts(drawings));
        sheet.Json.WriteEndObject();
    }

    private void WriteVerdict(ElementResult element)
    {
        Utf8JsonWriter json = sheet.Json;
        Assessment outcome = element.Outcome;
        bool areForcesFound = element.ForceSource is not (ForceSource.None or ForceSource.Table);
        json.WriteString("status", Display.Word(outcome.Status));
        json.Integers("bands", Palette.All.Select(palette => palette.BandOf(element)));
        json.Ratio("utilization", outcome.Utilization);
        json.Ratio("fireUtilization", outcome.Fire.Utilization);
        json.Number("fireResistance", outcome.Fire.Resistance);
        json.Number("fireRequired", outcome.Fire.Required);
        json.WriteBoolean("assumed", outcome.Fire.LoadAssumed);
        sheet.Text("utilizationText", Display.Ratio(outcome.Utilization));
        sheet.Text("fireUtilizationText", Display.Ratio(outcome.Fire.Utilization));
        sheet.Text("governing", outcome.Governing?.Rule.Title ?? "");
        sheet.Text("source", areForcesFound ? InputSources.Origin(element.ForceSource) : null);
        sheet.Text("fireMethod", outcome.Fire.Method ?? "");
        sheet.Text("fireLine", Display.FireLine(outcome.Fire));
    }
}
