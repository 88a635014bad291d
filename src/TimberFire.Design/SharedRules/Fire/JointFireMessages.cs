using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>What the fire rating of a connection assumes or lacks.</summary>
internal static class JointFireMessages
{
    public static Message NotExposed { get; } = new("fire.method.not-exposed", "not exposed");

    public static Message NoFireReachesIt { get; } =
        new("fire.joint.no-fire", "No fire reaches the connection (exposedSides).");

    public static Message ByTable { get; } = new("fire.method.tabulated", "tabulated time");

    public static Message ByTableWithCover { get; } =
        new("fire.method.tabulated-with-cover", "tabulated time with added cover");

    public static Message ByReducedLoad { get; } = new("fire.method.reduced-load", "reduced load");

    public static Message ByProtection { get; } = new("fire.method.protection", "protection");

    public static Message NotChecked(double required, Message why) =>
        new("fire.joint.not-checked", $"R{required:0.#} could not be checked: {why}.");

    public static Message NotRated(Message why) =>
        new("fire.joint.not-rated", $"No fire rating is required, and none can be given: {why}.");

    public static Message GypsumStays { get; } =
        new(
            "fire.joint.gypsum-stays",
            "The gypsum F stays in place to the end: its fixings reach 10 mm into unburnt wood, as eq. "
                + "6.3 presumes (failureTime)."
        );

    public static Message BoardsCoverIt { get; } =
        new(
            "fire.joint.boards-cover-it",
            "The boards cover the whole joint and are fixed as EN 1995-1-2 6.2.1.2 asks."
        );

    public static Message MayLastLonger(double reach) =>
        new("fire.joint.may-last-longer", $"The rule ends at {reach:0} min; the joint may last longer.");

    public static Message BeyondTheRules(double required, double reach, double minutes) =>
        new(
            "fire.joint.beyond-the-rules",
            $"R{required:0.#} lies beyond the reach of the code's rules, which end at {reach:0} min for this "
                + $"joint and give it {minutes:0.#} min: protect it, or show it by test or simulation."
        );

    public static Message OuterSteelProtected { get; } =
        new(
            "fire.joint.outer-steel-protected",
            "Steel that lies outside the timber is protected from fire, or checked elsewhere."
        );

    public static Message NarrowPlate { get; } =
        new(
            "fire.joint.narrow-plate",
            "The reduced load method is applied although the plate is narrower than the 200 mm that EN 1995-1-2 "
                + "table 6.2 asks of bare edges: cover its edges."
        );

    public static Message BoltsNeeded { get; } =
        new(
            "fire.joint.bolts-needed",
            "The reduced load method for dowels needs one bolt for every four dowels to hold the joint together: "
                + "add them."
        );

    public static Message HeldTogether { get; } =
        new(
            "fire.joint.held-together",
            "In fire the side members are held together; EN 1995-1-2 table 6.3 presumes one bolt for every four "
                + "dowels (bolts)."
        );
}
