using System.Text.Json;
using TimberFire.Reports.Writers;
using TimberFire.Simulation;

namespace TimberFire.Reports.Simulated;

/// <summary>The main figures of a simulation in fire, as fields of a result in JSON.</summary>
internal static class SimulationFields
{
    /// <summary>As input files spell it.</summary>
    public static string Basis(SimulatedFire fire) => fire.Settings.MeanBasis ? "mean" : "design";

    /// <summary>The field "simulation" of a connection, if it has one.</summary>
    public static void WriteSummary(Utf8JsonWriter json, SimulatedFire? fire)
    {
        if (fire is not null)
        {
            json.WriteStartObject("simulation");
            Write(json, fire);
            json.WriteEndObject();
        }
    }

    public static void Write(Utf8JsonWriter json, SimulatedFire? fire)
    {
        json.Number("failureTime", fire?.FailureTime, 2);
        json.Number("ambientCapacity", fire?.AmbientCapacity / 1e3);
        json.Number("load", fire?.Load / 1e3);
        json.WriteString("mode", fire?.Mode);
        json.WriteString("modeTitle", fire?.ModeTitle);
        if (fire is null)
        {
            return;
        }

        json.WriteString("basis", Basis(fire));
        json.Number("timeFactor", fire.TimeFactor);
        json.WriteString("curve", fire.Settings.Curve.Name);
        json.WriteString("resolution", Display.Word(fire.Settings.Resolution));
        json.WriteNumber("cells", fire.Cells);
        json.Number("temperaturesAt", fire.Section.Minutes);
        json.Number("charDepth", fire.CharDepth, 1);
        json.Number("charRate", fire.CharRate);
        json.Texts("outsideTests", fire.OutsideTests);
    }
}
