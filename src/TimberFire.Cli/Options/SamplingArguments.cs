using System.CommandLine;
using System.Globalization;
using TimberFire.Bim.Reliability;
using TimberFire.Bim.Simulated;
using TimberFire.Simulation.Reliability;

namespace TimberFire.Cli;

/// <summary>The options of every command that can sample failure times.</summary>
internal sealed class SamplingArguments
{
    private readonly Option<bool> asked = new("--reliability")
    {
        Description = "Add fractiles and the probability of failure to each simulated connection.",
    };
    private readonly Option<string> samples = new("--samples")
    {
        Description = "How many failure times to draw. Default: 10000.",
        HelpName = "N",
    };
    private readonly Option<string> seed = new("--seed")
    {
        Description = "The same seed gives the same result. Default: 1.",
        HelpName = "N",
    };
    private readonly ChoiceOption error = new("--model-error", "time", "resistance")
    {
        Description = "What the model error acts on. Default: time, where it was measured.",
    };

    /// <param name="isChoice">The command samples only with --reliability.</param>
    public SamplingArguments(Command command, bool isChoice = false) =>
        Array.ForEach<Option>([.. isChoice ? [asked] : Array.Empty<Option>(), samples, seed, error], command.Add);

    public SamplingOptions Read(ParseResult parsed) =>
        new()
        {
            Samples = Whole(parsed, samples, ReliabilitySettings.FewestSamples, ReliabilitySettings.MostSamples),
            Seed = Whole(parsed, seed, 0, int.MaxValue),
            ModelError = error.Read(parsed) is string target ? Enum.Parse<ErrorTarget>(target, ignoreCase: true) : null,
        };

    /// <summary>Null without --reliability.</summary>
    public SamplingOptions? ReadChoice(ParseResult parsed, SimulationOptions? simulation)
    {
        SamplingOptions options = Read(parsed);
        if (!parsed.GetValue(asked))
        {
            return options == new SamplingOptions() ? null : throw new UsageException(OptionMessages.SamplingNotAsked);
        }

        return simulation is not null
            ? options
            : throw new UsageException(OptionMessages.Needs(asked.Name, "--fire-method simulation"));
    }

    private static int? Whole(ParseResult parsed, Option<string> option, int least, int most) =>
        parsed.GetValue(option) switch
        {
            null => null,
            string text
                when int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number)
                    && number >= least
                    && number <= most => number,
            string text => throw new UsageException(OptionMessages.NoWholeNumber(option.Name, text, least, most)),
        };
}
