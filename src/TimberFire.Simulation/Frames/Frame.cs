namespace TimberFire.Simulation.Frames;

/// <summary>
/// A linear 3D frame, in N and mm. Each Add returns the index by which loads and results name the part.
/// </summary>
public sealed class Frame
{
    /// <summary>The stiffness of what does not yield at all.</summary>
    public const double Rigid = double.PositiveInfinity;

    internal List<Xyz> Nodes { get; } = [];

    internal List<Beam> Beams { get; } = [];

    internal List<Spring> Springs { get; } = [];

    internal List<Membrane> Membranes { get; } = [];

    internal List<Strut> Struts { get; } = [];

    public int AddNode(Xyz place) => Append(Nodes, place);

    public int AddBeam(Beam beam) => Append(Beams, beam);

    /// <summary>
    /// Resists the sum of its grips' movements: with one grip it is a support, with two opposite ones a link.
    /// </summary>
    public int AddSpring(double stiffness, params Grip[] grips) =>
        stiffness >= 0
            ? Append(Springs, new(stiffness, grips))
            : throw new ArgumentOutOfRangeException(nameof(stiffness), "A spring's stiffness cannot be negative.");

    /// <summary>Holds a node along and about the frame's axes.</summary>
    public void AddSupport(int node, Fixity fixity)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            AddSpring(fixity.Along[axis], new Grip(node, Xyz.Unit(axis)));
            AddSpring(fixity.About[axis], new Grip(node, default, Xyz.Unit(axis)));
        }
    }

    /// <summary>A grip on a point that a rigid arm joins to a node.</summary>
    public Grip GripAt(int node, Xyz point, Xyz direction) =>
        new(node, direction, (point - Nodes[node]).Cross(direction));

    internal int AddMembrane(Membrane membrane) => Append(Membranes, membrane);

    internal int AddStrut(Strut strut) => Append(Struts, strut);

    private static int Append<T>(List<T> list, T item)
    {
        list.Add(item);
        return list.Count - 1;
    }
}

/// <summary>
/// A straight Euler-Bernoulli beam. Its x runs from start to end, and its z lies toward <paramref name="Up"/>.
/// </summary>
public sealed record Beam(int Start, int End, Xyz Up, BeamSection Section)
{
    /// <summary>How it is joined to its start node, in its own axes.</summary>
    public Fixity StartFixity { get; init; } = Fixity.Fixed;

    public Fixity EndFixity { get; init; } = Fixity.Fixed;
}

/// <summary>EA, EI about y and about z, GJ, and the weight in N/mm.</summary>
public sealed record BeamSection(double Axial, double BendingY, double BendingZ, double Torsion, double Weight = 0);

/// <summary>Stiffnesses along and about three axes: zero is free, and <see cref="Frame.Rigid"/> is fixed.</summary>
public readonly record struct Fixity(Xyz Along, Xyz About)
{
    public static Fixity Fixed =>
        new(new(Frame.Rigid, Frame.Rigid, Frame.Rigid), new(Frame.Rigid, Frame.Rigid, Frame.Rigid));

    public static Fixity Pinned => Fixed with { About = default };

    /// <summary>A beam's end that takes torsion but no bending.</summary>
    public static Fixity Hinged => Fixed with { About = new(Frame.Rigid, 0, 0) };
}

/// <summary>What a unit force in a spring exerts on a node.</summary>
public readonly record struct Grip(int Node, Xyz Force, Xyz Moment = default);

internal sealed record Spring(double Stiffness, Grip[] Grips);

/// <summary>
/// A flat isotropic panel in plane stress. Its four nodes go round it, and its x runs from the first to the second.
/// </summary>
internal sealed record Membrane(int[] Nodes, double Thickness, double Modulus, double Poisson);

/// <summary>A pinned bar that takes compression only.</summary>
/// <param name="Axial">EA.</param>
internal sealed record Strut(int Start, int End, double Axial);
