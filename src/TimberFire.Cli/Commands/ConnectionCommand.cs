using System.CommandLine;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Design;
using TimberFire.Reports.Json;
using TimberFire.Reports.Text;

namespace TimberFire.Cli;

internal sealed class ConnectionCommand : CalculationCommand
{
    private const string Example = """
        { "fastener": { "type": "bolt", "diameter": 12, "grade": "8.8" },
          "layers": [{ "material": "C24", "thickness": 60 },
                     { "material": "C24", "thickness": 60 }],
          "pattern": { "perRow": 3, "a1": 90, "a3": 90, "a4": 60 }, "force": 10 }
        """;

    private readonly EditionOption code = new();
    private readonly Option<bool> compare = new("--compare") { Description = "Show every edition side by side." };

    public ConnectionCommand()
        : base("connection", "Check one connection, described in a JSON file.", "connection", Example)
    {
        Add(code);
        Add(compare);
    }

    protected override int Run(string path, ParseResult parsed)
    {
        Edition? edition = code.Read(parsed);
        if (!parsed.GetValue(compare))
        {
            return Print(parsed, ConnectionFile.Check(path, edition));
        }

        (Edition Edition, ConnectionResult Result)[] all = edition is null
            ? [.. Edition.All.Select(each => (each, ConnectionFile.Check(path, each)))]
            : throw new UsageException(OptionMessages.NotBoth(code.Name, compare.Name));
        return Print(
            parsed,
            [.. all.Select(each => each.Result)],
            output => DesignJson.Write(all, output),
            () => DesignText.Of(all)
        );
    }
}
