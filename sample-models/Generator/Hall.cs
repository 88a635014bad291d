using TimberFire.Ifc.Geometry;

namespace TimberFire.Samples;

/// <summary>
/// A glulam hall, 38.4 by 12 m: nine tied rafter frames on pinned columns, purlins, braced long walls and a mezzanine.
/// All of it is statically determinate, so the forces follow from equilibrium. Wind across the hall is left to the roof
/// deck and the gables.
/// </summary>
/// <param name="prefix">Put before every name, to tell copies apart.</param>
public sealed class Hall(ModelBuilder model, ForceRows forces, Vec3 origin, string prefix = "")
{
    internal const int Frames = 9;
    internal const double Bay = 4800;
    internal const double Span = 12000;

    private const double StrutLevel = 4700;
    private const double BraceSlope = (StrutLevel - 100) / Bay;

    /// <summary>
    /// Roof 0.6 permanent and 1.2 snow, floor 1.0 permanent and 2.5 imposed, self-weight included; EN 1990 eq. 6.10.
    /// </summary>
    internal static readonly Combination[] Combinations =
    [
        new("ULS imposed", "medium", 1.35 * 0.6, (1.35 * 1.0) + (1.5 * 2.5), 0),
        new("ULS snow", "short", (1.35 * 0.6) + (1.5 * 1.2), (1.35 * 1.0) + (1.5 * 0.7 * 2.5), 1.5 * 0.6 * 20),
        new("ULS wind", "short", (1.35 * 0.6) + (1.5 * 0.5 * 1.2), (1.35 * 1.0) + (1.5 * 0.7 * 2.5), 1.5 * 20),
    ];

    internal ModelBuilder Model => model;

    internal ForceRows Forces => forces;

    public void Build()
    {
        model.Storey = "Ground floor";
        model.Bar(
            "IfcSlab",
            Named("Floor slab"),
            "Concrete C25/30",
            At(-600, Span / 2, -100),
            At(((Frames - 1) * Bay) + 600, Span / 2, -100),
            Span + 1200,
            200
        );
        for (int side = 0; side < 2; side++)
        {
            for (int frame = 0; frame < Frames; frame++)
            {
                Column(frame, side);
            }

            for (int bay = 0; bay < Frames - 1; bay++)
            {
                Strut(bay, side);
            }

            Brace(side);
        }

        new Mezzanine(this).Build();
        new Roof(this).Build();
    }

    internal static string Line(int side) => side == 0 ? "A" : "B";

    /// <summary>A distance from one long wall, as the model's y.</summary>
    internal static double FromWall(int side, double distance) => side == 0 ? distance : Span - distance;

    internal static Vec3 Inward(int side) => side == 0 ? Vec3.UnitY : -Vec3.UnitY;

    internal Vec3 At(double x, double y, double z) => origin + new Vec3(x, y, z);

    internal string Named(string name) => prefix + name;

    internal void Require30(string element, string ifcClass) =>
        model.Property(element, $"Pset_{ifcClass}Common", "FireRating", "IFCLABEL('R30')");

    private void Column(int frame, int side)
    {
        const double Foot = 30;
        string name = Named($"Column {Line(side)}{frame + 1}");
        Vec3 foot = At(frame * Bay, FromWall(side, 0), Foot);
        double length = Roof.Underside(0) - Foot,
            bevel = 200 * Math.Tan(Roof.Pitch);
        string column = model.Shaped(
            "IfcColumn",
            name,
            "GL28h",
            foot,
            Vec3.UnitZ,
            200,
            [(0, -200), (length - bevel, -200), (length + bevel, 200), (0, 200)],
            Inward(side)
        );
        model.Bar(
            "IfcPlate",
            Named("Base plate"),
            "S355",
            foot - (Vec3.UnitZ * Foot),
            foot + (Vec3.UnitZ * 500),
            10,
            300
        );
        for (int dowel = 0; dowel < 12; dowel++)
        {
            model.Dowel(foot + new Vec3(0, 110 * ((dowel % 3) - 1), 140 + (100 * (dowel / 3))), Vec3.UnitX, 16, 200);
        }

        if (frame < Mezzanine.Frames)
        {
            Require30(column, "Column");
        }

        foreach (Combination load in Combinations)
        {
            double roof = Roof.Reaction(frame, load);
            forces.Add(
                name,
                load,
                "start",
                n: -roof - Mezzanine.WallReaction(frame, load) - (frame == Frames - 1 ? load.Wind * BraceSlope : 0)
            );
            forces.Add(name, load, "end", n: -roof);
        }
    }

    // The struts carry the wind from the first gable to the top of the brace.
    private void Strut(int bay, int side)
    {
        string name = Named($"Eaves strut {Line(side)}{bay + 1}");
        Vec3 start = At((bay * Bay) + 110, FromWall(side, 0), StrutLevel),
            end = At(((bay + 1) * Bay) - 110, FromWall(side, 0), StrutLevel);
        model.Bar("IfcBeam", name, "GL24h", start, end, 140, 200);
        foreach ((Vec3 tip, Vec3 inward) in new[] { (start, Vec3.UnitX), (end, -Vec3.UnitX) })
        {
            model.Bar("IfcPlate", Named("Strut plate"), "S355", tip - (inward * 10), tip + (inward * 220), 8, 140);
            for (int dowel = 0; dowel < 4; dowel++)
            {
                model.Dowel(
                    tip + (inward * (100 + (80 * (dowel / 2)))) + (Vec3.UnitZ * (dowel % 2 == 0 ? -40 : 40)),
                    Vec3.UnitY,
                    12,
                    140
                );
            }
        }

        Array.ForEach(Combinations, load => forces.Add(name, load, "", n: -load.Wind));
    }

    private void Brace(int side)
    {
        string name = Named($"Brace {Line(side)}");
        Vec3 foot = At((Frames - 2) * Bay, FromWall(side, 0), 100),
            head = At((Frames - 1) * Bay, FromWall(side, 0), StrutLevel),
            along = (head - foot).Unit;
        model.Bar("IfcMember", name, "GL24h", foot + (along * 450), head - (along * 450), 140, 180);
        foreach ((Vec3 node, Vec3 inward) in new[] { (foot, along), (head, -along) })
        {
            foreach (Vec3 offset in new[] { Vec3.UnitY * -73, Vec3.UnitY * 73 })
            {
                model.Bar(
                    "IfcPlate",
                    Named("Brace strap"),
                    "S235",
                    node + offset + (inward * 200),
                    node + offset + (inward * 740),
                    6,
                    140
                );
            }

            for (int bolt = 0; bolt < 4; bolt++)
            {
                model.Bolt(
                    node
                        + (inward * (580 + (110 * (bolt / 2))))
                        + (along.Cross(Vec3.UnitY) * (bolt % 2 == 0 ? -35 : 35)),
                    Vec3.UnitY,
                    16,
                    152
                );
            }
        }

        Array.ForEach(Combinations, load => forces.Add(name, load, "", n: load.Wind * double.Hypot(1, BraceSlope)));
    }
}
