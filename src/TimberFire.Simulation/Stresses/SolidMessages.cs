using TimberFire.Messages;

namespace TimberFire.Simulation.Stresses;

/// <summary>The parts of a solid model, what it assumes, and why a joint may have none.</summary>
internal static class SolidMessages
{
    public static Message Layer(int number) => new("solid.layer", $"layer {number}");

    public static Message Fastener(int number) => new("solid.fastener", $"fastener {number}");

    public static Message SlantingGrain { get; } =
        new("solid.slanting-grain", "the grain of each layer must lie along the force or at right angles to it");

    public static Message PlugsTooDeep { get; } =
        new("solid.plugs-too-deep", "the plugs leave the fasteners no hold in an outer layer");

    public static Message HolesTooClose { get; } =
        new(
            "solid.holes-too-close",
            "its holes lie too close to an edge, or its rows or columns of holes too close together, for the " + "mesh"
        );

    public static Message TooManyElements(int limit) =>
        new("solid.too-many-elements", $"its mesh would have more than {limit} elements");

    public static Message OutsideField { get; } =
        new("solid.outside-field", "a part of it lies outside the temperature field");

    public static Message SecondOpinion { get; } =
        new(
            "solid.second-opinion",
            "This is a second opinion and no design check: no partial factor applies to a strength, and none "
                + "to the time."
        );

    public static Message NoCracks { get; } =
        new(
            "solid.no-cracks",
            "The timber yields and never cracks. Splitting, block shear and n_ef are in the fast model only, "
                + "and the lower capacity counts."
        );

    public static Message FirstOrder(double friction) =>
        new(
            "solid.first-order",
            $"The analysis is of first order, the layers are held parallel, and contact has a friction of "
                + $"{friction}."
        );

    public static Message NoRopeEffect { get; } =
        new(
            "solid.no-rope-effect",
            "Bolts fit their holes in the timber. Heads and washers conduct heat but carry no load, so there "
                + "is no rope effect."
        );

    public static Message WeakAcrossGrain { get; } =
        new(
            "solid.weak-across-grain",
            "Across the grain the model's timber bears some 30 % less than the code's embedment strength."
        );
}
