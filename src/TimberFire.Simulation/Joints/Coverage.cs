using TimberFire.Design.Connections;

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
}
