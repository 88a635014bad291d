using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>A JSON text has a number such as 060, which the parser would read as the octal 48.</summary>
internal sealed class LeadingZeroFault(string number, int line) : Exception
{
    public int Line { get; } = line;

    public Message Cause { get; } = JsonMessages.LeadingZero(number);
}
