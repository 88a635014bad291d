using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>What the rules for nails assume or lack. Staples and screws share some of it.</summary>
internal static class NailMessages
{
    public static Message GivePullThrough { get; } =
        new(
            "nail.give-pull-through",
            "the rule gives no value for its head in this layer, so give its pullThroughStrength"
        );

    public static Message NotOfSteel { get; } =
        new("nail.not-of-steel", "Only nails, staples and screws of steel are checked: check these separately.");

    public static Message MustEndInTimber { get; } =
        new(
            "nail.must-end-in-timber",
            "A nail, staple or screw must end in timber, and pass no densified wood. "
                + "Its head lies at the first layer: reverse the layers, or check the joint separately."
        );

    public static Message PlywoodDensityAssumed(double density) =>
        new(
            "nail.plywood-density-assumed",
            $"The plywood has a characteristic density of {density:0} kg/m³ (density)."
        );

    public static Message NotPredrilled { get; } =
        new(
            "nail.not-predrilled",
            "The holes are not predrilled (key: predrilled), "
                + "and the timber is not of a species that splits easily, as fir and Douglas fir do."
        );

    public static Message MustBePredrilled { get; } =
        new(
            "nail.must-be-predrilled",
            "Timber over 500 kg/m³, and any for nails over 6 mm, must be predrilled (8.3.1.1(2)): set predrilled."
        );

    public static Message SmoothAssumed { get; } =
        new("nail.smooth-assumed", "The nails are smooth and round (shank).");

    public static Message HeadAssumed { get; } =
        new("nail.head-assumed", "The heads are twice as wide as the nails (headDiameter).");

    public static Message WeakWire { get; } =
        new("nail.weak-wire", "The yield moment of nails holds for wire of 600 MPa or more: give their yieldMoment.");

    public static Message HeadTooSmallForPanel { get; } =
        new(
            "nail.head-too-small-for-panel",
            "The embedment strength of panels holds for heads of 2 d or more (8.3.1.3(3)): "
                + "choose nails with larger heads."
        );

    public static Message OnlyOne { get; } =
        new("nail.only-one", "A connection needs at least two nails (8.3.1.1(9)); this is the capacity of one.");
}
