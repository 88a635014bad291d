using TimberFire.Ifc.Geometry;

namespace TimberFire.Ifc.Analysis;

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

    public BarSection Section { get; internal init; } = BarSection.Unknown;

    public BarMaterial Material { get; internal init; } = BarMaterial.Unknown;

    public IReadOnlyList<BarJoint> Joints => JointList;

    /// <summary>GlobalIds of the physical elements that it stands for.</summary>
    public IReadOnlyList<string> Elements => ElementList;

    internal List<BarJoint> JointList { get; } = [];

    internal List<string> ElementList { get; } = [];

    public Vec3 PointAt(double at) => Axes.Origin + (Axes.X * at);

    /// <summary>The distance from its start of its point nearest to a place.</summary>
    internal double Nearest(Vec3 place) => Math.Clamp((place - Axes.Origin).Dot(Axes.X), 0, Length);
}

public enum BarKind
{
    Rigid,
    Pinned,
    TensionOnly,
    CompressionOnly,
}

/// <summary>Where a bar meets a node. A node off the bar is an eccentricity.</summary>
public sealed class BarJoint
{
    internal BarJoint(AnalysisNode node, double at, Restraint? condition = null, Transform? axes = null) =>
        (Node, At, Condition, Axes) = (node, at, condition, axes);

    public AnalysisNode Node { get; }

    /// <summary>From the bar's start.</summary>
    public double At { get; }

    /// <summary>Null where the file gives none.</summary>
    public Restraint? Condition { get; }

    /// <summary>Of the condition; null for the bar's own.</summary>
    public Transform? Axes { get; }
}
