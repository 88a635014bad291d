using System.Runtime.CompilerServices;

namespace TimberFire.Messages;

/// <summary>
/// Takes an interpolated string apart, so that a <see cref="Message"/> keeps its values. Only the compiler calls it.
/// </summary>
[InterpolatedStringHandler]
public readonly struct Wording
{
    public Wording(int literalLength, int formattedCount) => Phrases = new((2 * formattedCount) + 1);

    internal List<Phrase> Phrases { get; }

    public void AppendLiteral(string words) => Phrases.Add(Phrase.Words(words));

    public void AppendFormatted(
        object? value,
        string? format = null,
        [CallerArgumentExpression(nameof(value))] string name = ""
    ) => Phrases.Add(new(name, value, format));
}
