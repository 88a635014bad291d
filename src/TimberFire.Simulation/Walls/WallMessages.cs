using TimberFire.Messages;

namespace TimberFire.Simulation.Walls;

/// <summary>A wall's parts, what its check assumes, and what it lacks.</summary>
internal static class WallMessages
{
    public static Message Board(int number) => new("wall.board", $"board {number}");

    public static Message TopPlate { get; } = new("wall.top-plate", "top plate");

    public static Message WorstLath { get; } = new("wall.worst-lath", "worst lath");

    public static Message NoLoads { get; } =
        new("wall.no-loads", "No loads are known: supply them to get a utilization (loads).");

    public static Message PlateInFire { get; } =
        new("wall.plate-in-fire", "The top plate holds the boards by bending, and it is not checked in fire.");

    public static Message RackingInFire { get; } =
        new(
            "wall.racking-in-fire",
            "No rule says how long the infill and the laths resist racking in fire. Check the fire without "
                + "racking, if other walls take it."
        );

    public static Message NoAnchorage(double kilonewtons) =>
        new(
            "wall.no-anchorage",
            $"Racking pulls on a board with {kilonewtons:0.###} kN: give the design resistance of its ends "
                + $"(anchorage)."
        );

    public static Message NoCompressiveStrength(double stress) =>
        new(
            "wall.no-compressive-strength",
            $"Infill in compression reaches {stress:0.###} MPa: give its design strength "
                + $"(infill.compressiveStrength)."
        );

    public static Message NoTensileStrength(double stress) =>
        new(
            "wall.no-tensile-strength",
            $"Infill in tension reaches {stress:0.###} MPa: give its design strength (infill.tensileStrength)."
        );

    public static Message RigidLaths { get; } =
        new("wall.rigid-laths", "Only the rigid joints of the laths resist racking. Nails do not make such joints.");

    public static Message DesignLoads { get; } =
        new("wall.design-loads", "The loads are design values that act together, and include the wall's own weight.");

    public static Message Stiffness { get; } =
        new(
            "wall.stiffness",
            "All timber has the modulus E_0,05. Displacements are first order, without creep, and are not " + "checked."
        );

    public static Message PinnedBoards { get; } =
        new(
            "wall.pinned-boards",
            "The boards are sound, pinned to the plates, and have no torsional stiffness. Nailed joints are "
                + "not checked."
        );

    public static Message UsualPlates(double width, double depth) =>
        new("wall.usual-plates", $"The plates are {width} × {depth} mm and are checked elsewhere (plates).");

    public static Message RigidPlates { get; } =
        new("wall.rigid-plates", "Floors keep the plates from bending across the wall (plates.rigid).");

    public static Message BowingPlate { get; } =
        new(
            "wall.bowing-plate",
            "Cross walls hold the ends of the top plate. Its bowing lengthens the boards' buckling length."
        );

    public static Message Mechanism { get; } =
        new(
            "wall.mechanism",
            "In its own plane the wall is a mechanism: it cannot resist racking, and other walls must hold its "
                + "top (infill)."
        );

    public static Message TopHeld { get; } =
        new("wall.top-held", "Other walls hold its top along its length (loads.racking).");

    public static Message InfillRacksOnly { get; } =
        new("wall.infill-racks-only", "The infill resists racking only, and fills the width between the boards' axes.");

    public static Message SystemFactor { get; } =
        new(
            "wall.system-factor",
            "The laths earn the given k_sys, beyond the sharing of load that the model already includes "
                + "(systemFactor)."
        );

    public static Message BareInFire { get; } =
        new("wall.bare-in-fire", "In fire the boards stand without the laths, and the floors protect the plates.");
}
