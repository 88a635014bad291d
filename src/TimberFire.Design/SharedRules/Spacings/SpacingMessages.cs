using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Spacings;

/// <summary>The distances that are not known.</summary>
internal static class SpacingMessages
{
    public static Message EndUnknown { get; } = new("spacing.end-unknown", "The end distance is not known: give a3.");

    public static Message EdgeUnknown { get; } =
        new("spacing.edge-unknown", "The edge distance is not known: give a4, or the timber's depth.");

    public static Message RodWidthUnknown { get; } =
        new("spacing.rod-width-unknown", "The section around the rods is not known: give its width.");

    public static Message RodSectionUnknown { get; } =
        new("spacing.rod-section-unknown", "The section around the rods is not known: give its width and depth.");
}
