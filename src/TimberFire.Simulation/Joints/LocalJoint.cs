using System.Globalization;
using System.Text;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Fire;
using TimberFire.Design.Mechanics;
using TimberFire.Simulation.Heat;
using static System.FormattableString;

namespace TimberFire.Simulation.Joints;

/// <summary>
/// A connection in its own axes: from the group's centre and the middle of the stack, with x along the loaded layer's
/// grain. Its fasteners are sorted and its outlines complete, so that equal joints look equal wherever they stand.
/// </summary>
internal sealed class LocalJoint
{
    /// <summary>No outline farther than this along a layer changes the heat at the fasteners.</summary>
    public const double Reach = 600;

    /// <summary>The sine from which a timber crosses the loaded layer: about a degree, above any rounding.</summary>
    private const double LeastCrossing = 0.02;

    /// <summary>
    /// Diameters from the last hole to a plate's end where that is unknown, as in an ordinary detail.
    /// </summary>
    private const double UsualPlateEnd = 2;

    private readonly Point centre;
    private readonly double turn;
    private readonly List<Remark> gaps = [];

    public LocalJoint(Connection original, SimulationSettings settings)
    {
        (Original, Settings) = (original, settings);
        centre = new(original.Positions.Average(point => point.X), original.Positions.Average(point => point.Y));
        turn = original.Layers[original.LoadedLayer].Direction;
        Point[] local =
        [
            .. original.Positions.Select(ToLocal).Select(point => new Point(Rounded(point.X), Rounded(point.Y))),
        ];
        int[] order = [.. Enumerable.Range(0, local.Length).OrderBy(i => local[i].X).ThenBy(i => local[i].Y)];
        Connection = original with
        {
            Positions = [.. order.Select(i => local[i])],
            Layers = [.. original.Layers.Select(layer => Turned(layer, order))],
        };
        Connection = Connection with { Layers = [.. Connection.Layers.Select(Completed)] };
        Layouts = [.. Connection.Layers.Select(layer => new FastenerLayout(Connection, layer))];
        double total = Connection.Layers.Sum(layer => layer.Thickness);
        Interfaces =
        [
            .. Enumerable
                .Range(0, Layouts.Length + 1)
                .Select(count => Connection.Layers.Take(count).Sum(layer => layer.Thickness) - (total / 2)),
        ];
    }

    public Connection Original { get; }

    public Connection Connection { get; }

    public SimulationSettings Settings { get; }

    public FastenerLayout[] Layouts { get; }

    /// <summary>The z of each layer's first face, and of the last one's second.</summary>
    public double[] Interfaces { get; }

    /// <summary>The outlines that had to be guessed.</summary>
    public IReadOnlyList<Remark> Gaps => gaps;

    public double Diameter => Connection.Fastener.Diameter;

    /// <summary>
    /// How many fasteners have a head and a nut. Of a mixed group they are taken to be those nearest to the end.
    /// </summary>
    public int Bolts =>
        Connection.Fastener.Type == FastenerType.Bolt ? Connection.Positions.Count : Connection.Fastener.Bolts ?? 0;

    /// <summary>
    /// Some timber runs across the loaded layer, so that top and bottom name no faces of the whole joint.
    /// </summary>
    public bool HasCrossing =>
        Connection.Layers.Any(layer =>
            layer is TimberLayer && Math.Abs(double.SinPi(layer.Direction / 180)) > LeastCrossing
        );

    public Point ToLocal(Point point) => new Point(point.X - centre.X, point.Y - centre.Y).Rotated(-turn);

    public ConnectionLoad ToLocal(ConnectionLoad load) =>
        new Point(load.X, load.Y).Rotated(-turn) is Point force ? load with { X = force.X, Y = force.Y } : load;

    public double MoistureOf(int layer) =>
        Settings.Moisture.ElementAtOrDefault(layer) ?? TimberProperties.ReferenceMoisture;

    /// <summary>How far a fastener's end lies inside an outer layer, under its plug.</summary>
    public double Recess(int layer) =>
        Connection.Layers[layer] is TimberLayer timber && (layer == 0 || layer == Connection.ShearPlanes)
            ? Math.Min(Connection.Fastener.PlugDepth, timber.Thickness)
            : 0;

    /// <summary>
    /// How far a point lies inside a layer's outline, negative outside. Each side is that of the fastener most nearly
    /// in line.
    /// </summary>
    public double Margin(int layer, double x, double y)
    {
        FastenerLayout layout = Layouts[layer];
        (double u, double v) = layout.ToLocal(x, y);
        int inRow = Nearest(layout.V, v),
            inColumn = Nearest(layout.U, u);
        Clearance ends = layout.ClearanceOf(inRow),
            edges = layout.ClearanceOf(inColumn);
        (u, v) = (u - layout.U[inRow], v - layout.V[inColumn]);
        return Math.Min(Math.Min(ends.Ahead - u, ends.Behind + u), Math.Min(edges.Left - v, edges.Right + v));
    }

    /// <summary>All that the temperatures depend on. The load and the strengths are not among it.</summary>
    public string HeatKey()
    {
        Fastener fastener = Connection.Fastener;
        StringBuilder key = new();
        CultureInfo invariant = CultureInfo.InvariantCulture;
        TimberProperties timber = Settings.Timber;
        key.Append(invariant, $"{Settings.Curve}|{Settings.Resolution}|{Settings.Gap}|{Settings.MoistureLayer}|");
        key.Append(invariant, $"{Connection.LoadedLayer}|{timber.Conductivity}|{timber.SpecificHeat}|");
        key.Append(invariant, $"{timber.DensityRatio}|{timber.AlongGrain}|{timber.Emissivity}|");
        key.Append(invariant, $"{Diameter} {Bolts} {fastener.Washer?.Diameter} {fastener.Washer?.Thickness} ");
        key.Append(invariant, $"{fastener.Projection} {fastener.PlugDepth}|");
        key.Append(invariant, $"{Connection.Fire.ExposedFaces ?? Faces.All}|");
        foreach (Faces side in (ReadOnlySpan<Faces>)[Faces.Top, Faces.Bottom, Faces.Left, Faces.Right])
        {
            Protection? board = Connection.Fire.BoardOn(side);
            key.Append(invariant, $"{board?.Type} {board?.Thickness} {board?.InnerThickness} {board?.OpenJoints} ");
            key.Append(invariant, $"{board?.FailureTime} {board?.Density}|");
        }

        key.AppendJoin(' ', Connection.Positions.Select(point => Invariant($"{point.X},{point.Y}")));
        foreach ((int index, Layer layer) in Connection.Layers.Index())
        {
            key.Append(
                invariant,
                $"|{(layer as TimberLayer)?.Material!.Density} {MoistureOf(index)} {layer.Thickness} {layer.Direction} "
            );
            key.AppendJoin(
                ' ',
                layer.Clearances.Select(free => Invariant($"{free.Ahead},{free.Behind},{free.Left},{free.Right}"))
            );
        }

        return key.ToString();
    }

    private static double Rounded(double length) => Math.Round(length, 2) + 0.0;

    private static int Nearest(double[] places, double place)
    {
        int nearest = 0;
        for (int i = 1; i < places.Length; i++)
        {
            nearest = Math.Abs(places[i] - place) < Math.Abs(places[nearest] - place) ? i : nearest;
        }

        return nearest;
    }

    private Layer Turned(Layer layer, int[] order)
    {
        double direction = Rounded((((layer.Direction - turn) % 360) + 360) % 360) % 360;
        return layer with
        {
            Direction = direction,
            Clearances = [.. order.Select(i => layer.Clearances.Count == 0 ? Clearance.Unknown : layer.Clearances[i])],
        };
    }

    private Layer Completed(Layer layer)
    {
        FastenerLayout layout = new(Connection, layer);
        double unknownEdge = new FastenerLayout(Connection, Connection.Layers[Connection.LoadedLayer]).Least(free =>
            Math.Min(free.Left, free.Right)
        );

        // Timber takes the least end and edge distances of EN 1995-1-1 tables 8.4 and 8.5.
        double end = layer switch
        {
            TimberLayer { RunsThrough: true } => double.PositiveInfinity,
            TimberLayer => Math.Max(7 * Diameter, 80),
            _ => UsualPlateEnd * Diameter,
        };
        double edge = layer is SteelLayer && double.IsFinite(unknownEdge) ? unknownEdge : 3 * Diameter;
        bool lacksEnd = double.IsFinite(end) && layer.Clearances.Any(free => double.IsNaN(free.Ahead));
        if (lacksEnd || layer.Clearances.Any(free => double.IsNaN(free.Left + free.Right)))
        {
            Remark gap = new(
                Missing.Input,
                layer is TimberLayer ? JointMessages.GuessedTimber : JointMessages.GuessedPlate
            );
            gaps.AddRange(gaps.Contains(gap) ? [] : [gap]);
        }

        (double front, double back, double left, double right) = (
            layout.U.Max(),
            layout.U.Min(),
            layout.V.Max(),
            layout.V.Min()
        );
        return layer with
        {
            Clearances =
            [
                .. layer.Clearances.Select(
                    (free, i) =>
                        new Clearance(
                            Along(free.Ahead, end, front - layout.U[i]),
                            Along(free.Behind, double.PositiveInfinity, layout.U[i] - back),
                            Rounded(double.IsNaN(free.Left) ? edge + left - layout.V[i] : free.Left),
                            Rounded(double.IsNaN(free.Right) ? edge + layout.V[i] - right : free.Right)
                        )
                ),
            ],
        };

        static double Along(double given, double fallback, double withinGroup) =>
            (double.IsNaN(given) ? fallback + withinGroup : given) is double length && length - withinGroup <= Reach
                ? Rounded(length)
                : double.PositiveInfinity;
    }
}
