using TimberFire.Messages;

namespace TimberFire.Simulation.Joints;

/// <summary>Why a joint cannot be simulated, and what was guessed of its outline.</summary>
internal static class JointMessages
{
    public static Message OtherFastener { get; } =
        new("simulated-joint.other-fastener", "only steel bolts and dowels are simulated");

    public static Message Inclined { get; } =
        new("simulated-joint.inclined", "its fasteners are inclined to the grain");

    public static Message OtherLayer { get; } =
        new("simulated-joint.other-layer", "its fasteners pass a part that is neither timber nor steel");

    public static Message NoStrengthClass { get; } =
        new("simulated-joint.no-strength-class", "a timber layer has no strength class");

    public static Message PlateOnPlate { get; } =
        new("simulated-joint.plate-on-plate", "two of its plates lie on each other");

    public static Message FastenerOutside { get; } =
        new("simulated-joint.fastener-outside", "a fastener lies outside the outline of a layer");

    public static Message TooLarge { get; } = new("simulated-joint.too-large", "it is too large for the grid");

    public static Message GuessedTimber { get; } =
        new(
            "simulated-joint.guessed-timber",
            "The simulation took the code's least end and edge distances where a timber's are unknown: give "
                + "its depth and end distance."
        );

    public static Message GuessedPlate { get; } =
        new(
            "simulated-joint.guessed-plate",
            "The simulation took a plate of unknown size as flush with the timber: give its depth and " + "endDistance."
        );
}
