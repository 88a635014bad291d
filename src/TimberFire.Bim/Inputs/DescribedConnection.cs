using Newtonsoft.Json.Linq;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>A connection that the project file adds to a model.</summary>
/// <param name="Members">The member that ends in it, then the one that it meets.</param>
internal sealed record DescribedConnection(
    string Name,
    string[] Members,
    Connection Connection,
    IReadOnlyList<ConnectionLoad> Loads,
    IReadOnlyList<Message> Assumptions
)
{
    public static JsonShape Shape { get; } =
        Object([
            ("name", Text.Means("Its id, by which a row of the forces table may name it.").Required),
            ("comment", Text),
            (
                "members",
                List(Text)
                    .Means(
                        "GlobalId, Tag or Name of the member that ends in it, whose end forces it takes, "
                            + "and of the one that it meets."
                    )
                    .Required
            ),
            .. ConnectionKeys.All.Where(known => known.Key != "basis"),
        ]);

    public static DescribedConnection[] AllIn(JToken project)
    {
        HashSet<string> names = new(StringComparer.OrdinalIgnoreCase);
        return
        [
            .. project
                .Get("connections")
                .OneOrMany()
                .Select(entry =>
                    names.Add(entry.Text("name")!)
                        ? Read(entry)
                        : throw new JsonFault(entry["name"]!, ProjectMessages.ConnectionNameTaken)
                ),
        ];
    }

    private static DescribedConnection Read(JToken entry)
    {
        string[] members = [.. entry["members"]!.Select(name => ((string)name!).Trim())];
        if (members.Length != 2)
        {
            throw new JsonFault(entry["members"]!, ProjectMessages.NotTwoMembers);
        }

        List<Message> assumptions = [ProjectMessages.SizesNotCompared];
        Connection connection = ConnectionKeys.Read(entry, assumptions);
        return new(
            entry.Text("name")!,
            members,
            connection,
            DescribedLoads.Read(entry, connection, ambientOnly: false, assumptions),
            assumptions
        );
    }
}
