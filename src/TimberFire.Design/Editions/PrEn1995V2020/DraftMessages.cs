using TimberFire.Messages;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>What the draft's rules for metal dowel-type fasteners assume or lack.</summary>
internal static class DraftMessages
{
    public static Message GiveWashers { get; } =
        new("draft.give-washers", "give the washers, which must bear on timber 4 d thick or more");

    public static Message BoltOutOfRange { get; } =
        new(
            "draft.bolt-out-of-range",
            "The draft's embedment strength holds for bolts and dowels of 8 to 30 mm, "
                + "so these figures lie outside its range."
        );

    public static Message NailOutOfRange { get; } =
        new(
            "draft.nail-out-of-range",
            "The draft covers smooth nails of 1.9 to 8 mm and threaded ones of 2.5 to 6 mm, "
                + "so these figures lie outside its range."
        );

    public static Message StapleOutOfRange { get; } =
        new(
            "draft.staple-out-of-range",
            "The draft covers staples of 1.5 to 3.1 mm, so these figures lie outside its range."
        );

    public static Message GiveScrewHead { get; } =
        new(
            "draft.give-screw-head",
            "give the screws' headDiameter, with a first layer of 4 d or more, "
                + "or a threadLength that reaches into that layer"
        );

    public static Message ScrewOutOfRange { get; } =
        new(
            "draft.screw-out-of-range",
            "The draft covers screws of 3.5 to 20 mm with a core of 0.55 to 0.75 of that, "
                + "so these figures lie outside its range."
        );

    public static Message NoSplittingCheck { get; } =
        new(
            "draft.no-splitting-check",
            "Where the fasteners reach 0.7 of the depth from the loaded edge, "
                + "the draft asks for no check of splitting."
        );

    public static Message NoNeighbours { get; } =
        new("draft.no-neighbours", "No other connection splits the same member within eight depths (neighbours).");

    public static Message NoBrittleCheck(int layer, double factor) =>
        new(
            "draft.no-brittle-check",
            $"Layer {layer} needs no check of row or block shear: the fasteners form two hinges, "
                + $"and stand k_br = {factor:0.00} times their least distances apart."
        );

    public static Message BlockShearAdded { get; } =
        new(
            "draft.block-shear-added",
            "Block shear holds only because this draft adds shear and tension; "
                + "later texts take the larger of the two, and it would then fail."
        );
}
