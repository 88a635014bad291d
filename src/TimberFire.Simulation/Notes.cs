using TimberFire.Messages;

namespace TimberFire.Simulation;

internal static class Notes
{
    /// <summary>From a table of conditions and what to say under each.</summary>
    public static Message[] ThatApply(params (bool Applies, Message Note)[] table) =>
        [.. table.Where(row => row.Applies).Select(row => row.Note)];
}
