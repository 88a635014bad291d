using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>
/// A structural analysis model in N and mm. Places and directions are in the coordinates of the whole model.
/// </summary>
public sealed class AnalysisModel
{
    internal AnalysisModel() { }

    public string Name { get; internal set; } = "";

    /// <summary>The axes that its loads and results call global.</summary>
    public Transform Axes { get; internal set; } = Transform.Identity;

    /// <summary>A plane model that is loaded across its plane.</summary>
    public bool IsGrillage { get; internal set; }

    public List<AnalysisBar> Bars { get; } = [];

    public List<AnalysisNode> Nodes { get; } = [];

    public List<AnalysisSurface> Surfaces { get; } = [];

    public List<ActionCase> Cases { get; } = [];

    public List<ActionCombination> Combinations { get; } = [];

    /// <summary>What could not be read, and so may concern any part of it.</summary>
    public List<Message> FaultMessages { get; } = [];

    /// <summary>The same in English.</summary>
    public IReadOnlyList<string> Faults => FaultMessages.InEnglish();

    /// <summary>What the file leaves open, and how it was taken.</summary>
    public SortedSet<Message> AssumptionMessages { get; } = new(new AssumptionOrder());

    /// <summary>The same in English.</summary>
    public IReadOnlyList<string> Assumptions => AssumptionMessages.InEnglish();

    /// <summary>GlobalIds of the elements whose analytical members could not be read.</summary>
    public HashSet<string> UnreadElements { get; } = [];
}

/// <summary>A member or a connection of an analysis model.</summary>
public abstract class AnalysisItem
{
    private protected AnalysisItem(string name) => Name = name;

    public string Name { get; }

    /// <summary>Why a linear frame cannot stand for it, as in "is curved"; null if it can.</summary>
    public Message? ObstacleMessage { get; internal set; }

    /// <summary>The same in English.</summary>
    public string? Obstacle => ObstacleMessage?.English;
}

/// <summary>A point connection.</summary>
public sealed class AnalysisNode : AnalysisItem
{
    internal AnalysisNode(string name, Transform axes)
        : base(name) => Axes = axes;

    /// <summary>At its place, and turned as its support is.</summary>
    public Transform Axes { get; }

    public Vec3 Place => Axes.Origin;

    public Restraint? Support { get; internal init; }
}

/// <summary>A curve member.</summary>
public sealed class AnalysisBar : AnalysisItem
{
    internal AnalysisBar(string name, Transform axes, double length)
        : base(name) => (Axes, Length) = (axes, length);

    /// <summary>From its start, with x along it.</summary>
    public Transform Axes { get; }

    public double Length { get; }

    /// <summary>If so, its axes are those of its chord.</summary>
    public bool IsCurved { get; internal init; }

    public BarKind Kind { get; internal init; }

    public BarSection Section { get; internal init; } = new();

    public BarMaterial Material { get; internal init; } = new("", null);

    public List<BarJoint> Joints { get; } = [];

    /// <summary>GlobalIds of the physical elements that it stands for.</summary>
    public List<string> Elements { get; } = [];

    public Vec3 PointAt(double at) => Axes.Origin + (Axes.X * at);

    /// <summary>The distance from its start of its point nearest to a place.</summary>
    public double Nearest(Vec3 place) => Math.Clamp((place - Axes.Origin).Dot(Axes.X), 0, Length);
}

/// <summary>A surface member, or a connection along a line or a surface. Only its whereabouts are read.</summary>
public sealed class AnalysisSurface : AnalysisItem
{
    internal AnalysisSurface(string name, Box bounds)
        : base(name) => Bounds = bounds;

    public Box Bounds { get; }

    public List<AnalysisItem> Joined { get; } = [];
}

public enum BarKind
{
    Rigid,
    Pinned,
    TensionOnly,
    CompressionOnly,
}

/// <summary>Stiffnesses along and about three axes: zero is free, and infinity is fixed.</summary>
public sealed record Restraint(Vec3 Along, Vec3 About);

/// <summary>Where a bar meets a node. A node off the bar is an eccentricity.</summary>
/// <param name="Condition">Null where the file gives none.</param>
/// <param name="Axes">Of the condition; null for the bar's own.</param>
public sealed record BarJoint(AnalysisNode Node, double At, Restraint? Condition = null, Transform? Axes = null);

/// <summary>In the bar's axes; null where the file does not tell.</summary>
public sealed record BarSection(
    double? Area = null,
    double? InertiaY = null,
    double? InertiaZ = null,
    double? Torsion = null
)
{
    /// <summary>Its extent along y and z.</summary>
    public (double Width, double Depth)? Size { get; init; }

    /// <summary>Of a solid rectangle, by Saint-Venant.</summary>
    public static double TorsionOf(double width, double depth)
    {
        (double thin, double wide) = (Math.Min(width, depth), Math.Max(width, depth));
        return wide * Math.Pow(thin, 3) * ((1.0 / 3) - (0.21 * thin / wide * (1 - (Math.Pow(thin / wide, 4) / 12))));
    }
}

/// <summary>In MPa and kg/m³; null where the file gives no value that a building material can have.</summary>
public sealed record BarMaterial(
    string Name,
    string? Category,
    double? Modulus = null,
    double? ShearModulus = null,
    double? Density = null
)
{
    /// <summary>The file gives a shear modulus, usable or not.</summary>
    public bool StatesShear { get; init; }
}
