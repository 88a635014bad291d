using System.Collections.Concurrent;
using TimberFire.Design.Connections;
using TimberFire.Messages;
using TimberFire.Simulation.Heat;
using TimberFire.Simulation.Joints;
using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation;

/// <summary>
/// Simulates connections in fire. Those that differ only in load or strength share one temperature field.
/// </summary>
/// <param name="cacheFolder">Keeps the fields from run to run; null keeps none.</param>
/// <param name="threads">For each field; null uses every core. The number never changes a result.</param>
public sealed class FireSimulator(
    string? cacheFolder = null,
    int? threads = null,
    CancellationToken cancellation = default
)
{
    private readonly FieldCache? cache = cacheFolder is null ? null : new(cacheFolder);
    private readonly ConcurrentDictionary<string, Lazy<SharedField?>> fields = new();

    /// <summary>What kind of connection it is that the simulation does not cover; null where it does.</summary>
    public static Message? ObstacleTo(Connection connection) => Coverage.Obstacle(connection);

    /// <summary>The same text for connections that share a field, so that a caller can group them.</summary>
    /// <exception cref="NotSupportedException">There is an <see cref="ObstacleTo"/> the connection.</exception>
    public static string FieldKey(Connection connection, SimulationSettings settings) =>
        Admit(connection, settings).OrThrow().HeatKey();

    /// <summary>As <see cref="TrySimulate"/>.</summary>
    /// <exception cref="NotSupportedException">The connection cannot be simulated; the message says why.</exception>
    public ConnectionInFire Simulate(Connection connection, SimulationSettings settings) =>
        TrySimulate(connection, settings).OrThrow();

    /// <summary>Nothing is computed until a temperature or a capacity is asked for.</summary>
    public Attempt<ConnectionInFire> TrySimulate(Connection connection, SimulationSettings settings) =>
        Admit(connection, settings).Then(InItsField);

    /// <summary>
    /// Stores the fields that have grown in the cache, and lets go of all. Returns how many of them took any computing.
    /// </summary>
    /// <exception cref="IOException">The cache cannot be written. No result is affected.</exception>
    public int Flush()
    {
        (string Key, TemperatureHistory History)[] grown =
        [
            .. fields
                .Where(field => field.Value is { IsValueCreated: true, Value: not null })
                .Select(field => (field.Key, field.Value.Value!.Residual.History))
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

    private static Attempt<LocalJoint> Admit(Connection connection, SimulationSettings settings) =>
        ObstacleTo(connection) is Message obstacle ? obstacle : new LocalJoint(connection, settings);

    private Attempt<ConnectionInFire> InItsField(LocalJoint joint)
    {
        SharedField? field = fields.GetOrAdd(joint.HeatKey(), key => new(() => Open(key, joint))).Value;
        return field is null ? JointMessages.TooLarge : new ConnectionInFire(joint, field.Residual, field.Resolution);
    }

    // Null where even the coarsest grid has too many cells.
    private SharedField? Open(string key, LocalJoint joint)
    {
        JointMesher mesher = new(joint);
        if (!mesher.Fits)
        {
            return null;
        }

        TemperatureHistory history = mesher.Build(threads ?? Environment.ProcessorCount, cancellation);
        cache?.Load(key, history);
        return new(new(joint, history, new()), mesher.Resolution);
    }

    private sealed record SharedField(ResidualStrength Residual, Resolution Resolution);
}
