using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>What the rules for bolts and dowels assume or lack.</summary>
internal static class BoltMessages
{
    public static Message GiveWashers { get; } =
        new("bolt.give-washers", "give the washers, which must bear on timber");

    public static Message DiameterOutOfRange(double diameter) =>
        new(
            "bolt.diameter-out-of-range",
            $"A diameter of {diameter:0.#} mm lies outside the rules: bolts up to 30 mm, dowels 6 to 30 mm."
        );

    public static Message UnknownMaterial { get; } =
        new(
            "bolt.unknown-material",
            "The fasteners are not of steel, nor known to be of hardwood or FRP: map their material if they are, "
                + "else check the joint separately."
        );

    public static Message NoWashers { get; } = new("bolt.no-washers", "No rope effect, since no washers are known.");

    public static Message WashersBearNothing { get; } =
        new("bolt.washers-bear-nothing", "No rope effect, since the rule gives these washers no capacity.");

    public static Message FittedAmongDowels { get; } =
        new("bolt.fitted-among-dowels", "The bolts among the dowels are fitted bolts, and count as dowels.");

    public static Message SmallWashers { get; } =
        new(
            "bolt.small-washers",
            "The washers are smaller than the 3 d by 0.3 d of 10.4.3; the rope effect counts only what they can bear."
        );
}
