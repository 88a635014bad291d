using TimberFire.Messages;

namespace TimberFire.Simulation.Stresses;

/// <summary>The title and the comments of CalculiX's input, which holds ASCII only.</summary>
internal static class DeckMessages
{
    public static Message Title(double minutes) =>
        new("deck-file.title", $"TimberFire: a joint after {minutes:0.##} min of fire");

    public static Message Units(int copies, string nodeSet) =>
        new(
            "deck-file.units",
            $"N, mm, MPa and degrees Celsius. The joint's load is {copies} times the total force along x on "
                + $"{nodeSet}."
        );

    public static Message Scaled(double scale) =>
        new(
            "deck-file.scaled",
            $"To keep the contact of first order, stiffnesses are {scale} times too high: multiply "
                + $"displacements and strains by {scale}."
        );

    public static Message Slip(double slip) =>
        new(
            "deck-file.slip",
            $"The slip is {slip} mm times the total time. Timber is two sets of elements on the same nodes: add "
                + $"their stresses."
        );

    public static Message MaterialNames { get; } =
        new(
            "deck-file.material-names",
            "Steel follows the temperatures of its nodes. Timber is named by layer, kind and temperature, as "
                + "in L1F120:"
        );

    public static Message MaterialKinds { get; } =
        new("deck-file.material-kinds", "F for fibres, B for those in the bed round a hole, M for the matrix.");
}
