using TimberFire.Messages;

namespace TimberFire.Simulation.Strength;

/// <summary>Why the strength model does not cover a joint under a load.</summary>
internal static class StrengthMessages
{
    public static Message AxialLoad { get; } = new("hot-strength.axial-load", "a force pulls along its fasteners");

    public static Message NoLoad { get; } =
        new("hot-strength.no-load", "the load has no force that the fasteners could carry");

    public static Message NoColdYield { get; } =
        new("hot-strength.no-cold-yield", "the yield model does not cover it at room temperature");

    public static Message NoCounterpart(string rule) =>
        new("hot-strength.no-counterpart", $"the check '{rule}' has no counterpart in fire");
}
