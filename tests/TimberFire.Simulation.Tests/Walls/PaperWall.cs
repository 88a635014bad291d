using TimberFire.Design.Actions;
using TimberFire.Design.Materials;
using TimberFire.Simulation.Frames;
using TimberFire.Simulation.Tests.Frames;
using TimberFire.Simulation.Walls;

namespace TimberFire.Simulation.Tests.Walls;

/// <summary>The wall of section 6.4.2 of the thesis that docs/walls.md cites.</summary>
internal static class PaperWall
{
    public static Wall Model(char model, WallLoads loads, int? modes = 1) =>
        new(StrengthClasses.Find("C18")!, 5190, 2650, new(18, 180, 60, 290))
        {
            Plates = new(80, 50),
            Laths = model == 'A' ? null : new(36, 30, 10, 70, model == 'B' ? LathJoint.Rigid : LathJoint.Nailed),
            ServiceClass = 2,
            Duration = LoadDuration.LongTerm,
            Loads = loads,
            Modes = modes,
        };

    /// <summary>Of model A or C. Each lath and each board is kept from spinning at one node.</summary>
    public static Calculix InCalculix(WallModel model, bool isQuadratic)
    {
        Frame frame = model.Frame;
        var laths = model
            .Laths.Select(beam => frame.Beams[beam].Start)
            .Where(node => frame.Nodes[node].X == 0)
            .Select(node => (node, 3));
        var spins = model.Nodes.Select(board => (board[1], 5)).Concat(laths);
        return new(frame, 560.0 / 9000, isQuadratic) { Held = spins };
    }
}
