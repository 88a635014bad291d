using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.Editions.En1995V2004;

/// <summary>Block and plug shear of a steel-to-timber joint at a loaded end (Annex A), for each timber layer.</summary>
internal static class BlockShear
{
    private static readonly Rule Rule = new(
        "block-shear",
        "Block and plug shear",
        "EN 1995-1-1 Annex A",
        "F_0 ≤ F_bs,Rk k_mod / γ_M, F_bs,Rk = max(1.5 A_net,t f_t,0,k, 0.7 A_net,v f_v,k)"
    );

    /// <summary>t_ef, eq. A.6 and A.7; null in the modes that tear out the whole thickness.</summary>
    public static double? EffectiveThickness(
        string mode,
        double thickness,
        double embedment,
        double diameter,
        double yieldMoment
    )
    {
        double hinge = yieldMoment / (embedment * diameter);
        return mode switch
        {
            "a" => 0.4 * thickness,
            "b" => 1.4 * Math.Sqrt(hinge),
            "e" or "h" => 2 * Math.Sqrt(hinge),
            "d" or "g" => thickness * (Math.Sqrt(2 + (4 * hinge / (thickness * thickness))) - 1),
            _ => null,
        };
    }

    public static void Check(Joint joint, LoadedGroup group, int layer, double kmod, double gammaM, Worksheet sheet)
    {
        FastenerLayout layout = joint.Layouts[layer];
        double force = group.On(layer, layout).Along;
        if (!joint.HasSteel || force == 0 || layout.U.Length == 1)
        {
            return;
        }

        (double tensionLength, double shearLength) = layout.NetLengths(
            force > 0,
            joint.Connection.Fastener.HoleInTimber
        );
        if (!double.IsFinite(shearLength))
        {
            // No end lies that way, or the spacing checks have already asked for it.
            return;
        }

        Layer timber = joint.Connection.Layers[layer];
        PlaneCapacity plane = joint.Plane(timber.Direction).Beside(layer);
        double shearArea = Math.Min(ShearArea(plane.Thin), ShearArea(plane.Thick));
        StrengthClass material = joint.TimberOf(layer);
        double capacity = Math.Max(
            1.5 * tensionLength * timber.Thickness * material.Tension,
            0.7 * shearArea * material.Shear
        );
        double ratio = Worksheet.Ratio(force, capacity * kmod / gammaM);
        if (sheet.Offer(Rule, ratio))
        {
            sheet.Record(
                new(Rule, ratio)
                {
                    Forces = group.Load.Source,
                    Layer = layer,
                    Block = new(
                        1.5 * (tensionLength * timber.Thickness) * material.Tension,
                        0.7 * shearArea * material.Shear
                    ),
                    Demand = new("F_0", Math.Abs(force), Force),
                    Resistance = new("F_bs,Rd", capacity * kmod / gammaM, Force),
                    Values =
                    [
                        new("L_net,t", tensionLength, Length),
                        new("L_net,v", shearLength, Length),
                        new("t_ef", PlugDepth(plane.Thick) ?? timber.Thickness, Length),
                        new("A_net,t", tensionLength * timber.Thickness, Area),
                        new("A_net,v", shearArea, Area),
                        new("f_t,0,k", material.Tension, Stress),
                        new("f_v,k", material.Shear, Stress),
                        new("F_bs,Rk", capacity, Force),
                        new("k_mod", kmod),
                        new("γ_M", gammaM),
                    ],
                }
            );
        }

        double? PlugDepth(YieldMode mode) =>
            EffectiveThickness(
                mode.Letter,
                timber.Thickness,
                joint.Embedment(layer, timber.Direction),
                joint.Diameter,
                joint.YieldMoment
            );

        // Eq. A.3. A plug never holds more than the block through the whole thickness.
        double ShearArea(YieldMode mode) =>
            shearLength * Math.Min(timber.Thickness, (tensionLength / 2) + PlugDepth(mode) ?? timber.Thickness);
    }
}
