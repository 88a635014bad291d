using System.CommandLine;
using TimberFire.Bim.Reliability;
using TimberFire.Design.Checks;
using TimberFire.Reports.Reliability;

namespace TimberFire.Cli;

internal sealed class ReliabilityCommand : Command
{
    private readonly Argument<string> file = new("FILE")
    {
        Description =
            "A connection file; its key 'reliability' changes the random variables. "
            + "See 'timberfire schema connection'.",
    };
    private readonly ResultArguments shown;
    private readonly SamplingArguments sampling;
    private readonly SimulationArguments simulation;

    public ReliabilityCommand()
        : base(
            "reliability",
            "The distribution of one connection's failure time in fire, by Monte Carlo.\n"
                + "Example: timberfire reliability sample-models/fire.json --samples 50000"
        )
    {
        Add(file);
        shown = new(this);
        (sampling, simulation) = (new(this), new(this, isChoice: false, caches: false));
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(file);
        ReliabilityCalculation calculation = ReliabilityFile.Calculate(
            path,
            sampling.Read(parsed),
            simulation.Read(parsed),
            ThreadsOption.Read(parsed)
        );
        StandardStreams.Warn(calculation.WarningMessages);
        OutputFiles.WriteAndSay(shown.Sheet(parsed, output => ReliabilitySheet.Write(calculation, output)), path);
        shown.Print(
            parsed,
            output => ReliabilityJson.Write(calculation, output),
            () => ReliabilityText.Of(calculation)
        );
        return ExitStatus.Of(fails: calculation.Result.Outcome.Status == Status.Fail);
    }
}
