using System.Globalization;

namespace TimberFire.Messages;

/// <summary>
/// A stretch of a message: fixed words, which have no name, or a value with its name and number format.
/// </summary>
internal readonly record struct Phrase(string? Name, object? Value, string? Format)
{
    public static Phrase Words(string words) => new(null, words, null);

    public string? InEnglish() =>
        Value is IFormattable number ? number.ToString(Format, CultureInfo.InvariantCulture) : Value?.ToString();
}
