using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>Screws. They embed with their outer diameter and yield in their core.</summary>
internal sealed class DraftScrewRules(Connection connection) : ScrewRules(connection)
{
    /// <summary>d_1 / d: the draft's 0.55, less rounding.</summary>
    private const double ThinnestCore = 0.549;

    private static readonly SpacingRules AxialFormulas = new(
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

    public override Message AxialInputs => DraftMessages.GiveScrewHead;

    /// <summary>d_ef of 2004, for the spacings and n_ef, which the draft leaves as they were.</summary>
    protected override double SplittingDiameter => base.Diameter;

    protected override double Tension => DraftFasteners.Tension(Connection, Math.PI / 4 * Core * Core);

    protected override SpacingRules AxialSpacings => AxialFormulas;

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

    /// <summary>
    /// Eq. 4.55 and 4.60 to 4.65 from 30° to the grain. Hardwood has the 8.2 of the published edition, since its higher
    /// power already holds the gain.
    /// </summary>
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
        if (Diameter is < 3.5 or > 20 || Core / Diameter is < ThinnestCore or > ThickestCore)
        {
            sheet.Gap(Missing.Rule, DraftMessages.ScrewOutOfRange);
        }
    }
}
