using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Simulation.Stresses;

/// <summary>A joint's mesh with the temperatures of one time of its fire, ready for CalculiX.</summary>
public sealed class SolidModel
{
    /// <summary>°C by which mirrored places may differ: the finest step between materials.</summary>
    private const double Asymmetry = 2;

    /// <summary>A timber counts as lying across the force from this sine of its angle on, which is 30°.</summary>
    private const double AcrossGrain = 0.5;

    /// <summary>As <see cref="TryCreate"/>.</summary>
    /// <exception cref="NotSupportedException">The connection cannot be meshed; the message says why.</exception>
    public SolidModel(ConnectionInFire heated, double minutes, double slip, Resolution resolution = Resolution.Normal)
        : this(minutes, slip, Heat(heated, minutes, slip, resolution).OrThrow()) { }

    private SolidModel(double minutes, double slip, HeatedMesh heated)
    {
        (Minutes, Slip) = (minutes, Math.Abs(slip));
        (Mesh, Temperatures, TimberTemperatures) = heated;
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

    /// <summary>Meshes a connection, and reads its temperatures at one time.</summary>
    /// <param name="slip">mm by which the grips move apart; a negative slip pushes them together.</param>
    public static Attempt<SolidModel> TryCreate(
        ConnectionInFire heated,
        double minutes,
        double slip,
        Resolution resolution
    ) => Heat(heated, minutes, slip, resolution).Then<SolidModel>(mesh => new SolidModel(minutes, slip, mesh));

    /// <summary>What every solid model of a connection assumes.</summary>
    public static IReadOnlyList<Message> AssumptionsFor(ConnectionInFire heated)
    {
        bool hasCrossGrain = heated.Joint.Original.Layers.Any(layer =>
            layer is TimberLayer && Math.Abs(double.SinPi(layer.Direction / 180)) > AcrossGrain
        );
        return Notes.ThatApply(
            (true, SolidMessages.SecondOpinion),
            (true, SolidMessages.NoCracks),
            (true, SolidMessages.FirstOrder(InputDeck.Friction)),
            (heated.Joint.Bolts > 0, SolidMessages.NoRopeEffect),
            (hasCrossGrain, SolidMessages.WeakAcrossGrain)
        );
    }

    /// <summary>Writes the input for <c>ccx</c>, which needs no other file.</summary>
    public void WriteDeck(Stream output) => WriteDeck(output, isCautious: false);

    internal void WriteDeck(Stream output, bool isCautious)
    {
        using StreamWriter deck = new(output, leaveOpen: true);
        new InputDeck(this, isCautious, deck).Write();
    }

    private static Attempt<HeatedMesh> Heat(ConnectionInFire heated, double minutes, double slip, Resolution resolution)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(minutes);
        ArgumentOutOfRangeException.ThrowIfZero(slip);
        return SolidJoint
            .Of(heated.Joint, Math.Sign(slip))
            .Then(joint =>
            {
                MeshTemperatures heat = new(heated, joint, minutes);
                return heated.Field.History.Try(() =>
                    MeshWithSymmetry(joint, heat, resolution).Then(mesh => Read(heat, mesh))
                );
            });
    }

    // A plane mirrors the joint only if it mirrors the temperatures too, which a coarse mesh of the whole shows.
    private static Attempt<SolidMesh> MeshWithSymmetry(
        SolidJoint joint,
        MeshTemperatures heat,
        Resolution resolution
    ) =>
        SolidMesh
            .Of(joint, MeshDensity.Of(Resolution.Draft), mirrorsAcross: false, mirrorsThrough: false)
            .Then(whole =>
            {
                bool across = joint.MirrorsAcross && whole.Nodes.All(node => AreAlike(node, node with { Y = -node.Y }));
                bool through =
                    joint.MirrorsThrough && whole.Nodes.All(node => AreAlike(node, node with { Z = -node.Z }));
                return heat.HasMissed
                    ? SolidMessages.OutsideField
                    : SolidMesh.Of(joint, MeshDensity.Of(resolution), across, through);

                bool AreAlike(Node one, Node other) => Math.Abs(heat.At(one) - heat.At(other)) < Asymmetry;
            });

    private static Attempt<HeatedMesh> Read(MeshTemperatures heat, SolidMesh mesh)
    {
        double[] atNodes = [.. mesh.Nodes.Select(heat.At)];
        int?[] ofTimber = [.. mesh.Bricks.Select(brick => brick.Body.IsTimber ? heat.Equivalent(brick) : (int?)null)];
        return heat.HasMissed ? SolidMessages.OutsideField : new HeatedMesh(mesh, atNodes, ofTimber);
    }

    private sealed record HeatedMesh(SolidMesh Mesh, double[] AtNodes, int?[] OfTimber);
}
