using TimberFire.Messages;

namespace TimberFire.Testing;

/// <summary>Lets a test ask what was said, whatever the words.</summary>
internal static class MessageIds
{
    /// <summary>Its id, and those of the messages within it.</summary>
    public static string[] Ids(this Message message) => [.. message.WithParts().Select(part => part.Id)];

    public static string[] Ids(this IEnumerable<Message> messages) => [.. messages.SelectMany(Ids)];

    /// <summary>The first value of that name, in it or in a message within it.</summary>
    public static object? Value(this Message message, string name) =>
        message.WithParts().SelectMany(part => part.Values).First(value => value.Key == name).Value;

    /// <summary>The one message of that id, among them or within them.</summary>
    public static Message WithId(this IEnumerable<Message> messages, string id) =>
        messages.SelectMany(WithParts).Single(part => part.Id == id);

    private static IEnumerable<Message> WithParts(this Message message) =>
        message.Values.Select(value => value.Value).OfType<Message>().SelectMany(WithParts).Prepend(message);
}
