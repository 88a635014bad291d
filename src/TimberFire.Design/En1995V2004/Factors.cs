using TimberFire.Design.Actions;
using TimberFire.Design.Materials;

namespace TimberFire.Design.En1995V2004;

/// <summary>Modification and partial factors of EN 1995-1-1 sections 2 and 3, and of EN 1995-1-2 section 2.</summary>
internal static class Factors
{
    private static readonly double[] DryKmod = [0.60, 0.70, 0.80, 0.90, 1.10];
    private static readonly double[] WetKmod = [0.50, 0.55, 0.65, 0.70, 0.90];

    /// <summary>Table 3.1, for solid timber, glulam and LVL.</summary>
    public static double Kmod(DesignFactors chosen, int serviceClass, LoadDuration duration) =>
        chosen.Kmod ?? (serviceClass == 3 ? WetKmod : DryKmod)[(int)duration];

    /// <summary>Table 2.3.</summary>
    public static double GammaM(DesignFactors chosen, TimberProduct product) =>
        product switch
        {
            TimberProduct.Solid => chosen.GammaMSolid ?? chosen.GammaM ?? 1.3,
            TimberProduct.Glulam => chosen.GammaMGlulam ?? chosen.GammaM ?? 1.25,
            _ => chosen.GammaMLvl ?? chosen.GammaM ?? 1.2,
        };

    public static double GammaMConnection(DesignFactors chosen) => chosen.GammaMConnection ?? chosen.GammaM ?? 1.3;

    /// <summary>6.1.7(2).</summary>
    public static double Kcr(DesignFactors chosen, TimberProduct product) =>
        chosen.Kcr ?? (product == TimberProduct.Lvl ? 1 : 0.67);

    /// <summary>EN 1995-1-2 2.4.2(3).</summary>
    public static double EtaFi(DesignFactors chosen) => chosen.EtaFi ?? 0.6;

    /// <summary>EN 1995-1-2 table 2.1.</summary>
    public static double Kfi(DesignFactors chosen, TimberProduct product) =>
        chosen.Kfi
        ?? product switch
        {
            TimberProduct.Solid => 1.25,
            TimberProduct.Glulam => 1.15,
            _ => 1.10,
        };

    /// <summary>k_h in bending, eq. 3.1 to 3.3.</summary>
    public static double SizeInBending(StrengthClass timber, double depth) =>
        timber.Product switch
        {
            TimberProduct.Solid => timber.Density <= 700 ? Math.Clamp(Math.Pow(150 / depth, 0.2), 1, 1.3) : 1,
            TimberProduct.Glulam => Math.Clamp(Math.Pow(600 / depth, 0.1), 1, 1.1),
            _ => Math.Min(LvlSizeEffect(timber, 300 / depth), 1.2),
        };

    /// <summary>k_h of the larger side, or k_l for LVL (eq. 3.4).</summary>
    public static double SizeInTension(StrengthClass timber, double largerSide, double length) =>
        timber.Product == TimberProduct.Lvl
            ? Math.Min(Math.Sqrt(LvlSizeEffect(timber, 3000 / length)), 1.1)
            : SizeInBending(timber, largerSide);

    // The maker declares the exponent: 0.12 for Kerto. Other LVL takes the worse of that and 0.15.
    private static double LvlSizeEffect(StrengthClass timber, double ratio) =>
        Math.Pow(ratio, ratio >= 1 || timber.Name.StartsWith("Kerto", StringComparison.Ordinal) ? 0.12 : 0.15);
}
