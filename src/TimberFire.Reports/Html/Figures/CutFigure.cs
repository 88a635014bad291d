using TimberFire.Design.Connections;
using TimberFire.Simulation;
using TimberFire.Simulation.Stresses;

namespace TimberFire.Reports.Html;

/// <summary>A cut through a solid model, each element in the colour of its band.</summary>
internal static class CutFigure
{
    private const double Width = Figure.SheetWidth,
        Margin = 14,
        Tallest = 220,
        LegendHeight = 46;

    /// <summary>In MPa. An unstressed part still needs a scale.</summary>
    private const double LeastScale = 0.01;

    /// <summary>A stress a thousandth over a round number does not get the next coarser scale.</summary>
    private const double ScaleTolerance = 0.999;

    private const string OtherPart = "#e4e3df",
        MeshLine = "#00000022";

    // From light to dark, so that the order survives any colour vision and a grey print.
    private static readonly string[] Bands =
    [
        "#fff8dc",
        "#fde39b",
        "#fbbf5c",
        "#f38f3b",
        "#dd5a30",
        "#b32c35",
        "#7a1538",
        "#3a0d2c",
    ];

    public static Figure Stresses(
        string title,
        string caption,
        IReadOnlyList<CutFace> faces,
        bool ofTimber,
        bool isDisplaced
    )
    {
        double highest =
            faces.Where(face => face.IsTimber == ofTimber).Select(face => face.VonMises).Append(LeastScale).Max()
            / Bands.Length;
        double power = Math.Pow(10, Math.Floor(Math.Log10(highest))),
            step =
                power
                * Array.Find([1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10], size => size * power >= highest * ScaleTolerance);
        double[] limits = [.. Enumerable.Range(0, Bands.Length + 1).Select(band => band * step)];
        return Draw(
            title,
            caption,
            faces,
            face => isDisplaced ? face.Displaced : face.Corners,
            face => face.IsTimber == ofTimber ? face.VonMises : null,
            limits,
            "von Mises, MPa"
        );
    }

    public static Figure Temperatures(IReadOnlyList<CutFace> faces) =>
        Draw(
            "Temperature",
            CaptionMessages.SolidTemperatures(TemperatureField.CharLine).English,
            faces,
            face => face.Corners,
            face => face.Temperature,
            [20, 50, 100, 200, TemperatureField.CharLine, 400, 600, 800, 1200],
            "°C"
        );

    private static Figure Draw(
        string title,
        string caption,
        IReadOnlyList<CutFace> faces,
        Func<CutFace, IReadOnlyList<Point>> shape,
        Func<CutFace, double?> value,
        double[] limits,
        string unit
    )
    {
        Point[] all = [.. faces.SelectMany(shape)];
        (double left, double right, double top, double bottom) = (
            all.Min(point => point.X),
            all.Max(point => point.X),
            all.Min(point => point.Y),
            all.Max(point => point.Y)
        );
        double scale = Math.Min((Width - (2 * Margin)) / (right - left), Tallest / (bottom - top)),
            legend = 12 + (scale * (bottom - top));
        Figure figure = new(title, caption, Width, legend + LegendHeight);

        // The steel comes last, since it has sunk into the timber.
        foreach (CutFace face in faces.OrderBy(face => !face.IsTimber))
        {
            string fill = value(face) is double amount
                ? Bands[limits[1..^1].Count(limit => amount >= limit)]
                : OtherPart;
            figure.Area(
                shape(face)
                    .Select(point =>
                        ((Width / 2) + (scale * (point.X - ((left + right) / 2))), 2 + (scale * (point.Y - top)))
                    ),
                fill,
                MeshLine
            );
        }

        double Place(int band) => double.Lerp(60, Width - 60, (double)band / Bands.Length);
        foreach ((int band, string colour) in Bands.Index())
        {
            figure.Box(Place(band), legend, Place(band + 1), legend + 9, colour, MeshLine);
        }

        foreach ((int band, double limit) in limits.Index())
        {
            figure.Label(Display.Number(limit), Place(band), legend + 22);
        }

        figure.Label(unit, Width / 2, legend + 37, colour: Figure.Soft);
        return figure;
    }
}
