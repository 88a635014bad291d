using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>Which joints the yield model covers, and what it assumes of them.</summary>
internal static class JointMessages
{
    public static Message NoStrengthClass { get; } =
        new("joint.no-strength-class", "A timber layer has no strength class: give its member one.");

    public static Message Inclined { get; } =
        new(
            "joint.inclined",
            "The fasteners are inclined to the grain or stand in end grain. Only glued-in rods, "
                + "and screws at 30° or more to one shear plane, have a rule for that: "
                + "set their type if they are such, else check the joint separately."
        );

    public static Message NoKmodForPanel(string? panel, int serviceClass) =>
        new(
            "joint.no-kmod-for-panel",
            $"There is no k_mod for {panel} in service class {serviceClass}: choose another panel."
        );

    public static Message OtherMaterial(string material) =>
        new(
            "joint.other-material",
            $"The fasteners pass a part that is neither a timber member nor known to be steel or a panel "
                + $"({material}): map its material if it is, else check the joint separately."
        );

    public static Message MixedNeighbours { get; } =
        new(
            "joint.mixed-neighbours",
            "No rule covers a layer with timber on one side and steel or a panel on the other: "
                + "check the joint separately."
        );

    public static Message OuterMembersDiverge { get; } =
        new(
            "joint.outer-members-diverge",
            "The outer members run in different directions, so the shear planes do not share the load: "
                + "check the joint separately."
        );

    public static Message OuterLayersDiffer { get; } =
        new(
            "joint.outer-layers-differ",
            "The outer layers differ: each takes half the load, and both count as the weaker."
        );

    public static Message PlanesShareByCapacity { get; } =
        new(
            "joint.planes-share-by-capacity",
            "Every second layer belongs to one side of the joint, "
                + "and the shear planes share the load by their capacities (8.1.3)."
        );

    public static Message InWideFaceOfLvl { get; } =
        new(
            "joint.in-wide-face-of-lvl",
            "The fasteners stand in the wide face of the LVL, with the code's spacings and n_ef. "
                + "For bolts and dowels its makers ask for more: a_1 ≥ (4 + 3 |cos α|) d, "
                + "a_3,t ≥ 105 mm and n_ef = n^0.9 (a t / 50 d²)^0.25."
        );

    public static Message UnnamedMaterial { get; } =
        new(
            "joint.unnamed-material",
            "The fasteners pass a part that is neither a timber member nor known to be steel or a panel (no "
                + "material): map its material if it is, else check the joint separately."
        );
}
