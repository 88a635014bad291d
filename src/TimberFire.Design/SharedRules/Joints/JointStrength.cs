using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>Applies every strength rule of a joint to a load.</summary>
internal sealed class JointStrength(Joint joint)
{
    private static readonly Rule FastenerShear = new(
        "fastener-shear",
        "Fastener in shear",
        "EN 1993-1-8 table 3.4",
        "F_v,Ed ≤ α_v f_ub A / γ_M2 for each plane"
    );

    private readonly PlateChecks[] plates = Array.ConvertAll(joint.LayersOf<SteelLayer>(), layer => new PlateChecks(
        joint,
        layer
    ));
    private readonly int[] panels = joint.LayersOf<PanelLayer>();

    /// <summary>
    /// The fasteners in the timber, and the brittle modes. Returns the most loaded fastener's ratio in shear and the
    /// direction of its force.
    /// </summary>
    public static (double Ratio, double Direction) CheckTimber(
        Joint joint,
        LoadedGroup group,
        double kmod,
        double gammaM,
        Worksheet sheet
    )
    {
        LoadedGroup onFasteners = joint.OnFasteners(group);
        (double Ratio, double Direction) worst = YieldChecks.Check(joint, onFasteners, kmod, gammaM, sheet);
        AxialChecks.Check(joint, onFasteners, worst, kmod, gammaM, sheet);
        foreach (int layer in joint.TimberLayers)
        {
            Splitting.Check(joint, group, layer, kmod, gammaM, sheet);
            joint.Edition.CheckAlongGrain(joint, group, layer, kmod, gammaM, sheet);
        }

        return worst;
    }

    /// <summary>Of the holes in plates and panels.</summary>
    public void CheckDistances(Worksheet sheet)
    {
        Array.ForEach(plates, plate => plate.CheckDistances(sheet));
        Array.ForEach(panels, layer => PanelChecks.CheckDistances(joint, layer, null, sheet));
    }

    /// <summary>All rules. Returns what <see cref="CheckTimber"/> does.</summary>
    public (double Ratio, double Direction) Check(LoadedGroup group, double kmod, Worksheet sheet)
    {
        (double, double) worst = CheckTimber(joint, group, kmod, joint.Connection.National.GammaMConnection, sheet);
        joint.Rules.Check(joint, group, kmod, sheet);
        foreach (int layer in panels)
        {
            PanelChecks.Check(joint, group, layer, sheet);
        }

        foreach (int layer in joint.TimberLayers)
        {
            NetTimberChecks.Check(joint, group, layer, kmod, sheet);
        }

        foreach (PlateChecks plate in plates)
        {
            plate.Check(group, sheet);
        }

        if (joint.HasSteel)
        {
            CheckFastenerShear(joint.OnFasteners(group), sheet);
        }

        return worst;
    }

    // A bolt's thread may lie in the shear plane, so it gets the lower factor and area.
    private void CheckFastenerShear(LoadedGroup group, Worksheet sheet)
    {
        Connection connection = joint.Connection;
        double force =
            Enumerable
                .Range(0, connection.Positions.Count)
                .Max(i => double.Hypot(group.ForceOf(i).X, group.ForceOf(i).Y)) * group.LargestPlaneShare();
        SteelGrade steel = connection.Fastener.Steel!;
        bool threaded = connection.Fastener.Type == FastenerType.Bolt;
        double factor = threaded && steel.Name is not ("4.6" or "5.6" or "8.8") ? 0.5 : 0.6;
        double area = threaded ? Dowels.StressArea(joint.Diameter) : Math.PI / 4 * joint.Diameter * joint.Diameter;
        double gammaM2 = connection.National.GammaM2;
        double resistance = factor * steel.Ultimate * area / gammaM2;
        if (sheet.Offer(FastenerShear, force / resistance))
        {
            sheet.Record(
                new(FastenerShear, force / resistance)
                {
                    Forces = group.Load.Source,
                    Demand = new("F_v,Ed", force, Measure.Force),
                    Resistance = new("F_v,Rd", resistance, Measure.Force),
                    Values =
                    [
                        new("α_v", factor),
                        new("f_ub", steel.Ultimate, Measure.Stress),
                        new("A", area, Measure.Area),
                        new("γ_M2", gammaM2),
                    ],
                }
            );
        }
    }
}
