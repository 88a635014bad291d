using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>A load on one item, in the coordinates of the whole model.</summary>
public abstract class ItemAction
{
    private protected ItemAction(AnalysisItem on) => On = on;

    public AnalysisItem On { get; }
}

/// <summary>A force and a moment on a node, or at one place on a bar.</summary>
public sealed class PointAction : ItemAction
{
    internal PointAction(AnalysisItem on, double at, Vec3 force, Vec3 moment)
        : base(on) => (At, Force, Moment) = (at, force, moment);

    /// <summary>From a bar's start.</summary>
    public double At { get; }

    public Vec3 Force { get; }

    public Vec3 Moment { get; }
}

/// <summary>A force for each mm of a bar's true length, varying linearly between two places on it.</summary>
public sealed class LineAction : ItemAction
{
    internal LineAction(AnalysisItem on, double from, double to, Vec3 atFrom, Vec3 atTo)
        : base(on) => (From, To, AtFrom, AtTo) = (from, to, atFrom, atTo);

    public double From { get; }

    public double To { get; }

    public Vec3 AtFrom { get; }

    public Vec3 AtTo { get; }
}

/// <summary>One that a frame cannot take.</summary>
public sealed class OtherAction : ItemAction
{
    internal OtherAction(AnalysisItem on, Message what)
        : base(on) => WhatMessage = what;

    /// <summary>As in "a planar load".</summary>
    public Message WhatMessage { get; }
}
