namespace TimberFire.Reports.Html;

internal enum Mark
{
    Line,
    Dashes,
    Dots,

    /// <summary>Bars that stand side by side, at evenly spaced points.</summary>
    Bars,
}

/// <param name="Name">For the legend; empty for none.</param>
internal sealed record Series(string Name, IReadOnlyList<(double X, double Y)> Points, Mark Mark = Mark.Line)
{
    /// <summary>Null takes the next of the chart's colours.</summary>
    public string? Colour { get; init; }
}

/// <summary>Series on linear axes with round ticks. The y axis takes in zero.</summary>
internal sealed record Chart(string Title, string XLabel, string YLabel, IReadOnlyList<Series> Series)
{
    private const double Width = Figure.SheetWidth,
        Left = 46,
        Right = 428,
        Top = 22,
        Bottom = 200,
        LegendLine = 15;

    /// <summary>The most steps of each axis whose labels stay apart.</summary>
    private const int StepsOfX = 8,
        StepsOfY = 5;

    /// <summary>In pixels: the mean width of a letter, and that of a legend entry's sample with its gaps.</summary>
    private const double Letter = 5.6,
        LegendSample = 34;

    // After Okabe and Ito, for any colour vision.
    private static readonly string[] Colours =
    [
        Figure.Accent,
        "#d55e00",
        "#56b4e9",
        "#e69f00",
        "#cc79a7",
        "#009e73",
        Figure.Ink,
    ];

    public string Caption { get; init; } = "";

    /// <summary>Upright dashed lines, as at a required time.</summary>
    public IReadOnlyList<(double X, string Label)> Limits { get; init; } = [];

    /// <summary>More series than this repeat a colour.</summary>
    public static int ColourCount => Colours.Length;

    public static string ColourAt(int index) => Colours[index % Colours.Length];

    public Figure Draw()
    {
        (double X, double Y)[] all =
        [
            .. Series.SelectMany(series => series.Points).Where(point => double.IsFinite(point.X + point.Y)),
        ];
        double[] xs = Ticks([.. all.Select(point => point.X), .. Limits.Select(limit => limit.X)], StepsOfX),
            ys = Ticks([0, .. all.Select(point => point.Y)], StepsOfY);
        (double, double) Place((double X, double Y) point) =>
            (
                double.Lerp(Left, Right, (point.X - xs[0]) / (xs[^1] - xs[0])),
                double.Lerp(Bottom, Top, (point.Y - ys[0]) / (ys[^1] - ys[0]))
            );
        List<(double X, double Y)> legend = LegendPlaces();
        Figure figure = new(Title, Caption, Width, legend.Select(place => place.Y).Append(Bottom + 30).Max() + 6);
        foreach (double y in ys)
        {
            figure.Line([Place((xs[0], y)), Place((xs[^1], y))], y == 0 ? Figure.Soft : Figure.Rule);
            figure.Label(Display.Number(y), Left - 6, Place((0, y)).Item2 + 4, "end");
        }

        Array.ForEach(xs, x => figure.Label(Display.Number(x), Place((x, 0)).Item1, Bottom + 14));
        figure.Label(XLabel, (Left + Right) / 2, Bottom + 29, colour: Figure.Soft);
        figure.Label(YLabel, 2, 10, "start", Figure.Soft);
        int named = 0;
        foreach ((int index, Series series) in Series.Index())
        {
            string colour = series.Colour ?? ColourAt(index);
            Plot(
                figure,
                [.. series.Points.Where(point => double.IsFinite(point.X + point.Y)).Select(Place)],
                series.Mark,
                colour,
                Place((0, 0)).Item2
            );
            if (series.Name.Length > 0)
            {
                (double x, double y) = legend[named++];
                Plot(
                    figure,
                    series.Mark == Mark.Dots ? [(x + 8, y - 4)] : [(x, y - 4), (x + 16, y - 4)],
                    series.Mark == Mark.Bars ? Mark.Line : series.Mark,
                    colour,
                    0
                );
                figure.Label(series.Name, x + 20, y, "start");
            }
        }

        foreach ((double x, string label) in Limits)
        {
            figure.Line([Place((x, ys[0])), Place((x, ys[^1]))], isDashed: true);
            figure.Label(label, Place((x, 0)).Item1, Top - 3);
        }

        return figure;
    }

    private static void Plot(
        Figure figure,
        List<(double X, double Y)> points,
        Mark mark,
        string colour,
        double baseline
    )
    {
        switch (mark)
        {
            case Mark.Dots:
                points.ForEach(point => figure.Dot(point.X, point.Y, 3, colour));
                break;
            case Mark.Bars:
                double half = points.Count > 1 ? 0.46 * (points[1].X - points[0].X) : 8;
                points.ForEach(point => figure.Box(point.X - half, point.Y, point.X + half, baseline, colour));
                break;
            default:
                figure.Line(points, colour, mark == Mark.Line ? 2 : 1.5, mark == Mark.Dashes);
                break;
        }
    }

    private static double[] Ticks(double[] values, int most)
    {
        (double low, double high) = values.Length == 0 ? (0, 1) : (values.Min(), values.Max());
        high = high > low ? high : low + 1;
        double power = Math.Pow(10, Math.Floor(Math.Log10((high - low) / most)));
        double step = power * Array.Find([1, 2, 5, 10], size => (high - low) / (size * power) <= most + 1e-9);
        (double first, double last) = (Math.Floor((low / step) + 1e-9), Math.Ceiling((high / step) - 1e-9));
        return [.. Enumerable.Range(0, (int)(last - first) + 1).Select(i => (first + i) * step)];
    }

    private List<(double X, double Y)> LegendPlaces()
    {
        List<(double X, double Y)> places = [];
        (double x, double y) = (Left, Bottom + 47);
        foreach (
            double width in Series
                .Where(series => series.Name.Length > 0)
                .Select(series => LegendSample + (Letter * series.Name.Length))
        )
        {
            (x, y) = x + width > Width && x > Left ? (Left, y + LegendLine) : (x, y);
            places.Add((x, y));
            x += width;
        }

        return places;
    }
}
