using System.Text.Json;
using TimberFire.Bim.Simulated;
using TimberFire.Design.Checks;
using TimberFire.Reports.Connections;
using TimberFire.Reports.Simulated;
using TimberFire.Reports.Writers;
using TimberFire.Simulation;

namespace TimberFire.Reports.Json;

/// <summary>Writes a simulation in fire as JSON, in mm, kN, minutes and °C.</summary>
public static class FireJson
{
    public static void Write(FireCalculation calculation, Stream output) => JsonResult.Write(output, json =>
        {
            Assessment outcome = calculation.Result.Outcome;
            json.WriteString("name", calculation.Result.Name);
            json.WriteString("method", outcome.Fire.Method);
            SimulationFields.Write(json, calculation.Result.Simulation);
            json.Number("required", outcome.Fire.Required);
            json.Ratio("fireUtilization", outcome.Fire.Utilization);
            json.WriteString("fireRating", outcome.Fire.Rating);
            json.WriteString("status", Display.Word(outcome.Status));
            json.Texts("reasons", Display.Reasons(outcome));
            json.Texts("assumptions", outcome.AssumptionMessages);
            WriteSeries(json, "capacity", calculation.Result.Simulation?.Capacity ?? [], 1e3, 3);
            WriteSeries(json, "charDepths", calculation.CharDepths, 1, 1);
            json.Objects("probes", calculation.Probes, probe =>
            {
                WritePlace(json, probe.Along, probe.Across);
                json.Number("through", probe.Through);
                WriteSeries(json, "temperatures", probe.Temperatures, 1, 1);
            });
            json.Objects("fasteners", calculation.Fasteners, fastener =>
            {
                WritePlace(json, fastener.Along, fastener.Across);
                json.Objects("temperatures", calculation.Stations.Zip(fastener.Temperatures), station =>
                {
                    json.Number("through", station.First);
                    json.Number("value", station.Second, 1);
                });
            });
            json.WriteStartObject("connection");
            new ElementJson(json, explains: true).Write(new ConnectionPresenter(calculation.Result));
            json.WriteEndObject();
        });

    private static void WritePlace(Utf8JsonWriter json, double along, double across)
    {
        json.Number("along", along);
        json.Number("across", across);
    }

    private static void WriteSeries(
        Utf8JsonWriter json,
        string name,
        IReadOnlyList<TimedValue> series,
        double unit,
        int decimals
    ) => json.Objects(name, series, point =>
        {
            json.Number("time", point.Minutes);
            json.Number("value", point.Value / unit, decimals);
        });
}
