using TimberFire.Messages;

namespace TimberFire.Simulation.Heat;

/// <summary>Why a fire cannot be computed.</summary>
internal static class HeatMessages
{
    public static Message NoStableStep { get; } =
        new("heat.no-stable-step", "the heat model finds no stable step for this fire and these thermal properties");
}
