using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

internal static class FileMessages
{
    public static Message NotFound { get; } = new("file.not-found", "there is no such file.");

    public static Message IsFolder { get; } = new("file.is-folder", "this is a folder, not a file.");

    public static Message OutOfMemory { get; } =
        new("file.out-of-memory", "the file does not fit in this machine's memory.");

    public static Message TooLarge { get; } = new("file.too-large", "the file is larger than the limit of 1 GB.");

    /// <param name="error">The operating system's own words.</param>
    public static Message Unreadable(string error) => new("file.unreadable", $"the file cannot be read: {error}");

    /// <summary>Puts a file's name before what is said of it.</summary>
    public static Message InFile(string? path, Message said) => new("file.named", $"{path}: {said}");

    /// <summary>It starts with a blank, to follow a sentence.</summary>
    public static Message DidYouMean(string nearest) => new("file.did-you-mean", $" Did you mean '{nearest}'?");
}
