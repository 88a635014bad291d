using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>A member or a connection of an analysis model.</summary>
public abstract class AnalysisItem
{
    private protected AnalysisItem(string name) => Name = name;

    public string Name { get; }

    /// <summary>Why a linear frame cannot stand for it, as in "is curved"; null if it can.</summary>
    public Message? ObstacleMessage { get; internal set; }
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

/// <summary>A surface member, or a connection along a line or a surface. Only its whereabouts are read.</summary>
public sealed class AnalysisSurface : AnalysisItem
{
    internal AnalysisSurface(string name, Box bounds)
        : base(name) => Bounds = bounds;

    public Box Bounds { get; }

    public IReadOnlyList<AnalysisItem> Joined => JoinedList;

    internal List<AnalysisItem> JoinedList { get; } = [];
}

/// <summary>Stiffnesses along and about three axes: zero is free, and infinity is fixed.</summary>
public sealed class Restraint
{
    internal Restraint(Vec3 along, Vec3 about) => (Along, About) = (along, about);

    public Vec3 Along { get; }

    public Vec3 About { get; }
}
