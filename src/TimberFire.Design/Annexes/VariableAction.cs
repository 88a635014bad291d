using TimberFire.Design.Actions;

namespace TimberFire.Design.Annexes;

/// <summary>How long a variable action lasts, and its factors ψ_0, ψ_1 and ψ_2 (EN 1990 table A1.1).</summary>
internal readonly record struct VariableAction(
    LoadDuration Duration,
    double Combination,
    double Frequent,
    double QuasiPermanent
)
{
    /// <summary>
    /// Where it leads in fire: the frequent value, the higher of the two national choices (eq. 6.11b).
    /// </summary>
    public double LeadingInFire { get; init; } = Frequent;
}
