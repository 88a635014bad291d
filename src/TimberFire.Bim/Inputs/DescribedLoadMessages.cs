using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>What is said of a described connection's loads, and of the basis on which they are checked.</summary>
internal static class DescribedLoadMessages
{
    public static Message MeanBasis { get; } =
        new(
            "described-load.mean-basis",
            "The basis is mean: no modification or partial factor applies, so this is no design check."
        );

    public static Message RatioOfCapacity { get; } =
        new(
            "described-load.ratio-of-capacity",
            "loadRatio is taken as a fraction of the yield model's characteristic capacity."
        );

    public static Message AxialOnRods { get; } =
        new("described-load.axial-on-rods", "the force along glued-in rods is 'force', and that across them 'shear'.");

    public static Message LoadAndRatio { get; } =
        new("described-load.load-and-ratio", "give 'load' or 'loadRatio', not both.");

    public static Message FireLoadWithoutForce { get; } =
        new(
            "described-load.fire-load-without-force",
            "a load in fire stands for 'force', which is zero here. Set factors.etaFi instead."
        );
}
