using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>Force along the fasteners, alone and together with lateral force.</summary>
internal static class AxialChecks
{
    private static readonly Rule Withdrawal = new(
        "withdrawal",
        "Withdrawal",
        "",
        "F_ax,Ed ≤ (n_ef / n) F_w,Rk k_mod / γ_M"
    );
    private static readonly Rule Head = new(
        "pull-through",
        "Head or washer pulling through",
        "",
        "F_ax,Ed ≤ (n_ef / n) F_head,Rk k_mod / γ_M"
    );
    private static readonly Rule Tension = new(
        "fastener-tension",
        "Fastener in tension",
        "",
        "F_ax,Ed ≤ (n_ef / n) F_t,Rd"
    );
    private static readonly Rule Combined = new(
        "combined",
        "Axial and lateral force together",
        "",
        "(F_ax,Ed / F_ax,Rd)^a + (F_v,Ed / F_v,Rd)^a ≤ 1"
    );

    /// <summary>Null where the fasteners have no axial capacity, or an unknown one.</summary>
    public static double? GroupDesign(Joint joint, double kmod, double gammaM) =>
        joint.Axial is { Least: > 0 } axial
            ? joint.Rules.AxialNumber(joint.Connection.Count)
                * Math.Min(Math.Min(axial.Withdrawal, axial.Head) * kmod / gammaM, axial.Tension)
            : null;

    /// <summary>
    /// The most pulled fastener; null where there is none, or where a moment finds no lever among them.
    /// </summary>
    public static double? LargestPull(LoadedGroup group, bool eitherWay, Worksheet sheet)
    {
        double pull = group.LargestPull(eitherWay);
        if (!double.IsFinite(pull))
        {
            sheet.Gap(Missing.Rule, AxialMessages.NoLever);
        }

        return double.IsFinite(pull) && pull > 0 ? pull : null;
    }

    /// <param name="lateral">The highest ratio of a fastener in shear, and the direction of its force.</param>
    public static void Check(
        Joint joint,
        LoadedGroup group,
        (double Ratio, double Direction) lateral,
        double kmod,
        double gammaM,
        Worksheet sheet
    )
    {
        ConnectionLoad load = group.Load;
        if (joint.IsInclined && load.Axial < 0)
        {
            sheet.Gap(Missing.Rule, AxialMessages.ScrewsPushed);
        }

        if (!load.Pulls || LargestPull(group, eitherWay: false, sheet) is not double pull)
        {
            return;
        }

        FastenerRules rules = joint.Rules;
        if (joint.Axial is not AxialCapacity axial)
        {
            sheet.Gap(Missing.Rule, AxialMessages.NothingHoldsThePull);
            return;
        }

        if (!joint.IsInclined)
        {
            sheet.Assume(AxialMessages.WithoutPrying);
        }

        int count = joint.Connection.Count;
        double effective = rules.AxialNumber(count);
        double ratio = Math.Max(
            Math.Max(InTimber(Withdrawal, axial.Withdrawal), InTimber(Head, axial.Head)),
            Compare(Tension, axial.Tension, [new("F_t,Rd", axial.Tension, Force)])
        );
        if (lateral.Ratio > 0)
        {
            CheckCombined(
                rules.AxialClause,
                load,
                ratio,
                lateral.Ratio,
                rules.CombinedExponent(joint.Plane(lateral.Direction).Letter),
                sheet
            );
        }

        double InTimber(Rule rule, double capacity) =>
            Compare(
                rule,
                capacity * kmod / gammaM,
                [new("F_ax,Rk", capacity, Force), new("k_mod", kmod), new("γ_M", gammaM)]
            );

        double Compare(Rule rule, double design, Quantity[] values)
        {
            if (double.IsNaN(design))
            {
                sheet.Gap(Missing.Input, AxialMessages.CapacityUnknown(rules.AxialInputs));
            }

            return !double.IsFinite(design)
                ? 0
                : sheet.Compare(
                    rule with
                    {
                        Clause = rules.AxialClause,
                    },
                    load,
                    null,
                    new("F_ax,Ed", pull, Force),
                    new("F_ax,Rd", design * effective / count, Force),
                    [new("n", count), new("n_ef", effective), .. values]
                );
        }
    }

    public static void CheckCombined(
        string clause,
        ConnectionLoad load,
        double axial,
        double lateral,
        double exponent,
        Worksheet sheet
    ) =>
        sheet.Rate(
            Combined with
            {
                Clause = clause,
            },
            load,
            Math.Pow(axial, exponent) + Math.Pow(lateral, exponent),
            new("F_ax,Ed / F_ax,Rd", axial),
            new("F_v,Ed / F_v,Rd", lateral),
            new("a", exponent)
        );
}
