using TimberFire.Messages;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>What the rules for step joints assume or lack.</summary>
internal static class StepMessages
{
    public static Message ShapeOutOfRange { get; } =
        new(
            "step-joint.shape-out-of-range",
            "The rules hold for a strut at under 90°, with a front face between half and all of that angle (eq. "
                + "4.118), and a cut that leaves some of the beam."
        );

    public static Message HeldInPlace { get; } =
        new(
            "step-joint.held-in-place",
            "A bolt or strap holds the joint in place, the beam is supported under it, "
                + "and the moment that an off-centre tooth causes in the strut is checked with the strut."
        );

    public static Message ToothTooDeep { get; } =
        new(
            "step-joint.tooth-too-deep",
            "The front tooth is deeper than the sixth of the beam that eq. 4.120 allows, "
                + "though older rules allow a quarter: make it shallower, or confirm it."
        );

    public static Message OnlyAxialForce { get; } =
        new(
            "step-joint.only-axial-force",
            "Only the force along the strut is checked: check its shear and moment at the joint separately."
        );
}
