using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>Splitting under force across the grain (8.1.4), for each timber layer with its share of the load.</summary>
internal static class Splitting
{
    /// <summary>
    /// Equilibrium puts half the force or more on one side, less rounding. A smaller shear cannot be that of this
    /// joint.
    /// </summary>
    private const double LeastShearBeside = 0.49;

    /// <summary>
    /// The joint causes no more shear than its force, plus rounding. A larger one includes the member's own.
    /// </summary>
    private const double MostShearOfJoint = 1.01;

    /// <summary>
    /// The largest shear that the fasteners cause between themselves; a moment can make it exceed their sum.
    /// </summary>
    public static double ShearWithin(LoadedGroup group, int layer, FastenerLayout layout)
    {
        double total = group.On(layer, layout).Across;
        double passed = 0;
        double largest = 0;
        foreach (int[] column in layout.Columns)
        {
            foreach (int fastener in column)
            {
                passed += group.On(layer, layout, fastener).Across;
            }

            largest = Math.Max(largest, Math.Max(Math.Abs(passed), Math.Abs(total - passed)));
        }

        return largest;
    }

    public static void Check(Joint joint, LoadedGroup group, int layer, double kmod, double gammaM, Worksheet sheet)
    {
        FastenerLayout layout = joint.Layouts[layer];
        TimberLayer timber = (TimberLayer)joint.Connection.Layers[layer];
        double across = group.On(layer, layout).Across;
        double within = group.Load.Moment == 0 ? 0 : ShearWithin(group, layer, layout);
        double force = Math.Max(Math.Abs(across), within);
        if (force < Rounding.Residue)
        {
            return;
        }

        if (timber.DepthUnknown || double.IsNaN(layout.Least(clearance => clearance.Left + clearance.Right)))
        {
            sheet.Gap(Missing.Input, SplittingMessages.DepthUnknown);
            return;
        }

        SplittingRule rule = joint.Edition.Splitting;
        double end = timber.RunsThrough
            ? double.PositiveInfinity
            : layout.Least(clearance => Math.Min(clearance.Ahead, clearance.Behind));

        // A moment pushes toward both edges.
        bool bothEdges = within > Math.Abs(across) * (1 + Rounding.AtLimit);
        (double capacity, double depth, double loadedDepth) = Toward(across > 0);
        if (bothEdges && Toward(across <= 0) is { } other && other.Capacity < capacity)
        {
            (capacity, depth, loadedDepth) = other;
        }

        if (double.IsFinite(capacity))
        {
            double resistance = capacity * kmod / gammaM;
            double demand =
                timber.RunsThrough && !bothEdges
                    ? ShearBeside(force, group.Load.ShearBeside * Math.Abs(group.ShareOf(layer)), resistance, sheet)
                    : force;
            sheet.Compare(
                rule.Rule,
                group.Load,
                layer,
                new("F_v,Ed", demand, Force),
                new("F_90,Rd", resistance, Force),
                new("F_90", Math.Abs(across), Force),
                new("b", timber.WholeThickness, Length),
                new("h", depth, Length),
                new("h_e", loadedDepth, Length),
                new("F_90,Rk", capacity, Force),
                new("k_mod", kmod),
                new("γ_M", gammaM)
            );
        }

        (double Capacity, double Depth, double LoadedDepth) Toward(bool left)
        {
            double farthest = 0;
            double whole = 0;
            for (int i = 0; i < layout.U.Length; i++)
            {
                Clearance clearance = layout.ClearanceOf(i);
                farthest = Math.Max(farthest, left ? clearance.Left : clearance.Right);
                whole = Math.Max(whole, clearance.Left + clearance.Right);
            }

            return (
                rule.Capacity(
                    timber,
                    timber.WholeThickness,
                    whole,
                    Math.Min(farthest, whole - (joint.Diameter / 2)),
                    end,
                    sheet
                ),
                whole,
                farthest
            );
        }
    }

    // The larger of the two shears that the joint causes lies between half and all of its force.
    private static double ShearBeside(double force, double? known, double resistance, Worksheet sheet)
    {
        if (known >= LeastShearBeside * force)
        {
            if (known > MostShearOfJoint * force)
            {
                sheet.Assume(SplittingMessages.OwnShearLeftOut);
            }

            return Math.Clamp(known.Value, force / 2, force);
        }

        if (force <= resistance)
        {
            sheet.Assume(SplittingMessages.AllToOneSide);
            return force;
        }

        if (force / 2 <= resistance)
        {
            sheet.Gap(Missing.Forces, SplittingMessages.ShearBesideNeeded);
        }

        return force / 2;
    }
}
