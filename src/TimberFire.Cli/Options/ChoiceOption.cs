using System.CommandLine;

namespace TimberFire.Cli;

/// <summary>An option that takes one of a few words, in any letter case.</summary>
internal sealed class ChoiceOption : Option<string>
{
    private readonly string[] choices;

    public ChoiceOption(string name, params string[] choices)
        : base(name) => (this.choices, HelpName) = (choices, string.Join('|', choices));

    /// <summary>The word as it is listed; null if the option is not given.</summary>
    public string? Read(ParseResult parsed) =>
        parsed.GetValue(this) is not string given
            ? null
            : Array.Find(choices, word => word.Equals(given, StringComparison.OrdinalIgnoreCase))
                ?? throw new UsageException(OptionMessages.NoChoice(Name, given, string.Join(", ", choices)));
}
