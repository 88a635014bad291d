using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>What the checks of steel plates and of panels assume or lack.</summary>
internal static class PlateMessages
{
    public static Message CheckedAtHolesOnly { get; } =
        new(
            "plate.checked-at-holes-only",
            "Plates are checked at their holes only: buckling, welds and anchorage are checked elsewhere."
        );

    public static Message HolesClamp(double hole) =>
        new(
            "plate.holes-clamp",
            $"The holes in the outer plates are narrower than {hole:0.#} mm, "
                + $"so that they clamp the fasteners (8.2.3(1)); wider ones make the plates thin (holeDiameter)."
        );

    public static Message OutlineUnknown { get; } =
        new("plate.outline-unknown", "The steel plate was not checked: give its depth and endDistance.");

    public static Message PanelOutlineUnknown { get; } =
        new("plate.panel-outline-unknown", "The panel was not checked: give its depth and endDistance.");

    public static Message PanelCheckedAtHolesOnly { get; } =
        new(
            "plate.panel-checked-at-holes-only",
            "Panels are checked at their holes only: shear and buckling are checked elsewhere."
        );

    public static Message PanelStrengthNeeded(string? panel, double strength) =>
        new(
            "plate.panel-strength-needed",
            $"The {panel} needs more than the {strength:0.#} MPa in tension that any has: give its tensileStrength."
        );
}
