using TimberFire.Simulation.Frames;

namespace TimberFire.Simulation.Walls;

/// <summary>The forces in a wall's timber.</summary>
/// <param name="Lath">In the worst lath of one face.</param>
internal sealed record WallForces(Envelope[] Boards, Envelope Plate, Envelope Lath)
{
    /// <summary>
    /// mm beyond an end board from which a node is the free end of a plate: more than rounding, less than any overhang.
    /// </summary>
    private const double OffBoard = 1;

    public static WallForces None(Wall wall) =>
        new([.. Enumerable.Repeat(Envelope.None, wall.Boards.Count)], Envelope.None, Envelope.None);

    public static WallForces Of(WallModel model, FrameResult result, LoadCase loads)
    {
        Wall wall = model.Wall;

        // With rigid joints, one beam stands for the laths of both faces.
        return new(
            Array.ConvertAll(model.Boards, beams => Envelope.Of(beams.SelectMany(AlongBoard))),
            Envelope.Of(model.TopPlate.SelectMany(BetweenBoards)),
            Envelope.Of(model.Laths.SelectMany(BetweenBoards)).Times(wall.Laths?.Joint == LathJoint.Rigid ? 0.5 : 1)
        );

        IEnumerable<SectionForces> AlongBoard(int beam) =>
            new[] { 0, model.LengthOf(beam) / 2, model.LengthOf(beam) }
                .Concat(loads.Points.Where(point => point.Beam == beam).Select(point => point.At))
                .Select(at => result.Forces(beam, at));

        // A board bears over its whole width, so only the clear stretch of a plate is stressed as the frame says. A
        // lath hangs on one nail.
        IEnumerable<SectionForces> BetweenBoards(int beam)
        {
            double length = model.LengthOf(beam),
                margin = beam <= model.TopPlate[^1] ? wall.Boards.Width / 2 : 0;
            Beam ends = model.Frame.Beams[beam];
            double from = model.Frame.Nodes[ends.Start].X < wall.FirstBoard - OffBoard ? 0 : margin;
            double to =
                length - (model.Frame.Nodes[ends.End].X > wall.Length - wall.FirstBoard + OffBoard ? 0 : margin);
            return from > to + 1e-6 ? [] : new[] { from, (from + to) / 2, to }.Select(at => result.Forces(beam, at));
        }
    }

    public WallForces Times(double factor) =>
        new(Array.ConvertAll(Boards, board => board.Times(factor)), Plate.Times(factor), Lath.Times(factor));
}
