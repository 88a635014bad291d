using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Reports.Kinds;
using TimberFire.Reports.Members;
using TimberFire.Reports.Presenters;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Json;

/// <summary>Writes results as JSON, streamed, in mm, kN, kN·m, MPa and minutes.</summary>
public static class ResultsJson
{
    /// <summary>Up to so many elements the file is indented for people to read. Larger ones are for programs.</summary>
    private const int MostIndented = 2000;

    /// <summary>NAME.results.json.</summary>
    public static void Write(ModelResult result, Stream output) => Write(result, ElementKinds.Known, output);

    /// <summary>One element, with the formula and the values of each check.</summary>
    public static void Write(ElementResult element, Stream output) =>
        Write(ElementKinds.Known.Present(element), output);

    internal static void Write(ModelResult result, ElementKinds kinds, Stream output)
    {
        KindList[] lists = kinds.Lists(result);
        bool isIndented = lists.Sum(list => list.Elements.Count) <= MostIndented;
        JsonResult.Write(output, json => WriteFields(json, result, lists), isIndented);
    }

    internal static void Write(Presenter shown, Stream output) =>
        JsonResult.Write(output, json => new ElementJson(json, explains: true).Write(shown));

    private static void WriteFields(Utf8JsonWriter json, ModelResult result, KindList[] lists)
    {
        json.WriteString("model", result.Model);
        json.WriteString("ifcSchema", result.Schema);
        json.WriteString("code", result.Code);
        WriteSummary(json, lists);
        json.Texts("warnings", result.WarningMessages);
        WriteLeftOut(json, result.LeftOut);
        if (result.Balance is LoadBalance balance)
        {
            json.Balance(balance);
        }

        ElementJson elements = new(json, explains: false);
        foreach (KindList list in lists)
        {
            json.Objects(list.Kind.Key, list.Elements.Select(list.Kind.Present), elements.Write);
        }

        json.Objects("looseFasteners", result.LooseFasteners, loose =>
        {
            json.WriteString("globalId", loose.GlobalId);
            json.WriteString("name", loose.Name);
            json.Texts("members", loose.Members);
            json.WriteString("status", Display.Word(Status.Incomplete));
            json.Texts("reasons", [loose.Reason]);
        });
    }

    private static void WriteSummary(Utf8JsonWriter json, KindList[] lists)
    {
        json.WriteStartObject("summary");
        WriteCounts(json, lists.Where(list => !list.Kind.HasOwnCounts).SelectMany(list => list.Elements));
        foreach (KindList list in lists.Where(list => list.Kind.HasOwnCounts))
        {
            json.WriteStartObject(list.Kind.Key);
            WriteCounts(json, list.Elements);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private static void WriteCounts(Utf8JsonWriter json, IEnumerable<ElementResult> elements)
    {
        foreach ((Status status, int count) in Display.Statuses.Zip(Display.CountByStatus(elements)))
        {
            json.WriteNumber(Display.Word(status), count);
        }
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
