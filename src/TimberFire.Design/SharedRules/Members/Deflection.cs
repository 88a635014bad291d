using TimberFire.Design.Checks;
using TimberFire.Design.Members;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Members;

/// <summary>Deflection from bending and shear, with mean stiffnesses (2.2.3, 7.2).</summary>
internal static class Deflection
{
    /// <summary>E_mean / G_mean of the classes of EN 338, for a class that gives no G.</summary>
    private const double ModulusOverShearModulus = 16;

    private static readonly Rule Instant = new(
        "deflection-instant",
        "Instantaneous deflection",
        "EN 1995-1-1 2.2.3, 7.2",
        "w_inst = w_M + 1.2 M / (G A) ≤ l / n; a cantilever counts twice its length"
    );
    private static readonly Rule Final = new(
        "deflection-final",
        "Final deflection",
        "EN 1995-1-1 2.2.3, 7.2",
        "w_fin = w_inst + k_def w_qp ≤ l / n; a cantilever counts twice its length"
    );

    /// <summary>Table 3.2, by service class.</summary>
    private static readonly double[] Kdef = [0.6, 0.8, 2.0];

    public static void Check(Member member, MemberSpan span, Worksheet sheet)
    {
        Section section = member.Section;
        double modulus = member.Material.MeanModulus;
        double kdef = Kdef[member.ServiceClass - 1];
        double shearModulus = member.Material.MeanShearModulus ?? (modulus / ModulusOverShearModulus);
        double inertia = section.ModulusY * section.Depth / 2;
        double instant = Size(span.Characteristic);
        double lasting = Size(span.Lasting);
        Offer(
            Instant,
            new("w_inst", instant, Length),
            span.Rules.InstantLimit,
            [
                new("w_M", span.Characteristic.InDepth / modulus / inertia, Length),
                new("M", span.Characteristic.Moment, Moment),
                new("G", shearModulus, Stress),
            ]
        );
        Offer(
            Final,
            new("w_fin", instant + (kdef * lasting), Length),
            span.Rules.FinalLimit,
            [new("w_inst", instant, Length), new("w_qp", lasting, Length), new("k_def", kdef)]
        );

        // A lasting load that lifts the span is not counted on.
        double Size(Sag sag) =>
            double.Hypot(
                Math.Max(0, (sag.InDepth / modulus / inertia) + (1.2 * sag.Moment / shearModulus / section.Area)),
                sag.InWidth / modulus / (section.ModulusZ * section.Width / 2)
            );

        void Offer(Rule rule, Quantity deflection, double divisor, Quantity[] values)
        {
            double limit = (span.IsCantilever ? 2 : 1) * span.Length / divisor;
            if (sheet.Offer(rule, deflection.Value / limit))
            {
                sheet.Record(
                    new(rule, deflection.Value / limit)
                    {
                        Demand = deflection,
                        Resistance = new("w_lim", limit, Length),
                        Values =
                        [
                            new("l", span.Length, Length),
                            new("n", divisor),
                            new("E", modulus, Stress),
                            .. values,
                        ],
                        Forces = new() { Combination = span.Combination, Position = span.Position },
                    }
                );
            }
        }
    }
}
