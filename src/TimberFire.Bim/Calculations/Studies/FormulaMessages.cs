using TimberFire.Messages;

namespace TimberFire.Bim.Studies;

/// <summary>What is wrong with a formula of a study.</summary>
internal static class FormulaMessages
{
    public static Message TooLong { get; } = new("formula.too-long", "the formula is too long.");

    public static Message NotUnderstood(string word) =>
        new("formula.not-understood", $"'{word}' is not understood in this formula.");

    public static Message NotFinite { get; } = new("formula.not-finite", "the formula has no finite value.");

    public static Message EndsTooSoon { get; } = new("formula.ends-too-soon", "the formula ends too soon.");

    public static Message StrayComma { get; } =
        new("formula.stray-comma", "a comma belongs only in min or max; decimals take a point.");

    public static Message UnknownFunction { get; } =
        new("formula.unknown-function", "the functions are min(a, b, …), max(a, b, …) and sqrt(a).");

    public static Message OpenBracket { get; } = new("formula.open-bracket", "a bracket is not closed.");

    public static Message NoNumber(string name) => new("formula.no-number", $"'{name}' is no number.");

    public static Message UnknownFactor(string name, Message? suggestion) =>
        new("formula.unknown-factor", $"no factor is called '{name}'.{suggestion}");
}
