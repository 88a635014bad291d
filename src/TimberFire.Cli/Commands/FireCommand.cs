using System.CommandLine;
using System.Globalization;
using TimberFire.Bim.Simulated;
using TimberFire.Reports.Json;
using TimberFire.Reports.Text;

namespace TimberFire.Cli;

internal sealed class FireCommand : CalculationCommand
{
    /// <summary>In minutes: the highest class of EN 13501-2 is R360.</summary>
    private const double LatestField = 360;

    private const string Example = """
        { "fastener": { "type": "bolt", "diameter": 12, "grade": "4.6" },
          "layers": [{ "material": "C24", "thickness": 70, "depth": 160 },
                     { "material": "S235", "thickness": 6, "depth": 60, "endDistance": 40 },
                     { "material": "C24", "thickness": 70, "depth": 160 }],
          "pattern": { "a3": 120 }, "force": 6, "fire": { "required": "R15", "gap": 5 } }
        """;

    private readonly Option<string> vtk = new("--vtk")
    {
        Description = "Also write the temperature field, for ParaView.",
        HelpName = "FILE.vtk",
    };
    private readonly Option<string> at = new("--at")
    {
        Description = "The time of that field. Default: the required time, or else the failure.",
        HelpName = "MINUTES",
    };
    private readonly SimulationArguments simulation;

    public FireCommand()
        : base(
            "fire",
            "Simulate one connection in fire: temperatures, capacity against time, and when it fails.",
            "connection",
            Example
        )
    {
        Add(vtk);
        Add(at);
        simulation = new(this, isChoice: false, caches: false);
    }

    protected override int Run(string path, ParseResult parsed)
    {
        double? minutes = FieldTime(parsed);
        FireCalculation calculation = FireFile.Simulate(path, simulation.Read(parsed), ThreadsOption.Read(parsed));
        StandardStreams.Warn(calculation.WarningMessages);
        if (parsed.GetValue(vtk) is string target)
        {
            if (calculation is { Field: { } field, Result.Simulation: { } fire })
            {
                OutputFiles.WriteAndSay(
                    [new(target, output => field.WriteVtk(output, minutes ?? fire.Section.Minutes))],
                    path
                );
            }
            else
            {
                StandardStreams.Warn([SimulationMessages.NoField(target)]);
            }
        }

        return Print(
            parsed,
            [calculation.Result],
            output => FireJson.Write(calculation, output),
            () => FireText.Of(calculation)
        );
    }

    private double? FieldTime(ParseResult parsed) =>
        parsed.GetValue(at) switch
        {
            null => null,
            _ when parsed.GetValue(vtk) is null => throw new UsageException(OptionMessages.Needs(at.Name, vtk.Name)),
            string text
                when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double minutes)
                    && minutes is >= 0 and <= LatestField => minutes,
            string text => throw new UsageException(OptionMessages.NoTime(text, LatestField)),
        };
}
