using Newtonsoft.Json.Linq;
using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using static TimberFire.Bim.Inputs.JsonShape;

namespace TimberFire.Bim.Inputs;

/// <summary>The loads on a connection that a file describes. Its force acts along x.</summary>
internal static class DescribedLoads
{
    public static JsonShape Force { get; } = Number(-1e6, 1e6);

    public static (string Key, JsonShape Shape)[] Keys { get; } =
    [
        (
            "force",
            Force.Means(
                "Design force in kN; tension is positive. "
                    + "It acts across the fasteners, but along glued-in rods and a step joint's strut."
            )
        ),
        ("shear", Force.Means("Design force at right angles to it, kN; checked in both senses.")),
        ("moment", Force.Means("Design moment about the group's centre, kN·m; checked in both senses.")),
        ("axial", Number(0, 1e6).Means("Design force that pulls along the fasteners, kN.")),
        ("shearBeside", Number(0, 1e6).Means("The larger shear beside the joint in the timber that runs through, kN.")),
    ];

    /// <summary>N is the file's force, Vz its shear, My its moment, and Vy what pulls along the fasteners.</summary>
    public static IEnumerable<ConnectionLoad> Of(Connection connection, Forces forces, double? shearBeside = null) =>
        connection.Fastener.Type == FastenerType.GluedRod
            ? LoadSenses
                .Both(forces, new(1, 0), 0, forces.Vz, forces.My, null)
                .Select(load => load with { Moment = 0, Axial = forces.N, Prying = new(0, load.Moment) })
            : LoadSenses
                .Both(forces, new(1, 0), forces.N, forces.Vz, forces.My, shearBeside)
                .Select(load => load with { Axial = Math.Abs(forces.Vy) });

    /// <param name="ambientOnly">Leaves loadRatio to the caller.</param>
    public static List<ConnectionLoad> Read(
        JToken root,
        Connection connection,
        bool ambientOnly,
        List<Message> assumptions
    )
    {
        List<ConnectionLoad> loads = [];
        Forces ambient = ReadAmbient(root, connection);
        double? beside = root.Number("shearBeside") * 1e3;
        if (AreGiven(root))
        {
            loads.AddRange(Of(connection, ambient, beside));
            if (connection.Step is null)
            {
                assumptions.Add(SourceMessages.ForcesAtCentre);
            }
        }

        if (root.Get("fire") is JToken fire && ReadFireLoad(fire, connection, ambientOnly, assumptions) is double load)
        {
            Forces hot = InFire(ambient, load, fire) with { Situation = Situation.Fire };
            loads.AddRange(Of(connection, hot, ambient.N == 0 ? null : beside * hot.N / ambient.N));
        }

        return loads;
    }

    /// <summary>The file gives some design force on the fasteners, if only a zero.</summary>
    public static bool AreGiven(JToken root) => root.HasAny("force", "shear", "moment", "axial");

    private static Forces ReadAmbient(JToken root, Connection connection)
    {
        if (root.Get("axial") is JToken axial && connection.Fastener.Type == FastenerType.GluedRod)
        {
            throw new JsonFault(axial, DescribedLoadMessages.AxialOnRods);
        }

        return new()
        {
            Duration = connection.Duration,
            N = root.Number("force") * 1e3 ?? 0,
            Vy = root.Number("axial") * 1e3 ?? 0,
            Vz = root.Number("shear") * 1e3 ?? 0,
            My = root.Number("moment") * 1e6 ?? 0,
        };
    }

    private static double? ReadFireLoad(JToken fire, Connection connection, bool ambientOnly, List<Message> assumptions)
    {
        double? load = fire.Number("load") * 1e3;
        double? ratio = fire.Number("loadRatio");
        if (load is not null && ratio is not null)
        {
            throw new JsonFault(fire, DescribedLoadMessages.LoadAndRatio);
        }

        if (ratio is null || ambientOnly)
        {
            return load;
        }

        assumptions.Add(DescribedLoadMessages.RatioOfCapacity);
        Connection unfactored = connection with
        {
            Factors = new() { Kmod = 1, GammaM = 1 },
        };
        return ratio * ConnectionDesign.CheckAmbient(unfactored, []).Capacity?.GroupDesign;
    }

    // The load in fire stands for the force, in its sense; shear and moment shrink with it.
    private static Forces InFire(Forces ambient, double load, JToken fire)
    {
        if (ambient is { Vy: 0, Vz: 0, My: 0 })
        {
            return ambient with { N = ambient.N < 0 ? -Math.Abs(load) : load };
        }

        return ambient.N != 0
            ? ambient.Scaled(Math.Abs(load / ambient.N))
            : throw new JsonFault(fire, DescribedLoadMessages.FireLoadWithoutForce);
    }
}
