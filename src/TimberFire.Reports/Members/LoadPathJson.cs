using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Members;

/// <summary>The fields of an estimate: characteristic loads in kN and kN/m.</summary>
internal static class LoadPathJson
{
    public static void Balance(this Utf8JsonWriter json, LoadBalance balance)
    {
        json.WriteStartObject("loadBalance");
        Write("applied", balance.Applied);
        Write("arrived", balance.Arrived);
        Write("stranded", balance.Stranded);
        json.WriteEndObject();

        void Write(string name, GravityLoad load)
        {
            json.Number(name, load.Total / 1e3);
            json.WriteStartObject($"{name}ByAction");
            json.Load(load * 1e-3);
            json.WriteEndObject();
        }
    }

    public static void Path(this Utf8JsonWriter json, LoadPath path)
    {
        json.WriteStartObject("loadPath");
        json.Number("selfWeight", path.Weight, 4);
        json.Objects("strips", path.Strips, strip =>
        {
            json.Number("from", strip.From, 1);
            json.Number("to", strip.To, 1);
            json.Number("width", strip.Width, 1);
            json.Load(strip.Load);
        });
        json.Objects("supports", path.Supports, support =>
        {
            json.Number("position", support.Position, 1);
            json.WriteString("kind", Display.Word(support.Kind));
            json.WriteString("globalId", support.Other);
            json.WriteString("name", support.OtherName);
            json.Load(support.Load * 1e-3);
        });
        json.WriteEndObject();
    }

    private static void Load(this Utf8JsonWriter json, GravityLoad load)
    {
        json.Number("permanent", load.Permanent);
        json.Number("imposed", load.Imposed);
        json.Number("snow", load.Snow);
    }
}
