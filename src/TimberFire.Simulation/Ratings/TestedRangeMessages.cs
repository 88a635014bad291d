using TimberFire.Messages;

namespace TimberFire.Simulation;

/// <summary>What the furnace tests do not cover, as items of a list.</summary>
internal static class TestedRangeMessages
{
    public static Message Stack { get; } = new("untested.stack", "a stack other than timber-steel-timber");

    public static Message Diameter(double least, double most) =>
        new("untested.diameter", $"a diameter outside {least} to {most} mm");

    public static Message Thickness(double least, double most) =>
        new("untested.thickness", $"timber outside {least} to {most} mm");

    public static Message Hardwood { get; } = new("untested.hardwood", "hardwood");

    public static Message Count(int most) => new("untested.count", $"more than {most} fasteners");

    public static Message NoBolt { get; } = new("untested.no-bolt", "dowels without any bolt");

    public static Message LoadDirection { get; } =
        new("untested.load-direction", "a load other than tension along the grain");

    public static Message LoadRatio(double leastPercent, double mostPercent) =>
        new("untested.load-ratio", $"a load outside {leastPercent:0} to {mostPercent:0} % of the cold capacity");

    public static Message OpenEnd(double widestGap) =>
        new("untested.open-end", $"an end that is not closed by a splice's gap of {widestGap} mm or less");

    public static Message Fire { get; } = new("untested.fire", "a fire other than the standard one");

    public static Message Protection { get; } = new("untested.protection", "boards or plugs");

    public static Message UnexposedSides { get; } = new("untested.unexposed-sides", "unexposed sides");

    public static Message ThermalProperties { get; } = new("untested.thermal-properties", "other thermal properties");

    public static Message Duration(double longest) => new("untested.duration", $"more than {longest} minutes");
}
