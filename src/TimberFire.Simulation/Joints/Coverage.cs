using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Simulation.Joints;

/// <summary>Which connections the simulation can model.</summary>
internal static class Coverage
{
    /// <summary>Degrees. The grid holds fasteners square to the layers, which is near enough up to this.</summary>
    private const double MostInclination = 5;

    /// <summary>Why a connection cannot be simulated; null if it can.</summary>
    public static Message? Obstacle(Connection connection) =>
        connection switch
        {
            { Fastener.Type: not (FastenerType.Bolt or FastenerType.Dowel) } or { Fastener.Steel: null } =>
                JointMessages.OtherFastener,
            { Inclination: > MostInclination } => JointMessages.Inclined,
            _ when connection.Layers.Any(layer => layer is not (TimberLayer or SteelLayer)) => JointMessages.OtherLayer,
            _ when connection.Layers.Any(layer => layer is TimberLayer { Material: null }) =>
                JointMessages.NoStrengthClass,
            _ when connection.Layers.Zip(connection.Layers.Skip(1)).Any(pair => pair is (SteelLayer, SteelLayer)) =>
                JointMessages.PlateOnPlate,
            _ when connection
                    .Layers.SelectMany(layer => layer.Clearances)
                    .Any(free => free.Ahead <= 0 || free.Behind <= 0 || free.Left <= 0 || free.Right <= 0) =>
                JointMessages.FastenerOutside,
            _ => null,
        };
}
