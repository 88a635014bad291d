using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>What the fire rating of a connection assumes or lacks.</summary>
internal static class JointFireMessages
{
    public static Message NotExposed { get; } = new("fire.method.not-exposed", "not exposed");

    public static Message NoFireReachesIt { get; } =
        new("fire.joint.no-fire", "No fire reaches the connection (exposedSides).");
}
