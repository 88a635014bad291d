using TimberFire.Messages;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>What the rules for glued-in rods assume or lack.</summary>
internal static class GluedRodMessages
{
    public static Message OtherRod { get; } =
        new(
            "glued-rod.other-rod",
            "The rules for glued-in rods hold for threaded or ribbed steel of 6 to 30 mm: check these separately."
        );

    public static Message Inclined { get; } =
        new(
            "glued-rod.inclined",
            "Only rods along the grain or square to it are checked: check inclined ones separately."
        );

    public static Message OtherTimbers { get; } =
        new(
            "glued-rod.other-timbers",
            "Glued-in rods are checked in one timber or two, in service classes 1 and 2: check these separately."
        );

    public static Message AdhesiveApproved { get; } =
        new(
            "glued-rod.adhesive-approved",
            "The adhesive is approved for glued-in rods and fills the whole bond length, "
                + "and the timber keeps its moisture content."
        );

    public static Message HeldElsewhere { get; } =
        new("glued-rod.held-elsewhere", "What holds the rods outside the timber is checked elsewhere.");

    public static Message BondTooLong { get; } =
        new("glued-rod.bond-too-long", "The bond length lies outside the rule, which ends at 100 d and at 3000 mm.");

    public static Message ManyMustYield { get; } =
        new(
            "glued-rod.many-must-yield",
            "More than six rods must yield before their bond fails, so that they share the load: "
                + "choose a softer steel or a longer bond."
        );

    public static Message Twisted { get; } =
        new("glued-rod.twisted", "A single rod is twisted, for which there is no rule: check that separately.");

    public static Message BondOverYield(double ratio) =>
        new(
            "glued-rod.bond-over-yield",
            $"The bond holds {ratio:0.00} times the rods' yield force; "
                + $"from 1.5 on the joint counts as ductile (ductile)."
        );
}
