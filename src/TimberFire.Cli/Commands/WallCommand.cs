using System.CommandLine;
using TimberFire.Bim.Inputs;
using TimberFire.Design.Checks;
using TimberFire.Reports.Walls;
using TimberFire.Simulation.Walls;

namespace TimberFire.Cli;

internal sealed class WallCommand()
    : CalculationCommand(
        "wall",
        "Find the buckling loads and the strength of a tabique wall of boards, laths and infill.",
        "wall",
        Example
    )
{
    private const string Example = """
        { "material": "C18", "length": 5190, "height": 2650,
          "boards": { "count": 18, "width": 180, "thickness": 60 }, "loads": { "vertical": 4 } }
        """;

    protected override int Run(string path, ParseResult parsed)
    {
        WallResult result = WallFile.Check(path);
        OutputFiles.WriteAndSay(Shown.Sheet(parsed, output => WallReport.WriteHtml(result, output)), path);
        Shown.Print(parsed, output => WallReport.WriteJson(result, output), () => WallReport.Text(result));
        return ExitStatus.Of(fails: result.Status == Status.Fail);
    }
}
