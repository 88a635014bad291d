using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.Worksheets;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>Decides whether the yield model covers a connection, and says why not.</summary>
internal static class JointScope
{
    /// <summary>
    /// Up to so many degrees a fastener counts as square to the layers: its length changes by under 0.4 %.
    /// </summary>
    public const double LargestInclination = 5;

    /// <summary>
    /// Degrees from square: screws must meet the grain at 30° or more (8.7.2), with room for rounding.
    /// </summary>
    private const double SteepestScrew = 60.01;

    /// <summary>Outer layers that differ by no more mm than this are alike, but for rounding.</summary>
    private const double SameThickness = 1;

    /// <summary>Outer members that differ by no more degrees than this were meant to be parallel.</summary>
    private const double SameDirection = 2;

    public static Remark NoClass { get; } = new(Missing.Material, JointMessages.NoStrengthClass);

    /// <summary>The table of spacings holds, even where the yield model does not.</summary>
    public static bool SpacingsApply(Connection connection, FastenerRules rules) =>
        connection.Inclination <= LargestInclination
        && !connection.Layers.Any(layer => layer is OtherLayer)
        && !rules.NotCovered().Any();

    public static Joint? Admit(
        Connection connection,
        FastenerLayout[] layouts,
        IConnectionRules edition,
        FastenerRules rules,
        Worksheet sheet
    )
    {
        Remark[] obstacles = [.. rules.NotCovered(), .. NotCovered(connection)];
        foreach (Remark obstacle in obstacles)
        {
            sheet.Gap(obstacle);
        }

        if (obstacles.Length > 0)
        {
            return null;
        }

        Joint joint = new(connection, layouts, edition, rules);
        NoteAssumptions(joint, sheet);
        return joint;
    }

    /// <summary>The outer layers of three have the same material and thickness.</summary>
    public static bool IsSymmetric(Connection connection) =>
        connection.Layers is [Layer first, _, Layer last]
        && first.MaterialName == last.MaterialName
        && Math.Abs(
            ((first as TimberLayer)?.WholeThickness ?? first.Thickness)
                - ((last as TimberLayer)?.WholeThickness ?? last.Thickness)
        ) <= SameThickness;

    private static IEnumerable<Remark> NotCovered(Connection connection)
    {
        IReadOnlyList<Layer> layers = connection.Layers;
        bool isSlantedScrew =
            connection is
            { Fastener.Type: FastenerType.Screw, Lean: not null, Inclination: <= SteepestScrew, ShearPlanes: 1 };
        if (
            (connection.Inclination > LargestInclination && !isSlantedScrew)
            || layers.Any(layer => layer is TimberLayer { IsEndGrain: true })
        )
        {
            yield return new(Missing.Rule, JointMessages.Inclined);
        }

        if (layers.Any(layer => layer is TimberLayer { Material: null }))
        {
            yield return NoClass;
        }

        if (
            layers.OfType<PanelLayer>().FirstOrDefault(layer => !KmodTable.Lists(layer.Type, connection.ServiceClass))
            is PanelLayer panel
        )
        {
            yield return new(
                Missing.Material,
                JointMessages.NoKmodForPanel(panel.MaterialName, connection.ServiceClass)
            );
        }

        if (layers.OfType<OtherLayer>().FirstOrDefault() is OtherLayer other)
        {
            yield return new(
                Missing.Rule,
                other.Name is null ? JointMessages.UnnamedMaterial : JointMessages.OtherMaterial(other.Name)
            );
        }
        else if (layers.Zip(layers.Skip(2)).Any(pair => pair.First.GetType() != pair.Second.GetType()))
        {
            yield return new(Missing.Rule, JointMessages.MixedNeighbours);
        }
        else if (
            layers
                .Zip(layers.Skip(2))
                .Any(pair =>
                    pair.First is TimberLayer
                    && Angles.Acute(pair.First.Direction - pair.Second.Direction) > SameDirection
                )
        )
        {
            yield return new(Missing.Rule, JointMessages.OuterMembersDiverge);
        }
    }

    private static void NoteAssumptions(Joint joint, Worksheet sheet)
    {
        Connection connection = joint.Connection;
        if (connection.ShearPlanes == 2 && !IsSymmetric(connection))
        {
            sheet.Assume(JointMessages.OuterLayersDiffer);
        }

        if (connection.ShearPlanes > 2)
        {
            sheet.Assume(JointMessages.PlanesShareByCapacity);
        }

        joint.Rules.CheckDetailing(joint, sheet);
        if (joint.HasSteel)
        {
            sheet.Assume(PlateMessages.CheckedAtHolesOnly);
        }

        if (
            new[] { connection.Layers[0], connection.Layers[^1] }.Any(layer =>
                layer is SteelLayer { Hole: null } && layer.Thickness > joint.Diameter / 2
            )
        )
        {
            sheet.Assume(PlateMessages.HolesClamp(1.1 * connection.Fastener.Diameter));
        }

        foreach (int layer in joint.TimberLayers.Where(layer => joint.TimberOf(layer).Product == TimberProduct.Lvl))
        {
            LvlRules.NoteServiceClass(joint.TimberOf(layer), connection.ServiceClass, sheet);
            sheet.Assume(JointMessages.InWideFaceOfLvl);
        }
    }
}
