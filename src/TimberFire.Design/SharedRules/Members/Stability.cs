using TimberFire.Design.Materials;

namespace TimberFire.Design.SharedRules.Members;

/// <summary>Buckling and lateral torsional buckling factors (6.3).</summary>
internal static class Stability
{
    /// <summary>λ_rel, eq. 6.21 and 6.22.</summary>
    public static double RelativeSlenderness(StrengthClass timber, double bucklingLength, double gyrationRadius) =>
        bucklingLength / gyrationRadius / Math.PI * Math.Sqrt(timber.Compression / timber.FifthPercentileModulus);

    /// <summary>k_c, eq. 6.25 to 6.29.</summary>
    public static double BucklingFactor(StrengthClass timber, double slenderness)
    {
        if (slenderness <= 0.3)
        {
            return 1;
        }

        double straightness = timber.Product == TimberProduct.Solid ? 0.2 : 0.1;
        double k = 0.5 * (1 + (straightness * (slenderness - 0.3)) + (slenderness * slenderness));
        return 1 / (k + Math.Sqrt((k * k) - (slenderness * slenderness)));
    }

    /// <summary>
    /// The worst simple span of table 6.1: a constant moment, or a uniform load on the compressed edge.
    /// </summary>
    public static double DefaultLateralLength(double length, double depth) =>
        Math.Max(length, (0.9 * length) + (2 * depth));

    /// <summary>σ_m,crit of a rectangle bent about its strong axis: eq. 6.32 for softwood, else eq. 6.31.</summary>
    public static double CriticalBendingStress(StrengthClass timber, double width, double depth, double length)
    {
        double modulus = timber.FifthPercentileModulus;
        if (!timber.IsHardwood && timber.Product != TimberProduct.Lvl)
        {
            return 0.78 * width * width * modulus / (depth * length);
        }

        // G_05 is not tabulated. Two thirds of the mean, or E_05/30, lies at or below the declared values.
        double shearModulus = timber.MeanShearModulus * 2 / 3 ?? modulus / 30;
        double weakInertia = depth * width * width * width / 12;
        double torsionConstant = 4 * weakInertia * (1 - (0.63 * width / depth));
        return Math.PI
            * Math.Sqrt(modulus * weakInertia * shearModulus * torsionConstant)
            / (length * width * depth * depth / 6);
    }

    /// <summary>λ_rel,m, eq. 6.30.</summary>
    public static double BendingSlenderness(StrengthClass timber, double criticalStress) =>
        Math.Sqrt(timber.Bending / criticalStress);

    /// <summary>k_crit, eq. 6.34.</summary>
    public static double LateralFactor(double slenderness) =>
        slenderness <= 0.75 ? 1
        : slenderness <= 1.4 ? 1.56 - (0.75 * slenderness)
        : 1 / (slenderness * slenderness);
}
