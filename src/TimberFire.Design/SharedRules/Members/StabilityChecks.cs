using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Members;

/// <summary>Stability of a whole member (6.3).</summary>
internal static class StabilityChecks
{
    private static readonly Rule BucklingY = new(
        "buckling-y",
        "Buckling about y",
        "EN 1995-1-1 6.3.2",
        "σ_c,0,d / (k_c,y f_c,0,d) + m_y + k_m m_z ≤ 1"
    );
    private static readonly Rule BucklingZ = new(
        "buckling-z",
        "Buckling about z",
        "EN 1995-1-1 6.3.2",
        "σ_c,0,d / (k_c,z f_c,0,d) + k_m m_y + m_z ≤ 1"
    );

    private static readonly Rule Lateral = new(
        "lateral-buckling",
        "Lateral torsional buckling",
        "EN 1995-1-1 6.3.3",
        "max(m_strong / k_crit, (m_strong / k_crit)² + n_weak) + k_m m_weak ≤ 1, the square only with compression"
    );

    public static void Check(DesignSection s, Forces forces, Worksheet sheet)
    {
        double axial = forces.N < 0 ? Worksheet.Ratio(forces.N, s.Section.Area * s.Compression) : 0;
        double aboutY = Worksheet.Ratio(forces.My, s.Section.ModulusY * s.BendingY);
        double aboutZ = Worksheet.Ratio(forces.Mz, s.Section.ModulusZ * s.BendingZ);
        if (axial > 0 && Math.Max(s.SlendernessY, s.SlendernessZ) > 0.3)
        {
            CheckAxis(
                BucklingY,
                s.BucklingLengthY,
                s.Section.GyrationRadiusY,
                s.SlendernessY,
                s.KcY,
                aboutY + (s.Km * aboutZ)
            );
            CheckAxis(
                BucklingZ,
                s.BucklingLengthZ,
                s.Section.GyrationRadiusZ,
                s.SlendernessZ,
                s.KcZ,
                (s.Km * aboutY) + aboutZ
            );
        }

        (double strong, double weak, double weakKc) = s.StrongAboutY
            ? (aboutY, aboutZ, s.KcZ)
            : (aboutZ, aboutY, s.KcY);
        if (strong > 0 && s.CriticalStress > 0)
        {
            // Eq. 6.33 and 6.35. They leave out the weak axis, whose share of eq. 6.11 is added.
            double tipping = strong / s.Kcrit;
            double ratio =
                (axial > 0 ? Math.Max(tipping, (tipping * tipping) + (axial / weakKc)) : tipping) + (s.Km * weak);
            if (sheet.Offer(Lateral, ratio))
            {
                sheet.Record(
                    new(Lateral, ratio)
                    {
                        Forces = forces,
                        Values =
                        [
                            new("l_ef", s.LateralLength, Length),
                            new("E_0,05", s.Timber.FifthPercentileModulus, Stress),
                            new("σ_m,crit", s.CriticalStress, Stress),
                            new("λ_rel,m", s.BendingSlenderness),
                            new("k_crit", s.Kcrit),
                            new("m_strong", strong),
                            new("m_weak", weak),
                            new("n_weak", axial / weakKc),
                        ],
                    }
                );
            }
        }

        void CheckAxis(Rule rule, double length, double radius, double slenderness, double kc, double bending)
        {
            double ratio = (axial / kc) + bending;
            if (sheet.Offer(rule, ratio))
            {
                sheet.Record(
                    new(rule, ratio)
                    {
                        Forces = forces,
                        Values =
                        [
                            new("L_k", length, Length),
                            new("i", radius, Length),
                            new("E_0,05", s.Timber.FifthPercentileModulus, Stress),
                            new("λ_rel", slenderness),
                            new("k_c", kc),
                            new("σ_c,0,d", axial * s.Compression, Stress),
                            new("f_c,0,d", s.Compression, Stress),
                            new("m_y", aboutY),
                            new("m_z", aboutZ),
                        ],
                    }
                );
            }
        }
    }
}
