using Newtonsoft.Json.Linq;
using TimberFire.Design.Actions;
using TimberFire.Design.Connections;

namespace TimberFire.Bim.Inputs;

/// <summary>The loads on a connection that a file describes. Its force acts along x.</summary>
internal static class DescribedLoads
{
    /// <summary>N is the file's force, Vz its shear, My its moment, and Vy what pulls along the fasteners.</summary>
    public static IEnumerable<ConnectionLoad> Of(Connection connection, Forces forces, double? shearBeside = null) =>
        connection.Fastener.Type == FastenerType.GluedRod
            ? LoadSenses
                .Both(forces, new(1, 0), 0, forces.Vz, forces.My, null)
                .Select(load => load with { Moment = 0, Axial = forces.N, Prying = new(0, load.Moment) })
            : LoadSenses
                .Both(forces, new(1, 0), forces.N, forces.Vz, forces.My, shearBeside)
                .Select(load => load with { Axial = Math.Abs(forces.Vy) });

    public static List<ConnectionLoad> Read(
        JToken root,
        Connection connection,
        bool ambientOnly,
        List<string> assumptions
    )
    {
        List<ConnectionLoad> loads = [];
        (double? force, double? shear, double? moment, double? axial) = (
            root.Number("force") * 1e3,
            root.Number("shear") * 1e3,
            root.Number("moment") * 1e6,
            root.Number("axial") * 1e3
        );
        if (axial is not null && connection.Fastener.Type == FastenerType.GluedRod)
        {
            throw new JsonFault(
                root["axial"]!,
                "the force along glued-in rods is 'force', and that across them 'shear'."
            );
        }

        Forces ambient = new()
        {
            Duration = connection.Duration,
            N = force ?? 0,
            Vy = axial ?? 0,
            Vz = shear ?? 0,
            My = moment ?? 0,
        };
        double? beside = root.Number("shearBeside") * 1e3;
        if ((force ?? shear ?? moment ?? axial) is not null)
        {
            loads.AddRange(Of(connection, ambient, beside));
            assumptions.AddRange(connection.Step is null ? [SourceMessages.ForcesAtCentre.English] : []);
        }

        JToken? fire = root.Get("fire");
        double? inFire = fire.Number("load") * 1e3;
        if (inFire is not null && fire.Get("loadRatio") is not null)
        {
            throw new JsonFault(fire!, "give 'load' or 'loadRatio', not both.");
        }

        if (fire.Number("loadRatio") is double ratio && !ambientOnly)
        {
            assumptions.Add("loadRatio is taken as a fraction of the yield model's characteristic capacity.");
            inFire =
                ratio
                * ConnectionDesign
                    .CheckAmbient(
                        connection with
                        {
                            Factors = new() { Kmod = 1, GammaM = 1 },
                        },
                        []
                    )
                    .Capacity?.GroupDesign;
        }

        if (inFire is double load)
        {
            // The load in fire stands for the force, in its sense; shear and moment shrink with it.
            bool axialOnly = ambient is { Vy: 0, Vz: 0, My: 0 };
            Forces hot =
                axialOnly ? ambient with { N = ambient.N < 0 ? -Math.Abs(load) : load }
                : ambient.N != 0 ? ambient.Scaled(Math.Abs(load / ambient.N))
                : throw new JsonFault(
                    fire!,
                    "a load in fire stands for 'force', which is zero here. Set factors.etaFi instead."
                );
            loads.AddRange(
                Of(
                    connection,
                    hot with
                    {
                        Situation = Situation.Fire,
                    },
                    ambient.N == 0 ? null : beside * hot.N / ambient.N
                )
            );
        }

        return loads;
    }
}
