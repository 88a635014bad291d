using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Json;

/// <summary>Writes the fields of one element: those of its kind, then those of its outcome.</summary>
/// <param name="explains">Adds each check's formula and values, which would swell a whole model's file.</param>
internal sealed class ElementJson(Utf8JsonWriter json, bool explains)
{
    public void Write(Presenter shown)
    {
        shown.WriteJson(json, explains);
        WriteOutcome(shown.Element);
    }

    private void WriteOutcome(ElementResult element)
    {
        Assessment outcome = element.Outcome;
        FireOutcome fire = outcome.Fire;
        if (explains || outcome.Edition.Caveat is not null)
        {
            json.WriteString("code", outcome.Edition.Id);
        }

        json.WriteString("forceSource", Display.Word(element.ForceSource));
        json.Objects("forces", GoverningForces(element), WriteForces);
        json.Ratio("utilization", outcome.Utilization);
        json.WriteString("governingCheck", outcome.Governing?.Rule.Id);
        json.Ratio("fireUtilization", fire.Utilization);
        json.Number("fireResistance", fire.Resistance);
        json.WriteString("fireRating", fire.Rating);
        json.Number("fireRequired", fire.Required);
        json.WriteString("fireMethod", fire.Method);
        json.WriteBoolean("fireLoadAssumed", fire.LoadAssumed);
        json.WriteString("status", Display.Word(outcome.Status));
        json.Texts("reasons", Display.Reasons(outcome));
        json.Texts("assumptions", outcome.AssumptionMessages);
        json.Objects("suggestions", outcome.Suggestions, suggestion =>
        {
            json.WriteString("change", suggestion.Text);
            json.Ratio("utilization", suggestion.Utilization);
            json.Number("fireResistance", suggestion.FireResistance);
        });
        json.Objects("checks", outcome.Checks, WriteCheck);
    }

    // Those of the worst ambient check, the peaks of forces that the user did not supply, and those of the worst
    // check in fire. Bearing and deflection name a combination only.
    private static IEnumerable<Forces> GoverningForces(ElementResult element)
    {
        bool isFound = element.ForceSource > ForceSource.Table;
        Forces?[] peaks = isFound ? [Peak(row => row.My), Peak(row => row.Vz), Peak(row => row.N)] : [];
        Forces?[] all = [Worst(CheckKind.Strength), .. peaks, Worst(CheckKind.Fire)];
        return all.OfType<Forces>().Distinct();

        Forces? Peak(Func<Forces, double> part) =>
            element
                .Forces.Where(row => row.Situation == Situation.Ambient && Math.Abs(part(row)) > 0)
                .MaxBy(row => Math.Abs(part(row)));

        Forces? Worst(CheckKind kind) =>
            element
                .Outcome.Checks.Where(check =>
                    check.Rule.Kind == kind && !(isFound && check.Forces is { N: 0, Vy: 0, Vz: 0, Mt: 0, My: 0, Mz: 0 })
                )
                .MaxBy(check => check.Utilization)
                ?.Forces;
    }

    private void WriteForces(Forces forces)
    {
        json.WriteString("combination", forces.Combination);
        json.WriteString("situation", Display.Word(forces.Situation));
        json.WriteString("duration", Display.Duration(forces.Duration));
        json.Number("position", forces.Position);
        json.Number("N", forces.N / 1e3, 4);
        json.Number("Vy", forces.Vy / 1e3, 4);
        json.Number("Vz", forces.Vz / 1e3, 4);
        json.Number("Mt", forces.Mt / 1e6, 4);
        json.Number("My", forces.My / 1e6, 4);
        json.Number("Mz", forces.Mz / 1e6, 4);
    }

    private void WriteCheck(Check check)
    {
        json.WriteString("id", check.Rule.Id);
        json.WriteString("kind", Display.Word(check.Rule.Kind));
        json.WriteString("clause", check.Rule.Clause);
        json.Ratio("utilization", check.Utilization);
        if (check is { Demand: Quantity demand, Resistance: Quantity resistance })
        {
            json.Number("demand", Display.Value(demand));
            json.Number("resistance", Display.Value(resistance));
            json.WriteString("unit", Display.Unit(demand.Measure));
        }

        if (check.Forces?.Combination is { Length: > 0 } combination)
        {
            json.WriteString("combination", combination);
        }

        if (check.Layer is int layer)
        {
            json.WriteNumber("layer", layer);
        }

        if (explains)
        {
            json.WriteString("title", check.Rule.Title);
            json.WriteString("formula", check.Rule.Formula);
            json.Quantities("values", check.Values);
        }
    }
}
