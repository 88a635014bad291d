using TimberFire.Reports.Html;
using TimberFire.Simulation.Frames;
using TimberFire.Simulation.Walls;

namespace TimberFire.Reports.Walls;

/// <summary>Draws a wall and its shapes.</summary>
internal static class WallFigures
{
    private const double Width = Figure.SheetWidth,
        Tallest = 230,
        Arrow = 22;

    /// <summary>The first governs, and two more show whether others lie close.</summary>
    private const int DrawnModes = 3;

    /// <summary>In pixels: the least distance at which the boards' numbers stay apart.</summary>
    private const double NumberSpacing = 16;

    /// <summary>In pixels: arrows this close read as one line load.</summary>
    private const double ArrowSpacing = 24;

    private const string Earth = "#d9cfc4",
        Lath = "#a9824e";

    public static Figure Elevation(WallResult result)
    {
        const double Top = 62;
        Wall wall = result.Wall;
        double scale = Math.Min(330 / wall.Length, Tallest / wall.Height),
            left = (Width - (wall.Length * scale)) / 2,
            right = Width - left,
            bottom = Top + (wall.Height * scale);
        double plate = Math.Max(2, (wall.Plates?.Depth ?? 0) * scale),
            half = wall.Boards.Width * scale / 2;
        Figure figure = new("The wall", WallMessages.ElevationCaption.English, Width, bottom + plate + 34);
        if (wall.Infill is not null)
        {
            figure.Box(BoardAt(1), Top, BoardAt(wall.Boards.Count), bottom, Earth);
        }

        foreach ((int index, BoardResult board) in result.Boards.Index())
        {
            figure.Box(
                BoardAt(index + 1) - half,
                Top,
                BoardAt(index + 1) + half,
                bottom,
                board.Utilization > 1 ? Figure.Failing : Figure.Timber,
                Figure.Soft
            );
            if (index % (int)Math.Ceiling(NumberSpacing / (wall.Boards.Spacing * scale)) == 0)
            {
                figure.Label(Display.Number(index + 1), BoardAt(index + 1), bottom + plate + 12, colour: Figure.Soft);
            }
        }

        foreach (double level in wall.LathLevels)
        {
            figure.Line(
                [(left, bottom - (level * scale)), (right, bottom - (level * scale))],
                Lath,
                wall.Laths!.Width * scale
            );
        }

        figure.Box(left, Top - plate, right, Top, Figure.Timber, Figure.Ink);
        figure.Box(left, bottom, right, bottom + plate, Figure.Timber, Figure.Ink);
        figure.Label($"{Display.Number(wall.Length)} mm", Width / 2, bottom + plate + 28);
        figure.Label($"{Display.Number(wall.Height)} mm", right + 5, (Top + bottom) / 2, "start");
        DrawLoads(figure, wall, (x, z) => (left + (x * scale), bottom - (z * scale)), plate);
        return figure;

        double BoardAt(int number) => left + (Place(wall, number) * scale);
    }

    public static IEnumerable<Figure> Modes(WallResult result) =>
        result
            .Buckling.Modes.Take(DrawnModes)
            .Select(
                (mode, index) =>
                    Shape(
                        result,
                        mode.Shape,
                        $"Mode {index + 1}",
                        WallMessages.ModeCaption(WallWords.Load(result.Buckling, mode.CriticalLoad)).English
                    )
            );

    public static Figure Deflection(WallResult result) =>
        Shape(
            result,
            result.Deflection,
            "Deflected shape",
            WallMessages.DeflectionCaption(new(result.Deflection.Largest, 3)).English
        );

    public static Figure Spectrum(WallBuckling buckling) =>
        new Chart(
            "Critical loads",
            "mode",
            WallWords.Unit(buckling),
            [
                new(
                    "",
                    [
                        .. buckling.Modes.Select(
                            (mode, index) => (index + 1.0, WallWords.InUnit(buckling, mode.CriticalLoad))
                        ),
                    ],
                    Mark.Dots
                ),
            ]
        )
        {
            Caption = WallMessages.SpectrumCaption.English,
        }.Draw();

    private static double Place(Wall wall, int board) => wall.FirstBoard + ((board - 1) * wall.Boards.Spacing);

    private static void DrawLoads(Figure figure, Wall wall, Func<double, double, (double X, double Y)> at, double plate)
    {
        WallLoads loads = wall.Loads;
        (double left, double right, double top) = (at(0, 0).X, at(wall.Length, 0).X, at(0, wall.Height).Y - plate);
        if (loads.Vertical != 0)
        {
            int gaps = (int)Math.Ceiling((right - left) / ArrowSpacing);
            for (int i = 0; i <= gaps; i++)
            {
                DrawArrow(figure, (double.Lerp(left, right, (double)i / gaps), top), (0, 1), Arrow * 0.7);
            }

            figure.Line([(left, top - (Arrow * 0.7)), (right, top - (Arrow * 0.7))], Figure.Load, 1.5);
            figure.Label($"{Display.Number(loads.Vertical)} kN/m", right, top - Arrow, "end");
        }

        if (loads.Point is BoardLoad point)
        {
            double x = at(Place(wall, point.Board), 0).X;
            DrawArrow(figure, (x, top), (0, 1), Arrow * 1.7);
            figure.Label(Display.Kilonewtons(point.Force), x, top - (Arrow * 1.7) - 4);
        }

        if (loads.Racking != 0)
        {
            DrawArrow(
                figure,
                (loads.Racking > 0 ? left : left - Arrow, top + (plate / 2)),
                (Math.Sign(loads.Racking), 0),
                Arrow
            );
            figure.Label(Display.Kilonewtons(Math.Abs(loads.Racking)), left - 4, top + plate + 14, "end");
        }

        if (loads.Across is BoardLoad across)
        {
            (double x, double y) = at(Place(wall, across.Board), loads.AcrossHeight ?? wall.Height / 2);
            Tag(x, y, Display.Kilonewtons(across.Force));
        }

        if (loads.Pressure != 0)
        {
            Tag(left + 12, at(0, 0).Y - 14, $"{Display.Number(loads.Pressure * 1e3)} kN/m² all over");
        }

        void Tag(double x, double y, string text)
        {
            figure.Box(x, y - 8, x + 14 + (6 * text.Length), y + 8, "#fff");
            figure.Dot(x, y, 8, Figure.Load);
            figure.Label("×", x, y + 4, colour: "#fff");
            figure.Label(text, x + 11, y + 4, "start");
        }
    }

    private static void DrawArrow(Figure figure, (double X, double Y) tip, (double X, double Y) way, double length)
    {
        (double X, double Y) neck = (tip.X - (6 * way.X), tip.Y - (6 * way.Y));
        figure.Line([(tip.X - (length * way.X), tip.Y - (length * way.Y)), neck], Figure.Load, 1.5);
        figure.Area(
            [tip, (neck.X + (3 * way.Y), neck.Y + (3 * way.X)), (neck.X - (3 * way.Y), neck.Y - (3 * way.X))],
            Figure.Load
        );
    }

    // The wall runs away to the upper right, so that a movement across it points to the lower right.
    private static Figure Shape(WallResult result, WallShape shape, string title, string caption)
    {
        const double Swing = 30,
            Margin = 22,
            Ahead = 0.87,
            Rise = 0.2;
        Wall wall = result.Wall;
        double scale = Math.Min(
            (Width - (3 * Swing)) / (Ahead * wall.Length),
            Tallest / (wall.Height + (Rise * wall.Length))
        );
        double left = (Width - (Ahead * wall.Length * scale)) / 2,
            bottom = Margin + ((wall.Height + (Rise * wall.Length)) * scale);
        double enlarged = shape.Largest > 0 ? Swing / scale / shape.Largest : 0;
        Figure figure = new(title, caption, Width, bottom + Margin);
        Xyz[][] still =
        [
            .. shape.Boards.Select(
                (_, board) => result.Levels.Select(z => new Xyz(Place(wall, board + 1), 0, z)).ToArray()
            ),
        ];
        (double X, double Y)[][] moved =
        [
            .. still.Zip(shape.Boards, (places, movements) =>
                places.Zip(movements, (place, by) => Project(place + (by * enlarged))).ToArray()
            ),
        ];
        figure.Area(
            new Xyz[]
            {
                default,
                new(wall.Length, 0, 0),
                new(wall.Length, 0, wall.Height),
                new(0, 0, wall.Height),
            }.Select(Project),
            "#f7f6f3",
            Figure.Rule
        );
        Array.ForEach(still, board => figure.Line([Project(board[0]), Project(board[^1])], Figure.Rule));
        foreach (
            int level in Enumerable
                .Range(0, result.Levels.Count)
                .Where(level => wall.LathLevels.Contains(result.Levels[level]))
        )
        {
            figure.Line(moved.Select(board => board[level]), Lath, 0.5);
        }

        Array.ForEach(moved, board => figure.Line(board, Figure.Accent, 1.5));
        figure.Line(moved.Select(board => board[0]), thickness: 2);
        figure.Line(moved.Select(board => board[^1]), thickness: 2);
        return figure;

        (double X, double Y) Project(Xyz point) =>
            (
                left + (scale * ((Ahead * point.X) + (0.8 * point.Y))),
                bottom - (scale * (point.Z + (Rise * point.X) - (0.45 * point.Y)))
            );
    }
}
