using System.CommandLine;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Reports.Json;
using TimberFire.Reports.Text;

namespace TimberFire.Cli;

internal sealed class SizeCommand : CalculationCommand
{
    private const string Example = """
        { "fastener": { "type": "dowel", "diameter": 12, "grade": "S235" },
          "layers": [{ "material": "GL24h", "thickness": 80, "depth": 240 },
                     { "material": "S355", "thickness": 8 },
                     { "material": "GL24h", "thickness": 80, "depth": 240 }],
          "force": 100, "size": { "diameters": [12, 16] } }
        """;

    private readonly EditionOption code = new();
    private readonly SimulationArguments simulation;

    public SizeCommand()
        : base(
            "size",
            "Find the fewest fasteners that pass, for one connection or a table of them.",
            "connection",
            Example
        )
    {
        Add(code);
        simulation = new(this);
    }

    protected override int Run(string path, ParseResult parsed)
    {
        SizingResult sizing = SizeFile.Size(
            path,
            new()
            {
                Edition = code.Read(parsed),
                Simulation = simulation.Read(parsed),
                Threads = ThreadsOption.Read(parsed),
            }
        );
        Print(
            parsed,
            [.. sizing.Connections.Select(sized => sized.Result)],
            output => DesignJson.Write(sizing, output),
            () => DesignText.Of(sizing)
        );
        return ExitStatus.Of(fails: sizing.Connections.Any(sized => sized.Status == Status.Fail));
    }
}
