using TimberFire.Messages;

namespace TimberFire.Bim.Recognition;

/// <summary>What is assumed of a fastener's size and kind.</summary>
internal static class FastenerMessages
{
    public static Message NailsByShape { get; } =
        new(
            "fastener.nails-by-shape",
            "The model does not say what kind the fasteners are; by their shape they are nails."
        );

    public static Message BoltsByShape { get; } =
        new(
            "fastener.bolts-by-shape",
            "The model does not say what kind the fasteners are; by their shape they are bolts."
        );

    public static Message DowelsByShape { get; } =
        new(
            "fastener.dowels-by-shape",
            "The model does not say what kind the fasteners are; by their shape they are dowels."
        );

    public static Message SizesDisagree(double measured, double nominal) =>
        new(
            "fastener.sizes-disagree",
            $"The fasteners measure {measured:0.#} mm but are named {nominal:0.#} mm; the smaller counts."
        );
}
