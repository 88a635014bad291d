using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Simulation;
using TimberFire.Simulation.Joints;
using TimberFire.Simulation.Strength;
using TimberFire.Simulation.Stresses;
using static System.FormattableString;

namespace TimberFire.Bim.Simulated;

/// <summary>Makes solid models of the connection in a connection file.</summary>
public static class StressFile
{
    /// <summary>Diameters of slip by which the yield model's mechanisms have formed.</summary>
    private const double UsualSlip = 0.5;

    /// <summary>Meshes the joint and heats it. CalculiX is not needed until <see cref="StressCalculation.Solve"/>.</summary>
    /// <param name="times">Minutes of fire, up to <see cref="HeatedConnection.Longest"/>.</param>
    /// <param name="slip">mm to pull it by; null takes half the fastener's diameter.</param>
    /// <param name="options">Its resolution is that of the temperature field and of the mesh.</param>
    /// <exception cref="InputException">The file cannot be used, or its joint cannot be meshed.</exception>
    public static StressCalculation Prepare(
        string path,
        IEnumerable<double> times,
        double? slip = null,
        SimulationOptions? options = null,
        int? threads = null,
        CancellationToken cancellation = default
    ) => JsonInput.Read(path, ConnectionFile.Shape, root =>
        {
            options ??= new();
            FireSimulator simulator = new(options.CacheFolder, threads, cancellation);
            ConnectionResult result = ConnectionFile.Read(root, path, ambientOnly: true);
            try
            {
                // A step joint has no layers for the settings to be read from.
                if (Coverage.Obstacle(result.Connection) is string reason)
                {
                    throw new NotSupportedException(reason);
                }

                ConnectionInFire heated = simulator.Simulate(
                    FireKeys.OnBasis(root, result.Connection),
                    FireKeys.ReadSettings(root, options.Resolution)
                );
                StressCalculation calculation = Prepare(
                    root,
                    result,
                    heated,
                    [.. times.Distinct().Order()],
                    slip ?? (UsualSlip * result.Connection.Fastener.Diameter)
                );
                List<string> warnings = [];
                options.Flush(simulator, warnings.Add);
                return calculation with { Warnings = warnings };
            }
            catch (NotSupportedException obstacle)
            {
                throw new InputException(path, $"no solid model can be made of this connection: {obstacle.Message}.");
            }
        });

    private static StressCalculation Prepare(
        JToken root,
        ConnectionResult result,
        ConnectionInFire heated,
        double[] times,
        double slip
    )
    {
        double? load = root.Get("fire").Number("load");
        int sense = root.Number("force") < 0 || load < 0 ? -1 : 1;
        SolidModel[] models =
        [
            .. times.Select(minutes => new SolidModel(heated, minutes, sense * slip, heated.Joint.Settings.Resolution)),
        ];
        List<string> assumptions = [.. Assumptions(root, heated)];
        ConnectionLoad pull = new(new Forces { N = sense }, sense, 0, 0);
        HeatedConnection? fast = null;
        try
        {
            fast = heated.Under(pull);
        }
        catch (NotSupportedException obstacle)
        {
            assumptions.Add($"The fast model gives no capacity to compare: {obstacle.Message}.");
        }

        // The solid model has neither heads nor washers, so the yield model that it is held against has none either.
        Connection bare = heated.Joint.Original with
        {
            Fastener = heated.Joint.Original.Fastener with { Washer = null, Type = FastenerType.Dowel },
        };
        YieldCapacity? cold = ConnectionDesign.CheckAmbient(bare, [pull]).Capacity;
        return new(
            result,
            heated.Joint.Settings,
            [
                .. models.Select(model => new StressCase(
                    model,
                    Fast(model.Minutes),
                    fast?.ModeAt(model.Minutes / fast.TimeFactor)
                )),
            ]
        )
        {
            PlainYield = cold?.PlaneCharacteristic * bare.ShearPlanes * bare.Count,
            FastCapacity = fast is null
                ? []
                :
                [
                    .. Enumerable
                        .Range(0, (int)times[^1] + 1)
                        .Select(minute => (double)minute)
                        .Union(times)
                        .Order()
                        .Select(minute => new TimedValue(minute, Fast(minute)!.Value)),
                ],
            Load = load is null ? null : 1e3 * Math.Abs(load.Value),
            Assumptions = assumptions,
        };

        // In the same temperatures, and so without the fast model's factor on time.
        double? Fast(double minutes) => fast?.CapacityAt(minutes / fast.TimeFactor);
    }

    private static IEnumerable<string> Assumptions(JToken root, ConnectionInFire heated)
    {
        yield return "This is a second opinion and no design check: no partial factor applies to a strength, and none to the time.";
        yield return "The timber yields and never cracks. Splitting, block shear and n_ef are in the fast model only, and the lower capacity counts.";
        yield return Invariant(
            $"The analysis is of first order, the layers are held parallel, and contact has a friction of {InputDeck.Friction}."
        );
        if (heated.Joint.Bolts > 0)
        {
            yield return "Bolts fit their holes in the timber. Heads and washers conduct heat but carry no load, so there is no rope effect.";
        }

        if (
            heated.Joint.Original.Layers.Any(layer =>
                layer is TimberLayer && Math.Abs(double.SinPi(layer.Direction / 180)) > 0.5
            )
        )
        {
            yield return "Across the grain the model's timber bears some 30 % less than the code's embedment strength.";
        }

        if (((string[])["shear", "moment", "axial"]).Any(key => root.Number(key) is not (null or 0)))
        {
            yield return "The joint is moved along the force only; the file's other forces are left out.";
        }

        foreach (Design.Checks.Remark gap in heated.Joint.Gaps)
        {
            yield return gap.Text;
        }
    }
}
