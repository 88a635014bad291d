using TimberFire.Messages;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>What the rules for expanded tubes assume or lack.</summary>
internal static class TubeMessages
{
    public static Message NotTabulated(double diameter) =>
        new("tube.not-tabulated", $"No tube of {diameter:0.#} mm is tabulated: choose 17.2, 21.3, 26.9 or 33.7 mm.");

    public static Message OnlyBetweenTimbers { get; } =
        new(
            "tube.only-between-timbers",
            "Tubes may join only timber layers, in service classes 1 and 2; their DVW goes under reinforcement, "
                + "not among the layers."
        );

    public static Message WallAssumed(double wall) =>
        new(
            "tube.wall-assumed",
            $"The tubes have walls of {wall} mm or more and are expanded to a tight fit, "
                + $"with DVW glued to both timbers at every shear plane."
        );

    public static Message ReinforcementUnknown { get; } =
        new("tube.reinforcement-unknown", "The DVW and its glue line were not checked: give the reinforcement.");
}
