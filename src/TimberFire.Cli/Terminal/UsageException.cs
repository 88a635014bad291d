using TimberFire.Messages;

namespace TimberFire.Cli;

/// <summary>The command cannot run as it was given.</summary>
internal sealed class UsageException(Message cause) : Exception(cause.English)
{
    public Message Cause => cause;
}
