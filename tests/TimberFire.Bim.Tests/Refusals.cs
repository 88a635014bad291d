using TimberFire.Bim.Inputs;
using TimberFire.Messages;

namespace TimberFire.Bim.Tests;

/// <summary>Asks why an input was refused, whatever the words.</summary>
internal static class Refusals
{
    public static Message CauseOf(Action read) => Assert.Throws<InputException>(read)!.Cause;

    /// <param name="values">A name, then its value, and so on.</param>
    public static void AssertSays(this Message said, string id, params object[] values)
    {
        Assert.That(said.Ids(), Does.Contain(id), said.English);
        foreach (var pair in values.Chunk(2))
        {
            Assert.That(said.Value((string)pair[0]), Is.EqualTo(pair[1]), said.English);
        }
    }
}
