using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>What the check of a force along the fasteners assumes or lacks.</summary>
internal static class AxialMessages
{
    public static Message NoLever { get; } =
        new(
            "axial.no-lever",
            "A moment pries at fasteners that all lie on its axis, so only contact can take it: check that separately."
        );

    public static Message ScrewsPushed { get; } =
        new(
            "axial.screws-pushed",
            "The force pushes the inclined screws in, for which there is no rule here: "
                + "turn them so that it pulls them, or check them by their approval."
        );

    public static Message NothingHoldsThePull { get; } =
        new(
            "axial.nothing-holds-the-pull",
            "A force pulls along the fasteners, and these hold nothing that way: add bolts or screws for it, "
                + "and check those."
        );

    public static Message WithoutPrying { get; } =
        new(
            "axial.without-prying",
            "The pull along the fasteners acts without prying; "
                + "the bending of plates and the tension across the grain that it causes are checked elsewhere."
        );

    public static Message CapacityUnknown(Message? advice) =>
        new("axial.capacity-unknown", $"The fasteners' axial capacity is not known: {advice}.");
}
