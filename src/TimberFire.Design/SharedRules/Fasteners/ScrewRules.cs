using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.SharedRules.Fasteners;

/// <summary>
/// Screws (8.7): nails up to an effective diameter of 6 mm, bolts above, with a thread that holds them in.
/// </summary>
internal class ScrewRules(Connection connection) : NailRules(connection)
{
    /// <summary>A thread that is so many mm short of its limit meets it, but for a model's rounding.</summary>
    private const double ThreadRounding = 0.1;

    /// <summary>d_1 / d: the 0.6 from which eq. 8.39 holds, less rounding.</summary>
    private const double ThinnestCore = 0.599;

    /// <summary>d_1 / d: the 0.75 up to which both editions hold, plus rounding.</summary>
    protected const double ThickestCore = 0.751;

    private static readonly SpacingRules AxialFormulas = new(
        "EN 1995-1-1 table 8.6",
        "a_1 ≥ 7 d, square to the screws",
        "a_2 ≥ 5 d",
        "a_1,CG ≥ 10 d, to the middle of the thread",
        "a_2,CG ≥ 4 d, to the middle of the thread"
    );

    public override string Clause => "EN 1995-1-1 8.2, 8.7.1";

    public override string AxialClause => "EN 1995-1-1 8.7.2, 8.7.3";

    public override IReadOnlyList<string> Formulas =>
        [
            "d = 1.1 d_1",
            "M_y = 0.3 f_u d^2.6",
            ActsAsNail ? EmbedmentFormula : "f_h and n_ef as for bolts",
            "β = f_h,2 / f_h,1",
            RopeFormula,
            "F_w = f_ax d l_ef k_d / (1.2 cos²ε + sin²ε), f_ax = 0.52 d^−0.5 l_ef^−0.1 ρ_k^0.8",
            .. ActsAsNail ? [RowFormula] : Array.Empty<string>(),
        ];

    /// <summary>d_ef. A smooth shank counts in full once it reaches 4 d into the last layer.</summary>
    public override double Diameter =>
        Fastener.Shank == ShankType.Smooth && Penetration - Fastener.ThreadLength >= 4 * Fastener.Diameter
            ? Fastener.Diameter
            : Math.Min(Fastener.Diameter, 1.1 * Core);

    public override double YieldMoment =>
        Fastener.Declared.YieldMoment ?? Dowels.YieldMoment(Fastener.Steel!.Ultimate, Diameter);

    public override double RopeCap => 1;

    public override Message AxialInputs => ScrewMessages.GiveAxialValues;

    /// <summary>d_1; unless it is given, the thinnest that the rules cover.</summary>
    protected double Core => Fastener.CoreDiameter ?? 0.6 * Fastener.Diameter;

    protected override bool IsSmooth => false;

    protected override bool ActsAsNail => SplittingDiameter <= 6;

    protected override double LeastPenetration =>
        ActsAsNail || Connection.Inclination > JointScope.LargestInclination ? 6 : 4;

    protected override double HeadDiameter => Fastener.Washer?.Diameter ?? Fastener.HeadDiameter ?? double.NaN;

    protected override double Tension =>
        (Fastener.Declared.Tension ?? 0.9 * Fastener.Steel!.Ultimate * Math.PI / 4 * Core * Core)
        / Connection.National.GammaM2;

    protected virtual SpacingRules AxialSpacings => AxialFormulas;

    public override double EffectiveNumber(int count, double spacing) =>
        ActsAsNail
            ? base.EffectiveNumber(count, spacing)
            : Dowels.EffectiveNumber(count, spacing, Fastener.Diameter, 0);

    /// <summary>Eq. 8.41.</summary>
    public override double AxialNumber(int count) => Math.Pow(count, 0.9);

    public override double? SlipModulus(double meanDensity) => Dowels.SlipModulus(meanDensity, Diameter);

    public override SpacingTable SpacingsIn(TimberLayer layer) =>
        ActsAsNail ? base.SpacingsIn(layer) : new BoltSpacings(FastenerType.Bolt, Fastener.Diameter);

    public override void CheckSpacings(Joint joint, LoadedGroup? group, SpacingChecks checks)
    {
        ConnectionLoad? load = group is null ? null : joint.OnFasteners(group).Load;
        bool isAxial = joint.IsInclined || load is { Pulls: true };
        if (isAxial)
        {
            checks.Check(group, AxialSpacingsIn);
        }

        if (!isAxial || load is not (null or { X: 0, Y: 0, Moment: 0 }))
        {
            checks.Check(group, SpacingsIn);
        }
    }

    /// <summary>The sine squared of the angle between the screws and a layer's grain.</summary>
    protected double AcrossGrain(Layer layer) =>
        1
        - Math.Pow(
            double.SinPi(Connection.Inclination / 180) * double.CosPi(((Connection.Lean ?? 0) - layer.Direction) / 180),
            2
        );

    /// <summary>8.7.2(3) allows nothing for less than 6 d of thread.</summary>
    protected override double Withdrawal() =>
        Math.Min(Penetration, Fastener.ThreadLength ?? Penetration) is double length
        && length >= (6 * Fastener.Diameter) - ThreadRounding
            ? Thread(PointSide, length)
            : 0;

    /// <summary>The better of the head and the thread under it.</summary>
    protected override double AtHead(Layer layer)
    {
        double threaded = Math.Min(
            LengthIn(layer),
            (Fastener.ThreadLength ?? 0) - Connection.Layers.Skip(1).Sum(LengthIn)
        );
        return double.MaxNumber(
            PullThrough(layer),
            layer is TimberLayer timber && threaded >= 4 * Fastener.Diameter ? Thread(timber, threaded) : double.NaN
        );
    }

    /// <summary>Eq. 8.40b; NaN where it is not declared.</summary>
    protected virtual double PullThrough(Layer layer) =>
        InLayer(Fastener.Declared.PullThrough, layer) * HeadDiameter * HeadDiameter ?? double.NaN;

    /// <summary>Eq. 8.38 to 8.40a; NaN for a screw that needs a declared value and has none.</summary>
    protected virtual double Thread(TimberLayer timber, double length)
    {
        double d = Fastener.Diameter;
        double? byCode =
            d is >= 6 and <= 12 && Core / d is > ThinnestCore and < ThickestCore
                ? 0.52
                    * Math.Pow(d, -0.5)
                    * Math.Pow(length, -0.1)
                    * Math.Pow(timber.Material!.Density, 0.8)
                    * Math.Min(d / 8, 1)
                : null;
        return (InLayer(Fastener.Declared.Withdrawal, timber) ?? byCode)
                * d
                * length
                / (1.2 - (0.2 * AcrossGrain(timber)))
            ?? double.NaN;
    }

    protected override void NoteInputs(Joint joint, Worksheet sheet)
    {
        if (Fastener.CoreDiameter is null)
        {
            sheet.Assume(ScrewMessages.CoreAssumed);
        }

        if (Fastener.ThreadLength is null)
        {
            sheet.Assume(ScrewMessages.ThreadAssumed);
        }

        if (joint.IsInclined)
        {
            sheet.Assume(ScrewMessages.ActAsTies);
        }
        else if (joint.RopeCapacity == 0)
        {
            sheet.Assume(ScrewMessages.NoRopeEffect(AxialInputs));
        }
    }

    // The positions lie in the shear plane. Where the thread leans toward an end or edge, its middle is nearer to that.
    private FixedSpacings AxialSpacingsIn(TimberLayer layer)
    {
        double d = Fastener.Diameter;
        double slope = Math.Tan(double.DegreesToRadians(Connection.Inclination));
        double upright = double.CosPi(Connection.Inclination / 180);
        (double sine, double cosine) = double.SinCosPi(((Connection.Lean ?? 0) - layer.Direction) / 180);
        double shift = layer.Thickness / 2 * slope * (ReferenceEquals(layer, PointSide) ? 1 : -1);
        return new(
            AxialSpacings,
            7 * d / double.Hypot(cosine * upright, sine),
            5 * d / double.Hypot(sine * upright, cosine),
            (10 * d) + Math.Max(0, shift * cosine),
            (4 * d) + Math.Abs(shift * sine)
        );
    }
}
