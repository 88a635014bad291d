using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Mechanics;
using TimberFire.Messages;

namespace TimberFire.Design.Sizing;

/// <summary>Changes a connection's pattern and outlines so that they stay true to each other.</summary>
internal static class ConnectionEdits
{
    /// <summary>Distances that differ by fewer mm than this are equal, but for rounding.</summary>
    public const double SameDistance = 0.01;

    /// <summary>
    /// In diameters: a plate gains next to nothing in bearing from a longer distance, so it keeps no more.
    /// </summary>
    private const double AmpleInSteel = 3;

    /// <summary>In diameters: the most that a panel's edge needs (8.3.1.3(2)).</summary>
    private const double AmpleInPanel = 7;

    public static Connection WithLayers(
        this Connection connection,
        Func<int, bool> chosen,
        Func<Layer, Layer> change
    ) =>
        connection with
        {
            Layers = [.. connection.Layers.Select((layer, index) => chosen(index) ? change(layer) : layer)],
        };

    /// <summary>Lets the fasteners reach farther into a layer, which grows once they would pass it.</summary>
    public static Layer Deepened(this Layer layer, double more) =>
        layer is TimberLayer timber
            ? timber with
            {
                Thickness = timber.Thickness + more,
                Beyond = Math.Max(0, timber.Beyond - more),
            }
            : layer with
            {
                Thickness = layer.Thickness + more,
            };

    public static StepJoint Lengthened(this StepJoint step, double more) =>
        step with
        {
            Front = step.Front with { Heel = step.Front.Heel + more },
            Rear = step.Rear is null ? null : step.Rear with { Heel = step.Rear.Heel + more },
        };

    /// <summary>Moves each side of a layer's outline out to a least distance from the fasteners.</summary>
    public static Layer WithAtLeast(this Layer layer, Clearance least)
    {
        Clearance now = Least(layer);
        double ahead = Short(now.Ahead, least.Ahead);
        double behind = Short(now.Behind, least.Behind);
        double left = Short(now.Left, least.Left);
        double right = Short(now.Right, least.Right);
        return ahead + behind + left + right == 0
            ? layer
            : layer with
            {
                Clearances =
                [
                    .. layer.Clearances.Select(free => new Clearance(
                        free.Ahead + ahead,
                        free.Behind + behind,
                        free.Left + left,
                        free.Right + right
                    )),
                ],
            };

        static double Short(double has, double needs) => needs - has > SameDistance ? needs - has : 0;
    }

    /// <summary>The least distance to each side; NaN where it is unknown.</summary>
    public static Clearance Least(Layer layer) =>
        layer.Clearances.Count == 0
            ? Clearance.Unknown
            : layer.Clearances.Aggregate(
                (a, b) =>
                    new(
                        Math.Min(a.Ahead, b.Ahead),
                        Math.Min(a.Behind, b.Behind),
                        Math.Min(a.Left, b.Left),
                        Math.Min(a.Right, b.Right)
                    )
            );

    /// <summary>A least distance that holds only for the end nearer to the fasteners.</summary>
    public static Clearance AtNearerEnd(Layer layer, double distance) =>
        Least(layer).Behind < Least(layer).Ahead
            ? Clearance.Unknown with
            {
                Behind = distance,
            }
            : Clearance.Unknown with
            {
                Ahead = distance,
            };

    /// <summary>Lengthens every row to a count, away from the loaded timber's end.</summary>
    public static EditedConnection? WithPerRow(Connection connection, int count)
    {
        FastenerLayout layout = new(connection, connection.Layers[connection.LoadedLayer]);
        double pitch = Finite(layout.LeastPitch(along: true))
            ?? Math.Ceiling(PatternSizing.TableOf(connection).AlongGrain(1));
        return Moved(
            connection,
            layout,
            [
                .. Present(connection),
                .. layout.Rows.SelectMany(row =>
                    Enumerable.Range(1, count - row.Length).Select(i => (row[0], -i * pitch, 0.0))
                ),
            ]
        );
    }

    /// <summary>Repeats the last row, and keeps the group's centre where it was.</summary>
    public static EditedConnection? WithMoreRows(Connection connection, int added)
    {
        FastenerLayout layout = new(connection, connection.Layers[connection.LoadedLayer]);
        int[] last = layout.Rows[^1];
        (double along, double across) = layout.Rows is [.., int[] before, _]
            ? (layout.U[last[^1]] - layout.U[before[^1]], layout.V[last[^1]] - layout.V[before[^1]])
            : (0, Math.Ceiling(PatternSizing.TableOf(connection).AcrossGrain(1)));
        IEnumerable<(int Source, double Along, double Across)> all = Present(connection)
            .Concat(
                Enumerable
                    .Range(1, added)
                    .SelectMany(row => last.Select(fastener => (fastener, row * along, row * across)))
            );
        return Moved(
            connection,
            layout,
            [
                .. all.Select(place =>
                    (place.Source, place.Along - Math.Max(0, added * along), place.Across - (added * across / 2))
                ),
            ]
        );
    }

    /// <summary>
    /// Scales the pattern in one layer's axes: along the grain from its front, across it from its centre.
    /// </summary>
    public static EditedConnection? Stretched(Connection connection, int layer, double along, double across)
    {
        FastenerLayout layout = new(connection, connection.Layers[layer]);
        double front = connection.Layers[layer] is TimberLayer { RunsThrough: true } or TimberLayer { IsEndGrain: true }
            ? 0
            : layout.U.Max();
        return Moved(
            connection,
            layout,
            [.. layout.U.Select((u, i) => (i, (u - front) * (along - 1), layout.V[i] * (across - 1)))]
        );
    }

    /// <summary>
    /// The diameter and every length in the plane times one factor, and the thicknesses, rounded up, times another.
    /// </summary>
    public static Connection ScaledUp(Connection connection, double factor, double inThickness) =>
        connection with
        {
            Fastener = connection.Fastener with { Diameter = Math.Round(factor * connection.Fastener.Diameter, 6) },
            Positions = [.. connection.Positions.Select(point => new Point(factor * point.X, factor * point.Y))],
            Layers =
            [
                .. connection.Layers.Select(layer =>
                    layer.Deepened(
                        Math.Ceiling((inThickness * layer.Thickness) - Rounding.Residue) - layer.Thickness
                    ) with
                    {
                        Clearances =
                        [
                            .. layer.Clearances.Select(free => new Clearance(
                                factor * free.Ahead,
                                factor * free.Behind,
                                factor * free.Left,
                                factor * free.Right
                            )),
                        ],
                    }
                ),
            ],
        };

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;

    private static IEnumerable<(int Source, double Along, double Across)> Present(Connection connection) =>
        Enumerable.Range(0, connection.Count).Select(i => (i, 0.0, 0.0));

    // Each place is an offset from a present fastener. Plates, and timber that ends here, grow to keep their distances;
    // a timber's depth does not.
    private static EditedConnection? Moved(
        Connection connection,
        FastenerLayout axes,
        (int Source, double Along, double Across)[] places
    )
    {
        Point[] positions = Array.ConvertAll(places, place => axes.Beside(place.Source, place.Along, place.Across));
        Layer[] moved = [.. connection.Layers.Select(Shifted)];
        Layer[] grown =
        [
            .. moved.Select(
                (layer, index) => layer.WithAtLeast(Kept(connection.Layers[index], connection.Fastener.Diameter))
            ),
        ];
        if (
            grown.Any(layer =>
                Least(layer) is Clearance free
                && Math.Min(Math.Min(free.Ahead, free.Behind), Math.Min(free.Left, free.Right)) <= 0
            )
        )
        {
            return null;
        }

        IEnumerable<Message> enlarged = grown
            .Where((layer, index) => !ReferenceEquals(layer, moved[index]))
            .Select(layer => layer is TimberLayer ? RemedyMessages.Lap : RemedyMessages.Plate)
            .DistinctBy(part => part.Id);
        return new(connection with { Positions = positions, Layers = grown }, [.. enlarged]);

        Layer Shifted(Layer layer)
        {
            FastenerLayout own = new(connection, layer);
            return layer.Clearances.Count == 0
                ? layer
                : layer with
                {
                    Clearances =
                    [
                        .. places.Select(
                            (place, i) =>
                            {
                                Clearance free = layer.Clearances[place.Source];
                                (double u, double v) = own.ToLocal(
                                    positions[i].X - connection.Positions[place.Source].X,
                                    positions[i].Y - connection.Positions[place.Source].Y
                                );
                                return new Clearance(free.Ahead - u, free.Behind + u, free.Left - v, free.Right + v);
                            }
                        ),
                    ],
                };
        }
    }

    private static Clearance Kept(Layer layer, double diameter)
    {
        Clearance had = Least(layer);
        double enough = (layer is SteelLayer ? AmpleInSteel : AmpleInPanel) * diameter;
        return layer switch
        {
            TimberLayer { RunsThrough: false, IsEndGrain: false } => AtNearerEnd(
                layer,
                Math.Min(had.Ahead, had.Behind)
            ),
            TimberLayer => Clearance.Unknown,
            _ => new(
                Math.Min(had.Ahead, enough),
                Math.Min(had.Behind, enough),
                Math.Min(had.Left, enough),
                Math.Min(had.Right, enough)
            ),
        };
    }
}

/// <param name="Enlarged">The parts that had to grow with the pattern.</param>
internal sealed record EditedConnection(Connection Connection, IReadOnlyList<Message> Enlarged);
