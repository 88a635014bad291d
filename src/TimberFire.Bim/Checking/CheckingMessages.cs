using TimberFire.Messages;

namespace TimberFire.Bim.Checking;

/// <summary>What is said of every kind of element.</summary>
internal static class CheckingMessages
{
    public static Message DryService { get; } = new("check.dry-service", "Service class 1 (serviceClass).");

    public static Message UntriedInFire(Message suggestion) =>
        new("check.untried-in-fire", $"{suggestion} (at room temperature; simulate the fire again)");
}
