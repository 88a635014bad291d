using TimberFire.Design.Checks;

namespace TimberFire.Design.Members;

public sealed record MemberAssessment : Assessment
{
    /// <summary>Null where the member could not be checked.</summary>
    public MemberResistances? Resistances { get; init; }

    /// <summary>What is left at the required time of fire.</summary>
    public Section? ResidualSection { get; init; }

    /// <summary>
    /// From the start of the fire to beyond failure, with the required time and the time of failure. It is calculated
    /// as it is read.
    /// </summary>
    public IEnumerable<FireState> FireCurve { get; init; } = [];
}

/// <summary>A member after some minutes of fire, with the depth in mm that each face has lost.</summary>
public readonly record struct FireState(
    double Time,
    double Utilization,
    double Top,
    double Bottom,
    double Left,
    double Right
);

/// <summary>
/// Design resistances to each force alone, in N and N·mm, at the k_mod given. Tension is on the net section;
/// compression and bending include buckling.
/// </summary>
public sealed record MemberResistances(
    double Kmod,
    double Tension,
    double Compression,
    double Shear,
    double Torsion,
    double BendingY,
    double BendingZ
);
