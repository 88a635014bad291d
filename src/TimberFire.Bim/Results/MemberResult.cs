using TimberFire.Design.Checks;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Messages;

namespace TimberFire.Bim.Results;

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

    /// <summary>Where its strength class came from.</summary>
    public Message? ClassSourceMessage { get; init; }

    /// <summary><see cref="ClassSourceMessage"/> in English.</summary>
    public string? ClassSource
    {
        get => ClassSourceMessage?.English;
        init => ClassSourceMessage = value is null ? null : Message.Verbatim(value);
    }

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
