using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Materials;
using TimberFire.Design.Members;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Members;

/// <summary>Checks at a support: a notch (6.5.2) and bearing across the grain (6.1.5).</summary>
internal static class SupportChecks
{
    /// <summary>In mm at each side: half the code's 30, as a cautious value where LVL bears on its edge.</summary>
    private const double SpreadInLvlEdge = 15;

    private static readonly Rule NotchRule = new(
        "notch",
        "Notch at a support",
        "EN 1995-1-1 6.5.2",
        "τ_d = 1.5 V / (k_cr b h_ef) ≤ k_v f_v,d"
    );
    private static readonly Rule BearingRule = new(
        "bearing",
        "Bearing across the grain",
        "EN 1995-1-1 6.1.5",
        "σ_c,90,d = F / (b l_ef) ≤ k_c,90 f_c,90,d"
    );

    /// <summary>k_v, eq. 6.62 and 6.63.</summary>
    public static double NotchFactor(
        TimberProduct product,
        double depth,
        double remainingDepth,
        double distance,
        double slope
    )
    {
        double kn = product switch
        {
            TimberProduct.Solid => 5,
            TimberProduct.Glulam => 6.5,
            _ => 4.5,
        };
        double alpha = remainingDepth / depth;
        double shape =
            Math.Sqrt(alpha * (1 - alpha)) + (0.8 * distance / depth * Math.Sqrt((1 / alpha) - (alpha * alpha)));
        return Math.Min(1, kn * (1 + (1.1 * Math.Pow(slope, 1.5) / Math.Sqrt(depth))) / (Math.Sqrt(depth) * shape));
    }

    public static void CheckNotch(DesignSection s, Notch notch, Forces forces, Worksheet sheet)
    {
        double depth = s.Section.Depth;
        double remaining = notch.RemainingDepth - (s.Member.Section.Depth - depth);
        double kv =
            notch.OnSupportSide && remaining > 0
                ? NotchFactor(s.Timber.Product, depth, remaining, notch.Distance, notch.Slope)
                : 1;
        double strength = kv * s.ShearZ;
        double ratio = Worksheet.Ratio(1.5 * forces.Vz, s.Kcr * s.Section.Width * remaining * strength);
        if (forces.Vz != 0 && sheet.Offer(NotchRule, ratio))
        {
            sheet.Record(
                SectionChecks.Stressed(
                    NotchRule,
                    s,
                    forces,
                    new("τ_d", ratio * strength, Stress),
                    new("k_v f_v,d", strength, Stress),
                    [
                        new("V", forces.Vz, Force),
                        new("h_ef", remaining, Length),
                        new("x", notch.Distance, Length),
                        new("i", notch.Slope),
                        new("k_v", kv),
                        new("k_cr", s.Kcr),
                        new("f_v,k", s.ShearZ / s.Factor, Stress),
                    ]
                )
            );
        }
    }

    public static void CheckBearing(DesignSection s, Bearing bearing, Forces forces, Worksheet sheet)
    {
        double widestSpread = s.Timber.Product == TimberProduct.Lvl && !s.LiesFlat ? SpreadInLvlEdge : 30;
        double spread = Math.Min(widestSpread, Math.Min(bearing.Length, (bearing.ClearDistance ?? 0) / 2));
        double length = bearing.Length + spread + Math.Min(spread, bearing.Overhang);
        double kc90 =
            s.Timber.IsHardwood || !(bearing.ClearDistance >= 2 * s.Section.Depth)
                ? 1
                : s.Timber.Product switch
                {
                    TimberProduct.Solid => bearing.IsContinuous ? 1.25 : 1.5,
                    TimberProduct.Glulam when bearing.IsContinuous => 1.5,
                    TimberProduct.Glulam when bearing.Length <= 400 => 1.75,
                    _ => 1,
                };
        if (kc90 > 1 && !bearing.IsContinuous)
        {
            sheet.Assume(MemberMessages.DiscreteSupports);
        }

        double across = (s.LiesFlat ? s.Timber.FlatwiseCompressionAcross : null) ?? s.Timber.CompressionAcross;
        double width = Math.Min(s.Section.Width, bearing.Width ?? s.Section.Width);
        double stress = bearing.Force / (width * length);
        double strength = kc90 * s.Factor * across;
        if (sheet.Offer(BearingRule, stress / strength))
        {
            sheet.Record(
                SectionChecks.Stressed(
                    BearingRule,
                    s,
                    forces,
                    new("σ_c,90,d", stress, Stress),
                    new("k_c,90 f_c,90,d", strength, Stress),
                    [
                        new("F", bearing.Force, Force),
                        new("b", width, Length),
                        new("l_ef", length, Length),
                        new("k_c,90", kc90),
                        new("f_c,90,k", across, Stress),
                    ]
                )
            );
        }
    }
}
