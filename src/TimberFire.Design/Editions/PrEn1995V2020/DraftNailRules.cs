using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>Nails. Their embedment in timber is that of 2004.</summary>
internal sealed class DraftNailRules(Connection connection) : NailRules(connection)
{
    public override string Clause => DraftFasteners.Clause;

    public override string AxialClause => DraftFasteners.AxialClause;

    public override IReadOnlyList<string> Formulas =>
        [
            "M_y = 0.3 × 600 d^2.6",
            EmbedmentFormula,
            DraftFasteners.MembersFormula,
            RopeFormula,
            "F_w = π d t_w f_w, f_w = 0.78 ρ_k / 350, threaded 2 MPa",
            RowFormula,
        ];

    /// <summary>Eq. 4.39.</summary>
    public override double YieldMoment =>
        Fastener.Declared.YieldMoment ?? Dowels.YieldMoment(Math.Min(600, Fastener.Steel!.Ultimate), Diameter);

    /// <summary>Table 8.</summary>
    public override double RopeShare => IsSmooth ? 0.25 : 0.4;

    protected override double Tension => DraftFasteners.Tension(Connection, Math.PI / 4 * Diameter * Diameter);

    public override double Embedment(PanelLayer panel) =>
        DraftFasteners.Embedment(panel, Diameter, Fastener.Predrilled);

    /// <summary>
    /// Eq. 4.55 to 4.58 and 4.68. A threaded nail's strength rises from nothing at 3 d to all at 6 d; a smooth one has
    /// none in a drilled hole.
    /// </summary>
    protected override double Withdrawal()
    {
        double anchored = Math.Min(Penetration, Fastener.ThreadLength ?? Penetration);
        double strength = IsSmooth
            ? (Fastener.Predrilled ? 0 : 0.78 * DensityOf(PointSide) / 350 * PenetrationFactor())
            : 2 * Math.Clamp((anchored / (3 * Diameter)) - 1, 0, 1);
        return Fastener.Declared.Withdrawal is null ? Math.PI * Diameter * anchored * strength : base.Withdrawal();
    }

    protected override double AtHead(Layer layer) =>
        Fastener.Declared.PullThrough is null
            ? DraftFasteners.PullThrough(layer, Fastener, HeadDiameter)
            : base.AtHead(layer);

    protected override void NoteInputs(Joint joint, Worksheet sheet)
    {
        base.NoteInputs(joint, sheet);
        if (IsSmooth ? Diameter is < 1.9 or > 8 : Diameter is < 2.5 or > 6)
        {
            sheet.Gap(Missing.Rule, DraftMessages.NailOutOfRange);
        }
    }
}
