using TimberFire.Design.Actions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>Nails (8.3), and what staples and screws share with them.</summary>
internal class NailRules(Connection connection) : FastenerRules(connection)
{
    /// <summary>In diameters: the 2 of 8.3.1.3(3), less rounding.</summary>
    private const double LeastHeadOnPanel = 1.99;

    protected const string RowFormula = "n_ef = n^k_ef, k_ef = 0.5, 0.7, 0.85 and 1 at a_1 = 4, 7, 10 and 14 d";
    protected const string EmbedmentFormula = "f_h = 0.082 ρ_k d^−0.3, predrilled 0.082 (1 − 0.01 d) ρ_k";

    private static readonly Rule Depth = new(
        "penetration",
        "Penetration of the point",
        "EN 1995-1-1 8.3.1.2, 8.4, 8.7.2",
        "8 d for smooth nails, 6 d for others and for screws, 14 d for staples",
        CheckKind.Detailing
    );

    private static readonly Rule Undrilled = new(
        "predrilling",
        "Thickness without predrilling",
        "EN 1995-1-1 8.3.1.2(6)",
        "t ≥ max(7 d, (13 d − 30) ρ_k / 400)",
        CheckKind.Detailing
    );

    private static readonly Rule Lasting = new(
        "lasting-pull",
        "Lasting pull on smooth nails",
        "EN 1995-1-1 8.3.2(1)",
        "smooth nails take no permanent or long-term axial load"
    );

    public override string Clause => "EN 1995-1-1 8.2, 8.3.1";

    public override string AxialClause => "EN 1995-1-1 8.3.2, 8.3.3";

    public override IReadOnlyList<string> Formulas =>
        ["M_y = 0.3 f_u d^2.6, square 0.45 f_u d^2.6", EmbedmentFormula, "β = f_h,2 / f_h,1", RopeFormula, RowFormula];

    public override double YieldMoment =>
        Fastener.Declared.YieldMoment
        ?? (Fastener.Shank == ShankType.Square ? 1.5 : 1) * Dowels.YieldMoment(Fastener.Steel!.Ultimate, Diameter);

    public override double RopeCap =>
        Fastener.Shank switch
        {
            ShankType.Square => 0.25,
            ShankType.Threaded or ShankType.Ribbed => 0.5,
            _ => 0.15,
        };

    public override AxialCapacity? Axial =>
        new(
            Withdrawal(),
            Connection.Layers[0] is SteelLayer ? double.PositiveInfinity : AtHead(Connection.Layers[0]),
            Tension
        );

    public override Message AxialInputs => NailMessages.GivePullThrough;

    protected string RopeFormula => Invariant($"R = {RopeShare:0.##} F_ax, at most {100 * RopeCap:0} % of the rest");

    protected virtual bool IsSmooth => Fastener.Shank is null or ShankType.Smooth or ShankType.Square;

    /// <summary>In diameters.</summary>
    protected virtual double LeastPenetration => IsSmooth ? 8 : 6;

    /// <summary>Thicker fasteners get the embedment strength of bolts.</summary>
    protected virtual bool ActsAsNail => Diameter <= 8;

    /// <summary>The diameter that forces the fibres apart.</summary>
    protected virtual double SplittingDiameter => Diameter;

    protected TimberLayer PointSide => (TimberLayer)Connection.Layers[^1];

    /// <summary>Along the fastener, in the last layer.</summary>
    protected double Penetration => LengthIn(PointSide);

    protected virtual double HeadDiameter => Fastener.HeadDiameter ?? 2 * Fastener.Diameter;

    /// <summary>The design value of its steel.</summary>
    protected virtual double Tension =>
        (
            Fastener.Declared.Tension
            ?? 0.9 * Fastener.Steel!.Ultimate * Math.PI / 4 * Math.Pow(Fastener.CoreDiameter ?? Fastener.Diameter, 2)
        ) / Connection.National.GammaM2;

    public override IEnumerable<Remark> NotCovered()
    {
        if (Fastener.Steel is null)
        {
            yield return new(Missing.Rule, NailMessages.NotOfSteel);
        }

        if (
            Connection.Layers[^1] is SteelLayer or PanelLayer
            || Connection.Layers.Any(layer => layer is PanelLayer { Type: PanelType.Dvw })
        )
        {
            yield return new(Missing.Rule, NailMessages.MustEndInTimber);
        }
    }

    public override double Embedment(StrengthClass timber, double angle) =>
        !ActsAsNail
            ? Dowels.Embedment(timber, Diameter, angle)
            : 0.082 * timber.Density * (Fastener.Predrilled ? 1 - (0.01 * Diameter) : Math.Pow(Diameter, -0.3));

    public override double Embedment(PanelLayer panel) =>
        ActsAsNail ? Panels.EmbedmentOfNail(panel, Diameter) : Panels.EmbedmentOfBolt(panel, Diameter);

    /// <summary>Eq. 8.17 with table 8.1.</summary>
    public override double EffectiveNumber(int count, double spacing) =>
        Math.Pow(
            count,
            (spacing / Fastener.Diameter) switch
            {
                >= 14 => 1,
                >= 10 and double a => 0.85 + (0.15 * (a - 10) / 4),
                >= 7 and double a => 0.7 + (0.15 * (a - 7) / 3),
                double a => 0.5 + (0.2 * (a - 4) / 3),
            }
        );

    /// <summary>Eq. 8.27 and 8.28.</summary>
    public override double CombinedExponent(string mode) => IsSmooth ? 1 : 2;

    public override double? SlipModulus(double meanDensity) =>
        Fastener.Predrilled
            ? Dowels.SlipModulus(meanDensity, Diameter)
            : Math.Pow(meanDensity, 1.5) * Math.Pow(Diameter, 0.8) / 30;

    public override SpacingTable SpacingsIn(TimberLayer layer) =>
        new NailSpacings(
            Fastener.Diameter,
            layer.Material?.Density ?? 0,
            Fastener.Predrilled,
            Connection.Layers[0] switch
            {
                SteelLayer => 0.7,
                PanelLayer => 0.85,
                _ => 1,
            }
        );

    public override void CheckDetailing(Joint joint, Worksheet sheet)
    {
        SpacingChecks.CheckDistance(
            Depth,
            Connection.ShearPlanes,
            LeastPenetration * Fastener.Diameter,
            Penetration,
            null,
            sheet
        );
        NoteInputs(joint, sheet);
        if (
            Connection
                .Layers.OfType<PanelLayer>()
                .FirstOrDefault(layer => layer is { Type: PanelType.Plywood, Density: null })
            is PanelLayer plywood
        )
        {
            sheet.Assume(NailMessages.PlywoodDensityAssumed(Panels.Density(plywood)));
        }

        if (Fastener.Predrilled || !(ActsAsNail || Fastener.Type == FastenerType.Nail))
        {
            return;
        }

        sheet.Assume(NailMessages.NotPredrilled);
        foreach (int layer in joint.TimberLayers)
        {
            double density = joint.TimberOf(layer).Density;
            double least = Math.Max(7 * SplittingDiameter, ((13 * SplittingDiameter) - 30) * density / 400);
            SpacingChecks.CheckDistance(
                Undrilled,
                layer,
                least,
                ((TimberLayer)Connection.Layers[layer]).WholeThickness,
                null,
                sheet
            );
            if (density > 500 || SplittingDiameter > 6)
            {
                sheet.Gap(Missing.Input, NailMessages.MustBePredrilled);
            }
        }
    }

    public override void Check(Joint joint, LoadedGroup group, double kmod, Worksheet sheet)
    {
        if (IsSmooth && group.Load.Pulls && group.Load.Source.Duration <= LoadDuration.LongTerm)
        {
            sheet.Rate(
                Lasting,
                group.Load,
                Checks.Check.NoResistance,
                new Quantity("F_ax", group.Load.Axial, Measure.Force)
            );
        }
    }

    protected static double DensityOf(Layer layer) =>
        layer is PanelLayer panel ? Panels.Density(panel) : ((TimberLayer)layer).Material!.Density;

    protected double LengthIn(Layer layer) => layer.Thickness / double.CosPi(Connection.Inclination / 180);

    /// <summary>A declared strength in a layer of another density.</summary>
    protected double? InLayer(double? declared, Layer layer) =>
        declared * Math.Pow(DensityOf(layer) / Fastener.Declared.Density, 0.8);

    /// <summary>The share of its withdrawal strength that a short penetration leaves (8.3.2(7)).</summary>
    protected double PenetrationFactor() =>
        Math.Clamp(IsSmooth ? (Penetration / (4 * Diameter)) - 2 : (Penetration / (2 * Diameter)) - 3, 0, 1);

    /// <summary>Eq. 8.23 and 8.24. Without declared values a threaded nail gets those of a smooth one.</summary>
    protected virtual double Withdrawal() =>
        PenetrationFactor()
        * (InLayer(Fastener.Declared.Withdrawal, PointSide) ?? SmoothWithdrawal(PointSide))
        * Diameter
        * Math.Min(Penetration, Fastener.ThreadLength ?? Penetration);

    protected virtual double AtHead(Layer layer) =>
        ((InLayer(Fastener.Declared.PullThrough, layer) ?? 3.5 * SmoothWithdrawal(layer)) * HeadDiameter * HeadDiameter)
        + (IsSmooth ? SmoothWithdrawal(layer) * Diameter * layer.Thickness : 0);

    protected virtual void NoteInputs(Joint joint, Worksheet sheet)
    {
        if (Fastener.Shank is null)
        {
            sheet.Assume(NailMessages.SmoothAssumed);
        }

        if (Fastener.HeadDiameter is null)
        {
            sheet.Assume(NailMessages.HeadAssumed);
        }

        if (Fastener.Steel!.Ultimate < 600 && Fastener.Declared.YieldMoment is null)
        {
            sheet.Gap(Missing.Rule, NailMessages.WeakWire);
        }

        if (Fastener.HeadDiameter < LeastHeadOnPanel * Diameter && Connection.Layers[0] is PanelLayer)
        {
            sheet.Gap(Missing.Rule, NailMessages.HeadTooSmallForPanel);
        }

        if (Connection.Count == 1)
        {
            sheet.Assume(NailMessages.OnlyOne);
        }
    }

    // Eq. 8.25; eq. 8.26 gives 3.5 times as much for the head.
    private static double SmoothWithdrawal(Layer layer) => 20e-6 * Math.Pow(DensityOf(layer), 2);
}
