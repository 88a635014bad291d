using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using static TimberFire.Design.Checks.Measure;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>A wood-based panel or plate at its holes.</summary>
internal static class PanelChecks
{
    private static readonly Rule Distances = new(
        "panel-spacing",
        "Edge distance in the panel",
        "EN 1995-1-1 8.3.1.3(2)",
        "3 d, rising to 7 d where the force points at the edge",
        CheckKind.Detailing
    );

    private static readonly Rule NetSection = new(
        "panel-net-section",
        "Panel's net section",
        "EN 1995-1-1 6.1.2",
        "F / A_net + M / W ≤ f_t,k k_mod / γ_M"
    );

    public static void CheckDistances(Joint joint, int layer, LoadedGroup? group, Worksheet sheet)
    {
        FastenerLayout layout = joint.Layouts[layer];
        for (int i = 0; i < layout.U.Length; i++)
        {
            (double along, double across) = group?.On(layer, layout, i) ?? default;
            double size = Math.Max(Rounding.Residue, double.Hypot(along, across));
            Clearance free = layout.ClearanceOf(i);
            foreach (
                (double provided, int u, int v) in new[]
                {
                    (free.Ahead, 1, 0),
                    (free.Behind, -1, 0),
                    (free.Left, 0, 1),
                    (free.Right, 0, -1),
                }
            )
            {
                double required =
                    (3 + (4 * Math.Max(0, ((u * along) + (v * across)) / size))) * joint.Connection.Fastener.Diameter;
                SpacingChecks.CheckDistance(Distances, layer, required, provided, group?.Load, sheet);
                SpacingChecks.MarkIfShort(
                    Distances,
                    layer,
                    layout,
                    i,
                    (u * provided, v * provided),
                    required,
                    provided,
                    sheet
                );
            }
        }

        if (double.IsNaN(layout.Least(free => free.Ahead + free.Behind + free.Left + free.Right)))
        {
            sheet.Gap(Missing.Input, PlateMessages.PanelOutlineUnknown);
        }

        sheet.Assume(PlateMessages.PanelCheckedAtHolesOnly);
    }

    public static void Check(Joint joint, LoadedGroup group, int layer, Worksheet sheet)
    {
        CheckDistances(joint, layer, group, sheet);
        FastenerLayout layout = joint.Layouts[layer];
        Connection connection = joint.Connection;
        PanelLayer panel = (PanelLayer)connection.Layers[layer];
        double depth = layout.Least(free => free.Left + free.Right);
        if (!double.IsFinite(depth))
        {
            return;
        }

        double net = depth - (layout.Columns.Max(column => column.Length) * connection.Fastener.HoleInTimber);
        (double along, double across) = group.On(layer, layout);
        double stress =
            (double.Hypot(along, across) + (6 * Math.Abs(group.Load.Moment * group.ShareOf(layer)) / depth))
            / (panel.Thickness * Math.Max(net, Rounding.Residue));
        double kmod = connection.National.Kmod(panel.Type, connection.ServiceClass, group.Load.Source.Duration);
        double strength = panel.Tension ?? Panels.LeastTension(panel.Type);
        double gammaM = connection.National.GammaMPanel;
        if (panel.Tension is null && stress > strength * kmod / gammaM)
        {
            sheet.Gap(Missing.Input, PlateMessages.PanelStrengthNeeded(panel.MaterialName, strength));
            return;
        }

        sheet.Compare(
            NetSection,
            group.Load,
            layer,
            new("σ_t,d", stress, Stress),
            new("f_t,d", strength * kmod / gammaM, Stress),
            new("A_net", panel.Thickness * net, Area),
            new("f_t,k", strength, Stress),
            new("k_mod", kmod),
            new("γ_M", gammaM)
        );
    }
}
