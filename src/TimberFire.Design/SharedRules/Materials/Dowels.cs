using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;

namespace TimberFire.Design.SharedRules.Materials;

/// <summary>Properties of bolts and dowels in timber (8.5 and 8.6). Angles are in degrees to the grain.</summary>
internal static class Dowels
{
    /// <summary>M_y,Rk, eq. 8.30.</summary>
    public static double YieldMoment(double tensileStrength, double diameter) =>
        0.3 * tensileStrength * Math.Pow(diameter, 2.6);

    /// <summary>f_h,α,k, eq. 8.31 to 8.33.</summary>
    public static double Embedment(StrengthClass timber, double diameter, double angle)
    {
        double k90 =
            (
                timber.Product == TimberProduct.Lvl ? 1.30
                : timber.IsHardwood ? 0.90
                : 1.35
            ) + (0.015 * diameter);
        double sine = double.SinPi(angle / 180);
        return 0.082 * (1 - (0.01 * diameter)) * timber.Density / (1 + ((k90 - 1) * sine * sine));
    }

    /// <summary>n_ef of a row: eq. 8.34 along the grain, n across it, and linear between (8.5.1.1(6)).</summary>
    public static double EffectiveNumber(int count, double spacing, double diameter, double angle)
    {
        double along =
            count == 1 ? 1 : Math.Min(count, Math.Pow(count, 0.9) * Math.Pow(spacing / (13 * diameter), 0.25));
        return along + ((count - along) * Angles.Acute(angle) / 90);
    }

    /// <summary>What a washer bears on timber before it sinks in (8.5.2(2)).</summary>
    public static double WasherCapacity(StrengthClass timber, double washerDiameter, double holeDiameter) =>
        3
        * (timber.FlatwiseCompressionAcross ?? timber.CompressionAcross)
        * Math.PI
        / 4
        * Math.Max(0, (washerDiameter * washerDiameter) - (holeDiameter * holeDiameter));

    /// <summary>
    /// A_s of a metric coarse thread. It is 0.71 to 0.80 of the shank from M6 to M30; this stays just under ISO 898-1.
    /// </summary>
    public static double StressArea(double diameter) =>
        Math.PI
        / 4
        * diameter
        * diameter
        * (
            diameter >= 16 ? 0.755
            : diameter >= 10 ? 0.735
            : 0.71
        );

    /// <summary>K_ser, table 7.1.</summary>
    public static double SlipModulus(double meanDensity, double diameter) => Math.Pow(meanDensity, 1.5) * diameter / 23;
}
