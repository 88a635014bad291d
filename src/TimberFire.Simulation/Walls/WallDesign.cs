using TimberFire.Design.Checks;
using TimberFire.Design.Fire;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;
using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Walls;

/// <summary>Analyses a tabique wall and checks it to EN 1995-1-1:2004 and EN 1995-1-2:2004.</summary>
public static class WallDesign
{
    /// <summary>A point load buckles only the boards near it, so a few modes show all there is.</summary>
    private const int ModesUnderPointLoad = 6;

    /// <summary>Only the first mode enters a check, and each further one lengthens the search.</summary>
    private const int MostUsualModes = 40;

    /// <summary>Without vertical loads, the critical loads are those of a line load.</summary>
    /// <exception cref="ArgumentException">The wall has a <see cref="WallFault"/>.</exception>
    /// <exception cref="MechanismException">A part is so much softer than the rest that it holds nothing.</exception>
    public static WallResult Check(Wall wall)
    {
        if (WallFault.Of(wall) is WallFault fault)
        {
            throw new ArgumentException($"{fault.Part}: {fault.Cause}", nameof(wall));
        }

        WallLoads loads = wall.Loads;
        Worksheet sheet = new();
        NoteAssumptions(wall, sheet);
        FramingAnalysis framing = new(wall, wall.Modes ?? UsualModes(wall));
        FramingAnalysis bare = wall.Laths is null ? framing : new(wall with { Laths = null }, 1);
        RackingAnalysis? racking = loads.Racking != 0 && wall.ResistsRacking ? new(wall) : null;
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

    // Under a line load each board has a first mode of its own, and two more show what follows those.
    private static int UsualModes(Wall wall) =>
        wall.Loads is { PressesDown: true, Vertical: 0 }
            ? ModesUnderPointLoad
            : Math.Min(wall.Boards.Count + 2, MostUsualModes);

    private static double[] CheckTimber(Wall wall, TimberChecks timber, FramingAnalysis framing)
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

    private static double? LoadSharing(Wall wall, FramingAnalysis framing, FramingAnalysis bare)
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
            RackingAnalysis.FailAsMechanism(wall, sheet);
        }
        else if (!isLoaded)
        {
            sheet.Gap(Missing.Forces, WallMessages.NoLoads);
        }

        if (wall.Fire.Required is not null && !wall.PlatesOrUsual.IsRigid)
        {
            sheet.Gap(Missing.FireRule, WallMessages.PlateInFire);
        }

        if (wall.Fire.Required is not null && wall.Loads.Racking != 0 && wall.ResistsRacking)
        {
            sheet.Gap(Missing.FireRule, WallMessages.RackingInFire);
        }
    }

    private static void NoteAssumptions(Wall wall, Worksheet sheet)
    {
        if (wall.Edition.CaveatMessage is Message caveat)
        {
            sheet.Assume(caveat);
        }

        WallPlates plates = wall.PlatesOrUsual;
        Message[] notes = Notes.ThatApply(
            (true, WallMessages.DesignLoads),
            (true, WallMessages.Stiffness),
            (true, WallMessages.PinnedBoards),
            (wall.Plates is null, WallMessages.UsualPlates(plates.Width, plates.Depth)),
            (plates.IsRigid, WallMessages.RigidPlates),
            (!plates.IsRigid, WallMessages.BowingPlate),
            (!wall.ResistsRacking, WallMessages.Mechanism),
            (wall.ResistsRacking && wall.Loads.Racking == 0, WallMessages.TopHeld),
            (wall.Infill is not null, WallMessages.InfillRacksOnly),
            (wall.SystemFactor > 1, WallMessages.SystemFactor),
            (true, WallMessages.BareInFire)
        );
        Array.ForEach(notes, sheet.Assume);
    }
}
