using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace TimberFire.Messages;

/// <summary>
/// Something said to people: an id, and the values that go into it. Logic may ask for those two; only a report asks
/// for the words.
/// </summary>
public sealed class Message : IEquatable<Message>
{
    private readonly IReadOnlyList<Phrase> phrases;

    /// <summary>A message without values.</summary>
    public Message(string id, [ConstantExpected] string english)
        : this(id, [Phrase.Words(english)]) { }

    /// <summary>
    /// A message with values, which take their names from the holes: <c>$"It is {depth:0} mm deep."</c>
    /// </summary>
    public Message(string id, Wording english)
        : this(id, english.Phrases) { }

    private Message(string id, IReadOnlyList<Phrase> phrases) => (Id, this.phrases) = (id, phrases);

    /// <summary>As in "member.large-opening". It stays the same when the words change.</summary>
    public string Id { get; }

    /// <summary>Numbers, names and other messages, in the order of the English.</summary>
    public IReadOnlyList<KeyValuePair<string, object?>> Values =>
        [
            .. phrases
                .Where(phrase => phrase.Name is not null)
                .Select(phrase => KeyValuePair.Create(phrase.Name!, phrase.Value)),
        ];

    public string English => field ??= string.Concat(phrases.Select(phrase => phrase.InEnglish()));

    /// <summary>Words that are not ours, such as a caller's. Its id is "verbatim".</summary>
    public static Message Verbatim(string text) => new("verbatim", [new Phrase(nameof(text), text, null)]);

    /// <summary>Several messages in a row, without those that are null. Its id is "list".</summary>
    /// <param name="separator">Punctuation only, since it is the same in every language.</param>
    public static Message Join(string separator, params IEnumerable<Message?> items)
    {
        List<Phrase> phrases = [];
        foreach ((int index, Message item) in items.OfType<Message>().Index())
        {
            phrases.Add(Phrase.Words(index == 0 ? "" : separator));
            phrases.Add(new(index.ToString(CultureInfo.InvariantCulture), item, null));
        }

        return new("list", phrases);
    }

    public static bool operator ==(Message? left, Message? right) => left?.Equals(right) ?? right is null;

    public static bool operator !=(Message? left, Message? right) => !(left == right);

    /// <summary>
    /// Two messages that a reader cannot tell apart are one, even if their values differ beyond the last digit shown.
    /// </summary>
    public bool Equals(Message? other) => ReferenceEquals(this, other) || English == other?.English;

    public override bool Equals(object? obj) => Equals(obj as Message);

    public override int GetHashCode() => English.GetHashCode(StringComparison.Ordinal);

    public override string ToString() => English;
}
