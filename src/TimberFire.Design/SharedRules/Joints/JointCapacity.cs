using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Materials;
using static System.FormattableString;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>A joint's capacities and stiffness, with the values that went into them.</summary>
internal static class JointCapacity
{
    /// <summary>The first layers stand for the rest in the list of values.</summary>
    private const int ListedLayers = 4;

    private static readonly (string Thickness, string Density, string Angle, string Embedment)[] Symbols =
    [
        .. Enumerable
            .Range(1, ListedLayers)
            .Select(i => (Invariant($"t_{i}"), Invariant($"ρ_k,{i}"), Invariant($"α_{i}"), Invariant($"f_h,{i},k"))),
    ];

    /// <param name="direction">Of the force, in degrees from x.</param>
    public static YieldCapacity Of(Joint joint, double direction, double kmod)
    {
        Connection connection = joint.Connection;
        FastenerCapacity stack = joint.Plane(direction);
        double gammaM = connection.National.GammaMConnection;
        double design = stack.Value * kmod / gammaM;
        double effective = joint.TimberLayers.Min(layer =>
            joint
                .Layouts[layer]
                .Rows.Sum(row => joint.EffectiveNumber(layer, row, joint.AngleToGrain(layer, direction)))
        );
        int loaded = connection.LoadedLayer;
        double inRow = joint.EffectiveNumber(
            loaded,
            joint.Layouts[loaded].Rows.MaxBy(row => row.Length)!,
            joint.AngleToGrain(loaded, direction)
        );
        double? axial = AxialChecks.GroupDesign(joint, kmod, gammaM);
        double? slip = SlipModulus(joint);
        double group = joint.IsInclined
            ? axial * double.SinPi(connection.Inclination / 180) ?? 0
            : effective * connection.ShearPlanes * design;
        return new(stack.Letter, stack.Value, design, inRow, group)
        {
            Modes = stack.Modes,
            Direction = direction,
            Clause = joint.Rules.Clause,
            Formulas = joint.Rules.Formulas,
            Values = (Quantity[])
                [.. Values(joint, direction), new("Σ n_ef", effective), new("k_mod", kmod), new("γ_M", gammaM)],
            SlipModulus = joint.IsInclined ? Inclined(connection, slip) : slip,
            RotationalStiffness =
                connection.Count == 1
                    ? null
                    : slip * connection.ShearPlanes * new LoadedGroup(connection, new(new(), 0, 0, 0)).PolarMoment,
            AxialDesign = axial,
            RopeCapacity = joint.RopeCapacity,
            LoadSlip = joint.Rules.LoadSlip,
        };
    }

    private static List<Quantity> Values(Joint joint, double direction)
    {
        List<Quantity> values = [new("d", joint.Diameter, Length)];
        if (double.IsNaN(joint.YieldMoment))
        {
            return values;
        }

        values.AddRange(joint.Connection.Fastener.Steel is { } steel ? [new("f_u,k", steel.Ultimate, Stress)] : []);
        values.AddRange(new("M_y,Rk", joint.YieldMoment, Moment), new("F_ax,Rk", joint.RopeCapacity, Force));
        foreach (
            (int index, Layer layer) in joint
                .Connection.Layers.Take(ListedLayers)
                .Index()
                .Where(entry => entry.Item is not SteelLayer)
        )
        {
            values.Add(new(Symbols[index].Thickness, layer.Thickness, Length));
            if (layer is TimberLayer)
            {
                values.AddRange(
                    new(Symbols[index].Density, joint.TimberOf(index).Density, Density),
                    new(Symbols[index].Angle, joint.AngleToGrain(index, direction), Angle)
                );
            }

            values.Add(new(Symbols[index].Embedment, joint.Embedment(index, direction), Stress));
        }

        values.AddRange(
            joint.Plane(direction).Planes[0].ThickShare is > 0 and < 1 and double share
                ? [new(SymbolMessages.ShareOfThickPlate, share)]
                : []
        );
        return values;
    }

    // Table 7.1 with the geometric mean of two densities (eq. 7.1), doubled against steel (7.1(3)).
    private static double? SlipModulus(Joint joint)
    {
        double?[] densities =
        [
            .. joint
                .Connection.Layers.Take(2)
                .Where(layer => layer is not SteelLayer)
                .Select(layer =>
                    layer is PanelLayer panel ? Panels.Density(panel) : ((TimberLayer)layer).Material!.MeanDensity
                ),
        ];
        return
            joint.Rules.SlipModulus(Math.Sqrt(densities[0] * densities[^1] ?? double.NaN)) is double modulus
            && modulus > 0
            ? modulus * (joint.HasSteel ? 2 : 1)
            : null;
    }

    // The thread in each timber is a spring of 25 d l_ef, as screw approvals give it for softwood.
    private static double? Inclined(Connection connection, double? lateral)
    {
        (double sine, double cosine) = double.SinCosPi(connection.Inclination / 180);
        double axial =
            25
            * connection.Fastener.Diameter
            / connection.Layers.OfType<TimberLayer>().Sum(layer => cosine / layer.Thickness);
        return (lateral * cosine * cosine) + (axial * sine * sine);
    }
}
