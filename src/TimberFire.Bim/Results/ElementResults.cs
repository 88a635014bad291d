using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Results;

public enum ForceSource
{
    None,
    Table,
    Model,
    Analysis,
    Estimate,
}

public enum MemberShape
{
    /// <summary>The solid is missing or cannot be read.</summary>
    Unknown,
    Rectangular,
    Round,

    /// <summary>Tapered, curved or stepped.</summary>
    Varying,

    /// <summary>Built up from parts, hollow or profiled.</summary>
    BuiltUp,
}

/// <summary>What members and connections have in common.</summary>
public abstract record ElementResult
{
    public required string Name { get; init; }

    public string? Storey { get; init; }

    public ForceSource ForceSource { get; init; }

    /// <summary>In a model, all its rows of forces; none for a connection that takes the end forces of its members.</summary>
    public IReadOnlyList<Forces> Forces { get; init; } = [];

    /// <summary>Where each input that a model's element was given came from, by its key in the project file.</summary>
    public IReadOnlyDictionary<string, string> InputSources { get; init; } =
        System.Collections.ObjectModel.ReadOnlyDictionary<string, string>.Empty;

    /// <summary>
    /// Its own axes in the model. A member's start at the centre of its first section; a connection's
    /// at the group's centre, with z along the fasteners.
    /// </summary>
    public Transform? Placement { get; init; }

    /// <summary>A member's GlobalId or a connection's id; the name of a member that is not from a model.</summary>
    public abstract string Key { get; }

    public abstract Assessment Outcome { get; }
}

/// <summary>A timber member and its checks; lengths in mm.</summary>
public sealed record MemberResult : ElementResult
{
    /// <summary>Null for a member that is not from a model.</summary>
    public string? GlobalId { get; init; }

    public string? Tag { get; init; }

    public string? IfcClass { get; init; }

    /// <summary>The model's names of its materials.</summary>
    public string? Material { get; init; }

    /// <summary>Null if the model does not tell.</summary>
    public StrengthClass? StrengthClass { get; init; }

    public string? ClassSource { get; init; }

    public MemberShape Shape { get; init; }

    /// <summary>For a shape that is not checked, the outer sizes of its largest section.</summary>
    public Section? Section { get; init; }

    public double? Length { get; init; }

    /// <summary>What was checked; null where class or shape allowed no check.</summary>
    public Member? Member { get; init; }

    public required MemberAssessment Assessment { get; init; }

    /// <summary>Null unless an estimate was tried for it.</summary>
    public LoadPath? LoadPath { get; init; }

    /// <summary>The highest utilization of its connections.</summary>
    public double? ConnectionUtilization { get; init; }

    public override string Key => GlobalId ?? Name;

    public override Assessment Outcome => Assessment;
}

/// <summary>A connection and its checks.</summary>
public sealed partial record ConnectionResult : ElementResult
{
    /// <summary>The same in every run on the same model.</summary>
    public required string Id { get; init; }

    /// <summary>GlobalIds of its timber members.</summary>
    public IReadOnlyList<string> Members { get; init; } = [];

    /// <summary>GlobalIds of its fastener elements; one element may hold many fasteners.</summary>
    public IReadOnlyList<string> Fasteners { get; init; } = [];

    /// <summary>The GlobalId of the element that each layer belongs to.</summary>
    public IReadOnlyList<string> LayerElements { get; init; } = [];

    public required Connection Connection { get; init; }

    public required ConnectionAssessment Assessment { get; init; }

    /// <summary>What it was checked under.</summary>
    internal IReadOnlyList<ConnectionLoad> Loads { get; init; } = [];

    public override string Key => Id;

    public override Assessment Outcome => Assessment;
}
