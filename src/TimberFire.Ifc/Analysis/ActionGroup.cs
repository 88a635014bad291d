using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>A load case or combination, with the results that the file has for it.</summary>
public abstract class ActionGroup
{
    private protected ActionGroup(string name) => Name = name;

    public string Name { get; }

    public Dictionary<AnalysisItem, List<ResultSample>> Results { get; } = [];

    /// <summary>False if its results may not be scaled and added.</summary>
    public bool IsLinear { get; internal set; } = true;
}

/// <summary>A load case.</summary>
public sealed class ActionCase : ActionGroup
{
    internal ActionCase(string name, string? type, string? source)
        : base(name) => (Type, Source) = (type, source);

    /// <summary>As in PERMANENT_G.</summary>
    public string? Type { get; }

    /// <summary>As in SNOW_S.</summary>
    public string? Source { get; }

    /// <summary>Multiplies each member's weight.</summary>
    public Vec3 SelfWeight { get; internal set; }

    /// <summary>With the coefficients of the case and its groups applied.</summary>
    public List<ItemAction> Actions { get; } = [];

    public bool IsEmpty => Actions.Count == 0 && SelfWeight == default && Results.Count == 0;
}

/// <summary>A load combination.</summary>
public sealed class ActionCombination : ActionGroup
{
    internal ActionCombination(string name, string purpose)
        : base(name) => Purpose = purpose;

    /// <summary>As in ULS.</summary>
    public string Purpose { get; }

    public List<(ActionCase Case, double Factor)> Terms { get; } = [];
}

public abstract record ItemAction(AnalysisItem On);

/// <param name="At">From a bar's start.</param>
public sealed record PointAction(AnalysisItem On, double At, Vec3 Force, Vec3 Moment) : ItemAction(On);

/// <summary>For each mm of a bar's true length, varying linearly.</summary>
public sealed record LineAction(AnalysisItem On, double From, double To, Vec3 AtFrom, Vec3 AtTo) : ItemAction(On);

/// <summary>One that a frame cannot take.</summary>
/// <param name="WhatMessage">As in "a planar load".</param>
public sealed record OtherAction(AnalysisItem On, Message WhatMessage) : ItemAction(On)
{
    /// <summary>What it is, in English.</summary>
    public string What => WhatMessage.English;
}

/// <summary>A result with its components as written, since exporters differ in their axes and signs.</summary>
public sealed record ResultSample(double At, Vec3 Force, Vec3 Moment, bool IsLocal);
