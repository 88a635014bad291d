using TimberFire.Ifc.Geometry;
using TimberFire.Samples;
using static System.FormattableString;

namespace TimberFire.Benchmarks;

/// <summary>
/// A field of joints, each of two members and six fasteners: dowels through a slotted-in plate, or a bolted lap.
/// </summary>
/// <param name="Kinds">How many different joints there are.</param>
internal sealed record LargeModel(int Connections, int Kinds = 300, Style Style = Style.Extruded, int Combinations = 1)
{
    /// <summary>All the laps are made to one beam, which so holds thousands of fasteners.</summary>
    public bool SharesOneBeam { get; init; }

    /// <summary>Writes it, and returns the arguments that check it.</summary>
    public string[] Write(string folder)
    {
        ModelBuilder model = new(new() { Style = Style, Unit = Style == Style.Extruded ? 1 : 304.8 });
        ForceRows forces = new();
        Random random = new(1);
        if (SharesOneBeam)
        {
            model.Bar("IfcBeam", "Beam", "GL24h", new(-500, -80, 0), new((400 * Connections) + 500, -80, 0), 80, 400);
            forces.Add("Beam", new("ULS1", "medium", 0, 0, 0), "", vz: 10, my: 5);
        }

        for (int i = 0; i < Connections; i++)
        {
            string name = Invariant($"Member {i}");
            Joint(model, name, i);
            for (int combination = 1; combination <= Combinations; combination++)
            {
                forces.Add(
                    name,
                    new(Invariant($"ULS{combination}"), "medium", 0, 0, 0),
                    "",
                    n: 4 + (12 * random.NextDouble()),
                    vz: random.NextDouble()
                );
            }
        }

        (string ifc, string table) = (Path.Combine(folder, "large.ifc"), Path.Combine(folder, "large.csv"));
        File.WriteAllText(ifc, model.ToString());
        File.WriteAllText(table, forces.ToString());
        return ["check", ifc, "--forces", table, "--fire", "R15", "--formats", "ifc,json"];
    }

    private void Joint(ModelBuilder model, string name, int index)
    {
        int kind = index % Kinds;
        (double diameter, double side, double pitch) = (
            12 + (4 * (kind % 2)),
            60 + (5 * (kind / 2 % 10)),
            112 + (0.1 * (kind / 20))
        );
        bool isLap = SharesOneBeam || kind % 7 == 0;
        Vec3 end = SharesOneBeam ? new(400 * index, 0, 240) : new(index % 100 * 5000, index / 100 * 3000, 3000),
            along = SharesOneBeam ? -Vec3.UnitZ : Vec3.UnitX;
        model.Bar(
            "IfcBeam",
            name,
            "GL24h",
            end,
            end + (along * 3000),
            isLap ? 80 : (2 * side) + 8,
            240,
            along.Cross(Vec3.UnitY)
        );
        if (!isLap)
        {
            model.Bar("IfcPlate", "Plate", "S355", end - (along * 10), end + (along * (170 + (2 * pitch))), 8, 160);
            model.Bar(
                "IfcColumn",
                "Post",
                "GL28h",
                end - new Vec3(110, 0, 3000),
                end - new Vec3(110, 0, -200),
                200,
                200
            );
        }
        else if (!SharesOneBeam)
        {
            model.Bar(
                "IfcBeam",
                "Lap",
                "C24",
                end + new Vec3(240 + (2 * pitch), -80, 0),
                end + new Vec3(-2500, -80, 0),
                80,
                240
            );
        }

        for (int fastener = 0; fastener < 6; fastener++)
        {
            Vec3 centre =
                end
                + (along * (120 + (pitch * (fastener / 2))))
                + (along.Cross(Vec3.UnitY) * (fastener % 2 == 0 ? 40 : -40));
            _ = isLap
                ? model.Bolt(centre - (Vec3.UnitY * 40), Vec3.UnitY, diameter, 160)
                : model.Dowel(centre, Vec3.UnitY, diameter, (2 * side) + 8);
        }
    }
}
