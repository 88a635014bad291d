using TimberFire.Design.Materials;

namespace TimberFire.Design.SharedRules.Materials;

/// <summary>How strength depends on size (EN 1995-1-1 3.2 to 3.4).</summary>
internal static class SizeFactors
{
    /// <summary>k_h in bending, eq. 3.1 to 3.3.</summary>
    public static double InBending(StrengthClass timber, double depth) =>
        timber.Product switch
        {
            TimberProduct.Solid => timber.Density <= 700 ? Math.Clamp(Math.Pow(150 / depth, 0.2), 1, 1.3) : 1,
            TimberProduct.Glulam => Math.Clamp(Math.Pow(600 / depth, 0.1), 1, 1.1),
            _ => Math.Min(LvlSizeEffect(timber, 300 / depth), 1.2),
        };

    /// <summary>k_h of the larger side, or k_l for LVL (eq. 3.4).</summary>
    public static double InTension(StrengthClass timber, double largerSide, double length) =>
        timber.Product == TimberProduct.Lvl
            ? Math.Min(Math.Sqrt(LvlSizeEffect(timber, 3000 / length)), 1.1)
            : InBending(timber, largerSide);

    // The maker declares the exponent: 0.12 for Kerto. Other LVL takes the worse of that and 0.15.
    private static double LvlSizeEffect(StrengthClass timber, double ratio) =>
        Math.Pow(ratio, ratio >= 1 || timber.Name.StartsWith("Kerto", StringComparison.Ordinal) ? 0.12 : 0.15);
}
