using TimberFire.Bim.Results;
using TimberFire.Messages;

namespace TimberFire.Bim.Tests;

internal static class Remarks
{
    /// <summary>What the result says is missing.</summary>
    public static Message[] Lacks(this ElementResult element) => [.. element.Outcome.Gaps.Select(gap => gap.Message)];
}
