using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.Editions.En1995V2004;

/// <summary>Eq. 8.4.</summary>
internal sealed class SoftwoodSplitting : SplittingRule
{
    public override Rule Rule { get; } =
        new(
            "splitting",
            "Splitting",
            "EN 1995-1-1 8.1.4",
            "F_v,Ed ≤ F_90,Rk k_mod / γ_M, F_90,Rk = 14 b √(h_e / (1 − h_e / h))"
        );

    public override double? Factor(
        TimberLayer timber,
        double depth,
        double loadedDepth,
        double endDistance,
        Worksheet sheet
    )
    {
        if (timber.Material is { IsHardwood: true } or { Product: TimberProduct.Lvl })
        {
            sheet.Assume(SoftwoodSplittingMessages.WrittenForSoftwood);
        }

        return 14;
    }
}
