using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>
/// The section of each timber layer among the fasteners: net tension, and the shear that a moment causes.
/// </summary>
internal static class NetTimberChecks
{
    private static readonly Rule NetTension = new(
        "net-tension",
        "Timber's net section",
        "EN 1995-1-1 5.2, 6.1.2",
        "F_0 ≤ t (h − holes d_0) k_h f_t,0,k k_mod / γ_M"
    );
    private static readonly Rule JointShear = new(
        "joint-shear",
        "Shear between the fasteners",
        "EN 1995-1-1 6.1.7",
        "V ≤ k_cr t h f_v,k k_mod / (1.5 γ_M)"
    );

    /// <summary>Holes within half the least spacing along the grain weaken the same cross-section (5.2(4)).</summary>
    public static double SectionReach(Fastener fastener) =>
        new BoltSpacings(fastener.Type, fastener.Diameter).AlongGrain(1) / 2;

    public static void Check(Joint joint, LoadedGroup group, int layer, double kmod, Worksheet sheet)
    {
        FastenerLayout layout = joint.Layouts[layer];
        TimberLayer timber = (TimberLayer)joint.Connection.Layers[layer];
        StrengthClass material = joint.TimberOf(layer);
        NationalValues national = joint.Connection.National;
        double gammaM = national.GammaM(material.Product);
        double force = group.On(layer, layout).Along;

        // All the force has entered at the last fasteners from the end, so their section counts.
        double depth = layout
            .Columns[force > 0 ? 0 : ^1]
            .Min(fastener => layout.ClearanceOf(fastener).Left + layout.ClearanceOf(fastener).Right);
        if (!double.IsFinite(depth))
        {
            return;
        }

        bool pulled =
            timber.RunsThrough
            || (force > 0)
                == (layout.Least(clearance => clearance.Ahead) <= layout.Least(clearance => clearance.Behind));
        if (force != 0 && pulled)
        {
            Fastener fastener = joint.Connection.Fastener;
            int holes = fastener.WeakensTimber ? layout.HolesInSection(SectionReach(fastener)) : 0;
            double size =
                material.Product == TimberProduct.Lvl
                    ? 1
                    : SizeFactors.InBending(material, Math.Max(depth, timber.WholeThickness));
            double area = (timber.WholeThickness * depth) - (timber.Thickness * holes * fastener.HoleInTimber);
            Offer(
                NetTension,
                new("F_0", Math.Abs(force), Force),
                area * size * material.Tension,
                [
                    new("holes", holes),
                    new("d_0", fastener.HoleInTimber, Length),
                    new("k_h", size),
                    new("f_t,0,k", material.Tension, Stress),
                ]
            );
        }

        if (group.Load.Moment != 0)
        {
            double kcr = national.Kcr(material.Product);
            Offer(
                JointShear,
                new("V", Splitting.ShearWithin(group, layer, layout), Force),
                kcr * timber.WholeThickness * depth * material.Shear / 1.5,
                [new("k_cr", kcr), new("f_v,k", material.Shear, Stress)]
            );
        }

        void Offer(Rule rule, Quantity demand, double characteristic, ReadOnlySpan<Quantity> values)
        {
            double resistance = characteristic * kmod / gammaM;
            double ratio = Worksheet.Ratio(demand.Value, resistance);
            if (sheet.Offer(rule, ratio))
            {
                sheet.Record(
                    new(rule, ratio)
                    {
                        Forces = group.Load.Source,
                        Layer = layer,
                        Demand = demand,
                        Resistance = new("R_d", resistance, Force),
                        Values = (Quantity[])
                            [
                                new("t", timber.WholeThickness, Length),
                                new("h", depth, Length),
                                .. values,
                                new("k_mod", kmod),
                                new("γ_M", gammaM),
                            ],
                    }
                );
            }
        }
    }
}
