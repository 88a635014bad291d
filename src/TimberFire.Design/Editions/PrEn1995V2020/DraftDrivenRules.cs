using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.SharedRules.Spacings;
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

    /// <summary>Eq. 4.55 to 4.58 and 4.68. A threaded nail's strength rises from nothing at 3 d to all at 6 d; a smooth one has none in a drilled hole.</summary>
    protected override double Withdrawal()
    {
        double anchored = Math.Min(Penetration, Fastener.ThreadLength ?? Penetration);
        double strength = IsSmooth
            ? (Fastener.Predrilled ? 0 : 0.78 * DensityOf(PointSide) / 350 * ShortPoint())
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
            sheet.Gap(
                Missing.Rule,
                "The draft covers smooth nails of 1.9 to 8 mm and threaded ones of 2.5 to 6 mm, so these figures lie outside its range."
            );
        }
    }
}

/// <summary>Staples; one coated with resin counts as threaded.</summary>
internal sealed class DraftStapleRules(Connection connection) : StapleRules(connection)
{
    public override string Clause => DraftFasteners.Clause;

    public override string AxialClause => DraftFasteners.AxialClause;

    public override double RopeShare => IsSmooth ? 0.25 : 0.4;

    public override double RopeCap => IsSmooth ? 0.15 : 0.5;

    protected override double Tension => DraftFasteners.Tension(Connection, Math.PI / 4 * Diameter * Diameter);

    public override double CombinedExponent(string mode) => 2;

    /// <summary>Eq. 4.67, for one leg.</summary>
    protected override double Withdrawal() =>
        Penetration < 12 * Diameter
            ? 0
            : Math.PI * Diameter * Penetration * (IsSmooth ? 0.78 : 1.56) * DensityOf(PointSide) / 350;

    protected override double AtHead(Layer layer) => DraftFasteners.PullThrough(layer, Fastener, HeadDiameter);

    protected override void NoteInputs(Joint joint, Worksheet sheet)
    {
        base.NoteInputs(joint, sheet);
        if (Diameter is < 1.5 or > 3.1)
        {
            sheet.Gap(
                Missing.Rule,
                "The draft covers staples of 1.5 to 3.1 mm, so these figures lie outside its range."
            );
        }
    }
}

/// <summary>Screws. They embed with their outer diameter and yield in their core.</summary>
internal sealed class DraftScrewRules(Connection connection) : ScrewRules(connection)
{
    private static readonly SpacingRules Table = new(
        $"{Edition2020.Source} table 21",
        "a_1 ≥ 7 d, square to the screws",
        "a_2 ≥ 5 d",
        "a_3,CG ≥ 10 d, to the middle of the thread",
        "a_4,CG ≥ 4 d, to the middle of the thread"
    );

    public override string Clause => DraftFasteners.Clause;

    public override string AxialClause => DraftFasteners.AxialClause;

    public override IReadOnlyList<string> Formulas =>
        [
            "M_y = 0.3 f_u d_1^2.6",
            "f_h = 0.019 ρ_k^1.24 d^−0.3 / (sin²ε + 2.5 cos²ε)",
            DraftFasteners.MembersFormula,
            RopeFormula,
            "F_w = π d t_w f_w, f_w = 8.2 d^−0.33 (ρ_k / 350)^1.1, hardwood ^1.6",
            "F_p = A_head (17 − 0.23 d_head)",
        ];

    public override double Diameter => Fastener.Diameter;

    /// <summary>Eq. 4.40.</summary>
    public override double YieldMoment =>
        Fastener.Declared.YieldMoment ?? Dowels.YieldMoment(Fastener.Steel!.Ultimate, Core);

    public override string AxialInputs =>
        "give the screws' headDiameter, with a first layer of 4 d or more, or a threadLength that reaches into that layer";

    /// <summary>d_ef of 2004, for the spacings and n_ef, which the draft leaves as they were.</summary>
    protected override double Wedge => base.Diameter;

    protected override double Tension => DraftFasteners.Tension(Connection, Math.PI / 4 * Core * Core);

    protected override SpacingRules AxialSpacings => Table;

    /// <summary>Eq. 4.23 to 4.25, with the screws as near to the grain as they can be.</summary>
    public override double Embedment(StrengthClass timber, double angle)
    {
        double upright =
            timber.Product != TimberProduct.Lvl
                ? 0.019 * Math.Pow(timber.Density, 1.24) * Math.Pow(Diameter, -0.3)
                : 0.082 * timber.Density * (Fastener.Predrilled ? 1 - (0.01 * Diameter) : Math.Pow(Diameter, -0.3));
        return upright / (1 + (1.5 * Math.Pow(double.SinPi(Connection.Inclination / 180), 2)));
    }

    /// <summary>Table 20: by the number of hinges.</summary>
    public override double CombinedExponent(string mode) =>
        mode[0] switch
        {
            'f' => 2,
            'd' or 'e' => 1.5,
            _ => 1,
        };

    protected override double PullThrough(Layer layer) =>
        Fastener.Declared.PullThrough is null
            ? DraftFasteners.PullThrough(layer, Fastener, HeadDiameter)
            : base.PullThrough(layer);

    /// <summary>Eq. 4.55 and 4.60 to 4.65 from 30° to the grain. Hardwood has the 8.2 of the published edition, since its higher power already holds the gain.</summary>
    protected override double Thread(TimberLayer timber, double length) =>
        Fastener.Declared.Withdrawal is not null
            ? base.Thread(timber, length)
            : Math.PI
                * Diameter
                * length
                * 8.2
                * Math.Pow(Diameter, -0.33)
                * Math.Pow(Math.Min(timber.Material!.Density, 700) / 350, timber.Material.IsHardwood ? 1.6 : 1.1);

    protected override void NoteInputs(Joint joint, Worksheet sheet)
    {
        base.NoteInputs(joint, sheet);
        if (Diameter is < 3.5 or > 20 || Core / Diameter is < 0.549 or > 0.751)
        {
            sheet.Gap(
                Missing.Rule,
                "The draft covers screws of 3.5 to 20 mm with a core of 0.55 to 0.75 of that, so these figures lie outside its range."
            );
        }
    }
}
