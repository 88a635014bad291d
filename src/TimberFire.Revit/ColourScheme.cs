using static TimberFire.Revit.SharedParameters;

namespace TimberFire.Revit;

internal enum Comparison
{
    HasValue,
    HasNoValue,
    Is,
    Above,
    AtLeast,
    Below,
    AtMost,
}

internal sealed record Condition(SharedParameter Parameter, Comparison Comparison, object? Value = null);

/// <summary>A view filter: it colours the elements that meet all its conditions.</summary>
/// <param name="Colour">0xRRGGBB.</param>
internal sealed record ColourBand(string Label, int Colour, params Condition[] Conditions);

/// <summary>The palettes of the report's page as view filters. A test holds the two equal. Every element with a result meets exactly one band.</summary>
internal sealed record ColourScheme(string Title, IReadOnlyList<ColourBand> Bands)
{
    private const string Prefix = "TimberFire - ";
    private const int Pale = 0xD2E8F6,
        Light = 0x8CC2E8,
        Dark = 0x3F88C8,
        Near = 0xF2C230,
        Failing = 0xC8290F,
        Open = 0xADA7A3;

    public static ColourScheme ByUtilization { get; } =
        new(
            "Utilization",
            [
                Passing("up to 0.30", Pale, null, 0.3),
                Passing("0.30 to 0.60", Light, 0.3, 0.6),
                Passing("0.60 to 0.90", Dark, 0.6, 0.9),
                Passing("0.90 to 1.00", Near, 0.9, null),
                new("over 1.00, or fails otherwise", Failing, new Condition(Status, Comparison.Is, Finding.Fail)),
                new("incomplete", Open, new Condition(Status, Comparison.Is, Finding.Incomplete)),
                new(
                    "no ratio",
                    Open,
                    new(Status, Comparison.Is, Finding.Pass),
                    new(Utilization, Comparison.HasNoValue)
                ),
            ]
        );

    public static ColourScheme ByFireResistance { get; } =
        new(
            "Fire resistance",
            [
                Lasting("under 15 min", 0xF6DDB8, null, 15),
                Lasting("R15, R20", 0xE3A8E0, 15, 30),
                Lasting("R30, R45", 0xB56BB0, 30, 60),
                Lasting("R60", 0x73379B, 60, 90),
                Lasting("R90 or more", 0x31175E, 90, null),
                new("fails its requirement", Failing, new Condition(FireFailure, Comparison.HasValue)),
                new(
                    "no rating",
                    Open,
                    new(Status, Comparison.HasValue),
                    new(FireFailure, Comparison.HasNoValue),
                    new(FireResistance, Comparison.HasNoValue)
                ),
            ]
        );

    /// <summary>Fasteners are small, often hidden and not always elements, so a member with a failing connection is outlined.</summary>
    public static ColourBand Outline { get; } =
        new($"{Prefix}a connection fails", Failing, new Condition(ConnectionStatus, Comparison.Is, Finding.Fail));

    public static bool IsOwnFilter(string name) => name.StartsWith(Prefix, StringComparison.Ordinal);

    public string FilterName(ColourBand band) => $"{Prefix}{Title} - {band.Label}";

    private static ColourBand Passing(string label, int colour, double? above, double? atMost) =>
        new(
            label,
            colour,
            [
                new(Status, Comparison.Is, Finding.Pass),
                .. Range(new(Utilization, Comparison.Above, above), new(Utilization, Comparison.AtMost, atMost)),
            ]
        );

    private static ColourBand Lasting(string label, int colour, double? atLeast, double? below) =>
        new(
            label,
            colour,
            [
                new(FireFailure, Comparison.HasNoValue),
                .. Range(
                    new(FireResistance, Comparison.AtLeast, atLeast),
                    new(FireResistance, Comparison.Below, below)
                ),
            ]
        );

    // Without the first condition an empty number could be compared as zero.
    private static Condition[] Range(Condition lower, Condition upper) =>
        [new(lower.Parameter, Comparison.HasValue), .. new[] { lower, upper }.Where(limit => limit.Value is not null)];
}
