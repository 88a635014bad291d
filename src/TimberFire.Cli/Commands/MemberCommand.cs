using System.CommandLine;
using TimberFire.Bim.Inputs;

namespace TimberFire.Cli;

internal sealed class MemberCommand()
    : CalculationCommand("member", "Check one member, described in a JSON file.", "member", Example)
{
    private const string Example = """
        { "material": "C24", "width": 100, "depth": 200, "length": 3000,
          "forces": { "My": 6, "Vz": 8 }, "fire": { "required": "R15" } }
        """;

    protected override int Run(string path, ParseResult parsed) => Print(parsed, MemberFile.Check(path));
}
