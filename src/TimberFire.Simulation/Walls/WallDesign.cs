using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Walls;

/// <summary>Analyses a tabique wall and checks it to EN 1995-1-1:2004 and EN 1995-1-2:2004.</summary>
public static class WallDesign
{
    /// <summary>Without vertical loads, the critical loads are those of a line load.</summary>
    /// <exception cref="ArgumentException">The parts do not fit together, or a load lies outside the wall.</exception>
    /// <exception cref="MechanismException">A part is so much softer than the rest that it holds nothing.</exception>
    public static WallResult Check(Wall wall)
    {
        if (WallLimits.Fault(wall) is (string part, string cause))
        {
            throw new ArgumentException($"{part}: {cause}", nameof(wall));
        }

        WallLoads loads = wall.Loads;
        Worksheet sheet = new();
        NoteAssumptions(wall, sheet);
        Framing framing = new(
            wall,
            wall.Modes ?? (loads.PressesDown && loads.Vertical == 0 ? 6 : Math.Min(wall.Boards.Count + 2, 40))
        );
        Framing bare = wall.Laths is null ? framing : new(wall with { Laths = null }, 1);
        Racking? racking = loads.Racking != 0 && wall.ResistsRacking ? new(wall) : null;
        WallForces racked = racking?.Forces ?? WallForces.None(wall);
        bool isLoaded = loads.PressesDown || loads.BendsAcross || racking is not null;
        TimberChecks timber = new(wall, racked, sheet);
        double[]? utilizations = isLoaded ? CheckTimber(wall, timber, framing) : null;
        FireOutcome[] inFire = timber.CheckBoardsInFire(bare, isLoaded);
        WallRacking? racks = racking?.Check(framing.Forces, sheet);
        NoteGaps(wall, isLoaded, sheet);
        WallShape deflection = framing.Model.Shape(node =>
            framing.Result.Displacement(node) + (racking?.Result.Displacement(node) ?? default)
        );
        return new()
        {
            Wall = wall,
            Edition = wall.Edition,
            Elements = framing.Model.Frame.Beams.Count,
            Levels = framing.Model.Levels,
            Buckling = framing.Buckling(),
            Deflection = deflection,
            Boards =
            [
                .. framing
                    .Forces.Boards.Zip(racked.Boards, (own, added) => own.Plus(added))
                    .Select(
                        (forces, i) =>
                            new BoardResult(
                                forces.LeastN,
                                forces.My,
                                deflection.Boards[i].Max(moved => moved.Length),
                                utilizations?[i],
                                inFire[i].Resistance
                            )
                    ),
            ],
            LathMoment = wall.Laths is null ? null : framing.Forces.Lath.Plus(racked.Lath).My,
            LoadSharingFactor = LoadSharing(wall, framing, bare),
            Racking = racks,
            Checks = sheet.Checks,
            Gaps = sheet.Gaps,
            AssumptionMessages = sheet.Assumptions,
            Utilization = isLoaded || loads.Racking != 0 ? sheet.Utilization : null,
            Fire = inFire.MinBy(board => board.Resistance)! with
            {
                Utilization = inFire.Max(board => board.Utilization),
            },
        };
    }

    private static double[] CheckTimber(Wall wall, TimberChecks timber, Framing framing)
    {
        double[] boards = timber.CheckBoards(framing);
        if (wall.Plates is not null)
        {
            timber.CheckPlates(wall.Plates, framing.Forces);
        }

        if (wall.Laths is not null)
        {
            timber.CheckLaths(wall.Laths, framing.Forces);
        }

        return boards;
    }

    private static double? LoadSharing(Wall wall, Framing framing, Framing bare)
    {
        TimberChecks unracked = new(wall, WallForces.None(wall), new());
        return unracked.CheckBoards(framing).Max() is double shared and > 0
            ? unracked.CheckBoards(bare).Max() / shared
            : null;
    }

    private static void NoteGaps(Wall wall, bool isLoaded, Worksheet sheet)
    {
        if (wall.Loads.Racking != 0 && !wall.ResistsRacking)
        {
            Racking.FailAsMechanism(wall, sheet);
        }
        else if (!isLoaded)
        {
            sheet.Gap(new(Missing.Forces, "No loads are known: supply them to get a utilization (loads)."));
        }

        if (wall.Fire.Required is not null && !wall.PlatesOrUsual.IsRigid)
        {
            sheet.Gap(
                new(Missing.FireRule, "The top plate holds the boards by bending, and it is not checked in fire.")
            );
        }

        if (wall.Fire.Required is not null && wall.Loads.Racking != 0 && wall.ResistsRacking)
        {
            sheet.Gap(
                new(
                    Missing.FireRule,
                    "No rule says how long the infill and the laths resist racking in fire. Check the fire without racking, if other walls take it."
                )
            );
        }
    }

    private static void NoteAssumptions(Wall wall, Worksheet sheet)
    {
        if (wall.Edition.CaveatMessage is Message caveat)
        {
            sheet.Assume(caveat);
        }

        (bool Applies, string Text)[] notes =
        [
            (true, "The loads are design values that act together, and include the wall's own weight."),
            (
                true,
                "All timber has the modulus E_0,05. Displacements are first order, without creep, and are not checked."
            ),
            (
                true,
                "The boards are sound, pinned to the plates, and have no torsional stiffness. Nailed joints are not checked."
            ),
            (wall.Plates is null, "The plates are 80 × 50 mm and are checked elsewhere (plates)."),
            (wall.PlatesOrUsual.IsRigid, "Floors keep the plates from bending across the wall (plates.rigid)."),
            (
                !wall.PlatesOrUsual.IsRigid,
                "Cross walls hold the ends of the top plate. Its bowing lengthens the boards' buckling length."
            ),
            (
                !wall.ResistsRacking,
                "In its own plane the wall is a mechanism: it cannot resist racking, and other walls must hold its top (infill)."
            ),
            (
                wall.ResistsRacking && wall.Loads.Racking == 0,
                "Other walls hold its top along its length (loads.racking)."
            ),
            (wall.Infill is not null, "The infill resists racking only, and fills the width between the boards' axes."),
            (
                wall.SystemFactor > 1,
                "The laths earn the given k_sys, beyond the sharing of load that the model already includes (systemFactor)."
            ),
            (true, "In fire the boards stand without the laths, and the floors protect the plates."),
        ];
        foreach ((_, string text) in notes.Where(note => note.Applies))
        {
            sheet.Assume(Message.Verbatim(text));
        }
    }
}
