using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Fasteners;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>Expanded steel tubes through timber that is faced with densified veneer wood (4.5).</summary>
internal sealed class TubeRules(Connection connection) : BoltRules(connection)
{
    /// <summary>In mm: a tube may be given in whole millimetres, as 17 for 17.2.</summary>
    private const double DiameterRounding = 0.3;

    private const double GlueLineFactor = 0.5;

    // Tables 23 and 24, in mm and kN.
    private static readonly Tube[] Tubes =
    [
        new(17.2, 18, 12, 2.35, 35, 30, (38, 0.99, 26, 1.26), 15),
        new(21.3, 22, 14, 2.65, 55, 42, (55, 1.20, 42, 1.35), 18),
        new(26.9, 28, 16, 2.65, 69, 55, (69, 1.40, 55, 1.40), 18),
        new(33.7, 35, 18, 3.2, 96, 65, (98, 1.97, 61, 1.38), 20),
    ];

    private static readonly Rule Sheet = new(
        "reinforcement-thickness",
        "Thickness of the reinforcement",
        $"{Edition2020.Source} table 23",
        "12 to 18 mm, by the tube",
        CheckKind.Detailing
    );

    private static readonly Rule GlueLine = new(
        "glue-line",
        "Glue line of the reinforcement",
        $"{Edition2020.Source} eq. 4.103 to 4.105",
        "F_0 / (0.5 b h f_v,d) + F_90 / (0.5 b h f_r,d) + M / (b h² f_v,d / 8) ≤ 1"
    );

    private static readonly SpacingRules PulledFormulas = new(
        $"{Edition2020.Source} 4.5.2",
        "a_1 ≥ 3.5 d",
        "a_2 ≥ 3.5 d",
        "a_3 ≥ 3.5 d",
        "a_4 ≥ 3.5 d"
    );
    private static readonly SpacingRules MomentFormulas = new(
        $"{Edition2020.Source} 4.5.2",
        "a_1 ≥ 2.5 d under a moment",
        "a_2 ≥ 2.5 d under a moment",
        "a_3 ≥ 2.5 d under a moment",
        "a_4 ≥ 2.5 d under a moment"
    );

    private readonly Tube? tube = Array.Find(Tubes, known =>
        connection.Fastener.Diameter >= known.Diameter - DiameterRounding
        && connection.Fastener.Diameter <= known.Expanded + DiameterRounding
    );

    public override string Clause => $"{Edition2020.Source} table 23";

    public override IReadOnlyList<string> Formulas =>
        ["F(w) = (a − b) w / (1 + ((a − b) w / c)^e)^(1 / e) + b w", "n_ef = n"];

    public override double YieldMoment => double.NaN;

    /// <summary>Eq. 4.102, with closer points where it bends.</summary>
    public override IReadOnlyList<LoadSlipPoint> LoadSlip
    {
        get
        {
            (double a, double b, double c, double e) = tube!.Curve;
            return
            [
                .. new[] { 0, 0.25, 0.5, 0.75, 1, 1.5 }
                    .Concat(Enumerable.Range(2, tube.UltimateSlip - 1).Select(slip => (double)slip))
                    .Select(slip => new LoadSlipPoint(
                        slip,
                        1e3 * (((a - b) * slip / Math.Pow(1 + Math.Pow((a - b) * slip / c, e), 1 / e)) + (b * slip))
                    )),
            ];
        }
    }

    public override IEnumerable<Remark> NotCovered()
    {
        if (tube is null)
        {
            yield return new(Missing.Rule, TubeMessages.NotTabulated(Diameter));
        }

        if (Connection.ServiceClass == 3 || Connection.Layers.Any(layer => layer is SteelLayer or PanelLayer))
        {
            yield return new(Missing.Rule, TubeMessages.OnlyBetweenTimbers);
        }
    }

    public override PlaneCapacity Plane(
        IConnectionRules edition,
        YieldModes modes,
        PlaneSide first,
        PlaneSide second,
        PlaneKind kind
    ) => PlaneCapacity.Of(new YieldMode("tube", 1e3 * tube!.Capacity, "as tabulated"));

    public override double EffectiveNumber(int count, double spacing) => count;

    public override double? SlipModulus(double meanDensity) => 1e3 * tube!.SlipModulus;

    public override SpacingTable SpacingsIn(TimberLayer layer) => Apart(PulledFormulas, 3.5);

    public override void CheckSpacings(Joint joint, LoadedGroup? group, SpacingChecks checks) =>
        checks.Check(group, _ =>
            group is null or { Load.Moment: not 0 } ? Apart(MomentFormulas, 2.5) : Apart(PulledFormulas, 3.5)
        );

    public override void CheckDetailing(Joint joint, Worksheet sheet)
    {
        sheet.Assume(TubeMessages.WallAssumed(tube!.Wall));
        if (Fastener.Reinforcement is Reinforcement dvw)
        {
            SpacingChecks.CheckDistance(Sheet, Connection.LoadedLayer, tube.Sheet, dvw.Thickness, null, sheet);
        }
        else
        {
            sheet.Gap(Missing.Input, TubeMessages.ReinforcementUnknown);
        }
    }

    /// <summary>
    /// The draft gives each action alone, so their ratios are added. Across the grain the glue line fails in rolling
    /// shear, at 2 f_t,90 (6.1.7(1)).
    /// </summary>
    public override void Check(Joint joint, LoadedGroup group, double kmod, Worksheet sheet)
    {
        if (Fastener.Reinforcement is not Reinforcement dvw)
        {
            return;
        }

        foreach (int layer in joint.TimberLayers)
        {
            StrengthClass timber = joint.TimberOf(layer);
            double factor = kmod / Connection.National.GammaMConnection;
            double share = group.LargestPlaneShare();
            double shear = factor * (timber.FlatwiseShear ?? timber.Shear);
            double rolling = factor * Math.Min(1, 2 * timber.TensionAcross);
            (double along, double across) = joint.Layouts[layer].ToLocal(share * group.Load.X, share * group.Load.Y);
            double area = GlueLineFactor * dvw.Length * dvw.Width;
            double moment = share * Math.Abs(group.Load.Moment);
            double resistance = dvw.Length * dvw.Width * dvw.Width * shear / 8;
            sheet.Rate(
                GlueLine,
                group.Load,
                (Math.Abs(along) / (area * shear)) + (Math.Abs(across) / (area * rolling)) + (moment / resistance),
                new("F_0", Math.Abs(along), Force),
                new("F_90", Math.Abs(across), Force),
                new("M", moment, Moment),
                new("b", dvw.Length, Length),
                new("h", dvw.Width, Length),
                new("f_v,d", shear, Stress),
                new("f_r,d", rolling, Stress),
                new("M_dvw,Rd", resistance, Moment)
            );
        }
    }

    private FixedSpacings Apart(SpacingRules rules, double diameters) =>
        new(rules, diameters * Diameter, diameters * Diameter, diameters * Diameter, diameters * Diameter);

    /// <param name="Sheet">The least thickness of the DVW.</param>
    private sealed record Tube(
        double Diameter,
        double Expanded,
        double Sheet,
        double Wall,
        double Capacity,
        double SlipModulus,
        (double A, double B, double C, double E) Curve,
        int UltimateSlip
    );
}
