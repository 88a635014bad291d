using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>What may be wrong with any JSON input, whatever it describes.</summary>
internal static class JsonMessages
{
    public static Message Empty { get; } = new("json.empty", "the file is empty.");

    public static Message AText { get; } = new("json.a-text", "a text in quotes");

    public static Message AFlag { get; } = new("json.a-flag", "true or false");

    public static Message AList { get; } = new("json.a-list", "a list");

    public static Message AnObject { get; } = new("json.an-object", "an object");

    public static Message AtLine(int line, Message cause) => new("json.at-line", $"line {line}: {cause}");

    /// <param name="key">With those above it, as in layers[1].depth.</param>
    public static Message AtKey(string key, Message cause) => new("json.at-key", $"{key}: {cause}");

    /// <param name="error">The parser's own words.</param>
    public static Message NotJson(string error) => new("json.invalid", $"this is not valid JSON: {error}");

    public static Message NotJson(Message cause) => new("json.invalid-because", $"this is not valid JSON: {cause}");

    public static Message LeadingZero(string number) =>
        new("json.leading-zero", $"the number {number} starts with a zero.");

    public static Message ANumber(double least, double most) =>
        new("json.a-number", $"a number from {least} to {most}");

    public static Message AWholeNumber(double least, double most) =>
        new("json.a-whole-number", $"a whole number from {least} to {most}");

    public static Message OneOf(string choices) => new("json.one-of", $"one of {choices}");

    public static Message Or(Message first, Message second) => new("json.or", $"{first} or {second}");

    /// <param name="found">The value as the file has it, or a message that says what kind it is.</param>
    public static Message Unexpected(Message expected, object found, Message? hint) =>
        new("json.unexpected", $"expected {expected}, not {found}.{hint}");

    public static Message MisspeltKey(Message hint) => new("json.misspelt-key", $"unknown key.{hint}");

    public static Message UnknownKey(string keys) => new("json.unknown-key", $"unknown key. The keys here are {keys}.");

    public static Message Missing(string missing) => new("json.missing", $"'{missing}' is missing.");
}
