using TimberFire.Messages;

namespace TimberFire.Bim.Inputs;

/// <summary>What is said of where a described connection's fasteners lie.</summary>
internal static class DescribedPatternMessages
{
    public static Message Centred { get; } =
        new(
            "described-pattern.centred",
            "Where no edge distance is given, the pattern lies in the middle of the timber's depth."
        );

    public static Message RodsCentred { get; } =
        new("described-pattern.rods-centred", "The rods lie in the middle of the section.");

    public static Message RowsOffset { get; } =
        new(
            "described-pattern.rows-offset",
            "The rows are offset so that the fasteners also line up along the crossing timber (positions)."
        );

    public static Message RodsDoNotFit { get; } =
        new("described-pattern.rods-do-not-fit", "the rods do not fit in this section.");

    public static Message DoesNotFit { get; } =
        new("described-pattern.does-not-fit", "the pattern does not fit in this depth.");

    public static Message NoPosition { get; } = new("described-pattern.no-position", "expected [along, across].");

    public static Message PositionsAndRows { get; } =
        new("described-pattern.positions-and-rows", "give positions, or rows and spacings, not both.");

    public static Message PositionsNotDistinct { get; } =
        new("described-pattern.positions-not-distinct", "expected one different position for each fastener.");

    public static Message Overlap { get; } =
        new("described-pattern.overlap", "the fasteners overlap: this is less than their diameter.");
}
