using TimberFire.Ifc.Geometry;

namespace TimberFire.Samples;

/// <summary>The hall's roof: purlins on pairs of rafters, hinged at the apex and held by twin ties.</summary>
internal sealed class Roof(Hall hall)
{
    public const double Pitch = Math.PI / 6;

    private const double Depth = 480;
    private const double Width = 160;
    private const double Eaves = 5400;
    private const double Overhang = 900;
    private const double TieAt = 900;
    private const double PurlinSpacing = 1150;
    private const double Half = Hall.Span / 2;

    /// <summary>From the wall, on plan; each carries one spacing of roof.</summary>
    private static readonly double[] Purlins =
    [
        .. Enumerable.Range(0, 6).Select(i => -Overhang + ((i + 0.5) * PurlinSpacing)),
    ];

    private static readonly double Sine = Math.Sin(Pitch);
    private static readonly double Cosine = Math.Cos(Pitch);

    public static double Underside(double fromWall) => Height(fromWall) - (Depth / 2 / Cosine);

    /// <summary>On one column, in kN.</summary>
    public static double Reaction(int frame, Combination load) => Purlins.Length * PurlinLoad(frame, load);

    public void Build()
    {
        hall.Model.Storey = "Roof";
        for (int frame = 0; frame < Hall.Frames; frame++)
        {
            Ties(frame);
            ApexPlate(frame);
            for (int side = 0; side < 2; side++)
            {
                Rafter(frame, side);
                for (int purlin = 0; purlin < Purlins.Length && frame < Hall.Frames - 1; purlin++)
                {
                    Purlin(frame, side, purlin);
                }
            }
        }
    }

    private static double Height(double fromWall) => Eaves + (fromWall * Math.Tan(Pitch));

    private static double PurlinLoad(int frame, Combination load) =>
        load.Roof * PurlinSpacing * Hall.Bay / 1e6 * (frame is 0 or Hall.Frames - 1 ? 0.5 : 1);

    // Moments about the apex of one half.
    private static double TieForce(int frame, Combination load) =>
        ((Reaction(frame, load) * Half) - Purlins.Sum(at => PurlinLoad(frame, load) * (Half - at)))
        / (Height(Half) - Height(TieAt));

    private static Vec3 Up(int side) => (Hall.Inward(side) * Cosine) + (Vec3.UnitZ * Sine);

    private static Vec3 Normal(int side) => (Vec3.UnitZ * Cosine) - (Hall.Inward(side) * Sine);

    private Vec3 OnAxis(int frame, int side, double fromWall) =>
        hall.At(frame * Hall.Bay, Hall.FromWall(side, fromWall), Height(fromWall));

    private void Rafter(int frame, int side)
    {
        string name = hall.Named($"Rafter {Hall.Line(side)}{frame + 1}");
        double length = (Half + Overhang) / Cosine,
            plumb = Depth / 2 * Math.Tan(Pitch);
        hall.Model.Shaped(
            "IfcBeam",
            name,
            "GL24h",
            OnAxis(frame, side, -Overhang),
            Up(side),
            Width,
            [(0, -Depth / 2), (length - plumb, -Depth / 2), (length + plumb, Depth / 2), (0, Depth / 2)]
        );
        for (int dowel = 0; dowel < 9; dowel++)
        {
            hall.Model.Dowel(
                OnAxis(frame, side, Half)
                    - (Up(side) * (250 + (120 * (dowel / 3))))
                    + (Normal(side) * (155 * ((dowel % 3) - 1))),
                Vec3.UnitX,
                20,
                Width
            );
        }

        // Both sides of the column and the tie, each purlin, and the centre of the apex dowels, where the hinge's
        // eccentricity shows as a moment.
        double[] stations = [.. Purlins[..^1].Concat([-1, 1, TieAt - 1, TieAt + 1, Half - (370 * Cosine)]).Order()];
        foreach (Combination load in Hall.Combinations)
        {
            foreach (double at in stations)
            {
                double[] before = Array.FindAll(Purlins, purlin => purlin < at);
                (double reaction, double tie) = (
                    at > 0 ? Reaction(frame, load) : 0,
                    at > TieAt ? TieForce(frame, load) : 0
                );
                double upward = reaction - (before.Length * PurlinLoad(frame, load));
                double moment =
                    (reaction * at)
                    - before.Sum(purlin => PurlinLoad(frame, load) * (at - purlin))
                    - (tie * (Height(at) - Height(TieAt)));
                hall.Forces.Add(
                    name,
                    load,
                    ForceRows.Number(Math.Round((at + Overhang) / Cosine)),
                    n: -(upward * Sine) - (tie * Cosine),
                    vz: (upward * Cosine) - (tie * Sine),
                    my: moment / 1e3
                );
            }
        }
    }

    private void ApexPlate(int frame)
    {
        const double Wing = 550,
            HalfDepth = 200;
        (double, double) Corner(int sign, double across) =>
            (sign * ((Wing * Cosine) + (across * Sine)), (across * Cosine) - (Wing * Sine));
        hall.Model.Shaped(
            "IfcPlate",
            hall.Named("Apex plate"),
            "S355",
            OnAxis(frame, 0, Half),
            Vec3.UnitY,
            10,
            [
                (0, -HalfDepth / Cosine),
                Corner(1, -HalfDepth),
                Corner(1, HalfDepth),
                (0, HalfDepth / Cosine),
                Corner(-1, HalfDepth),
                Corner(-1, -HalfDepth),
            ]
        );
    }

    private void Ties(int frame)
    {
        const double Thickness = 80,
            Reach = 320;
        foreach ((string face, int sign) in new[] { ("west", -1), ("east", 1) })
        {
            string name = hall.Named($"Tie {frame + 1} {face}");
            Vec3 offset = Vec3.UnitX * (sign * (Width + Thickness) / 2);
            hall.Model.Bar(
                "IfcMember",
                name,
                "GL24h",
                OnAxis(frame, 0, TieAt) + offset - (Vec3.UnitY * Reach),
                OnAxis(frame, 1, TieAt) + offset + (Vec3.UnitY * Reach),
                Thickness,
                240
            );
            Array.ForEach(Hall.Combinations, load => hall.Forces.Add(name, load, "", n: TieForce(frame, load) / 2));
        }

        for (int side = 0; side < 2; side++)
        {
            for (int bolt = 0; bolt < 4; bolt++)
            {
                // A fault: two of the four bolts at the heel of rafter A5 were left out.
                if ((frame, side) != (4, 0) || bolt is 1 or 2)
                {
                    Vec3 offset = (Hall.Inward(side) * (bolt % 2 == 0 ? -85 : 85)) + (Up(side) * (bolt < 2 ? -85 : 85));
                    hall.Model.Bolt(
                        OnAxis(frame, side, TieAt) + offset,
                        Vec3.UnitX,
                        20,
                        Width + (2 * Thickness),
                        washers: true
                    );
                }
            }
        }
    }

    private void Purlin(int bay, int side, int index)
    {
        string name = hall.Named($"Purlin {Hall.Line(side)}{bay + 1}.{index + 1}");
        Vec3 start = OnAxis(bay, side, Purlins[index]) + (Vec3.UnitZ * (((Depth / 2) + 120) / Cosine));
        hall.Model.Bar("IfcBeam", name, "GL24h", start, start + (Vec3.UnitX * Hall.Bay), 120, 240, Normal(side));
        Array.ForEach(Hall.Combinations[..2], load =>
            hall.Forces.AddSpan(name, load, load.Roof * PurlinSpacing / 1e3, Hall.Bay, Hall.Bay, Pitch)
        );
    }
}
