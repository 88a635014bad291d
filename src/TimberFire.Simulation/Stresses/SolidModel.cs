using static System.FormattableString;

namespace TimberFire.Simulation.Stresses;

/// <summary>A joint's mesh with the temperatures of one time of its fire, ready for CalculiX.</summary>
public sealed class SolidModel
{
    /// <summary>°C by which mirrored places may differ.</summary>
    private const double Asymmetry = 2;

    /// <param name="slip">mm by which the grips move apart; a negative slip pushes them together.</param>
    /// <exception cref="NotSupportedException">The connection cannot be meshed; the message says why.</exception>
    public SolidModel(ConnectionInFire heated, double minutes, double slip, Resolution resolution = Resolution.Normal)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(minutes);
        ArgumentOutOfRangeException.ThrowIfZero(slip);
        (Minutes, Slip) = (minutes, Math.Abs(slip));
        SolidJoint joint = new(heated.Joint, Math.Sign(slip));
        HeatMap heat = new(heated, joint, minutes);
        IReadOnlyList<Node> samples = new SolidMesh(joint, Fineness.Of(Resolution.Draft), false, false).Nodes;
        bool across =
            joint.MirrorsAcross
            && samples.All(node => Math.Abs(heat.At(node) - heat.At(node with { Y = -node.Y })) < Asymmetry);
        bool through =
            joint.MirrorsThrough
            && samples.All(node => Math.Abs(heat.At(node) - heat.At(node with { Z = -node.Z })) < Asymmetry);
        Mesh = new(joint, Fineness.Of(resolution), across, through);
        Temperatures = [.. Mesh.Nodes.Select(heat.At)];
        TimberTemperatures =
        [
            .. Mesh.Bricks.Select(brick => brick.Body.IsTimber ? heat.Equivalent(brick) : (int?)null),
        ];
    }

    public double Minutes { get; }

    /// <summary>mm, at the end of the run.</summary>
    public double Slip { get; }

    /// <summary>How many hexahedra are solved, after symmetry.</summary>
    public int Elements => Mesh.Bricks.Count;

    /// <summary>How many such models make the joint: 1, 2 or 4.</summary>
    public int Copies => Mesh.Copies;

    internal SolidMesh Mesh { get; }

    /// <summary>°C at each node.</summary>
    internal double[] Temperatures { get; }

    /// <summary>The °C that sets the material of each brick; null for steel, which follows its nodes.</summary>
    internal int?[] TimberTemperatures { get; }

    /// <summary>Writes the input for <c>ccx</c>, which needs no other file.</summary>
    public void WriteDeck(Stream output) => WriteDeck(output, isCautious: false);

    internal void WriteDeck(Stream output, bool isCautious)
    {
        using StreamWriter deck = new(output, leaveOpen: true);
        new InputDeck(this, isCautious, deck).Write(Invariant($"TimberFire: a joint after {Minutes:0.##} min of fire"));
    }
}
