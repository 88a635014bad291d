using TimberFire.Messages;

namespace TimberFire.Bim.Checking;

internal static class MemberMessages
{
    public static Message ClassInDoubt(Message conflict) =>
        new(
            "model-member.class-in-doubt",
            $"It has no strength class, since {conflict}: set strengthClass in a rule of the project file."
        );

    public static Message NoClass(string material) =>
        new(
            "model-member.no-class",
            $"The model gives no strength class: map '{material}' under materials in the project file."
        );

    public static Message NoMaterial { get; } =
        new(
            "model-member.no-material",
            "The model gives no strength class and no material: set strengthClass in a rule of the project file."
        );

    public static Message VaryingSection { get; } =
        new(
            "model-member.varying-section",
            "It is tapered, curved or stepped; only a constant section is checked. Check it separately."
        );

    public static Message BuiltUpSection { get; } =
        new(
            "model-member.built-up-section",
            "It is built up, hollow or profiled; only a solid rectangle or circle is checked. Check it separately."
        );

    public static Message LargeOpening(double size) =>
        new(
            "model-member.large-opening",
            $"It has an opening of {size:0} mm. The net section is checked, "
                + $"but the code has no rule for the cracks that start there: check it separately."
        );

    public static Message NotchInSpan { get; } =
        new(
            "model-member.notch-in-span",
            "It is notched within its span. The net section is checked, "
                + "but not the stress peak at the notch (6.5.1): check it separately."
        );

    public static Message ReactionBeyondNotch { get; } =
        new(
            "model-member.reaction-beyond-notch",
            "The support reaction acts at the far side of the notch (notchDistance)."
        );

    public static Message BevelIgnored { get; } =
        new("model-member.bevel-ignored", "Its bevelled ends do not weaken it.");

    public static Message StartUnknown { get; } =
        new(
            "model-member.start-unknown",
            "The model does not show which end is the start, "
                + "so holes and notches are checked with the forces of both ends."
        );

    public static Message GrainAlongLongestSide { get; } =
        new(
            "model-member.grain-along-longest-side",
            "It is hardly longer than it is deep; the grain is taken along its longest side."
        );
}
