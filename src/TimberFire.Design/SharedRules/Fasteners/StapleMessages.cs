using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>What the rules for staples assume or lack.</summary>
internal static class StapleMessages
{
    public static Message CrownAssumed { get; } =
        new("staple.crown-assumed", "The crown is at least 6 d wide, and holds each leg like a head of 2 d.");

    public static Message CrownAlongGrain { get; } =
        new("staple.crown-along-grain", "The crowns may lie along the grain, which costs 30 % (crownAngle).");

    public static Message WeakWire { get; } =
        new(
            "staple.weak-wire",
            "The yield moment of staples holds for wire of 800 MPa or more: give their yieldMoment."
        );
}
