using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>What the fire rating of a member assumes or lacks.</summary>
internal static class MemberFireMessages
{
    public static Message ByReducedSection { get; } = new("fire.method.reduced-cross-section", "reduced cross-section");

    public static Message ByReducedProperties { get; } = new("fire.method.reduced-properties", "reduced properties");

    public static Message ReducedPropertiesDoNotApply { get; } =
        new(
            "fire.member.reduced-properties-do-not-apply",
            "The reduced properties method holds for bare softwood with fire on three or four sides, "
                + "so the reduced cross-section is used."
        );

    public static Message BurnsThrough(double required) =>
        new(
            "fire.member.burns-through",
            $"It burns through before R{required:0.#}, whatever its load: enlarge or protect it."
        );

    public static Message OffCentre(double shift) =>
        new(
            "fire.member.off-centre",
            $"Uneven charring moves its centre by {shift:0} mm, and it fails if the axial force stays where it was: "
                + $"give the moment in a fire row."
        );

    public static Message OffCentreWithoutRows(double shift) =>
        new(
            "fire.member.off-centre-without-rows",
            $"Uneven charring moves its centre by {shift:0} mm, and it fails if the axial force stays where it was."
        );

    public static Message BracingLasts { get; } =
        new(
            "fire.member.bracing-lasts",
            "What braces it between its ends lasts as long in fire as the member does (EN 1995-1-2 4.3.2, 4.3.3)."
        );

    public static Message AllSides { get; } =
        new("fire.member.all-sides", "Fire reaches all four sides (exposedSides).");

    /// <param name="sides">As the key exposedSides names them.</param>
    public static Message SomeSides(string sides) =>
        new(
            "fire.member.some-sides",
            $"Fire reaches only these sides: {sides}. Axial force acts at the centre of the residual section."
        );

    public static Message NotBeech { get; } =
        new("fire.member.not-beech", "The hardwood is not beech, which chars like softwood (charringRate).");

    public static Message LightLvl { get; } =
        new(
            "fire.member.light-lvl",
            "LVL under 480 kg/m³ lies outside EN 1995-1-2 table 3.1; it chars like solid softwood (charringRate)."
        );

    public static Message ProtectionFallsEarly { get; } =
        new(
            "fire.member.protection-falls-early",
            "The protection falls off when charring starts, since its maker's time is not given (failureTime)."
        );
}
