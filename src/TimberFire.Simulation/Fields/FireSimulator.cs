using System.Collections.Concurrent;
using TimberFire.Design.Connections;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Joints;
using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation;

/// <summary>Simulates connections in fire. Those that differ only in load or strength share one temperature field.</summary>
/// <param name="cacheFolder">Keeps the fields from run to run; null keeps none.</param>
/// <param name="threads">For each field; null uses every core. The number never changes a result.</param>
public sealed class FireSimulator(
    string? cacheFolder = null,
    int? threads = null,
    CancellationToken cancellation = default
)
{
    private readonly FieldCache? cache = cacheFolder is null ? null : new(cacheFolder);
    private readonly ConcurrentDictionary<string, Lazy<Entry>> fields = new();

    /// <summary>The same text for connections that share a field, so that a caller can group them.</summary>
    /// <exception cref="NotSupportedException">The connection cannot be simulated; the message says why.</exception>
    public static string FieldKey(Connection connection, SimulationSettings settings) =>
        Admit(connection, settings).HeatKey();

    /// <summary>Nothing is computed until a temperature or a capacity is asked for.</summary>
    /// <exception cref="NotSupportedException">The connection cannot be simulated; the message says why.</exception>
    public ConnectionInFire Simulate(Connection connection, SimulationSettings settings)
    {
        LocalJoint joint = Admit(connection, settings);
        Entry entry = fields.GetOrAdd(joint.HeatKey(), key => new(() => Open(key, joint))).Value;
        return new(joint, entry.Parts, entry.Resolution);
    }

    /// <summary>Stores the fields that have grown in the cache, and lets go of all. Returns how many of them took any computing.</summary>
    /// <exception cref="IOException">The cache cannot be written. No result is affected.</exception>
    public int Flush()
    {
        (string Key, TemperatureHistory History)[] grown =
        [
            .. fields
                .Where(field => field.Value.IsValueCreated)
                .Select(field => (field.Key, field.Value.Value.Parts.History))
                .Where(field => field.History.Steps > 0),
        ];
        fields.Clear();
        try
        {
            foreach ((string key, TemperatureHistory history) in grown)
            {
                cache?.Store(key, history);
                cache?.Trim();
            }
        }
        catch (Exception error) when (error is UnauthorizedAccessException or ArgumentException)
        {
            throw new IOException(error.Message, error);
        }

        return grown.Length;
    }

    private static LocalJoint Admit(Connection connection, SimulationSettings settings) =>
        Coverage.Obstacle(connection) is string obstacle
            ? throw new NotSupportedException(obstacle)
            : new(connection, settings);

    private Entry Open(string key, LocalJoint joint)
    {
        JointMesher mesher = new(joint);
        if (!mesher.Fits)
        {
            throw new NotSupportedException("it is too large for the grid");
        }

        TemperatureHistory history = mesher.Build(threads ?? Environment.ProcessorCount, cancellation);
        cache?.Load(key, history);
        return new(new(joint, history, new()), mesher.Resolution);
    }

    private sealed record Entry(HotParts Parts, Resolution Resolution);
}

/// <summary>One connection with its temperature field, before any load.</summary>
public sealed class ConnectionInFire
{
    private readonly HotParts parts;

    internal ConnectionInFire(LocalJoint joint, HotParts parts, Resolution resolution) =>
        (Joint, this.parts, Resolution, Field) = (joint, parts, resolution, new(joint, parts));

    public TemperatureField Field { get; }

    /// <summary>Lower than was asked for where the joint is very large.</summary>
    public Resolution Resolution { get; }

    internal LocalJoint Joint { get; }

    /// <exception cref="NotSupportedException">The strength model does not cover the connection under this load; the message says why.</exception>
    public HeatedConnection Under(ConnectionLoad load) => new(Joint, parts, load);
}
