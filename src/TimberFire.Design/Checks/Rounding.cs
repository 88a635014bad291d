namespace TimberFire.Design.Checks;

/// <summary>Allowances for floating-point error. Each is far below anything that a report shows.</summary>
internal static class Rounding
{
    /// <summary>
    /// Two ratios that differ by less are a tie, so the first is kept whatever the order of the sums.
    /// </summary>
    public const double Tie = 1e-12;

    /// <summary>A value that was calculated to lie on a limit may miss it by this much, and still meets it.</summary>
    public const double AtLimit = 1e-9;

    /// <summary>
    /// What turning axes or taking a difference leaves of a force, length or time that should be zero.
    /// </summary>
    public const double Residue = 1e-6;
}
