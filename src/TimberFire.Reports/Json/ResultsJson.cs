using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;

namespace TimberFire.Reports.Json;

/// <summary>Writes results as JSON, streamed, in mm, kN, kN·m, MPa and minutes.</summary>
public static class ResultsJson
{
    /// <summary>Up to so many elements the file is indented for people to read.</summary>
    private const int Readable = 2000;

    /// <summary>NAME.results.json.</summary>
    public static void Write(ModelResult result, Stream output) =>
        JsonResult.Write(
            output,
            json => WriteFields(json, result),
            isIndented: result.Members.Count + result.Connections.Count <= Readable
        );

    /// <summary>One member or connection, with the formula and the values of each check.</summary>
    public static void Write(ElementResult element, Stream output) =>
        JsonResult.Write(output, json => new ElementJson(json, explains: true).Write(element));

    private static void WriteFields(Utf8JsonWriter json, ModelResult result)
    {
        json.WriteString("model", result.Model);
        json.WriteString("ifcSchema", result.Schema);
        json.WriteString("code", result.Code);
        json.WriteStartObject("summary");
        Dictionary<Status, int> counts = result.Elements.CountBy(element => element.Outcome.Status).ToDictionary();
        foreach (Status status in (ReadOnlySpan<Status>)[Status.Pass, Status.Fail, Status.Incomplete])
        {
            json.WriteNumber(Display.Word(status), counts.GetValueOrDefault(status));
        }

        json.WriteEndObject();
        json.Texts("warnings", result.Warnings);
        WriteLeftOut(json, result.LeftOut);
        if (result.Balance is LoadBalance balance)
        {
            json.Balance(balance);
        }

        ElementJson elements = new(json, explains: false);
        json.Objects("members", result.Members, elements.Write);
        json.Objects("connections", result.Connections, elements.Write);
        json.Objects("looseFasteners", result.LooseFasteners, loose =>
        {
            json.WriteString("globalId", loose.GlobalId);
            json.WriteString("name", loose.Name);
            json.Texts("members", loose.Members);
            json.WriteString("status", Display.Word(Status.Incomplete));
            json.Texts("reasons", [loose.Reason]);
        });
    }

    private static void WriteLeftOut(Utf8JsonWriter json, LeftOut leftOut)
    {
        json.WriteStartObject("leftOut");
        json.Objects("unknownMaterials", leftOut.UnknownMaterials, material =>
        {
            json.WriteString("material", material.Key.Length == 0 ? null : material.Key);
            json.WriteNumber("count", material.Value);
        });
        json.WriteNumber("timberSlabs", leftOut.TimberSlabs);
        json.WriteNumber("timberWalls", leftOut.TimberWalls);
        json.WriteNumber("otherTimber", leftOut.OtherTimber);
        json.WriteEndObject();
    }
}
