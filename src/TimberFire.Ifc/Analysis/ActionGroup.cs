using TimberFire.Ifc.Geometry;
using TimberFire.Messages;

namespace TimberFire.Ifc.Analysis;

/// <summary>A load case or combination, with the results that the file has for it.</summary>
internal abstract class ActionGroup(string name)
{
    public string Name { get; } = name;

    public Dictionary<AnalysisItem, List<ResultSample>> Results { get; } = [];

    /// <summary>False if its results may not be scaled and added.</summary>
    public bool IsLinear { get; set; } = true;
}

/// <param name="type">As in PERMANENT_G.</param>
/// <param name="source">As in SNOW_S.</param>
internal sealed class ActionCase(string name, string? type, string? source) : ActionGroup(name)
{
    public string? Type { get; } = type;

    public string? Source { get; } = source;

    /// <summary>Multiplies each member's weight.</summary>
    public Vec3 SelfWeight { get; set; }

    /// <summary>With the coefficients of the case and its groups applied.</summary>
    public List<ItemAction> Actions { get; } = [];

    public bool IsEmpty => Actions.Count == 0 && SelfWeight == default && Results.Count == 0;
}

/// <param name="purpose">As in ULS.</param>
internal sealed class ActionCombination(string name, string purpose) : ActionGroup(name)
{
    public string Purpose { get; } = purpose;

    public List<(ActionCase Case, double Factor)> Terms { get; } = [];
}

internal abstract record ItemAction(AnalysisItem On);

/// <param name="At">From a bar's start.</param>
internal sealed record PointAction(AnalysisItem On, double At, Vec3 Force, Vec3 Moment) : ItemAction(On);

/// <summary>For each mm of a bar's true length, varying linearly.</summary>
internal sealed record LineAction(AnalysisItem On, double From, double To, Vec3 AtFrom, Vec3 AtTo) : ItemAction(On);

/// <summary>One that a frame cannot take.</summary>
/// <param name="WhatMessage">As in AnalysisMessages.PlanarLoad.</param>
internal sealed record OtherAction(AnalysisItem On, Message WhatMessage) : ItemAction(On)
{
    /// <summary>What it is, in English.</summary>
    public string What => WhatMessage.English;
}

/// <summary>A result with its components as written, since exporters differ in their axes and signs.</summary>
internal sealed record ResultSample(double At, Vec3 Force, Vec3 Moment, bool IsLocal);
