using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>What is said of a described connection's fastener, layers or step joint.</summary>
internal static class DescribedPartMessages
{
    public static Message StepWithFasteners { get; } =
        new("described-part.step-with-fasteners", "a step joint has no 'fastener', 'layers' or 'pattern'.");

    public static Message RearHeelTooShort { get; } =
        new(
            "described-part.rear-heel-too-short",
            "the second tooth lies farther from the beam's end than the first, so its heel must be longer."
        );

    public static Message TooFewLayers { get; } =
        new("described-part.too-few-layers", "a connection needs two layers or more, one of them timber.");

    public static Message TooManyBolts { get; } =
        new("described-part.too-many-bolts", "there are more bolts than fasteners.");

    public static Message ScrewsLean { get; } =
        new(
            "described-part.screws-lean",
            "The screws lean in the line of the force, so that it pulls them; "
                + "a force that changes its sense needs crossed pairs."
        );

    public static Message NarrowHole { get; } =
        new("described-part.narrow-hole", "the hole is narrower than the fastener.");

    public static Message PointsReachThrough { get; } =
        new("described-part.points-reach-through", "The points reach through the whole of the last layer (length).");

    public static Message FastenerTooShort { get; } =
        new("described-part.fastener-too-short", "the fastener does not reach the last layer.");

    public static Message NarrowWasher { get; } =
        new("described-part.narrow-washer", "the washer is no wider than the fastener.");

    public static Message WrongCoreOrHead { get; } =
        new("described-part.wrong-core-or-head", "the core must be thinner than the fastener, and the head wider.");

    public static Message UltimateTakenAsYield { get; } =
        new(
            "described-part.ultimate-taken-as-yield",
            "The fastener's tensile strength is taken as its yield strength (fu)."
        );

    public static Message YieldAboveUltimate { get; } = new("described-part.yield-above-ultimate", "fy is above fu.");

    public static Message NoLayerMaterial(string name, Message? hint) =>
        new("described-part.no-layer-material", $"'{name}' is no strength class, steel grade or panel.{hint}");

    public static Message OnlyForDowels(string material) =>
        new(
            "described-part.only-for-dowels",
            $"{material} is a material for the type dowel, without 'grade', 'fu' or 'fy'."
        );
}
