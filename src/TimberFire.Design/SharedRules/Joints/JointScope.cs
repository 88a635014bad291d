using TimberFire.Design.Annexes;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Materials;
using TimberFire.Design.Worksheets;
using static System.FormattableString;

namespace TimberFire.Design.SharedRules.Joints;

/// <summary>Decides whether the yield model covers a connection, and says why not.</summary>
internal static class JointScope
{
    /// <summary>Up to so many degrees a fastener counts as square to the layers.</summary>
    public const double LargestInclination = 5;

    public static Remark NoClass { get; } =
        new(Missing.Material, "A timber layer has no strength class: give its member one.");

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
        ) <= 1;

    private static IEnumerable<Remark> NotCovered(Connection connection)
    {
        IReadOnlyList<Layer> layers = connection.Layers;
        bool isSlantedScrew =
            connection is { Fastener.Type: FastenerType.Screw, Lean: not null, Inclination: <= 60.01, ShearPlanes: 1 };
        if (
            (connection.Inclination > LargestInclination && !isSlantedScrew)
            || layers.Any(layer => layer is TimberLayer { IsEndGrain: true })
        )
        {
            yield return new(
                Missing.Rule,
                "The fasteners are inclined to the grain or stand in end grain. Only glued-in rods, and screws at 30° or more to one shear plane, "
                    + "have a rule for that: set their type if they are such, else check the joint separately."
            );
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
                Invariant(
                    $"There is no k_mod for {panel.MaterialName} in service class {connection.ServiceClass}: choose another panel."
                )
            );
        }

        if (layers.OfType<OtherLayer>().FirstOrDefault() is OtherLayer other)
        {
            yield return new(
                Missing.Rule,
                $"The fasteners pass a part that is neither a timber member nor known to be steel or a panel ({other.Name ?? "no material"}): map its material if it is, else check the joint separately."
            );
        }
        else if (layers.Zip(layers.Skip(2)).Any(pair => pair.First.GetType() != pair.Second.GetType()))
        {
            yield return new(
                Missing.Rule,
                "No rule covers a layer with timber on one side and steel or a panel on the other: check the joint separately."
            );
        }
        else if (
            layers
                .Zip(layers.Skip(2))
                .Any(pair =>
                    pair.First is TimberLayer && Angles.Acute(pair.First.Direction - pair.Second.Direction) > 2
                )
        )
        {
            yield return new(
                Missing.Rule,
                "The outer members run in different directions, so the shear planes do not share the load: check the joint separately."
            );
        }
    }

    private static void NoteAssumptions(Joint joint, Worksheet sheet)
    {
        Connection connection = joint.Connection;
        if (connection.ShearPlanes == 2 && !IsSymmetric(connection))
        {
            sheet.Assume("The outer layers differ: each takes half the load, and both count as the weaker.");
        }

        if (connection.ShearPlanes > 2)
        {
            sheet.Assume(
                "Every second layer belongs to one side of the joint, and the shear planes share the load by their capacities (8.1.3)."
            );
        }

        joint.Rules.CheckDetailing(joint, sheet);
        if (joint.HasSteel)
        {
            sheet.Assume(
                "Plates are checked at their holes only: buckling, welds and anchorage are checked elsewhere."
            );
        }

        if (
            new[] { connection.Layers[0], connection.Layers[^1] }.Any(layer =>
                layer is SteelLayer { Hole: null } && layer.Thickness > joint.Diameter / 2
            )
        )
        {
            sheet.Assume(
                Invariant(
                    $"The holes in the outer plates are narrower than {1.1 * connection.Fastener.Diameter:0.#} mm, so that they clamp the fasteners (8.2.3(1)); wider ones make the plates thin (holeDiameter)."
                )
            );
        }

        foreach (int layer in joint.TimberLayers.Where(layer => joint.TimberOf(layer).Product == TimberProduct.Lvl))
        {
            LvlRules.NoteServiceClass(joint.TimberOf(layer), connection.ServiceClass, sheet);
            sheet.Assume(
                "The fasteners stand in the wide face of the LVL, with the code's spacings and n_ef. For bolts and dowels its makers ask for more: "
                    + "a_1 ≥ (4 + 3 |cos α|) d, a_3,t ≥ 105 mm and n_ef = n^0.9 (a t / 50 d²)^0.25."
            );
        }
    }
}
