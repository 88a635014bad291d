using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Members;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Members;

/// <summary>Strength of a cross-section (6.1 and 6.2).</summary>
internal static class SectionChecks
{
    private static readonly Rule Tension = new(
        "tension",
        "Tension on the net section",
        "EN 1995-1-1 6.1.2",
        "σ_t,0,d = N / A_net ≤ f_t,0,d"
    );
    private static readonly Rule Compression = new(
        "compression",
        "Compression",
        "EN 1995-1-1 6.1.4",
        "σ_c,0,d = N / A ≤ f_c,0,d"
    );
    private static readonly Rule Bending = new(
        "bending",
        "Bending",
        "EN 1995-1-1 6.1.6",
        "m = max(m_y + k_m m_z, k_m m_y + m_z) ≤ 1, m_y = M_y / (W_y f_m,y,d)"
    );
    private static readonly Rule Shear = new(
        "shear",
        "Shear",
        "EN 1995-1-1 6.1.7",
        "τ_d = k_τ √(V_y² + V_z²) / (k_cr A) ≤ f_v,d"
    );
    private static readonly Rule Torsion = new(
        "torsion",
        "Torsion",
        "EN 1995-1-1 6.1.8",
        "τ_tor,d = M_t / W_t ≤ k_shape f_v,d"
    );
    private static readonly Rule ShearTorsion = new(
        "shear-torsion",
        "Shear with torsion",
        "EN 1995-1-1 6.1.8, German annex",
        "τ_tor,d / (k_shape f_v,d) + (τ_d / f_v,d)² ≤ 1"
    );
    private static readonly Rule TensionBending = new(
        "tension-bending",
        "Bending with tension",
        "EN 1995-1-1 6.2.3",
        "σ_t,0,d / f_t,0,d + m ≤ 1"
    );
    private static readonly Rule CompressionBending = new(
        "compression-bending",
        "Bending with compression",
        "EN 1995-1-1 6.2.4",
        "(σ_c,0,d / f_c,0,d)² + m ≤ 1"
    );
    private static readonly Rule NetSection = new(
        "net-section",
        "Stress at holes and cuts",
        "EN 1995-1-1 5.2, 6.2",
        "n + m ≤ 1 on the net section, n squared where compression meets bending"
    );
    private static readonly Rule NetShear = new(
        "net-shear",
        "Shear at slots and cuts",
        "EN 1995-1-1 5.2, 6.1.7",
        "τ_d = k_τ √(V_y² + V_z²) / (k_cr A_v) ≤ f_v,d"
    );

    public static void Check(DesignSection s, Forces forces, Worksheet sheet)
    {
        double axial =
            forces.N > 0 ? CheckTension(s, forces, sheet)
            : forces.N < 0 ? CheckCompression(s, forces, sheet)
            : 0;
        if (forces.My != 0 || forces.Mz != 0)
        {
            double bending = CheckBending(s, forces, sheet);
            Rule rule = forces.N > 0 ? TensionBending : CompressionBending;
            double ratio = (forces.N > 0 ? axial : axial * axial) + bending;
            if (forces.N != 0 && sheet.Offer(rule, ratio))
            {
                sheet.Record(
                    new(rule, ratio)
                    {
                        Forces = forces,
                        Values =
                        [
                            new(forces.N > 0 ? "σ_t,0,d / f_t,0,d" : "σ_c,0,d / f_c,0,d", axial),
                            new("m", bending),
                        ],
                    }
                );
            }
        }

        double shear = CheckShear(Shear, s, forces, new("A", s.Section.Area, Area), sheet);
        if (forces.Mt != 0)
        {
            double torsion = CheckTorsion(s, forces, sheet);
            double ratio = torsion + (shear * shear);
            if (shear > 0 && sheet.Offer(ShearTorsion, ratio))
            {
                sheet.Record(
                    new(ShearTorsion, ratio)
                    {
                        Forces = forces,
                        Values = [new("τ_tor,d / (k_shape f_v,d)", torsion), new("τ_d / f_v,d", shear)],
                    }
                );
            }
        }
    }

    /// <summary>The forces that act where the section is weakened.</summary>
    public static void CheckWeak(DesignSection s, WeakSection weak, Forces forces, Worksheet sheet)
    {
        double burnt = s.BurntNetRatio(weak);
        if (weak.ShearRatio < 1)
        {
            CheckShear(NetShear, s, forces, new("A_v", s.Section.Area * weak.ShearRatio * burnt, Area), sheet);
        }

        bool bent = forces.My != 0 || forces.Mz != 0;
        if (!bent && (forces.N >= 0 || weak.PassesCompression))
        {
            return;
        }

        double area = forces.N < 0 && weak.PassesCompression ? s.Section.Area : s.NetArea(weak);
        double modulusY = s.Section.ModulusY * weak.ModulusRatioY * burnt * burnt;
        double modulusZ = s.Section.ModulusZ * weak.ModulusRatioZ * burnt * burnt;
        double axial = Worksheet.Ratio(forces.N, area * (forces.N > 0 ? s.Tension : s.Compression));
        double bending = Biaxial(
            s,
            Worksheet.Ratio(forces.My, modulusY * s.BendingY),
            Worksheet.Ratio(forces.Mz, modulusZ * s.BendingZ)
        );
        double ratio = forces.N < 0 ? Math.Max(axial, (axial * axial) + bending) : axial + bending;
        if (sheet.Offer(NetSection, ratio))
        {
            sheet.Record(
                new(NetSection, ratio)
                {
                    Forces = forces,
                    Values =
                    [
                        new("x", weak.From, Length),
                        new("A_net", area, Area),
                        new("W_y,net", modulusY, SectionModulus),
                        new("W_z,net", modulusZ, SectionModulus),
                        new("n", axial),
                        new("m", bending),
                    ],
                }
            );
        }
    }

    /// <summary>Eq. 6.11 and 6.12.</summary>
    private static double Biaxial(DesignSection s, double aboutY, double aboutZ) =>
        Math.Max(aboutY + (s.Km * aboutZ), (s.Km * aboutY) + aboutZ);

    private static double CheckTension(DesignSection s, Forces forces, Worksheet sheet)
    {
        double area = s.LeastNetArea();
        double ratio = Worksheet.Ratio(forces.N, area * s.Tension);
        if (sheet.Offer(Tension, ratio))
        {
            sheet.Record(
                Stressed(
                    Tension,
                    s,
                    forces,
                    new("σ_t,0,d", ratio * s.Tension, Stress),
                    new("f_t,0,d", s.Tension, Stress),
                    [
                        new("N", forces.N, Force),
                        new("A_net", area, Area),
                        new("f_t,0,k", s.Timber.Tension, Stress),
                        new("k_h", s.SizeTension),
                    ]
                )
            );
        }

        return ratio;
    }

    private static double CheckCompression(DesignSection s, Forces forces, Worksheet sheet)
    {
        double ratio = Worksheet.Ratio(forces.N, s.Section.Area * s.Compression);
        if (sheet.Offer(Compression, ratio))
        {
            sheet.Record(
                Stressed(
                    Compression,
                    s,
                    forces,
                    new("σ_c,0,d", ratio * s.Compression, Stress),
                    new("f_c,0,d", s.Compression, Stress),
                    [
                        new("N", forces.N, Force),
                        new("A", s.Section.Area, Area),
                        new("f_c,0,k", s.Timber.Compression, Stress),
                    ]
                )
            );
        }

        return ratio;
    }

    private static double CheckBending(DesignSection s, Forces forces, Worksheet sheet)
    {
        double aboutY = Worksheet.Ratio(forces.My, s.Section.ModulusY * s.BendingY);
        double aboutZ = Worksheet.Ratio(forces.Mz, s.Section.ModulusZ * s.BendingZ);
        double ratio = Biaxial(s, aboutY, aboutZ);
        if (sheet.Offer(Bending, ratio))
        {
            List<Quantity> values = [new("f_m,k", s.Timber.Bending, Stress), .. WithFactors([], s)];
            if (forces.My != 0)
            {
                values.AddRange(
                    new("M_y", forces.My, Moment),
                    new("W_y", s.Section.ModulusY, SectionModulus),
                    new("σ_m,y,d", aboutY * s.BendingY, Stress),
                    new("k_h,y", s.SizeY),
                    new("f_m,y,d", s.BendingY, Stress),
                    new("m_y", aboutY)
                );
            }

            if (forces.Mz != 0)
            {
                values.AddRange(
                    new("M_z", forces.Mz, Moment),
                    new("W_z", s.Section.ModulusZ, SectionModulus),
                    new("σ_m,z,d", aboutZ * s.BendingZ, Stress),
                    new("k_h,z", s.SizeZ),
                    new("f_m,z,d", s.BendingZ, Stress),
                    new("m_z", aboutZ),
                    new("k_m", s.Km)
                );
            }

            sheet.Record(new(Bending, ratio) { Forces = forces, Values = values });
        }

        return ratio;
    }

    private static double CheckShear(Rule rule, DesignSection s, Forces forces, Quantity area, Worksheet sheet)
    {
        double force = Math.Sqrt((forces.Vy * forces.Vy) + (forces.Vz * forces.Vz));

        // The two directions differ in strength only in LVL.
        double strength = force > 0 ? force / double.Hypot(forces.Vy / s.ShearY, forces.Vz / s.ShearZ) : s.Shear;
        double ratio = Worksheet.Ratio(s.Section.ShearPeak * force, s.Kcr * area.Value * strength);
        if (force > 0 && sheet.Offer(rule, ratio))
        {
            sheet.Record(
                Stressed(
                    rule,
                    s,
                    forces,
                    new("τ_d", ratio * strength, Stress),
                    new("f_v,d", strength, Stress),
                    [
                        new("V", force, Force),
                        new("k_τ", s.Section.ShearPeak),
                        new("k_cr", s.Kcr),
                        area,
                        new("f_v,k", strength / s.Factor, Stress),
                    ]
                )
            );
        }

        return ratio;
    }

    private static double CheckTorsion(DesignSection s, Forces forces, Worksheet sheet)
    {
        double strength = s.Kshape * s.Shear;
        double ratio = Worksheet.Ratio(forces.Mt, s.Section.TorsionModulus * strength);
        if (sheet.Offer(Torsion, ratio))
        {
            sheet.Record(
                Stressed(
                    Torsion,
                    s,
                    forces,
                    new("τ_tor,d", ratio * strength, Stress),
                    new("k_shape f_v,d", strength, Stress),
                    [
                        new("M_t", forces.Mt, Moment),
                        new("W_t", s.Section.TorsionModulus, SectionModulus),
                        new("k_shape", s.Kshape),
                        new("f_v,k", s.Shear / s.Factor, Stress),
                    ]
                )
            );
        }

        return ratio;
    }

    /// <summary>The record of a stress against a strength.</summary>
    public static Check Stressed(
        Rule rule,
        DesignSection s,
        Forces forces,
        Quantity stress,
        Quantity strength,
        ReadOnlySpan<Quantity> values
    ) =>
        new(rule, Worksheet.Ratio(stress.Value, strength.Value))
        {
            Forces = forces,
            Demand = stress,
            Resistance = strength,
            Values = WithFactors(values, s),
        };

    private static Quantity[] WithFactors(ReadOnlySpan<Quantity> values, DesignSection s) =>
        s.Member.SystemFactor == 1
            ? [.. values, s.Modification, new("γ_M", s.GammaM)]
            : [.. values, s.Modification, new("γ_M", s.GammaM), new("k_sys", s.Member.SystemFactor)];
}
