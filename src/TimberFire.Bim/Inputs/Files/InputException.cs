using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>An input cannot be used. The message names the file, the place and the cause.</summary>
public sealed class InputException(string file, Message cause) : Exception($"{file}: {cause}")
{
    /// <summary>From a cause in English.</summary>
    public InputException(string file, string cause)
        : this(file, TimberFire.Messages.Message.Verbatim(cause)) { }

    public string File { get; } = file;

    /// <summary>The place and the cause, without the file.</summary>
    public Message Cause { get; } = cause;
}
