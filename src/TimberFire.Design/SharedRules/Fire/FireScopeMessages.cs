using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>Why the code's rules give a connection no rating. Each ends a sentence.</summary>
internal static class FireScopeMessages
{
    public static Message OtherKind { get; } =
        new("fire.scope.other-kind", "the code's rules do not cover this kind of joint");

    public static Message ThinFasteners { get; } =
        new("fire.scope.thin-fasteners", "the code's rules need nails of 2.8 mm and screws of 3.5 mm or more");

    public static Message TooSmall { get; } =
        new(
            "fire.scope.too-small",
            "the reduced load method needs d ≥ 12 mm and side members of 50 + 1.25 (d − 12) mm; the tabulated "
                + "times need 45 mm, a slotted-in plate 200 mm wide and a joint that passes at room temperature"
        );

    public static Message Frp { get; } =
        new(
            "fire.scope.frp",
            "the resin of FRP dowels softens early, and their fire resistance cannot yet be estimated"
        );

    public static Message OtherFasteners { get; } =
        new("fire.scope.other-fasteners", "the code's rules cover only nails, screws, bolts and dowels of steel");

    public static Message Panels { get; } =
        new("fire.scope.panels", "the code's rules do not cover panels or densified wood as parts of a joint");

    public static Message Pulled { get; } = new("fire.scope.pulled", "the rules here cover only lateral forces");

    public static Message OtherFire { get; } =
        new("fire.scope.other-fire", "the code's rules hold for the standard fire (iso834) only");

    public static Message Asymmetric { get; } =
        new("fire.scope.asymmetric", "the code's rules cover only symmetric three-member joints");

    public static Message OuterPlates { get; } =
        new("fire.scope.outer-plates", "outer steel plates must be designed to EN 1993-1-2");

    public static Message ThinPlate { get; } =
        new("fire.scope.thin-plate", "the code's rules need a slotted-in plate of 2 mm or more");

    public static Message PlateStandsOut { get; } =
        new(
            "fire.scope.plate-stands-out",
            "the slotted-in plate stands out of the timber, which the code's rules do not cover"
        );
}
