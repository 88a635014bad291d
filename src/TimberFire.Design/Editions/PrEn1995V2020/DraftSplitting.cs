using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>Eq. 4.95 to 4.100.</summary>
internal sealed class DraftSplitting : SplittingRule
{
    public override Rule Rule { get; } =
        new(
            "splitting",
            "Splitting",
            $"{Edition2020.Source} eq. 4.95",
            "F_v,Ed ≤ F_90,Rk k_mod / γ_M, F_90,Rk = k_red (0.05 ρ_k + 2) k_n b √(h_e / (1 − h_e / h)), "
                + "halved if a_3 < h_e; k_red = 0.6 solid, 0.8 glulam, 1 LVL"
        );

    /// <summary>k_n,1: connections between one and eight depths apart weaken each other.</summary>
    public static double NeighbourFactor(Neighbours others, double depth)
    {
        double apart = others.Distance / depth;
        return double.Lerp(1, Math.Sqrt(1.0 / others.Count), Math.Clamp(Math.Min(apart - 1, (8 - apart) / 2), 0, 1));
    }

    public override double? Factor(
        TimberLayer timber,
        double depth,
        double loadedDepth,
        double endDistance,
        Worksheet sheet
    )
    {
        if (loadedDepth / depth >= 0.7)
        {
            sheet.Assume(DraftMessages.NoSplittingCheck);
            return null;
        }

        if (timber.Neighbours is null)
        {
            sheet.Assume(DraftMessages.NoNeighbours);
        }

        double product = timber.Material!.Product switch
        {
            TimberProduct.Solid => 0.6,
            TimberProduct.Glulam => 0.8,
            _ => 1,
        };
        return product
            * ((0.05 * timber.Material.Density) + 2)
            * (endDistance >= loadedDepth ? 1 : 0.5)
            * (timber.Neighbours is null ? 1 : NeighbourFactor(timber.Neighbours, depth));
    }
}
