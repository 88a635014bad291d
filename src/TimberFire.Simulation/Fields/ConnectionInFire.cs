using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Simulation.Joints;
using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation;

/// <summary>One connection with its temperature field, before any load.</summary>
public sealed class ConnectionInFire
{
    private readonly HotParts parts;

    internal ConnectionInFire(LocalJoint joint, HotParts parts, Resolution resolution) =>
        (Joint, this.parts, Resolution, Field) = (joint, parts, resolution, new(joint, parts));

    public TemperatureField Field { get; }

    /// <summary>Lower than was asked for where the joint is very large.</summary>
    public Resolution Resolution { get; }

    /// <summary>The outlines that had to be guessed.</summary>
    public IReadOnlyList<Remark> Gaps => Joint.Gaps;

    internal LocalJoint Joint { get; }

    /// <summary>As <see cref="TryUnder"/>.</summary>
    /// <exception cref="NotSupportedException">The load is not covered; the message says why.</exception>
    public HeatedConnection Under(ConnectionLoad load) => TryUnder(load).OrThrow();

    /// <summary>Its strength against one load, where the strength model covers that.</summary>
    public Attempt<HeatedConnection> TryUnder(ConnectionLoad load) =>
        parts.History.Try(() => HeatedConnection.Of(Joint, parts, load));
}
