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
    private readonly Option<string> error = new("--model-error")
    {
        Description = "What the model error acts on. Default: time, where it was measured.",
        HelpName = "time|resistance",
    };

    /// <param name="isChoice">The command samples only with --reliability.</param>
    public SamplingArguments(Command command, bool isChoice = false) =>
        Array.ForEach<Option>([.. isChoice ? [asked] : Array.Empty<Option>(), samples, seed, error], command.Add);

    public SamplingOptions Read(ParseResult parsed) =>
        new()
        {
            Samples = Whole(parsed, samples, ReliabilitySettings.FewestSamples, ReliabilitySettings.MostSamples),
            Seed = Whole(parsed, seed, 0, int.MaxValue),
            ModelError = parsed.GetValue(error)?.ToLowerInvariant() switch
            {
                null => null,
                "time" => ErrorTarget.Time,
                "resistance" => ErrorTarget.Resistance,
                _ => throw new UsageException(
                    $"--model-error: '{parsed.GetValue(error)}' is not understood; choose from time, resistance."
                ),
            },
        };

    /// <summary>Null without --reliability.</summary>
    public SamplingOptions? ReadChoice(ParseResult parsed, SimulationOptions? simulation)
    {
        SamplingOptions options = Read(parsed);
        if (!parsed.GetValue(asked))
        {
            return options == new SamplingOptions()
                ? null
                : throw new UsageException("--samples, --seed and --model-error need --reliability.");
        }

        return simulation is not null
            ? options
            : throw new UsageException("--reliability needs --fire-method simulation.");
    }

    private static int? Whole(ParseResult parsed, Option<string> option, int least, int most) =>
        parsed.GetValue(option) switch
        {
            null => null,
            string text
                when int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number)
                    && number >= least
                    && number <= most => number,
            string text => throw new UsageException(
                $"{option.Name}: '{text}' is no whole number from {least} to {most}."
            ),
        };
}
