using TimberFire.Bim.Recognition;
using TimberFire.Bim.Results;
using TimberFire.Ifc.Geometry;

namespace TimberFire.Bim.Loading.Estimate;

/// <summary>A place where one element could carry a bar.</summary>
/// <param name="Carrier">Null for ground that the model does not show.</param>
/// <param name="Point">Where the load enters the carrier.</param>
/// <param name="At">Where the bar is held, from its start.</param>
internal sealed record Contact(Bar Bar, Part? Carrier, SupportKind Kind, Vec3 Point, double At)
{
    /// <summary>The carrier, if it is timber.</summary>
    public Bar? On { get; init; }

    /// <summary>It counts only if the bar cannot do without it.</summary>
    public bool IsDoubtful { get; init; }

    /// <summary>
    /// The carrier is sheathing or decking, which passes a load on to whatever timber lies behind it.
    /// </summary>
    public bool IsOnBoard { get; init; }

    /// <summary>Between the bar's end and what it ends at.</summary>
    public double Gap { get; init; }

    /// <summary>Of the area in contact, along the bar or an upright bar's depth.</summary>
    public double Length { get; init; }

    public double Width { get; init; }

    /// <summary>It runs a long way under or beside the bar, or is one point of such a run.</summary>
    public bool IsContinuous { get; init; }

    /// <summary>The fasteners in the bar.</summary>
    public FoundConnection? Connection { get; init; }

    /// <summary>The fasteners in the carrier.</summary>
    public FoundConnection? CarrierConnection { get; init; }

    /// <summary>A hinge within a plane frame, which passes level forces too.</summary>
    public bool IsPin { get; init; }

    /// <summary>A pin between two bars that each have a support there, so that it passes only level force.</summary>
    public bool IsLevel { get; init; }

    /// <summary>Set once the bar is solved.</summary>
    public Reaction Reaction { get; set; }

    /// <summary>It is too small to be a seat.</summary>
    public bool IsEdge => Kind == SupportKind.Rests && !IsContinuous && Math.Min(Length, Width) < BearingAreas.Shortest;

    public string CarrierName => Carrier?.Name ?? EstimateMessages.NameOfGround;

    /// <summary>Where it lies along either of its two bars.</summary>
    public double PositionOn(Bar bar) =>
        bar == Bar ? At
        : IsPin ? bar.Along(Point)
        : bar.Plumb(Point);

    public bool Equals(Contact? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}
