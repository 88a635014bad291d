using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Members;

namespace TimberFire.Reports.Json;

/// <summary>Writes the fields of one member or connection.</summary>
/// <param name="explains">Adds each check's formula and values, which would swell a whole model's file.</param>
internal sealed class ElementJson(Utf8JsonWriter json, bool explains)
{
    public void Write(ElementResult element)
    {
        if (element is MemberResult member)
        {
            WriteMember(member);
        }
        else
        {
            WriteConnection((ConnectionResult)element);
        }

        WriteOutcome(element);
    }

    private void WriteMember(MemberResult member)
    {
        json.WriteString("globalId", member.GlobalId);
        json.WriteString("name", member.Name);
        json.WriteString("tag", member.Tag);
        json.WriteString("ifcClass", member.IfcClass);
        json.WriteString("storey", member.Storey);
        json.WriteString("material", member.Material);
        json.WriteString("strengthClass", member.StrengthClass?.Name);
        json.WriteString("classSource", member.ClassSource);
        json.WriteString("shape", Display.Word(member.Shape));
        json.Number("width", member.Section?.Width);
        json.Number("depth", member.Section?.Depth);
        json.Number("length", member.Length);
        if (member is { Placement: { } frame, Length: double length })
        {
            json.Point("start", frame.Origin);
            json.Point("end", frame.Point(new(length, 0, 0)));
        }

        if (member.Assessment.Resistances is MemberResistances resistances)
        {
            json.WriteStartObject("resistances");
            json.Number("kmod", resistances.Kmod);
            json.Number("tension", resistances.Tension / 1e3);
            json.Number("compression", resistances.Compression / 1e3);
            json.Number("shear", resistances.Shear / 1e3);
            json.Number("torsion", resistances.Torsion / 1e6);
            json.Number("bendingY", resistances.BendingY / 1e6);
            json.Number("bendingZ", resistances.BendingZ / 1e6);
            json.WriteEndObject();
        }

        if (member.Assessment.ResidualSection is Section residual)
        {
            json.WriteStartObject("residualSection");
            json.Number("width", residual.Width);
            json.Number("depth", residual.Depth);
            json.WriteEndObject();
        }

        json.Ratio("connectionUtilization", member.ConnectionUtilization);
        if (member.LoadPath is LoadPath path)
        {
            json.Path(path);
        }
    }

    private void WriteConnection(ConnectionResult result)
    {
        Connection connection = result.Connection;
        json.WriteString("id", result.Id);
        json.WriteString("name", result.Name);
        json.WriteString("storey", result.Storey);
        json.Texts("members", result.Members);
        json.Texts("fasteners", result.Fasteners);
        json.WriteString("referenceMember", result.LayerElements.ElementAtOrDefault(connection.LoadedLayer));
        if (result.Placement is { } placement)
        {
            json.Point("centre", placement.Origin);
        }

        json.WriteString("fastenerType", Display.TypeOf(connection.Fastener));
        json.WriteString("grade", connection.Fastener.MaterialName);
        json.Number("diameter", connection.Fastener.Diameter);
        json.WriteNumber("count", connection.Count);
        json.WriteNumber("shearPlanes", connection.ShearPlanes);
        json.Objects("layers", Enumerable.Range(0, connection.Layers.Count), layer => WriteLayer(result, layer));
        YieldCapacity? capacity = result.Assessment.Capacity;
        json.WriteString("mode", capacity?.Mode);
        json.Number("planeCapacityRk", capacity?.PlaneCharacteristic / 1e3, 4);
        json.Number("planeCapacityRd", capacity?.PlaneDesign / 1e3, 4);
        json.Number("nef", capacity?.EffectiveNumber, 4);
        json.Number("capacityRd", capacity?.GroupDesign / 1e3, 4);
        json.Number("slipModulus", capacity?.SlipModulus / 1e3);
        json.Number("rotationalStiffness", capacity?.RotationalStiffness / 1e6);
        json.Number("axialCapacityRd", capacity?.AxialDesign / 1e3, 4);
        if (capacity?.LoadSlip is [_, ..] curve)
        {
            json.Objects("loadSlip", curve, point =>
            {
                json.Number("slip", point.Slip);
                json.Number("force", point.Force / 1e3);
            });
        }

        json.WriteStartObject("modes");
        foreach (YieldMode mode in capacity?.Modes ?? [])
        {
            json.Number(mode.Letter, mode.Capacity / 1e3, 4);
        }

        json.WriteEndObject();
        WriteValues(capacity?.Values ?? []);
        FireJson.WriteSummary(json, result.Simulation);
        Reliability.ReliabilityJson.WriteSummary(json, result.Reliability);
    }

    private void WriteLayer(ConnectionResult result, int index)
    {
        Layer layer = result.Connection.Layers[index];
        json.WriteString("material", layer.MaterialName);
        json.Number("thickness", layer.Thickness);
        if (layer is TimberLayer { Beyond: > 0 } timber)
        {
            json.Number("memberThickness", timber.WholeThickness);
        }

        if (index < result.LayerElements.Count)
        {
            json.WriteString(layer is TimberLayer ? "member" : "part", result.LayerElements[index]);
        }

        if (result.Assessment.Patterns[index] is Pattern pattern && result.Connection.Step is null)
        {
            json.Number(
                "angle",
                Math.Abs(Math.IEEERemainder(layer.Direction - (result.Assessment.Capacity?.Direction ?? 0), 180)),
                2
            );
            json.WriteNumber("rows", pattern.Rows);
            json.WriteNumber("perRow", pattern.PerRow);
            json.Number("a1", pattern.A1, 2);
            json.Number("a2", pattern.A2, 2);
            json.Number("a3", pattern.A3, 2);
            json.Number("a4", pattern.A4, 2);
        }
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
        json.Texts("assumptions", outcome.Assumptions);
        json.Objects("suggestions", outcome.Suggestions, suggestion =>
        {
            json.WriteString("change", suggestion.Text);
            json.Ratio("utilization", suggestion.Utilization);
            json.Number("fireResistance", suggestion.FireResistance);
        });
        json.Objects("checks", outcome.Checks, WriteCheck);
    }

    // Those of the worst ambient check, the peaks of forces that the user did not supply, and those of the worst check in fire.
    // Bearing and deflection name a combination only.
    private static IEnumerable<Forces> GoverningForces(ElementResult element)
    {
        bool isFound = element.ForceSource > ForceSource.Table;
        IEnumerable<Forces> ambient = isFound ? element.Forces.Where(row => row.Situation == Situation.Ambient) : [];
        Func<Forces, double>[] sizes = [row => Math.Abs(row.My), row => Math.Abs(row.Vz), row => Math.Abs(row.N)];
        IEnumerable<Forces?> peaks = sizes.Select(size => ambient.Where(row => size(row) > 0).MaxBy(size));
        return peaks.Prepend(Worst(CheckKind.Strength)).Append(Worst(CheckKind.Fire)).OfType<Forces>().Distinct();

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
            WriteValues(check.Values);
        }
    }

    private void WriteValues(IReadOnlyList<Quantity> values)
    {
        if (explains)
        {
            json.Objects("values", values, quantity =>
            {
                json.WriteString("symbol", quantity.Symbol);
                json.Number("value", Display.Value(quantity), 6);
                json.WriteString("unit", Display.Unit(quantity.Measure));
            });
        }
    }
}
