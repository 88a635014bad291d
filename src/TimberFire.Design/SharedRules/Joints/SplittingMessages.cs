using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>What the check of splitting assumes or lacks.</summary>
internal static class SplittingMessages
{
    public static Message DepthUnknown { get; } =
        new("splitting.depth-unknown", "Splitting was not checked: give the timber's depth.");

    public static Message OwnShearLeftOut { get; } =
        new(
            "splitting.own-shear-left-out",
            "For splitting, only the shear that the joint itself causes counts; "
                + "the member's own shear beside it is larger."
        );

    public static Message AllToOneSide { get; } =
        new(
            "splitting.all-to-one-side",
            "For splitting, all the force across the grain goes to one side of the joint."
        );

    public static Message ShearBesideNeeded { get; } =
        new(
            "splitting.shear-beside-needed",
            "Splitting holds if the force is shared by both sides of the joint, but not if one side takes it all: "
                + "give the shear beside the joint in the member that runs through."
        );
}
