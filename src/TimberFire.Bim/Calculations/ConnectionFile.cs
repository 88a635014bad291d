using Newtonsoft.Json.Linq;
using TimberFire.Bim.Results;
using TimberFire.Design;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Sizing;
using TimberFire.Messages;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>One connection, described in a JSON file. The force acts along x.</summary>
public static class ConnectionFile
{
    internal static JsonShape Shape { get; } =
        Object([.. SharedKeys.Header, .. ConnectionKeys.All, ("size", SizeKeys.Shape)]);

    /// <param name="edition">In place of the file's own.</param>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static ConnectionResult Check(string path, Edition? edition) =>
        JsonInput.Read(path, Shape, root => WithSuggestions(Read(root, path, ambientOnly: false, edition)));

    /// <exception cref="InputException">The file cannot be used.</exception>
    public static ConnectionResult Check(string path) => Check(path, null);

    /// <param name="ambientOnly">Leaves the fire rating, and loadRatio, to the caller.</param>
    internal static ConnectionResult Read(JToken root, string path, bool ambientOnly, Edition? edition = null)
    {
        List<Message> assumptions = [];
        Connection connection = ConnectionKeys.Read(root, assumptions) with
        {
            Edition = edition ?? SharedKeys.ReadEdition(root),
        };
        List<ConnectionLoad> loads = DescribedLoads.Read(root, connection, ambientOnly, assumptions);
        ConnectionAssessment assessment = ambientOnly
            ? ConnectionDesign.CheckAmbient(connection, loads)
            : ConnectionDesign.Check(connection, loads);
        string name = root.Text("name") ?? Path.GetFileNameWithoutExtension(path);
        return new ConnectionResult
        {
            Id = name,
            Name = name,
            Connection = connection,
            Loads = loads,
            ForceSource = loads.Count > 0 ? ForceSource.Table : ForceSource.None,
            Assessment = assessment with { AssumptionMessages = [.. assumptions, .. assessment.AssumptionMessages] },
        };
    }

    private static ConnectionResult WithSuggestions(ConnectionResult result)
    {
        IReadOnlyList<Suggestion> suggestions = ConnectionRemedies.For(result.Connection, result.Assessment, changed =>
            ConnectionDesign.Check(changed, result.Loads)
        );
        return result with { Assessment = result.Assessment with { Suggestions = suggestions } };
    }
}
