namespace TimberFire.Revit.AddIn;

/// <summary>
/// A picture for the ribbon, drawn on a grid of 32 in colours that show on Revit's light and dark themes.
/// </summary>
internal sealed class RibbonIcon(params RibbonIcon.Shape[] shapes)
{
    private const int Timber = 0xD9A05B,
        Grain = 0xA9712E,
        Blue = 0x2F7FC4,
        Pale = 0xB9DCF0,
        Yellow = 0xF2C230,
        Red = 0xD9421C,
        Grey = 0x8A8F98,
        White = 0xFFFFFF;

    /// <summary>Each pixel is the mean of this many samples each way, which smooths its edges.</summary>
    private const int Samples = 4;

    private static readonly Shape[] Tick =
    [
        Disc(Blue, 22, 22, 9.5),
        Stroke(White, 2.6, (17, 22), (20.5, 25.5), (27, 18)),
    ];
    private static readonly Shape[] Sheet = [Box(Grey, 4, 1, 26, 31), Box(White, 5, 2, 25, 30)];

    public static RibbonIcon Check { get; } =
        new([Box(Grain, 2, 8, 8, 30), Box(Grain, 22, 8, 28, 30), Box(Timber, 0, 2, 32, 10), .. Tick]);

    public static RibbonIcon CheckSelection { get; } =
        new([Box(Blue, 0, 3, 32, 17), Box(Timber, 2, 5, 30, 15), Box(Grain, 5, 9, 19, 10), .. Tick]);

    public static RibbonIcon Settings { get; } = new([.. Slider(7, 10), .. Slider(16, 23), .. Slider(25, 14)]);

    public static RibbonIcon StarterFiles { get; } =
        new([
            .. Sheet,
            .. Rows(8, 22, 6, 11),
            Disc(Blue, 22, 22, 9.5),
            Box(White, 17, 21, 27, 23),
            Box(White, 21, 17, 23, 27),
        ]);

    public static RibbonIcon Utilization { get; } =
        new(Box(Pale, 1, 22, 7, 30), Box(Blue, 9, 16, 15, 30), Box(Yellow, 17, 9, 23, 30), Box(Red, 25, 2, 31, 30));

    public static RibbonIcon Fire { get; } = new(Flame(Red, 1, 20.5, 10.5), Flame(Yellow, 14, 24, 5));

    public static RibbonIcon Clear { get; } = new(Stroke(Grey, 4, (7, 7), (25, 25)), Stroke(Grey, 4, (25, 7), (7, 25)));

    public static RibbonIcon Schedule { get; } =
        new([
            Box(Grey, 1, 3, 31, 29),
            Box(White, 2, 9, 30, 28),
            .. Rows(11, 27, 12, 18, 24),
            Box(Red, 4, 11, 8, 15),
            Box(Yellow, 4, 17, 8, 21),
            Box(Blue, 4, 23, 8, 27),
        ]);

    public static RibbonIcon Report { get; } =
        new([.. Sheet, Box(Timber, 8, 6, 22, 14), Disc(Red, 18, 10, 2), .. Rows(8, 22, 17, 21, 25)]);

    public static RibbonIcon Export { get; } =
        new([
            .. Sheet,
            .. Rows(8, 22, 6, 11),
            Disc(Blue, 22, 22, 9.5),
            Stroke(White, 2.4, (17, 22), (27, 22)),
            Stroke(White, 2.4, (23, 18), (27, 22), (23, 26)),
        ]);

    /// <summary>Rows from the top, each pixel as blue, green, red and alpha.</summary>
    public byte[] Pixels(int size) =>
        [.. Enumerable.Range(0, size * size).SelectMany(pixel => Pixel(pixel % size, pixel / size, 32.0 / size))];

    private static Shape Box(int colour, double left, double top, double right, double bottom) =>
        new(colour, (x, y) => x >= left && x < right && y >= top && y < bottom);

    private static Shape Disc(int colour, double centreX, double centreY, double radius) =>
        new(colour, (x, y) => double.Hypot(x - centreX, y - centreY) <= radius);

    private static Shape Stroke(int colour, double width, params (double X, double Y)[] points) =>
        new(colour, (x, y) => points
                .Zip(points.Skip(1))
                .Any(leg =>
                {
                    (double dx, double dy, double px, double py) = (
                        leg.Second.X - leg.First.X,
                        leg.Second.Y - leg.First.Y,
                        x - leg.First.X,
                        y - leg.First.Y
                    );
                    double along = Math.Clamp(((px * dx) + (py * dy)) / ((dx * dx) + (dy * dy)), 0, 1);
                    return double.Hypot(px - (along * dx), py - (along * dy)) <= width / 2;
                }));

    // A disc that narrows upwards to a leaning tip.
    private static Shape Flame(int colour, double tip, double belly, double radius) => new(colour, (x, y) =>
        {
            double height = (belly - y) / (belly - tip);
            return height <= 0
                ? double.Hypot(x - 16, y - belly) <= radius
                : Math.Abs(x - 16 - (0.3 * radius * Math.Pow(height, 3))) <= radius * (1 - Math.Pow(height, 1.6));
        });

    private static IEnumerable<Shape> Rows(double left, double right, params double[] tops) =>
        tops.Select(top => Box(Grey, left, top, right, top + 2));

    private static Shape[] Slider(double y, double knob) => [Stroke(Grey, 2, (3, y), (29, y)), Disc(Blue, knob, y, 4)];

    private byte[] Pixel(int column, int row, double scale)
    {
        int[] hits =
        [
            .. Enumerable
                .Range(0, Samples * Samples)
                .Select(sample =>
                    (
                        X: (column + (((sample % Samples) + 0.5) / Samples)) * scale,
                        Y: (row + (((sample / Samples) + 0.5) / Samples)) * scale
                    )
                )
                .Select(point => Array.FindLast(shapes, shape => shape.Covers(point.X, point.Y)))
                .OfType<Shape>()
                .Select(shape => shape.Colour),
        ];
        return hits.Length == 0
            ? [0, 0, 0, 0]
            : [Mean(0), Mean(8), Mean(16), (byte)(255 * hits.Length / (Samples * Samples))];

        byte Mean(int shift) => (byte)hits.Average(colour => (colour >> shift) & 255);
    }

    internal sealed record Shape(int Colour, Func<double, double, bool> Covers);
}
