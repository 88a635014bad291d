using TimberFire.Messages;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>What the rule for wooden dowels assumes or lacks.</summary>
internal static class HardwoodDowelMessages
{
    public static Message DiameterOutOfRange(double diameter) =>
        new(
            "hardwood-dowel.diameter-out-of-range",
            $"A diameter of {diameter:0.#} mm lies outside the rule for wooden dowels, which holds from 12 to 30 mm."
        );

    public static Message OnlyBetweenTimbers { get; } =
        new(
            "hardwood-dowel.only-between-timbers",
            "The rule for wooden dowels holds only between timbers: check the joint separately."
        );

    public static Message QualityAssumed { get; } =
        new(
            "hardwood-dowel.quality-assumed",
            "The dowels are round or hexagonal, of beech or oak in class D30 or better, "
                + "and need the spacings of steel ones."
        );

    public static Message OtherSpecies(string material) =>
        new(
            "hardwood-dowel.other-species",
            $"The rule holds for dowels of beech or oak, which '{material}' is not known to be: "
                + $"map it to one of them if it is."
        );

    public static Message TimberOutOfRange(string timber) =>
        new(
            "hardwood-dowel.timber-out-of-range",
            $"The rule for wooden dowels holds in solid timber of C24 or better, "
                + $"so in {timber} these figures lie outside its range."
        );
}
