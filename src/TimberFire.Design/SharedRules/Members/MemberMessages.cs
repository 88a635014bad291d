using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Members;

/// <summary>What the check of a member at room temperature assumes or lacks.</summary>
internal static class MemberMessages
{
    public static Message VeneersAlongLongerSide { get; } =
        new(
            "member.veneers-along-longer-side",
            "The veneers lie along the section's longer side; forces across them meet the flatwise strengths."
        );

    public static Message BucklingLengthAssumed { get; } =
        new(
            "member.buckling-length-assumed",
            "A buckling length that is not given is the member's length (bucklingLengthY, bucklingLengthZ)."
        );

    public static Message HeldAgainstTwistingAtEnds { get; } =
        new(
            "member.held-against-twisting-at-ends",
            "It is held against twisting at its ends only (lateralBucklingLength)."
        );

    public static Message VibrationElsewhere { get; } =
        new("member.vibration-elsewhere", "Vibration is checked elsewhere.");

    public static Message DeflectionElsewhere { get; } =
        new("member.deflection-elsewhere", "Deflection and vibration are checked elsewhere.");

    public static Message BearingElsewhere { get; } =
        new("member.bearing-elsewhere", "Bearing at supports, deflection and vibration are checked elsewhere.");

    public static Message NoForcesNearHoles(double position) =>
        new(
            "member.no-forces-near-holes",
            $"No forces are given near the holes or cuts at {position:0} mm, "
                + $"which would not bear those given elsewhere: add a row there."
        );

    public static Message ForcesAtHolesAssumed { get; } =
        new(
            "member.forces-at-holes-assumed",
            "At holes and cuts with no row of forces near them, the forces are no larger than those given elsewhere."
        );

    public static Message NoShearNearNotch { get; } =
        new(
            "member.no-shear-near-notch",
            "The notch was not checked: the forces give no shear near it. Add a row with Vz at that support."
        );

    public static Message DiscreteSupports { get; } =
        new(
            "member.discrete-supports",
            "The member rests on discrete supports; a sill needs a lower k_c,90 (continuous)."
        );
}
