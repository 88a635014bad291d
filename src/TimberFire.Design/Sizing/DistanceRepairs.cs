using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Design.Sizing;

/// <summary>A connection with every distance long enough, and what the checks gave for it.</summary>
internal sealed record RepairedConnection(Connection Connection, Assessment Result, IReadOnlyList<Change> Repairs);

/// <summary>Brings each distance that is too short up to what its rule asks.</summary>
internal static class DistanceRepairs
{
    /// <summary>
    /// Mending one distance can shorten another. This allows each kind a few turns, and ends a circle.
    /// </summary>
    private const int MostRepairs = 10;

    /// <summary>Null where a distance cannot be mended.</summary>
    public static RepairedConnection? Of(Connection connection, Assessment result, Func<Connection, Assessment> check)
    {
        OrderedDictionary<string, Change> changes = [];
        for (int repair = 0; repair < MostRepairs; repair++)
        {
            if (
                result
                    .Checks.Where(each => each is { Rule.Kind: CheckKind.Detailing, Holds: false })
                    .MinBy(each => each.Rule.Id, StringComparer.Ordinal)
                is not Check fault
            )
            {
                return new(connection, result, [.. changes.Values]);
            }

            double needs = Math.Ceiling(fault.Demand!.Value.Value - Rounding.Residue);
            double has = fault.Resistance!.Value.Value;
            if (
                !(has > 0)
                || Mended(connection, fault.Rule.Id, fault.Layer!.Value, needs, has) is not EditedConnection mended
            )
            {
                return null;
            }

            string rule = fault.Rule.Id;
            double had = (changes.GetValueOrDefault(rule) as Growth)?.Present ?? has;
            changes[rule] =
                rule == "predrilling"
                    ? new OtherChange(RemedyMessages.Predrilled)
                    : new Growth(DimensionOf(rule), needs, had) { Enlarged = mended.Enlarged };
            connection = mended.Connection;
            result = check(mended.Connection);
        }

        return null;
    }

    private static Message DimensionOf(string rule) =>
        rule switch
        {
            "spacing-a1" => DimensionMessages.SpacingAlong,
            "spacing-a2" => DimensionMessages.SpacingAcross,
            "spacing-a3" => DimensionMessages.EndDistance,
            "spacing-a4" => DimensionMessages.EdgeDistance,
            "panel-spacing" => DimensionMessages.EdgeDistanceInPanel,
            "plate-spacing" => DimensionMessages.HoleDistances,
            "penetration" => DimensionMessages.Penetration,
            "bond-length" => DimensionMessages.BondLength,
            "dowel-thickness" => DimensionMessages.TimberAroundDowel,
            "reinforcement-thickness" => DimensionMessages.ReinforcementThickness,
            "step-heel" => DimensionMessages.HeelLength,
            "step-depth" => DimensionMessages.BeamDepth,
            "step-stagger" => DimensionMessages.SecondToothDepth,
            _ => throw new ArgumentOutOfRangeException(nameof(rule), rule, "No repair is known for this rule."),
        };

    private static EditedConnection? Mended(Connection connection, string rule, int layer, double needs, double has)
    {
        Clearance free = ConnectionEdits.Least(connection.Layers[layer]);
        bool isAtOutline =
            Math.Min(Math.Min(free.Ahead, free.Behind), Math.Min(free.Left, free.Right))
            <= has + ConnectionEdits.SameDistance;
        StepJoint? step = connection.Step;
        return rule switch
        {
            "spacing-a1" => ConnectionEdits.Stretched(connection, layer, needs / has, 1),
            "spacing-a2" => ConnectionEdits.Stretched(connection, layer, 1, needs / has),
            "spacing-a3" => As(
                connection.WithLayers(
                    index => connection.Layers[index] is TimberLayer,
                    each => each.WithAtLeast(EndsOf(each))
                )
            ),
            "spacing-a4" => Outline(Clearance.Unknown with { Left = IfShort(free.Left), Right = IfShort(free.Right) }),
            "panel-spacing" => Outline(
                new(IfShort(free.Ahead), IfShort(free.Behind), IfShort(free.Left), IfShort(free.Right))
            ),
            "plate-spacing" => isAtOutline
                ? Outline(new(needs, needs, needs, needs))
                : ConnectionEdits.Stretched(connection, layer, needs / has, needs / has),
            "penetration" or "bond-length" or "dowel-thickness" => As(
                connection.WithLayers(index => index == layer, each => each.Deepened(needs - has))
            ),
            "predrilling" => As(connection with { Fastener = connection.Fastener with { Predrilled = true } }),
            "reinforcement-thickness" => As(
                connection with
                {
                    Fastener = connection.Fastener with
                    {
                        Reinforcement = connection.Fastener.Reinforcement! with { Thickness = needs },
                    },
                }
            ),
            "step-heel" => As(connection with { Step = step!.Lengthened(needs - has) }),
            "step-depth" => As(connection with { Step = step! with { BeamDepth = needs } }),
            "step-stagger" => As(connection with { Step = step! with { Rear = step.Rear! with { Depth = needs } } }),
            _ => null,
        };

        double IfShort(double side) => Math.Abs(side - has) < ConnectionEdits.SameDistance ? needs : double.NaN;

        // Every timber whose end is as short needs the same.
        Clearance EndsOf(Layer timber) =>
            Clearance.Unknown with
            {
                Ahead = IfShort(ConnectionEdits.Least(timber).Ahead),
                Behind = IfShort(ConnectionEdits.Least(timber).Behind),
            };

        EditedConnection Outline(Clearance least) =>
            As(connection.WithLayers(index => (index - layer) % 2 == 0, each => each.WithAtLeast(least)));

        static EditedConnection As(Connection changed) => new(changed, []);
    }
}
