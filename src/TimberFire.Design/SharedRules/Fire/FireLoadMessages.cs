using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fire;

/// <summary>Where the load in fire comes from, and what it leaves open.</summary>
internal static class FireLoadMessages
{
    public static Message FromAmbient(double eta) =>
        new(
            "fire.load.from-ambient",
            $"The load in fire is η_fi = {eta:0.###} times the ambient one (etaFi; storage needs 0.7)."
        );

    public static Message AlsoForPermanent { get; } =
        new(
            "fire.load.also-for-permanent",
            "That η_fi also serves for the permanent combinations, for which EN 1995-1-2 eq. 2.9 gives 0.74 "
                + "(etaFi, or fire rows)."
        );

    public static Message Assumed(double eta, Message action) =>
        new(
            "fire.load.assumed",
            $"The fire rating is for an assumed load: fully utilized in {action} under medium-term load, "
                + $"η_fi = {eta:0.###}."
        );

    public static Message Bending { get; } = new("fire.load.bending", "bending");

    public static Message Compression { get; } = new("fire.load.compression", "compression");

    public static Message BendingOrCompression { get; } =
        new("fire.load.bending-or-compression", "bending or compression");

    public static Message Shear { get; } = new("fire.load.shear", "shear");

    public static Message ShortOf(double required) =>
        new(
            "fire.load.short-when-fully-utilized",
            $"Fully utilized it would not reach R{required:0.#}: the real forces decide."
        );

    public static Message LeftOutWouldFail { get; } =
        new(
            "fire.load.left-out-would-fail",
            "The forces in fire lack a component or place that the ambient ones have, "
                + "and η_fi times those would fail: give fire rows for them, however small."
        );

    public static Message LeftOut { get; } =
        new(
            "fire.load.left-out",
            "The forces in fire lack a component or place that the ambient ones have; "
                + "it is left out of the fire resistance."
        );
}
