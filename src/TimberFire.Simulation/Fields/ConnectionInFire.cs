using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Simulation.Joints;
using TimberFire.Simulation.Strength;

namespace TimberFire.Simulation;

/// <summary>One connection with its temperature field, before any load.</summary>
public sealed class ConnectionInFire
{
    private readonly ResidualStrength residual;

    internal ConnectionInFire(LocalJoint joint, ResidualStrength residual, Resolution resolution) =>
        (Joint, this.residual, Resolution, Field) = (joint, residual, resolution, new(joint, residual));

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
        residual.History.Try(() => HeatedConnection.Of(Joint, residual, load));
}
