using TimberFire.Design.Connections;
using TimberFire.Messages;

namespace TimberFire.Simulation.Strength;

/// <summary>What the id of a failure mode stands for.</summary>
internal static class FailureModes
{
    /// <param name="mode">A letter of EN 1995-1-1 8.2, or the id of a brittle or steel check.</param>
    public static Message Describe(string mode, Connection connection) =>
        mode switch
        {
            [char letter] when connection.Layers.Any(layer => layer is SteelLayer) => SteelToTimber(letter),
            [char letter] => TimberToTimber(letter),
            "net-tension" => FailureModeMessages.NetTension,
            "tear-out" or "row-shear" => FailureModeMessages.RowShear,
            "block-shear" or "plug-shear" => FailureModeMessages.BlockShear,
            "splitting" => FailureModeMessages.Splitting,
            "joint-shear" => FailureModeMessages.JointShear,
            "fastener-shear" => FailureModeMessages.FastenerShear,
            "moment" => FailureModeMessages.MomentOnOneFastener,
            "plate-bearing" => FailureModeMessages.PlateBearing,
            _ => FailureModeMessages.PlateSection,
        };

    // EN 1995-1-1 figure 8.2.
    private static Message TimberToTimber(char letter) =>
        letter switch
        {
            'a' or 'b' or 'g' or 'h' => FailureModeMessages.Embedment,
            'c' => FailureModeMessages.Rotation,
            'd' or 'e' or 'j' => FailureModeMessages.OneHinge,
            _ => FailureModeMessages.TwoHinges,
        };

    // EN 1995-1-1 figure 8.3.
    private static Message SteelToTimber(char letter) =>
        letter switch
        {
            'c' or 'f' or 'j' or 'l' => FailureModeMessages.Embedment,
            'a' => FailureModeMessages.Rotation,
            'b' or 'd' or 'g' or 'k' => FailureModeMessages.OneHinge,
            _ => FailureModeMessages.TwoHinges,
        };
}
