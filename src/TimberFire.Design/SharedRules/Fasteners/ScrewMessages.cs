using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>What the rules for screws assume or lack.</summary>
internal static class ScrewMessages
{
    public static Message GiveAxialValues { get; } =
        new(
            "screw.give-axial-values",
            "give the screws' headDiameter and pullThroughStrength, or a threadLength that reaches into the "
                + "first layer; outside 6 to 12 mm also their withdrawalStrength"
        );

    public static Message CoreAssumed { get; } =
        new("screw.core-assumed", "The screws' core is 0.6 of their diameter (coreDiameter).");

    public static Message ThreadAssumed { get; } =
        new("screw.thread-assumed", "The screws are threaded in the last layer, and only there (threadLength).");

    public static Message ActAsTies { get; } =
        new(
            "screw.act-as-ties",
            "The inclined screws act as ties, with no friction between the layers; "
                + "the timber is thick enough for them not to split it (12 d, or as their approval says)."
        );

    public static Message NoRopeEffect(Message advice) =>
        new(
            "screw.no-rope-effect",
            $"No rope effect, since the axial capacity is not known or the thread is shorter than 6 d: {advice}."
        );
}
