using TimberFire.Messages;

namespace TimberFire.Bim.Recognition;

/// <summary>What is doubtful in the way that a connection is modelled.</summary>
internal static class FoundConnectionMessages
{
    public static Message ModelledTwice { get; } =
        new(
            "found-connection.modelled-twice",
            "Some fasteners are modelled twice in the same place; each counts once."
        );

    public static Message GapBetweenLayers { get; } = GapWiderThan(FastenerPath.WidestGap);

    public static Message PartsOverlap { get; } =
        new("found-connection.parts-overlap", "Its parts overlap, so their thicknesses are uncertain: model the cut.");

    public static Message MayBeHoles { get; } =
        new(
            "found-connection.may-be-holes",
            "Some bolts have no head and are wider than their nominal size, so they may be empty holes: "
                + "export the bolts themselves."
        );

    public static Message MixedDiameters { get; } =
        new(
            "found-connection.mixed-diameters",
            "The fasteners differ in diameter; all are taken as the smallest, which is not safe for spacings: "
                + "check those separately."
        );

    public static Message MixedKinds { get; } =
        new(
            "found-connection.mixed-kinds",
            "The fasteners differ in kind, or in what the rules say of them, and are checked as one kind: "
                + "confirm the result by hand."
        );

    public static Message MayBeStapleLegs { get; } =
        new(
            "found-connection.may-be-staple-legs",
            "Each shank counts as a whole staple, though some may be the two legs of one: confirm the count."
        );

    public static Message GrainUncertain { get; } =
        new(
            "found-connection.grain-uncertain",
            "A member is tapered or curved, so its grain direction at the joint is uncertain: "
                + "confirm the result by hand."
        );

    public static Message InPart(string part, Message fault) => new("found-connection.in-part", $"{part}: {fault}");

    private static Message GapWiderThan(double widest) =>
        new(
            "found-connection.gap",
            $"There is a gap of more than {widest:0} mm between the layers, which the yield model does not allow for: "
                + $"close it, or model what fills it."
        );
}
