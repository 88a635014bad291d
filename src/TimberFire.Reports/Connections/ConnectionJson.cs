using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Connections;
using TimberFire.Reports.Simulated;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Connections;

/// <summary>A connection's own fields in the results.</summary>
internal static class ConnectionJson
{
    public static void Write(Utf8JsonWriter json, ConnectionResult result, bool explains)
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

        json.WriteString("fastenerType", ConnectionWords.TypeKey(connection.Fastener));
        json.WriteString("grade", connection.Fastener.MaterialName);
        json.Number("diameter", connection.Fastener.Diameter);
        json.WriteNumber("count", connection.Count);
        json.WriteNumber("shearPlanes", connection.ShearPlanes);
        json.Objects("layers", Enumerable.Range(0, connection.Layers.Count), layer => WriteLayer(json, result, layer));
        WriteCapacity(json, result.Assessment.Capacity);
        if (explains)
        {
            json.Quantities("values", result.Assessment.Capacity?.Values ?? []);
        }

        SimulationFields.WriteSummary(json, result.Simulation);
        ReliabilityFields.WriteSummary(json, result.Reliability);
    }

    private static void WriteCapacity(Utf8JsonWriter json, YieldCapacity? capacity)
    {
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

        json.Nested("modes", capacity?.Modes ?? [], mode => json.Number(mode.Letter, mode.Capacity / 1e3, 4));
    }

    private static void WriteLayer(Utf8JsonWriter json, ConnectionResult result, int index)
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
            double toForce = layer.Direction - (result.Assessment.Capacity?.Direction ?? 0);
            json.Number("angle", Math.Abs(Math.IEEERemainder(toForce, 180)), 2);
            json.WriteNumber("rows", pattern.Rows);
            json.WriteNumber("perRow", pattern.PerRow);
            json.Number("a1", pattern.A1, 2);
            json.Number("a2", pattern.A2, 2);
            json.Number("a3", pattern.A3, 2);
            json.Number("a4", pattern.A4, 2);
        }
    }
}
