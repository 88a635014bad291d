using System.CommandLine;
using TimberFire.Bim.Inputs;

namespace TimberFire.Cli;

internal sealed class SchemaCommand : Command
{
    public SchemaCommand()
        : base(
            "schema",
            "Print the JSON schema of an input file, so that an editor completes it.\n"
                + "Example: timberfire schema project > project.schema.json"
        )
    {
        Argument<string> kind = new Argument<string>("KIND").AcceptOnlyFromAmong([.. InputSchemas.Kinds]);
        Add(kind);
        SetAction(parsed => StandardStreams.Print(InputSchemas.For(parsed.GetRequiredValue(kind))));
    }
}
