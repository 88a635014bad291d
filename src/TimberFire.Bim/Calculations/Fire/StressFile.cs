using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Design.Actions;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using TimberFire.Simulation;
using TimberFire.Simulation.Strength;
using TimberFire.Simulation.Stresses;

namespace TimberFire.Bim.Simulated;

/// <summary>Makes solid models of the connection in a connection file.</summary>
public static class StressFile
{
    /// <summary>Diameters of slip by which the yield model's mechanisms have formed.</summary>
    private const double UsualSlip = 0.5;

    private static readonly string[] OtherForces = ["shear", "moment", "axial"];

    /// <summary>
    /// Meshes the joint and heats it. CalculiX is not needed until <see cref="StressCalculation.Solve"/>.
    /// </summary>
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

            // A step joint has no layers for the settings to be read from.
            if (FireSimulator.ObstacleTo(result.Connection) is Message obstacle)
            {
                throw NoSolidModel(obstacle);
            }

            Connection connection = FireKeys.OnBasis(root, result.Connection);
            SimulationSettings settings = FireKeys.ReadSettings(root, options.Resolution);
            ConnectionInFire heated = Needed(simulator.TrySimulate(connection, settings));
            double? load = root.Get("fire").Number("load");
            int sense = root.Number("force") < 0 || load < 0 ? -1 : 1;
            double signedSlip = sense * (slip ?? (UsualSlip * result.Connection.Fastener.Diameter));
            SolidModel[] models =
            [
                .. times
                    .Distinct()
                    .Order()
                    .Select(minutes => Needed(SolidModel.TryCreate(heated, minutes, signedSlip, settings.Resolution))),
            ];
            ConnectionLoad pull = new(new Forces { N = sense }, sense, 0, 0);
            Attempt<HeatedConnection> fast = heated.TryUnder(pull);
            StressCalculation calculation = new(
                result,
                settings,
                [.. models.Select(model => CaseOf(model, fast.Value))]
            )
            {
                PlainYield = PlainYield(connection, pull),
                FastCapacity = fast.Succeeded ? EachMinute(fast.Value, [.. models.Select(model => model.Minutes)]) : [],
                Load = load is null ? null : 1e3 * Math.Abs(load.Value),
                AssumptionMessages = Assumptions(root, heated, fast.Obstacle),
            };
            List<Message> warnings = [];
            options.Flush(simulator, warnings.Add);
            return calculation with { WarningMessages = warnings };

            T Needed<T>(Attempt<T> attempt)
                where T : class => attempt.Succeeded ? attempt.Value : throw NoSolidModel(attempt.Obstacle);

            InputException NoSolidModel(Message reason) => new(path, StressFileMessages.NoSolidModel(reason));
        });

    // The fast model is read in the same temperatures, and so without its factor on time.
    private static StressCase CaseOf(SolidModel model, HeatedConnection? fast) =>
        new(model, fast?.CapacityAt(model.Minutes / fast.TimeFactor), fast?.ModeAt(model.Minutes / fast.TimeFactor));

    private static TimedValue[] EachMinute(HeatedConnection fast, double[] times)
    {
        IEnumerable<double> minutes = Enumerable.Range(0, (int)times[^1] + 1).Select(minute => (double)minute);
        return
        [
            .. minutes
                .Union(times)
                .Order()
                .Select(minute => new TimedValue(minute, fast.CapacityAt(minute / fast.TimeFactor))),
        ];
    }

    // The solid model has neither heads nor washers, so the yield model that it is held against has none either.
    private static double? PlainYield(Connection connection, ConnectionLoad pull)
    {
        Connection bare = connection with
        {
            Fastener = connection.Fastener with { Washer = null, Type = FastenerType.Dowel },
        };
        return ConnectionDesign.CheckAmbient(bare, [pull]).Capacity?.PlaneCharacteristic
            * bare.ShearPlanes
            * bare.Count;
    }

    private static List<Message> Assumptions(JToken root, ConnectionInFire heated, Message? ofFastModel)
    {
        List<Message> assumptions = [.. SolidModel.AssumptionsFor(heated)];
        if (OtherForces.Any(key => root.Number(key) is not (null or 0)))
        {
            assumptions.Add(StressFileMessages.OtherForcesLeftOut);
        }

        assumptions.AddRange(heated.Gaps.Select(gap => gap.Message));
        if (ofFastModel is not null)
        {
            assumptions.Add(StressFileMessages.NoFastCapacity(ofFastModel));
        }

        return assumptions;
    }
}
