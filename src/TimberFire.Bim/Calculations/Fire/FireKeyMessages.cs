using TimberFire.Messages;

namespace TimberFire.Bim.Simulated;

/// <summary>What may be wrong with the keys that only the simulation reads.</summary>
internal static class FireKeyMessages
{
    public static Message NoProbe { get; } = new("fire-key.no-probe", "expected [along, across, through].");

    public static Message NotRising { get; } = new("fire-key.not-rising", "the table must be in rising order.");

    public static Message CurvePoint { get; } = new("fire-key.curve-point", "[minutes, °C]");

    public static Message RatioPoint { get; } = new("fire-key.ratio-point", "[°C, ratio]");

    public static Message PropertyPoint(string unit) => new("fire-key.property-point", $"[°C, {unit}]");

    public static Message WrongPoint(Message form, double least, double most) =>
        new("fire-key.wrong-point", $"expected {form}, the second between {least} and {most}.");

    public static Message NoPoints(Message form) => new("fire-key.no-points", $"expected a list of {form}.");
}
