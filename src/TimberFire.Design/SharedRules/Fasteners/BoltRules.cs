using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>Steel bolts (8.5) and dowels (8.6).</summary>
internal class BoltRules(Connection connection) : FastenerRules(connection)
{
    /// <summary>In diameters: the 3 of 10.4.3, less rounding.</summary>
    private const double LeastWasherWidth = 2.99;

    /// <summary>In diameters: the 0.3 of 10.4.3, less rounding.</summary>
    private const double LeastWasherThickness = 0.29;

    protected const string RowFormula = "n_ef = min(n, n^0.9 (a_1 / 13 d)^0.25) along the grain, rising to n across it";
    protected const string EmbedmentFormula = "f_h = 0.082 (1 − 0.01 d) ρ_k / (k_90 sin²α + cos²α)";

    private static readonly string[] BoltFormulas =
    [
        "M_y = 0.3 f_u d^2.6",
        EmbedmentFormula,
        "k_90 = 0.015 d + 1.35 (LVL 1.30, hardwood 0.90)",
        "β = f_h,2 / f_h,1",
        "R = F_ax / 4, at most a quarter of the rest",
        RowFormula,
    ];

    public override string Clause => "EN 1995-1-1 8.2, 8.5.1.1";

    public override string AxialClause => "EN 1995-1-1 8.5.2";

    public override IReadOnlyList<string> Formulas => BoltFormulas;

    public override double YieldMoment => Dowels.YieldMoment(Fastener.Steel!.Ultimate, Diameter);

    public override double RopeCap => IsBolt ? 0.25 : 0;

    public override AxialCapacity? Axial =>
        IsBolt
            ? new(
                double.PositiveInfinity,
                Math.Min(Bearing(0, 1), Bearing(Connection.ShearPlanes, Connection.ShearPlanes - 1)),
                Tension
            )
            : null;

    public override Message AxialInputs => BoltMessages.GiveWashers;

    protected bool IsBolt => Fastener.Type == FastenerType.Bolt;

    protected virtual double Tension =>
        0.9 * Fastener.Steel!.Ultimate * Dowels.StressArea(Diameter) / Connection.National.GammaM2;

    public override IEnumerable<Remark> NotCovered()
    {
        if (Diameter > 30 || (!IsBolt && Diameter < 6))
        {
            yield return new(Missing.Rule, BoltMessages.DiameterOutOfRange(Diameter));
        }

        if (Fastener is { Steel: null, Material: null })
        {
            yield return new(Missing.Rule, BoltMessages.UnknownMaterial);
        }
    }

    public override double Embedment(StrengthClass timber, double angle) => Dowels.Embedment(timber, Diameter, angle);

    public override double Embedment(PanelLayer panel) => Panels.EmbedmentOfBolt(panel, Diameter);

    public override double EffectiveNumber(int count, double spacing) =>
        Dowels.EffectiveNumber(count, spacing, Diameter, 0);

    /// <summary>The code has no rule. What pulls at a bolt is lost to its rope effect, so the ratios add up.</summary>
    public override double CombinedExponent(string mode) => 1;

    public override double? SlipModulus(double meanDensity) => Dowels.SlipModulus(meanDensity, Diameter);

    public override SpacingTable SpacingsIn(TimberLayer layer) => new BoltSpacings(Fastener.Type, Diameter);

    public override void CheckDetailing(Joint joint, Worksheet sheet)
    {
        if (IsBolt && joint.RopeCapacity == 0)
        {
            sheet.Assume(Fastener.Washer is null ? BoltMessages.NoWashers : BoltMessages.WashersBearNothing);
        }

        if (Fastener is { Type: FastenerType.Dowel, Bolts: > 0 })
        {
            sheet.Assume(BoltMessages.FittedAmongDowels);
        }

        if (
            IsBolt
            && Fastener.Washer is Washer washer
            && (washer.Diameter < LeastWasherWidth * Diameter || washer.Thickness < LeastWasherThickness * Diameter)
        )
        {
            sheet.Assume(BoltMessages.SmallWashers);
        }
    }

    /// <summary>What a disc of that diameter bears on timber.</summary>
    protected virtual double WasherBearing(TimberLayer timber, double diameter) =>
        Dowels.WasherCapacity(timber.Material!, diameter, Fastener.HoleInTimber);

    // A plate, or a washer too thin for its width, bears as a disc of twelve thicknesses.
    private double Bearing(int outer, int inner) =>
        (Connection.Layers[outer], Connection.Layers[inner], Fastener.Washer) switch
        {
            (SteelLayer plate, TimberLayer timber, _) => WasherBearing(
                timber,
                Math.Min(12 * plate.Thickness, 4 * Diameter)
            ),
            (TimberLayer timber, _, Washer washer) => WasherBearing(
                timber,
                Math.Min(washer.Diameter, Math.Max(12 * washer.Thickness ?? 4 * Diameter, 2 * Diameter))
            ),
            _ => double.NaN,
        };
}
