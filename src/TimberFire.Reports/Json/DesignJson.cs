using System.Text.Json;
using TimberFire.Bim.Results;
using TimberFire.Design;
using TimberFire.Design.Checks;
using TimberFire.Design.Sizing;
using TimberFire.Reports.Connections;
using TimberFire.Reports.Writers;

namespace TimberFire.Reports.Json;

/// <summary>Writes sized connections, and one connection under several editions.</summary>
public static class DesignJson
{
    /// <summary>
    /// For one case: its pattern, the fields of its connection, and those again under "connection". For a table: one
    /// such row for each case.
    /// </summary>
    public static void Write(SizingResult sizing, Stream output) => JsonResult.Write(output, json =>
        {
            if (sizing.IsTable)
            {
                json.WriteString("name", sizing.Name);
                json.Objects("table", sizing.Connections, sized => WriteRow(json, sized));
                return;
            }

            SizedConnection only = sizing.Connections[0];
            if (only.Pattern is null)
            {
                WriteRow(json, only);
                return;
            }

            WritePattern(json, only);
            new ElementJson(json, explains: false).Write(new ConnectionPresenter(only.Result));
            WriteResult(json, "connection", only.Result, explains: true);
        });

    /// <summary>Each result under the id of the edition that was asked for.</summary>
    public static void Write(IReadOnlyList<(Edition Edition, ConnectionResult Result)> editions, Stream output) =>
        JsonResult.Write(output, json =>
        {
            foreach ((Edition edition, ConnectionResult result) in editions)
            {
                WriteResult(json, edition.Id, result, explains: true);
            }
        });

    private static void WriteRow(Utf8JsonWriter json, SizedConnection sized)
    {
        json.WriteString("material", sized.Result.Connection.Layers[sized.Result.Connection.LoadedLayer].MaterialName);
        json.Number("force", sized.Force / 1e3);
        json.Number("diameter", sized.Result.Connection.Fastener.Diameter);
        WritePattern(json, sized);
        json.Number("count", sized.Pattern?.Count);
        json.WriteString("status", Display.Word(sized.Status));
        json.Texts(
            "reasons",
            Display.Reasons(sized.Result.Outcome).Concat(sized.Status == Status.Fail ? [SizingMessages.NoneFits] : [])
        );
        WriteResult(json, sized.Pattern is null ? "nearest" : "connection", sized.Result, explains: false);
    }

    private static void WritePattern(Utf8JsonWriter json, SizedConnection sized)
    {
        if (sized.Pattern is not Grid grid)
        {
            json.WriteNull("pattern");
            return;
        }

        json.WriteStartObject("pattern");
        json.WriteNumber("rows", grid.Rows);
        json.WriteNumber("perRow", grid.PerRow);
        json.Number("a1", grid.A1);
        json.Number("a2", grid.A2);
        json.Number("a3", grid.A3);
        json.Number("a4", grid.A4);
        json.WriteEndObject();
        json.Objects("plates", sized.Plates, plate =>
        {
            json.WriteNumber("layer", plate.Layer);
            json.Number("depth", plate.Depth);
            json.Number("endDistance", plate.EndDistance);
        });
    }

    private static void WriteResult(Utf8JsonWriter json, string name, ConnectionResult result, bool explains)
    {
        json.WriteStartObject(name);
        new ElementJson(json, explains).Write(new ConnectionPresenter(result));
        json.WriteEndObject();
    }
}
