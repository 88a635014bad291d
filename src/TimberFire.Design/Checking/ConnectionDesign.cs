using TimberFire.Design.Actions;
using TimberFire.Design.Checking;
using TimberFire.Design.Checks;
using TimberFire.Design.Editions;
using TimberFire.Design.Mechanics;
using TimberFire.Design.SharedRules.Joints;
using TimberFire.Design.SharedRules.Spacings;
using TimberFire.Design.Worksheets;
using TimberFire.Messages;

namespace TimberFire.Design.Connections;

/// <summary>Checks a connection to its edition of EN 1995-1-1, and to EN 1995-1-2:2004.</summary>
public static class ConnectionDesign
{
    /// <summary>
    /// Without loads the result is incomplete, with capacities, spacings and a fire rating at an assumed load.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// The connection lacks fasteners, a second layer or a loaded timber layer, or a size is not positive.
    /// </exception>
    public static ConnectionAssessment Check(Connection connection, IReadOnlyList<ConnectionLoad> loads) =>
        Assess(connection, loads, inFire: true);

    /// <summary>As <see cref="Check"/>, without the code's fire rules, so that another method can rate it.</summary>
    public static ConnectionAssessment CheckAmbient(Connection connection, IReadOnlyList<ConnectionLoad> loads) =>
        Assess(connection, loads, inFire: false);

    /// <summary>
    /// How far apart along the grain two holes may be and still weaken the same cross-section (5.2(4)).
    /// </summary>
    public static double SectionReach(Fastener fastener) => NetTimberChecks.SectionReach(fastener);

    private static ConnectionAssessment Assess(Connection connection, IReadOnlyList<ConnectionLoad> loads, bool inFire)
    {
        Validate(connection);
        Worksheet sheet = new();
        RuleSet edition = RuleSets.For(connection);
        connection = Under(edition.Edition, connection, sheet);
        ConnectionLoad[] ambient = [.. loads.Where(load => load.Source.Situation == Situation.Ambient)];
        if (ambient.Length == 0)
        {
            sheet.Gap(Missing.Forces, ForceMessages.NoAmbientForces(loads.Count));
        }

        FastenerLayout[] layouts = FastenerLayout.AllOf(connection);
        ConnectionAssessment? result = edition.Connections.CheckOwnKind(connection, ambient, sheet);
        if (result is null)
        {
            result = CheckDowelType(edition, connection, layouts, ambient, inFire ? loads : null, sheet);
        }
        else if (inFire)
        {
            edition.Fire.NoteUnrated(connection, sheet);
        }

        return result with
        {
            Edition = connection.Edition,
            Checks = sheet.Checks,
            Gaps = sheet.Gaps,
            AssumptionMessages = sheet.Assumptions,
            Shortfalls = sheet.Shortfalls,
            Utilization = ambient.Length > 0 && result.Capacity is not null ? sheet.Utilization : null,
            Patterns =
            [
                .. layouts.Select(
                    (layout, index) => connection.Layers[index] is TimberLayer ? layout.ToPattern() : null
                ),
            ],
            Fire = result.Fire with { Required = connection.Fire.Required },
        };
    }

    private static Connection Under(Edition edition, Connection connection, Worksheet sheet)
    {
        if (edition.CaveatMessage is Message caveat)
        {
            sheet.Assume(caveat);
        }

        if (edition == connection.Edition)
        {
            return connection;
        }

        sheet.Assume(ConnectionMessages.OtherEditionApplied(connection.Edition.Id, edition.Id));
        return connection with { Edition = edition };
    }

    /// <param name="forFire">All loads; null leaves the fire rating out.</param>
    private static ConnectionAssessment CheckDowelType(
        RuleSet edition,
        Connection connection,
        FastenerLayout[] layouts,
        ConnectionLoad[] ambient,
        IReadOnlyList<ConnectionLoad>? forFire,
        Worksheet sheet
    )
    {
        FastenerRules rules = edition.Connections.RulesFor(connection);
        if (JointScope.Admit(connection, layouts, edition.Connections, rules, sheet) is not Joint joint)
        {
            if (JointScope.SpacingsApply(connection, rules))
            {
                // How the layers share the load is unknown, and with it the direction of the force on each.
                new SpacingChecks(connection, layouts, sheet).Check(null, rules.SpacingsIn);
            }

            return new();
        }

        JointStrength strength = new(joint);
        LoadedGroup[] groups = Array.ConvertAll(ambient, joint.Under);
        (double Ratio, double Direction, LoadDuration Duration) worst = (-1, 0, connection.Duration);
        foreach (LoadedGroup group in groups)
        {
            LoadDuration duration = group.Load.Source.Duration;
            (double ratio, double direction) = strength.Check(group, joint.Kmod(duration), sheet);
            worst = ratio > worst.Ratio + Rounding.Tie ? (ratio, direction, duration) : worst;
        }

        SpacingChecks spacings = CheckSpacings(joint, groups, sheet);
        strength.CheckDistances(sheet);
        return new()
        {
            Capacity = JointCapacity.Of(joint, worst.Direction, joint.Kmod(worst.Duration)),
            Fire = forFire is null ? new() : edition.Fire.Rate(joint, forFire, spacings, sheet),
        };
    }

    private static SpacingChecks CheckSpacings(Joint joint, LoadedGroup[] ambient, Worksheet sheet)
    {
        Connection connection = joint.Connection;
        if (ambient.Length > 0)
        {
            SpacingChecks loaded = new(connection, joint.Layouts, sheet);
            Array.ForEach(ambient, group => joint.Rules.CheckSpacings(joint, group, loaded));
            return loaded;
        }

        // With an unknown direction, only a distance that is too short for every direction fails.
        Worksheet supposed = connection.DirectionKnown ? sheet : new();
        SpacingChecks pulled = new(connection, joint.Layouts, supposed);
        joint.Rules.CheckSpacings(joint, joint.Under(new(new() { Duration = connection.Duration }, 1, 0, 0)), pulled);
        if (!connection.DirectionKnown)
        {
            joint.Rules.CheckSpacings(joint, null, new(connection, joint.Layouts, sheet));
            foreach (Check check in supposed.Checks.Where(check => !check.Holds))
            {
                sheet.Gap(
                    Missing.Forces,
                    ConnectionMessages.TooShortInTension(check.Rule.Title, check.Resistance?.Value, check.Demand?.Value)
                );
            }
        }

        return pulled;
    }

    private static void Validate(Connection connection)
    {
        int count = connection.Positions.Count;
        FastenerType type = connection.Fastener.Type;
        bool sound =
            count > 0
            && connection.Layers.Count >= (type == FastenerType.GluedRod ? 1 : 2)
            && connection.ServiceClass is >= 1 and <= 3
            && (type == FastenerType.None ? connection.Step is not null : connection.Fastener.Diameter > 0)
            && connection.Layers.ElementAtOrDefault(connection.LoadedLayer) is TimberLayer
            && connection.Layers.All(layer =>
                layer.Thickness > 0 && (layer.Clearances.Count == 0 || layer.Clearances.Count == count)
            );
        if (!sound)
        {
            throw new ArgumentException(
                "A connection needs fasteners, two layers or more of which the loaded one is timber, "
                    + "positive sizes, and a clearance for each fastener or none.",
                nameof(connection)
            );
        }
    }
}
