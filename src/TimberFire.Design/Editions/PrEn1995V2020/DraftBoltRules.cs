using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>Steel bolts and dowels.</summary>
internal sealed class DraftBoltRules(Connection connection) : BoltRules(connection)
{
    private static readonly string[] BoltFormulas =
    [
        "M_y = f_y,ef d³ / 6, f_y,ef = 0.45 (f_y + f_u), from f_u = 450 on 0.9 f_u",
        EmbedmentFormula,
        "k_90 = 0.015 d + 1.35 (LVL 1.15, hardwood 0.90)",
        DraftFasteners.MembersFormula,
        "R = F_ax / 4, at most a quarter of the rest",
        RowFormula,
    ];

    public override string Clause => DraftFasteners.Clause;

    public override string AxialClause => DraftFasteners.AxialClause;

    public override IReadOnlyList<string> Formulas => BoltFormulas;

    public override double YieldMoment => DraftFasteners.YieldMoment(Fastener.Steel!, Diameter);

    public override Message AxialInputs => DraftMessages.GiveWashers;

    protected override double Tension => DraftFasteners.Tension(Connection, Dowels.StressArea(Diameter));

    public override double Embedment(StrengthClass timber, double angle) =>
        DraftFasteners.Embedment(timber, Diameter, angle);

    public override double Embedment(PanelLayer panel) => DraftFasteners.Embedment(panel, Diameter, predrilled: true);

    public override double CombinedExponent(string mode) => 2;

    public override void CheckDetailing(Joint joint, Worksheet sheet)
    {
        base.CheckDetailing(joint, sheet);
        if (Diameter < 8)
        {
            sheet.Gap(Missing.Rule, DraftMessages.BoltOutOfRange);
        }
    }

    /// <summary>The rule for LVL is written for heads, so a washer on it gets no more than in 2004.</summary>
    protected override double WasherBearing(TimberLayer timber, double diameter) =>
        Math.Min(
            DraftFasteners.PullThrough(timber, Fastener, Math.Min(diameter, 4 * Diameter)),
            timber.Material!.Product == TimberProduct.Lvl
                ? base.WasherBearing(timber, diameter)
                : double.PositiveInfinity
        );
}
