using System.Text.Json;
using TimberFire.Bim.Simulated;
using TimberFire.Reports.Writers;
using TimberFire.Simulation.Stresses;

namespace TimberFire.Reports.Json;

/// <summary>Writes a stress analysis as JSON, in mm, kN, MPa, minutes and °C.</summary>
public static class StressJson
{
    /// <summary>The fields of the last time stand at the top, and those of every time in <c>times</c>.</summary>
    public static void Write(StressCalculation calculation, Stream output) => Write(calculation, output, json =>
        {
            WriteCase(json, calculation.Cases[^1]);
            json.Number("coldYieldCapacity", calculation.PlainYield / 1e3);
            json.Number("load", calculation.Load / 1e3);
            json.Texts("assumptions", calculation.Assumptions);
            json.Objects("times", calculation.Cases, one => WriteCase(json, one));
        });

    /// <summary>Where the input deck of each case was written.</summary>
    public static void WriteDecks(StressCalculation calculation, IEnumerable<string> paths, Stream output) =>
        Write(calculation, output, json => json.Objects("decks", calculation.Cases.Zip(paths), deck =>
            {
                json.Number("time", deck.First.Model.Minutes);
                json.WriteString("path", deck.Second);
                WriteModel(json, deck.First.Model);
            }));

    private static void Write(StressCalculation calculation, Stream output, Action<Utf8JsonWriter> writeFields) =>
        JsonResult.Write(output, json =>
        {
            json.WriteString("name", calculation.Result.Name);
            json.WriteString("resolution", Display.Word(calculation.Settings.Resolution));
            writeFields(json);
        });

    private static void WriteModel(Utf8JsonWriter json, SolidModel model)
    {
        json.Number("slip", model.Slip);
        json.WriteNumber("elements", model.Elements);
        json.WriteNumber("copies", model.Copies);
    }

    private static void WriteCase(Utf8JsonWriter json, StressCase one)
    {
        json.Number("time", one.Model.Minutes);
        json.WriteString("status", one.Run is null ? null : Display.Word(one.Run.Status));
        json.WriteString("problem", one.Run?.Problem);
        json.Number("capacity", one.Capacity / 1e3);
        json.Number("fastCapacity", one.FastCapacity / 1e3);
        json.WriteString("fastMode", one.FastMode);
        WriteModel(json, one.Model);
        json.Objects("loadSlip", one.Run?.LoadSlip ?? [], point =>
        {
            json.Number("slip", point.Slip);
            json.Number("force", point.Force / 1e3);
        });
        json.Objects("parts", one.Run?.Field?.Parts ?? [], part =>
        {
            json.WriteString("name", part.Name);
            json.WriteString("material", part.Material);
            json.Number("maxStress", part.VonMises, 1);
            json.Number("maxTemperature", part.Temperature, 0);
            if (part.Grain is GrainStress grain)
            {
                json.Number("tension", grain.Tension, 1);
                json.Number("compression", grain.Compression, 1);
                json.Number("tensionAcross", grain.TensionAcross, 1);
                json.Number("compressionAcross", grain.CompressionAcross, 1);
                json.Number("shear", grain.Shear, 1);
            }
        });
    }
}
