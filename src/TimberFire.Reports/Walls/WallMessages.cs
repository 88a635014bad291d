using TimberFire.Messages;

namespace TimberFire.Reports.Walls;

/// <summary>What is said of a wall beside its checks. A unit is kN or kN/m.</summary>
internal static class WallMessages
{
    public static Message Facts(string strengthClass, string size, int serviceClass, string duration) =>
        new("report.wall.facts", $"{strengthClass} wall {size} mm, service class {serviceClass}, duration {duration}");

    public static Message Mechanism { get; } =
        new(
            "report.wall.mechanism",
            "The wall is a mechanism: its top plate moves freely along it. "
                + "It needs infill between its boards, or other walls, to resist racking."
        );

    public static Message CriticalLoads(string unit, string loads) =>
        new("report.wall.critical-loads", $"Critical loads in {unit}: {loads}.");

    public static Message CriticalLoadsInStep(string unit, string loads) =>
        new(
            "report.wall.critical-loads-in-step",
            $"Critical loads in {unit}, with the point load growing in step: {loads}."
        );

    public static Message DesignResistance(string resistance) =>
        new(
            "report.wall.design-resistance",
            $"The two factors below turn the first into the design resistance to buckling: {resistance}."
        );

    public static Message ElevationCaption { get; } =
        new("report.wall.elevation-caption", "With its loads. A board that fails is red.");

    public static Message ModeCaption(string load) => new("report.wall.mode-caption", $"At {load}.");

    public static Message DeflectionCaption(ShownNumber displacement) =>
        new("report.wall.deflection-caption", $"Enlarged; the largest displacement is {displacement} mm.");

    public static Message SpectrumCaption { get; } =
        new("report.wall.spectrum-caption", "The lowest modes, in rising order.");
}
