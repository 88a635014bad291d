using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

internal static class FileMessages
{
    /// <summary>Puts a file's name before what is said of it.</summary>
    public static Message InFile(string? path, Message said) => new("file.named", $"{path}: {said}");

    /// <summary>It starts with a blank, to follow a sentence.</summary>
    public static Message DidYouMean(string nearest) => new("file.did-you-mean", $" Did you mean '{nearest}'?");
}
