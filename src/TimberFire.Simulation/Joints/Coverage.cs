using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Mechanics;
using TimberFire.Simulation.Heat;

namespace TimberFire.Simulation.Joints;

/// <summary>What the simulation can do, and how much of that the furnace tests have shown.</summary>
internal static class Coverage
{
    /// <summary>Why a connection cannot be simulated; null if it can.</summary>
    public static string? Obstacle(Connection connection) =>
        connection switch
        {
            { Fastener.Type: not (FastenerType.Bolt or FastenerType.Dowel) } or { Fastener.Steel: null } =>
                "only steel bolts and dowels are simulated",
            { Inclination: > 5 } => "its fasteners are inclined to the grain",
            _ when connection.Layers.Any(layer => layer is not (TimberLayer or SteelLayer)) =>
                "its fasteners pass a part that is neither timber nor steel",
            _ when connection.Layers.Any(layer => layer is TimberLayer { Material: null }) =>
                "a timber layer has no strength class",
            _ when connection.Layers.Zip(connection.Layers.Skip(1)).Any(pair => pair is (SteelLayer, SteelLayer)) =>
                "two of its plates lie on each other",
            _ when connection
                    .Layers.SelectMany(layer => layer.Clearances)
                    .Any(free => free.Ahead <= 0 || free.Behind <= 0 || free.Left <= 0 || free.Right <= 0) =>
                "a fastener lies outside the outline of a layer",
            _ => null,
        };

    /// <summary>Each way in which a joint and its load differ from all the furnace tests.</summary>
    /// <param name="loadRatio">The load over the cold capacity.</param>
    public static IEnumerable<string> Untested(LocalJoint joint, ConnectionLoad load, double loadRatio, double minutes)
    {
        Connection connection = joint.Connection;
        TimberLayer[] timbers = [.. connection.Layers.OfType<TimberLayer>()];
        ConnectionLoad local = joint.ToLocal(load);
        bool isAlongGrain =
            load.Moment == 0
            && timbers.All(timber =>
                Angles.Acute(double.RadiansToDegrees(Math.Atan2(local.Y, local.X)) - timber.Direction) < 5
            );
        (bool Differs, string What)[] ways =
        [
            (connection.Layers is not [TimberLayer, SteelLayer, TimberLayer], "a stack other than timber-steel-timber"),
            (joint.Diameter is < 12 or > 20, "a diameter outside 12 to 20 mm"),
            (timbers.Any(timber => timber.Thickness is < 38 or > 100), "timber outside 38 to 100 mm"),
            (timbers.Any(timber => timber.Material!.IsHardwood), "hardwood"),
            (connection.Positions.Count > 8, "more than 8 fasteners"),
            (joint.Bolts == 0, "dowels without any bolt"),
            (!isAlongGrain || local.X < 0, "a load other than tension along the grain"),
            (loadRatio is < 0.12 or > 0.5, "a load outside 12 to 50 % of the cold capacity"),
            (joint.Settings.Gap is not <= 10, "an end that is not closed by a splice's gap of 10 mm or less"),
            (
                joint.Settings.Curve != FireCurve.Iso834 && joint.Settings.Curve != FireCurve.AstmE119,
                "a fire other than the standard one"
            ),
            (connection.Fire.Protection.Count > 0 || connection.Fastener.PlugDepth > 0, "boards or plugs"),
            (connection.Fire.ExposedFaces is not (null or Faces.All), "unexposed sides"),
            (
                joint.Settings.Timber != TimberProperties.AnnexB || joint.Settings.MoistureLayer,
                "other thermal properties"
            ),
            (minutes > 90, "more than 90 minutes"),
        ];
        return ways.Where(way => way.Differs).Select(way => way.What);
    }
}
