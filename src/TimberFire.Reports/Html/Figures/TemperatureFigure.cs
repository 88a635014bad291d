using BigGustave;
using TimberFire.Simulation;
using TimberFire.Simulation.Heat;
using static System.FormattableString;

namespace TimberFire.Reports.Html;

/// <summary>A section through a heated joint, in bands of temperature, with its char line.</summary>
internal static class TemperatureFigure
{
    private const double Left = 30,
        Top = 8,
        Room = 270,
        Tallest = 250;

    /// <summary>The picture has more pixels than its place, since sheets are shown and printed enlarged.</summary>
    private const double Oversampling = 1.5;

    // Lighter is hotter, for any colour vision.
    private static readonly (double Below, int Colour)[] Bands =
    [
        (50, 0x1B1A5E),
        (100, 0x43258F),
        (200, 0x7B2E9B),
        (300, 0xB0418A),
        (450, 0xDC6763),
        (600, 0xF39443),
        (800, 0xFBC638),
        (double.PositiveInfinity, 0xF7F39A),
    ];

    public static Figure Of(TemperatureSection section)
    {
        (double[] through, double[] across) = ([.. section.Through], [.. section.Across]);
        double scale = Math.Min(Room / (through[^1] - through[0]), Tallest / (across[^1] - across[0]));
        (double X, double Y) Place(double z, double y) =>
            (Left + ((z - through[0]) * scale), Top + ((across[^1] - y) * scale));
        (double right, double bottom) = Place(through[^1], across[0]);
        Figure figure = new(
            Invariant($"Temperatures after {section.Minutes:0.#} min"),
            CaptionMessages.SectionTemperatures(TemperatureField.CharLine).English,
            Figure.SheetWidth,
            Math.Max(bottom + 22, 160)
        );
        figure.Picture(
            Image(section, (int)(Oversampling * (right - Left)) + 1, (int)(Oversampling * (bottom - Top)) + 1),
            Left,
            Top,
            right,
            bottom
        );
        figure.Segments(
            Borders(section, cell => section.Substances[cell] == Substance.Steel, _ => true)
                .Select(ends => (Place(ends.Z0, ends.Y0), Place(ends.Z1, ends.Y1))),
            Figure.Ink,
            0.8
        );
        figure.Segments(
            Borders(
                    section,
                    cell => section.Temperatures[cell] >= TemperatureField.CharLine,
                    cell => section.Substances[cell] == Substance.Timber
                )
                .Select(ends => (Place(ends.Z0, ends.Y0), Place(ends.Z1, ends.Y1))),
            "#fff",
            1.5
        );
        figure.Label(
            $"{Display.Number(through[^1] - through[0])} × {Display.Number(across[^1] - across[0])} mm",
            (Left + right) / 2,
            bottom + 14,
            colour: Figure.Soft
        );
        foreach ((int band, (double below, int colour)) in Bands.Index())
        {
            double y = Top + (18 * (Bands.Length - 1 - band));
            figure.Box(right + 24, y, right + 44, y + 18, Invariant($"#{colour:x6}"));
            figure.Label(double.IsFinite(below) ? Invariant($"{below} °C") : "", right + 50, y + 4, "start");
        }

        return figure;
    }

    // The cell edges where a property changes, between cells that count.
    private static IEnumerable<(double Z0, double Y0, double Z1, double Y1)> Borders(
        TemperatureSection section,
        Func<int, bool> property,
        Func<int, bool> counts
    )
    {
        (IReadOnlyList<double> z, IReadOnlyList<double> y, int columns) = (
            section.Through,
            section.Across,
            section.Across.Count - 1
        );
        for (int cell = 0; cell < section.Temperatures.Count; cell++)
        {
            (int row, int column) = Math.DivRem(cell, columns);
            if (column > 0 && Differ(cell, cell - 1))
            {
                yield return (z[row], y[column], z[row + 1], y[column]);
            }

            if (row > 0 && Differ(cell, cell - columns))
            {
                yield return (z[row], y[column], z[row], y[column + 1]);
            }
        }

        bool Differ(int one, int other) => counts(one) && counts(other) && property(one) != property(other);
    }

    private static byte[] Image(TemperatureSection section, int width, int height)
    {
        PngBuilder png = PngBuilder.Create(width, height, hasAlphaChannel: false);
        int[] rows = Cells(section.Through, width),
            columns = Cells(section.Across, height);
        for (int x = 0; x < width; x++)
        {
            for (int y = 0; y < height; y++)
            {
                double temperature = section.Temperatures[
                    (rows[x] * (section.Across.Count - 1)) + columns[height - 1 - y]
                ];
                int colour = double.IsNaN(temperature)
                    ? 0xFFFFFF
                    : Array.Find(Bands, band => temperature < band.Below).Colour;
                png.SetPixel((byte)(colour >> 16), (byte)(colour >> 8), (byte)colour, x, y);
            }
        }

        return png.Save();

        static int[] Cells(IReadOnlyList<double> edges, int pixels) =>
            [
                .. Enumerable
                    .Range(0, pixels)
                    .Select(pixel =>
                        edges.Count(edge => edge <= double.Lerp(edges[0], edges[^1], (pixel + 0.5) / pixels)) - 1
                    ),
            ];
    }
}
