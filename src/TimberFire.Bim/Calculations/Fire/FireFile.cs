using Newtonsoft.Json.Linq;
using TimberFire.Bim.Inputs;
using TimberFire.Bim.Results;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Simulation;
using TimberFire.Simulation.Heat;

namespace TimberFire.Bim.Simulated;

/// <summary>°C at each minute at one place of a <see cref="TemperatureField"/>.</summary>
public sealed record ProbeHistory(double Along, double Across, double Through, IReadOnlyList<TimedValue> Temperatures);

/// <summary>°C on one fastener's axis, at the places through the stack that <see cref="FireCalculation.Stations"/> gives.</summary>
public sealed record FastenerTemperatures(double Along, double Across, IReadOnlyList<double?> Temperatures);

/// <summary>One connection's simulation, with more of its temperatures than a whole model's results hold.</summary>
public sealed record FireCalculation(ConnectionResult Result)
{
    /// <summary>Null where the connection could not be simulated.</summary>
    public TemperatureField? Field { get; init; }

    public IReadOnlyList<ProbeHistory> Probes { get; init; } = [];

    /// <summary>In mm at each minute, away from steel and corners.</summary>
    public IReadOnlyList<TimedValue> CharDepths { get; init; } = [];

    /// <summary>mm from the first layer's outer face.</summary>
    public IReadOnlyList<double> Stations { get; init; } = [];

    /// <summary>At the time of the result's section.</summary>
    public IReadOnlyList<FastenerTemperatures> Fasteners { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>Simulates the connection of a connection file in fire.</summary>
public static class FireFile
{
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
            FireCalculation calculation = result.Simulation is not SimulatedFire fire
                ? new(result)
                : Detailed(
                    result,
                    simulator
                        .Simulate(
                            FireKeys.OnBasis(root, result.Connection),
                            FireKeys.ReadSettings(root, options.Resolution)
                        )
                        .Field,
                    fire,
                    probes,
                    root
                );
            List<string> warnings = [];
            options.Flush(simulator, warnings.Add);
            return calculation with { Warnings = warnings };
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
            List<string> warnings = [];
            options.Flush(simulator, warnings.Add);
            return result with
            {
                Assessment = result.Assessment with { Assumptions = [.. result.Assessment.Assumptions, .. warnings] },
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
            $"{check.Rule.Title} is less than the code asks, so the joint may split sooner than predicted."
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

        // A probe on a face reads the solid beside it.
        ProbeHistory History((double X, double Y, double Z) probe, int index) =>
            new(
                probe.X,
                probe.Y,
                probe.Z,
                [
                    .. minutes.Select(minute => new TimedValue(
                        minute,
                        field.At(probe.X, probe.Y, probe.Z, minute)
                            ?? field.At(probe.X, probe.Y, probe.Z, minute, Substance.Timber)
                            ?? field.At(probe.X, probe.Y, probe.Z, minute, Substance.Steel)
                            ?? throw new JsonFault(
                                root["fire"]!["probes"]![index]!,
                                "this probe lies in the air, outside the joint."
                            )
                    )),
                ]
            );
    }
}
