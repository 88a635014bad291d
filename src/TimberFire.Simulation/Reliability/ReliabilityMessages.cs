using TimberFire.Messages;

namespace TimberFire.Simulation.Reliability;

/// <summary>What a distribution of failure times assumes.</summary>
internal static class ReliabilityMessages
{
    public static Message GivenTheFire { get; } =
        new(
            "reliability.given-the-fire",
            "Probabilities hold given that this fire occurs. All samples share the temperatures of the mean "
                + "density."
        );

    public static Message RaisedToMeans(double steelFactor) =>
        new(
            "reliability.raised-to-means",
            $"The samples scatter about the classes' mean densities and {steelFactor} times the fasteners' "
                + $"nominal strength, with no factor."
        );

    public static Message ErrorOnResistance { get; } =
        new(
            "reliability.error-on-resistance",
            "The model error acts on the resistance. The times then scatter less than furnace tests do, so low "
                + "fractiles are too high."
        );

    public static Message SomeOutlast { get; } =
        new(
            "reliability.some-outlast",
            "Some samples outlast the simulation and count as failing at its end, so the times are lower "
                + "bounds and no distribution is fitted."
        );

    public static Message SomeFailCold { get; } =
        new(
            "reliability.some-fail-cold",
            "Some samples fail before the fire begins, so no distribution of positive values is fitted."
        );
}
