using TimberFire.Messages;

namespace TimberFire.Cli;

/// <summary>What is wrong with the options of a command.</summary>
internal static class OptionMessages
{
    public static Message NoChoice(string option, string given, string choices) =>
        new("cli.option.no-choice", $"{option}: '{given}' is not understood; choose from {choices}.");

    public static Message NoEdition(string given, string editions) =>
        new("cli.option.no-edition", $"--code: '{given}' is no edition; choose from {editions}.");

    public static Message NoFormat(string given, string formats) =>
        new("cli.option.no-format", $"--formats: '{given}' is no format; choose from {formats}.");

    public static Message NoRating(string given) =>
        new("cli.option.no-rating", $"--fire: '{given}' is no fire rating. Write it as R60.");

    public static Message NoTime(string given, double latest) =>
        new("cli.option.no-time", $"--at: '{given}' is no time between 0 and {latest} minutes.");

    public static Message NoNumber(string option, string given, double least, double most) =>
        new("cli.option.no-number", $"{option}: '{given}' is no number between {least} and {most}.");

    public static Message NoWholeNumber(string option, string given, int least, int most) =>
        new("cli.option.no-whole-number", $"{option}: '{given}' is no whole number from {least} to {most}.");

    public static Message NotBoth(string option, string other) =>
        new("cli.option.not-both", $"Give {option} or {other}, not both.");

    public static Message Needs(string option, string needed) => new("cli.option.needs", $"{option} needs {needed}.");

    public static Message NoThreads { get; } = new("cli.option.no-threads", "--threads must be 1 or more.");

    public static Message NoCacheFolder { get; } = new("cli.option.no-cache-folder", "--cache needs a folder.");

    public static Message SamplingNotAsked { get; } =
        new("cli.option.sampling-not-asked", "--samples, --seed and --model-error need --reliability.");

    public static Message SimulationNotAsked { get; } =
        new("cli.option.simulation-not-asked", "--resolution, --cache and --no-cache need --fire-method simulation.");

    public static Message SeveralSheets { get; } =
        new("cli.option.several-sheets", "--report writes the sheet of one result, and this run gives several.");

    public static Message OutNeedsDeckOnly { get; } =
        new("cli.option.out-needs-deck-only", "--out needs --deck-only; name the other files with --report and --vtk.");

    public static Message NeedsRun(string option) =>
        new("cli.option.needs-run", $"{option} needs a run, which --deck-only leaves out.");
}
