using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using TimberFire.Simulation;
using TimberFire.Simulation.Heat;

namespace TimberFire.Bim.Simulated;

/// <summary>Simulates the connection of a connection file in fire.</summary>
public static class FireFile
{
    /// <summary>A fastener's temperature is given at each tenth of the stack, which fills one row of a table.</summary>
    private const int Intervals = 10;

    /// <param name="threads">Null uses every core. The number never changes a result.</param>
    /// <exception cref="InputException">The file cannot be used.</exception>
    public static FireCalculation Simulate(
        string path,
        SimulationOptions? options = null,
        int? threads = null,
        CancellationToken cancellation = default
    ) => JsonInput.Read(path, ConnectionFile.Shape, root =>
        {
            options ??= new();
            FireSimulator simulator = new(options.CacheFolder, threads, cancellation);
            (double, double, double)[] probes = FireKeys.ReadProbes(root);
            ConnectionResult result = Rate(
                root,
                ConnectionFile.Read(root, path, ambientOnly: true),
                options,
                simulator
            );
            FireCalculation calculation = new(result);
            if (result.Simulation is SimulatedFire fire)
            {
                SimulationSettings settings = FireKeys.ReadSettings(root, options.Resolution);
                ConnectionInFire heated = simulator.Simulate(FireKeys.OnBasis(root, result.Connection), settings);
                calculation = Detailed(result, heated.Field, fire, probes, root);
            }

            List<Message> warnings = [];
            options.Flush(simulator, warnings.Add);
            return calculation with { WarningMessages = warnings };
        });

    /// <summary>Rates results that were checked at room temperature only, in the fire of a file.</summary>
    internal static Func<ConnectionResult, ConnectionResult> RaterFor(
        JToken root,
        SimulationOptions options,
        int? threads
    ) =>
        ambient =>
        {
            FireSimulator simulator = new(options.CacheFolder, threads);
            ConnectionResult result = Rate(root, ambient, options, simulator);
            List<Message> warnings = [];
            options.Flush(simulator, warnings.Add);
            return result with
            {
                Assessment = result.Assessment with
                {
                    AssumptionMessages = [.. result.Assessment.AssumptionMessages, .. warnings],
                },
            };
        };

    internal static ConnectionResult Rate(
        JToken root,
        ConnectionResult ambient,
        SimulationOptions options,
        FireSimulator simulator
    )
    {
        SimulationSettings settings = FireKeys.ReadSettings(root, options.Resolution);
        ambient = settings.MeanBasis ? AsSpecimen(ambient) : ambient;
        return ambient.Simulated(
            FireKeys.OnBasis(root, ambient.Connection),
            settings,
            simulator,
            root.Get("fire").Number("loadRatio")
        );
    }

    // A tested joint need not keep the code's distances, and its prediction is no design check.
    internal static ConnectionResult AsSpecimen(ConnectionResult result)
    {
        ConnectionAssessment assessment = result.Assessment;
        Check[] tooShort =
        [
            .. assessment.Checks.Where(check => check.Rule.Kind == CheckKind.Detailing && !check.Holds),
        ];
        IEnumerable<Remark> remarks = tooShort.Select(check => new Remark(
            Missing.Rule,
            FireFileMessages.ShortDistance(check.Rule.Title)
        ));
        return result with
        {
            Assessment = assessment with
            {
                Checks = [.. assessment.Checks.Except(tooShort)],
                Gaps = [.. assessment.Gaps, .. remarks],
            },
        };
    }

    private static FireCalculation Detailed(
        ConnectionResult result,
        TemperatureField field,
        SimulatedFire fire,
        (double X, double Y, double Z)[] probes,
        JToken root
    )
    {
        double[] minutes = [.. fire.Capacity.Select(point => point.Minutes)];
        double stack = result.Connection.Layers.Sum(layer => layer.Thickness);
        double[] stations = [.. Enumerable.Range(0, Intervals + 1).Select(i => stack * i / Intervals)];
        return new(result)
        {
            Field = field,
            Probes = [.. probes.Select(History)],
            CharDepths = [.. minutes.Select(minute => new TimedValue(minute, field.CharDepth(minute)))],
            Stations = stations,
            Fasteners =
            [
                .. result
                    .Connection.Positions.Select(field.PlaceOf)
                    .Select(place => new FastenerTemperatures(
                        place.X,
                        place.Y,
                        [.. stations.Select(z => field.At(place.X, place.Y, z, fire.Section.Minutes, Substance.Steel))]
                    )),
            ],
        };

        ProbeHistory History((double X, double Y, double Z) probe, int index)
        {
            return new(probe.X, probe.Y, probe.Z, [.. minutes.Select(minute => new TimedValue(minute, At(minute)))]);

            // A probe on a face reads the solid beside it.
            double At(double minute) =>
                field.At(probe.X, probe.Y, probe.Z, minute)
                ?? field.At(probe.X, probe.Y, probe.Z, minute, Substance.Timber)
                ?? field.At(probe.X, probe.Y, probe.Z, minute, Substance.Steel)
                ?? throw new JsonFault(root["fire"]!["probes"]![index]!, FireFileMessages.ProbeInAir);
        }
    }
}
