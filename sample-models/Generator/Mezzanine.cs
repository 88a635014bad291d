using TimberFire.Ifc.Geometry;

namespace TimberFire.Samples;

/// <summary>
/// The floor in the hall's first two bays: joists on beams that hang on fin plates between the columns and a row of
/// posts. It needs R30.
/// </summary>
internal sealed class Mezzanine(Hall hall)
{
    public const int Frames = 3;

    private const double BeamAxis = 2740;
    private const double BeamWidth = 220;
    private const double BeamDepth = 520;
    private const double JoistSpacing = 600;
    private const double Half = Hall.Span / 2;

    /// <summary>On one wall column, in kN; a post takes twice that.</summary>
    public static double WallReaction(int frame, Combination load) =>
        frame < Frames ? LineLoad(frame, load) * Half / 2e3 : 0;

    public void Build()
    {
        hall.Model.Storey = "Mezzanine";
        for (int frame = 0; frame < Frames; frame++)
        {
            // A fault: the middle post is strong enough cold, but too thin for 30 minutes of fire.
            double post = frame == 1 ? 120 : 220;
            string name = hall.Named($"Post {frame + 1}");
            hall.Require30(
                hall.Model.Bar(
                    "IfcColumn",
                    name,
                    "GL28h",
                    hall.At(frame * Hall.Bay, Half, 0),
                    hall.At(frame * Hall.Bay, Half, BeamAxis + (BeamDepth / 2)),
                    BeamWidth,
                    post
                ),
                "Column"
            );
            Array.ForEach(Hall.Combinations, load =>
                hall.Forces.Add(name, load, "", n: -2 * WallReaction(frame, load))
            );
            Beam(frame, 0, post);
            Beam(frame, 1, post);
            for (int joist = 0; joist < Hall.Span / JoistSpacing && frame < Frames - 1; joist++)
            {
                Joist(frame, joist);
            }
        }
    }

    private static double LineLoad(int frame, Combination load) => load.Floor * Hall.Bay / 1e3 * (frame == 1 ? 1 : 0.5);

    // It is designed for the span between the grid lines; the hinges are the lines of dowels.
    private void Beam(int frame, int side, double post)
    {
        string name = hall.Named($"Floor beam {Hall.Line(side)}{frame + 1}");
        Vec3 start = hall.At(frame * Hall.Bay, Hall.FromWall(side, 210), BeamAxis),
            end = hall.At(frame * Hall.Bay, Hall.FromWall(side, Half - (post / 2) - 10), BeamAxis);
        hall.Require30(hall.Model.Bar("IfcBeam", name, "GL28h", start, end, BeamWidth, BeamDepth), "Beam");
        foreach ((Vec3 tip, Vec3 inward) in new[] { (start, Hall.Inward(side)), (end, -Hall.Inward(side)) })
        {
            // A fault: at the wall end of beam B3 the dowels stand 90 mm from the end, where 7 d is 140 mm.
            double distance = (frame, side) == (2, 1) && tip == start ? 90 : 160;
            hall.Model.Bar(
                "IfcPlate",
                hall.Named("Fin plate"),
                "S355",
                tip - (inward * 10),
                tip + (inward * (distance + 50)),
                10,
                420
            );
            for (int dowel = -2; dowel <= 2; dowel++)
            {
                hall.Model.Dowel(tip + (inward * distance) + (Vec3.UnitZ * (80 * dowel)), Vec3.UnitX, 20, BeamWidth);
            }
        }

        Array.ForEach(Hall.Combinations[..2], load =>
            hall.Forces.AddSpan(name, load, LineLoad(frame, load), Half, (end - start).Length)
        );
    }

    private void Joist(int bay, int index)
    {
        string name = hall.Named($"Joist {bay + 1}.{index + 1}");
        Vec3 start = hall.At(bay * Hall.Bay, (index + 0.5) * JoistSpacing, BeamAxis + (BeamDepth / 2) + 110);

        // A fault: one joist was notched near its support to clear a pipe.
        string joist =
            (bay, index) == (1, 4)
                ? hall.Model.Shaped(
                    "IfcBeam",
                    name,
                    "C24",
                    start,
                    Vec3.UnitX,
                    120,
                    [
                        (0, -110),
                        (150, -110),
                        (150, 0),
                        (300, 0),
                        (300, -110),
                        (Hall.Bay, -110),
                        (Hall.Bay, 110),
                        (0, 110),
                    ]
                )
                : hall.Model.Bar("IfcBeam", name, "C24", start, start + (Vec3.UnitX * Hall.Bay), 120, 220);
        hall.Require30(joist, "Beam");
        hall.Forces.AddSpan(
            name,
            Hall.Combinations[0],
            Hall.Combinations[0].Floor * JoistSpacing / 1e3,
            Hall.Bay,
            Hall.Bay
        );
    }
}
