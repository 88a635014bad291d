using TimberFire.Bim.Results;
using TimberFire.Design.Checks;

namespace TimberFire.Reports;

/// <param name="Colour">0xRRGGBB.</param>
public sealed record Band(string Label, int Colour);

/// <summary>
/// A way to colour elements. Blues and yellow hold, red fails and grey is incomplete. There is no green, and the
/// bands also differ in lightness, so they stay apart with any colour vision.
/// </summary>
public sealed class Palette
{
    private const int Pale = 0xD2E8F6,
        Light = 0x8CC2E8,
        Dark = 0x3F88C8,
        Near = 0xF2C230,
        Failing = 0xC8290F,
        Open = 0xADA7A3;

    private readonly Func<Assessment, int> bandOf;

    private Palette(string id, string title, Band[] bands, Func<Assessment, int> bandOf) =>
        (Id, Title, Bands, this.bandOf) = (id, title, bands, bandOf);

    public static Palette Utilization { get; } =
        new("utilization", "Utilization", Ratios("over 1.00, or fails otherwise", "incomplete"), outcome =>
            outcome.Status switch
            {
                Design.Checks.Status.Fail => 4,
                Design.Checks.Status.Incomplete => 5,
                _ => RatioBand(outcome.Utilization),
            }
        );

    public static Palette FireUtilization { get; } =
        new("fireUtilization", "Fire utilization", Ratios("over 1.00", "incomplete, or nothing required"), outcome =>
            FailsInFire(outcome) ? 4
            : outcome.Status == Design.Checks.Status.Incomplete || outcome.Fire.LoadAssumed ? 5
            : RatioBand(outcome.Fire.Utilization)
        );

    /// <summary>Purples, since a time is no verdict: it also shows ratings at an assumed load.</summary>
    public static Palette FireResistance { get; } =
        new(
            "fireResistance",
            "Fire resistance",
            [
                new("under 15 min", 0xF6DDB8),
                new("R15, R20", 0xE3A8E0),
                new("R30, R45", 0xB56BB0),
                new("R60", 0x73379B),
                new("R90 or more", 0x31175E),
                new("fails its requirement", Failing),
                new("no rating", Open),
            ],
            outcome =>
                FailsInFire(outcome)
                    ? 5
                    : outcome.Fire.Resistance switch
                    {
                        null => 6,
                        < 15 => 0,
                        < 30 => 1,
                        < 60 => 2,
                        < 90 => 3,
                        _ => 4,
                    }
        );

    public static Palette Status { get; } =
        new("status", "Status", [new("pass", Light), new("incomplete", Open), new("fail", Failing)], outcome =>
            (int)outcome.Status
        );

    public static IReadOnlyList<Palette> All { get; } = [Utilization, FireUtilization, FireResistance, Status];

    public string Id { get; }

    public string Title { get; }

    public IReadOnlyList<Band> Bands { get; }

    /// <summary>An index into <see cref="Bands"/>.</summary>
    public int BandOf(ElementResult element) => bandOf(element.Outcome);

    public int ColourOf(ElementResult element) => Bands[BandOf(element)].Colour;

    private static Band[] Ratios(string failing, string open) =>
        [
            new("up to 0.30", Pale),
            new("0.30 to 0.60", Light),
            new("0.60 to 0.90", Dark),
            new("0.90 to 1.00", Near),
            new(failing, Failing),
            new(open, Open),
        ];

    private static int RatioBand(double? ratio) =>
        ratio switch
        {
            null => 5,
            <= 0.3 => 0,
            <= 0.6 => 1,
            <= 0.9 => 2,
            _ => 3,
        };

    private static bool FailsInFire(Assessment outcome) =>
        outcome.Checks.Any(check => check.Rule.Kind == CheckKind.Fire && !check.Holds);
}
