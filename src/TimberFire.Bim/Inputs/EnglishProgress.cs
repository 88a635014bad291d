using TimberFire.Messages;

namespace TimberFire.Bim;

/// <summary>Hands the steps of a run to a released callback, which takes a text.</summary>
internal sealed class EnglishProgress(Action<string> callback) : IProgress<Message>
{
    /// <summary>Null where nobody listens.</summary>
    public static IProgress<Message>? To(Action<string>? callback) =>
        callback is null ? null : new EnglishProgress(callback);

    /// <summary>Tells of the step in English.</summary>
    public void Report(Message value) => callback(value.English);
}
