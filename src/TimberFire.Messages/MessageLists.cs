namespace TimberFire.Messages;

/// <summary>Between lists of messages and lists of texts.</summary>
public static class MessageLists
{
    public static IReadOnlyList<string> InEnglish(this IEnumerable<Message> messages) =>
        [.. messages.Select(message => message.English)];

    public static IReadOnlyList<Message> Verbatim(this IEnumerable<string> texts) =>
        [.. texts.Select(Message.Verbatim)];
}
