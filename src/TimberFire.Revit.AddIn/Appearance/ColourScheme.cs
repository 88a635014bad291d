using static TimberFire.Revit.AddIn.AddInMessages;
using static TimberFire.Revit.SharedParameters;

namespace TimberFire.Revit.AddIn;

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

/// <summary>
/// The palettes of the report's page as view filters. A test holds the two equal. Every element with a result meets
/// exactly one band.
/// </summary>
internal sealed record ColourScheme(string Title, IReadOnlyList<ColourBand> Bands)
{
    /// <summary>Marks our filters among those that a project holds, so it may never change.</summary>
    private const string Prefix = "TimberFire - ";

    private const int Pale = 0xD2E8F6,
        Light = 0x8CC2E8,
        Dark = 0x3F88C8,
        Near = 0xF2C230,
        Failing = 0xC8290F,
        Open = 0xADA7A3;

    public static ColourScheme ByUtilization { get; } =
        new(
            BandLabels.UtilizationTitle,
            [
                Passing(BandLabels.Low, Pale, null, 0.3),
                Passing(BandLabels.Medium, Light, 0.3, 0.6),
                Passing(BandLabels.High, Dark, 0.6, 0.9),
                Passing(BandLabels.NearLimit, Near, 0.9, null),
                new(BandLabels.Fails, Failing, new Condition(Status, Comparison.Is, Verdicts.Fail)),
                new(BandLabels.Incomplete, Open, new Condition(Status, Comparison.Is, Verdicts.Incomplete)),
                new(
                    BandLabels.NoRatio,
                    Open,
                    new(Status, Comparison.Is, Verdicts.Pass),
                    new(Utilization, Comparison.HasNoValue)
                ),
            ]
        );

    public static ColourScheme ByFireResistance { get; } =
        new(
            BandLabels.FireTitle,
            [
                Lasting(BandLabels.BelowR15, 0xF6DDB8, null, 15),
                Lasting(BandLabels.FromR15, 0xE3A8E0, 15, 30),
                Lasting(BandLabels.FromR30, 0xB56BB0, 30, 60),
                Lasting(BandLabels.FromR60, 0x73379B, 60, 90),
                Lasting(BandLabels.FromR90, 0x31175E, 90, null),
                new(BandLabels.FailsInFire, Failing, new Condition(FireFailure, Comparison.HasValue)),
                new(
                    BandLabels.NoRating,
                    Open,
                    new(Status, Comparison.HasValue),
                    new(FireFailure, Comparison.HasNoValue),
                    new(FireResistance, Comparison.HasNoValue)
                ),
            ]
        );

    /// <summary>
    /// Fasteners are small, often hidden and not always elements, so a member with a failing connection is outlined.
    /// </summary>
    public static ColourBand Outline { get; } =
        new(
            Prefix + BandLabels.ConnectionFails,
            Failing,
            new Condition(ConnectionStatus, Comparison.Is, Verdicts.Fail)
        );

    public static bool IsOwnFilter(string name) => name.StartsWith(Prefix, StringComparison.Ordinal);

    public string FilterName(ColourBand band) => $"{Prefix}{Title} - {band.Label}";

    private static ColourBand Passing(string label, int colour, double? above, double? atMost) =>
        new(
            label,
            colour,
            [
                new(Status, Comparison.Is, Verdicts.Pass),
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
