using TimberFire.Messages;

namespace TimberFire.Simulation.Walls;

/// <summary>Why a wall's model would mean nothing.</summary>
/// <param name="Part">The key of the part at fault, as in a wall file: "boards", "laths" or "loads".</param>
public sealed record WallFault(string Part, Message Cause)
{
    /// <summary>
    /// Each crossing of a lath and a board adds nodes and beams; more would make the frame slow to solve.
    /// </summary>
    private const int MostCrossings = 6000;

    /// <summary>mm. A shorter wall on one board has no overhang, so its plates would have no beam at all.</summary>
    private const double LeastLength = 20;

    /// <summary>mm by which parts that just fill the wall may exceed it through rounding.</summary>
    private const double Rounding = 1e-6;

    /// <summary>
    /// The first thing that is wrong; null if nothing is, and <see cref="WallDesign.Check"/> takes the wall.
    /// </summary>
    public static WallFault? Of(Wall wall) =>
        In("boards", OfBoards(wall)) ?? In("laths", OfLaths(wall)) ?? In("loads", OfLoads(wall));

    private static WallFault? In(string part, Message? cause) => cause is null ? null : new(part, cause);

    private static Message? OfBoards(Wall wall)
    {
        WallBoards boards = wall.Boards;
        double span = (boards.Count - 1) * boards.Spacing;
        return wall switch
        {
            not {
                Length: >= LeastLength,
                Height: > 0,
                Boards: { Count: > 0, Width: > 0, Thickness: > 0, Spacing: > 0 }
            } => WallFaultMessages.NotPositive,
            _ when boards.Count > 1 && boards.Spacing < boards.Width => WallFaultMessages.Overlap,
            _ when !(span <= wall.Length + Rounding) => WallFaultMessages.BoardsTooMany(boards.Count, span),
            _ => null,
        };
    }

    private static Message? OfLaths(Wall wall)
    {
        if (wall.Laths is not WallLaths laths)
        {
            return null;
        }

        double span = ((laths.Count - 1) * laths.Spacing) + laths.Width;
        return laths switch
        {
            not { Count: > 0, Width: > 0, Thickness: > 0, Nail: > 0 } => WallFaultMessages.NotPositive,
            _ when laths.Count > 1 && !(laths.Spacing >= laths.Width) => WallFaultMessages.Overlap,
            _ when !(span <= wall.Height + Rounding) => WallFaultMessages.LathsTooMany(span),
            _ when wall.Boards.Count * laths.Count > MostCrossings => WallFaultMessages.TooManyCrossings(MostCrossings),
            _ => null,
        };
    }

    private static Message? OfLoads(Wall wall)
    {
        WallLoads loads = wall.Loads;
        return loads switch
        {
            { Vertical: not >= 0 } or { Point.Force: < 0 } => WallFaultMessages.UpwardLoad,
            _ when MissesTheBoards(loads.Point) || MissesTheBoards(loads.Across) => WallFaultMessages.NoSuchBoard(
                wall.Boards.Count
            ),
            _ when loads.AcrossHeight < 0 || loads.AcrossHeight > wall.Height => WallFaultMessages.LoadOutside,
            _ => null,
        };

        bool MissesTheBoards(BoardLoad? load) => load?.Board < 1 || load?.Board > wall.Boards.Count;
    }
}
