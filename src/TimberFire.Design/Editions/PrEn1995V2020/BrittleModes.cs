using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.Editions.PrEn1995V2020;

/// <summary>Row, block and plug shear at a loaded end (eq. 4.73 to 4.94), for each timber layer.</summary>
internal static class BrittleModes
{
    /// <summary>G / E of a class that gives no G. It is low for timber, and so lowers the resistance.</summary>
    private const double UnknownShearStiffness = 1.0 / 30;

    private const string SidePlaneFormula = "F_v,l = k_v t_ef L_c f_v,d";

    private static readonly Rule Row = new(
        "row-shear",
        "Row shear",
        $"{Edition2020.Source} eq. 4.76",
        $"F_0 ≤ 2 n_row F_v,l, {SidePlaneFormula}"
    );
    private static readonly Rule Block = new(
        "block-shear",
        "Block shear",
        $"{Edition2020.Source} eq. 4.80",
        $"F_0 ≤ 2 F_v,l + F_t, {SidePlaneFormula}, F_t = k_t t_ef b_net f_t,0,d"
    );

    private static readonly Rule Plug = new(
        "plug-shear",
        "Plug shear",
        $"{Edition2020.Source} eq. 4.81",
        $"F_0 ≤ k_f max(F_v,l, k_v b_net L_c f_v,d + F_t), {SidePlaneFormula}, F_t = k_t t_ef b_net f_t,0,d"
    );

    /// <summary>k_br, eq. 4.73 to 4.75.</summary>
    public static double SpacingFactor(
        double ropeCap,
        int perRow,
        int rows,
        double diameter,
        bool isInner,
        bool isPartial
    ) =>
        Math.Max(
            1,
            (1 + ropeCap)
                * (
                    isPartial
                        ? Math.Pow(perRow, 0.3) * Math.Pow(rows, -0.2) * Math.Pow(diameter, -0.4)
                        : (isInner ? 1.10 : 0.65) * Math.Sqrt(perRow) * Math.Pow(rows, 0.3) * Math.Pow(diameter, -0.2)
                )
        );

    /// <summary>
    /// t_ef,el, eq. 4.88 and 4.91. For an inner member the falling branch holds wherever it is lower, which removes a
    /// jump.
    /// </summary>
    /// <param name="clamping">a_cl: 1 against steel, else 0.65.</param>
    public static double ElasticThickness(double thickness, double diameter, double clamping, bool isInner) =>
        isInner
            ? thickness * Math.Min(1, clamping * Math.Max(2 - (thickness / (11 * diameter)), 0.65))
            : thickness * clamping * Math.Clamp(1.17 - (thickness / (18 * diameter)), 0.35, 1);

    /// <param name="factor">k_mod / γ_M.</param>
    public static void Check(Joint joint, LoadedGroup group, int layer, double factor, Worksheet sheet)
    {
        Connection connection = joint.Connection;
        FastenerLayout layout = joint.Layouts[layer];
        TimberLayer timber = (TimberLayer)connection.Layers[layer];
        double force = group.On(layer, layout).Along;
        double[] lengths = Array.ConvertAll(layout.Rows, row =>
            force > 0 ? layout.ClearanceOf(row[0]).Ahead : layout.ClearanceOf(row[^1]).Behind
        );

        // A tube spreads its force through the reinforcement, and an inclined screw along its thread.
        if (
            force == 0
            || !double.IsFinite(lengths.Sum())
            || connection.Fastener.Type == FastenerType.Tube
            || joint.IsInclined
        )
        {
            return;
        }

        bool isInner = layer > 0 && layer < connection.ShearPlanes;
        bool isPartial = timber.Beyond > 0 && connection.Fastener.IsDriven;
        double kbr = SpacingFactor(
            joint.Rules.RopeCap,
            layout.Rows.Max(row => row.Length),
            layout.Rows.Length,
            connection.Fastener.Diameter,
            isInner,
            isPartial
        );
        if (!isPartial && IsWidelySpaced(joint, layer, force > 0, kbr))
        {
            sheet.Assume(DraftMessages.NoBrittleCheck(layer + 1, kbr));
            return;
        }

        StrengthClass material = timber.Material!;
        double stiffness = 1.4 * Math.Sqrt(material.MeanShearModulus / material.MeanModulus ?? UnknownShearStiffness);
        double kv = 0.4 + stiffness;
        double kt = 0.9 + stiffness;
        double thickness = EffectiveThickness(joint, layer, isInner);
        double shear = kv * factor * material.Shear;
        double length = (lengths[0] + lengths[^1]) / 2;
        double width = layout.NetLengths(force > 0, connection.Fastener.HoleInTimber).Tension;
        double side = shear * thickness * length;
        double head = kt * thickness * width * factor * material.Tension;
        Compare(Row, 2 * shear * thickness * lengths.Sum(), new Quantity("n_row", lengths.Length));
        if (layout.Rows.Length == 1)
        {
            return;
        }

        Quantity[] block = [new("b_net", width, Length), new("k_t", kt), new("F_t", head, Force)];
        if (isPartial)
        {
            double kf = connection.Fastener.Type == FastenerType.Screw ? 1.1 : 0.9;
            Compare(Plug, kf * Math.Max(side, (shear * width * length) + head), [.. block, new("k_f", kf)]);
        }
        else if (Compare(Block, (2 * side) + head, block) <= 1 && Math.Abs(force) > Math.Max(2 * side, head))
        {
            sheet.Assume(DraftMessages.BlockShearAdded);
        }

        double Compare(Rule rule, double resistance, params Quantity[] values) =>
            sheet.Compare(
                rule,
                group.Load,
                layer,
                new("F_0", Math.Abs(force), Force),
                new("R_d", resistance, Force),
                [
                    new("k_br", kbr),
                    new("t_ef", thickness, Length),
                    new("L_c", length, Length),
                    new("k_v", kv),
                    new("F_v,l", side, Force),
                    .. values,
                    new("k_mod / γ_M", factor),
                ]
            );
    }

    // Eq. 4.87: the lesser of the elastic thickness and that after the fastener has yielded (eq. 4.90, 4.93, 4.94).
    private static double EffectiveThickness(Joint joint, int layer, bool isInner)
    {
        Connection connection = joint.Connection;
        double t = connection.Layers[layer].Thickness;
        double d = connection.Fastener.Diameter;
        double clamping = joint.HasSteel ? 1 : 0.65;
        double several = isInner && connection.ShearPlanes > 2 ? 0.85 : 1;
        double hinge = Math.Sqrt(
            joint.YieldMoment / (joint.Diameter * joint.Embedment(layer, connection.Layers[layer].Direction))
        );
        double beyondHinge = connection.Fastener is { IsDriven: true, Predrilled: false }
            ? t / 2
            : ElasticThickness(Math.Max(0, t - hinge), d, clamping, isInner);
        return several
            * double.MinNumber(ElasticThickness(t, d, clamping, isInner), (hinge / Math.Sqrt(2)) + beyondHinge);
    }

    private static bool IsWidelySpaced(Joint joint, int layer, bool ahead, double kbr)
    {
        TimberLayer timber = (TimberLayer)joint.Connection.Layers[layer];
        FastenerLayout layout = joint.Layouts[layer];
        SpacingTable least = joint.Rules.SpacingsIn(timber);
        return joint.Rules is DraftBoltRules or DraftNailRules or DraftStapleRules or DraftScrewRules
            && joint.Plane(timber.Direction).Planes.All(plane => plane.Letter == "f")
            && layout.LeastPitch(along: true) >= kbr * least.AlongGrain(1)
            && layout.RowSpacing() >= kbr * least.AcrossGrain(0)
            && layout.Least(free => ahead ? free.Ahead : free.Behind) >= kbr * least.End(1);
    }
}
