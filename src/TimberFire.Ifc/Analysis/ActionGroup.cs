using TimberFire.Ifc.Geometry;

namespace TimberFire.Ifc.Analysis;

/// <summary>A load case or combination, with the results that the file has for it.</summary>
public abstract class ActionGroup
{
    private protected ActionGroup(string name) => Name = name;

    public string Name { get; }

    /// <summary>Those of a bar are in their order along it.</summary>
    public IReadOnlyDictionary<AnalysisItem, IReadOnlyList<ResultSample>> Results => ResultsByItem;

    /// <summary>False if its results may not be scaled and added.</summary>
    public bool IsLinear { get; internal set; } = true;

    internal Dictionary<AnalysisItem, IReadOnlyList<ResultSample>> ResultsByItem { get; } = [];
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
    public IReadOnlyList<ItemAction> Actions => ActionList;

    public bool IsEmpty => Actions.Count == 0 && SelfWeight == default && Results.Count == 0;

    internal List<ItemAction> ActionList { get; } = [];
}

/// <summary>A load combination.</summary>
public sealed class ActionCombination : ActionGroup
{
    internal ActionCombination(string name, string purpose)
        : base(name) => Purpose = purpose;

    /// <summary>As in ULS.</summary>
    public string Purpose { get; }

    public IReadOnlyList<(ActionCase Case, double Factor)> Terms => TermList;

    internal List<(ActionCase Case, double Factor)> TermList { get; } = [];
}

/// <summary>A result with its components as written, since exporters differ in their axes and signs.</summary>
public sealed class ResultSample
{
    internal ResultSample(double at, Vec3 force, Vec3 moment, bool isLocal) =>
        (At, Force, Moment, IsLocal) = (at, force, moment, isLocal);

    /// <summary>From a bar's start.</summary>
    public double At { get; }

    public Vec3 Force { get; }

    public Vec3 Moment { get; }

    /// <summary>The file says that it is in the item's own axes.</summary>
    public bool IsLocal { get; }
}
