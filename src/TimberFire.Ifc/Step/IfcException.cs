using TimberFire.Ifc.Step;
using TimberFire.Messages;

namespace TimberFire.Ifc;

/// <summary>The file cannot be read. The message gives the place and the cause, but not the file's name.</summary>
public class IfcException(Message cause) : Exception($"{cause}")
{
    /// <summary>From a cause in English.</summary>
    public IfcException(string message)
        : this(TimberFire.Messages.Message.Verbatim(message)) { }

    public Message Cause { get; } = cause;

    /// <summary>The cause without its full stop, to go within another sentence.</summary>
    internal Message Fault { get; private init; } = cause;

    internal static IfcException AtLine(int line, Message reason) =>
        new(FileMessages.AtLine(line, reason)) { Fault = FileMessages.FaultAtLine(line, reason) };
}

/// <summary>One entity is broken or of an unsupported kind; the rest of the file may still be read.</summary>
public sealed class IfcEntityException : IfcException
{
    public IfcEntityException(Message cause)
        : base(cause) { }

    /// <summary>From a cause in English.</summary>
    public IfcEntityException(string message)
        : base(message) { }
}
