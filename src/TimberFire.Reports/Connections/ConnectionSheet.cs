using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Connections;
using TimberFire.Reports.Html;
using TimberFire.Reports.Sheets;
using TimberFire.Reports.Simulated;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Connections;

/// <summary>What the page draws a joint and its yield modes from, and the parts that only some joints have.</summary>
internal static class ConnectionSheet
{
    public static IEnumerable<SheetPart> Parts(ConnectionResult result, DrawingCache drawings)
    {
        List<SheetPart> parts = [];
        if (result.Assessment.Capacity?.LoadSlip is [_, ..] curve)
        {
            parts.Add(new("Load and slip") { Figures = [LoadSlip(curve)] });
        }

        if (result.Simulation is { } fire)
        {
            parts.Add(SimulationParts.Of(fire, result.Outcome.Fire.Required, drawings));
        }

        if (result.Reliability is { } reliability)
        {
            parts.AddRange(drawings.Of(reliability, ReliabilityParts.Of));
        }

        return parts;
    }

    public static void Write(SheetWriter sheet, Connection connection, ConnectionAssessment assessment)
    {
        Utf8JsonWriter json = sheet.Json;
        json.WriteStartObject("joint");
        json.Number("diameter", connection.Fastener.Diameter);
        json.WriteBoolean("hasHeads", connection.Fastener.Type == FastenerType.Bolt);
        json.Number("lean", connection.Fastener.Type == FastenerType.Screw ? connection.Lean : null);
        json.Number("inclination", connection.Inclination);
        if (connection.Step is StepJoint step)
        {
            WriteStep(json, step);
        }

        json.WriteNumber("loadedLayer", connection.LoadedLayer);
        json.Numbers("positions", connection.Positions.SelectMany(point => new[] { point.X, point.Y }), 1);
        json.Objects("layers", connection.Layers.Zip(assessment.Patterns), pair =>
            WriteLayer(sheet, pair.First, pair.Second)
        );
        json.Objects("shortfalls", assessment.Shortfalls, shortfall =>
        {
            json.WriteNumber("layer", shortfall.Layer);
            json.Numbers("line", [shortfall.From.X, shortfall.From.Y, shortfall.To.X, shortfall.To.Y], 1);
            sheet.Text(
                "label",
                ConnectionMessages.Shortfall(shortfall.Rule.Title, shortfall.Provided, shortfall.Required)
            );
        });
        if (assessment.Capacity is YieldCapacity capacity)
        {
            WriteYield(sheet, capacity, hasFasteners: connection.Step is null);
        }

        json.WriteEndObject();
    }

    private static void WriteStep(Utf8JsonWriter json, StepJoint step)
    {
        Tooth[] teeth = step.Rear is Tooth rear ? [step.Front, rear] : [step.Front];
        json.WriteStartObject("step");
        json.Number("angle", step.Angle);
        json.Number("faceAngle", step.FaceAngle ?? (step.Angle / 2));
        json.Number("strutDepth", step.StrutDepth);
        json.Number("beamDepth", step.BeamDepth);
        json.Numbers("teeth", teeth.SelectMany(tooth => new[] { tooth.Depth, tooth.Heel }), 1);
        json.WriteEndObject();
    }

    private static void WriteLayer(SheetWriter sheet, Layer layer, Pattern? pattern)
    {
        Utf8JsonWriter json = sheet.Json;
        double?[] spacings = [pattern?.A1, pattern?.A2, pattern?.A3, pattern?.A4];
        sheet.Text("material", ConnectionWords.Material(layer));
        json.WriteBoolean("isTimber", layer is TimberLayer);
        json.WriteBoolean("isPanel", layer is PanelLayer);
        json.WriteBoolean("isEndGrain", layer is TimberLayer { IsEndGrain: true });
        json.Number("thickness", layer.Thickness, 1);
        json.Number("beyond", (layer as TimberLayer)?.Beyond ?? 0, 1);
        json.Number("direction", layer.Direction, 2);
        json.Numbers(
            "clearances",
            layer.Clearances.SelectMany(free => new[] { free.Ahead, free.Behind, free.Left, free.Right }),
            1
        );
        json.Numbers("spacings", spacings.Select(spacing => spacing ?? double.NaN), 1);
    }

    private static void WriteYield(SheetWriter sheet, YieldCapacity capacity, bool hasFasteners)
    {
        Utf8JsonWriter json = sheet.Json;
        json.WriteStartObject("yield");
        sheet.Texts("formulas", capacity.Formulas);
        sheet.Equations("values", capacity.Values);
        sheet.Equations("capacities", hasFasteners ? ConnectionWords.Capacities(capacity) : []);
        json.Objects("modes", capacity.Modes, mode =>
        {
            json.WriteString("letter", mode.Letter);
            json.WriteBoolean("governs", hasFasteners && capacity.Governs(mode));
            json.Number("capacity", mode.Capacity, 0);
            sheet.Text("amount", Display.Kilonewtons(mode.Capacity));
            sheet.Text("formula", mode.Formula);
        });
        json.WriteEndObject();
    }

    private static Figure LoadSlip(IReadOnlyList<LoadSlipPoint> curve)
    {
        Series series = new("", [.. curve.Select(point => (point.Slip, point.Force / 1e3))]);
        return new Chart("Load against slip", "slip, mm", "kN", [series])
        {
            Caption = ConnectionMessages.LoadSlipCaption.English,
        }.Draw();
    }
}
