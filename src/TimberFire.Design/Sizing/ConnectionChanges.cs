using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using TimberFire.Messages;
using static System.FormattableString;

namespace TimberFire.Design.Sizing;

/// <summary>The ways in which a connection may be changed, and how far each is tried.</summary>
internal static class ConnectionChanges
{
    /// <summary>
    /// A row may gain so many fasteners however short it is, so that a token joint can still be mended.
    /// </summary>
    private const int LeastAddedPerRow = 12;

    /// <summary>A longer row may gain so many times its length; beyond that it is another joint.</summary>
    private const int MostRowGrowth = 3;

    /// <summary>Rows may double, or gain so many; the timber's depth seldom takes more.</summary>
    private const int LeastAddedRows = 4;

    /// <summary>A size or distance may gain so many times itself; beyond that it is another joint.</summary>
    private const int MostGrowth = 2;

    /// <summary>In mm: more than the 7 d and the cover that the thickest dowel needs at an end.</summary>
    private const int MostAddedDistance = 400;

    /// <summary>In mm: a heel counts only to eight depths of its tooth, which this covers for usual teeth.</summary>
    private const int MostAddedHeel = 500;

    /// <summary>Past the largest diameter the layers thicken in so many steps, to twice their thickness.</summary>
    private const int Thickenings = 10;

    /// <summary>The share by which the layers thicken in each of those steps.</summary>
    private const double ThickeningStep = 0.1;

    /// <summary>
    /// Of two changes that add as many fasteners, longer rows rank before more rows, which need depth.
    /// </summary>
    private const double RowPenalty = 0.01;

    /// <summary>A deeper tooth takes no more timber, so its growth counts half in the ranking.</summary>
    private const double ToothWeight = 0.5;

    /// <summary>A listed diameter within so many mm of the present one is that one.</summary>
    private const double SameDiameter = 0.1;

    /// <summary>A fastener of more than twice the diameter needs another pattern altogether.</summary>
    private const double MostDiameterFactor = 2;

    private static readonly double[] Diameters = [2.5, 2.8, 3.1, 3.4, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30];
    private static readonly string[][] GradeSeries =
    [
        ["S235", "S275", "S355"],
        ["4.6", "5.6", "8.8", "10.9"],
    ];

    public static IEnumerable<Remedy<Connection>> OfPattern(Connection connection)
    {
        FastenerLayout layout = new(connection, connection.Layers[connection.LoadedLayer]);
        int fewest = layout.Rows.Min(row => row.Length);
        int most = layout.Rows.Max(row => row.Length);
        int rows = layout.Rows.Length;
        int full = fewest < most ? most - 1 : most;
        yield return new(Math.Max(LeastAddedPerRow, MostRowGrowth * most), step =>
            From(
                ConnectionEdits.WithPerRow(connection, full + step),
                new OtherChange(RemedyMessages.PerRow(full + step, Plural(connection.Fastener), fewest)),
                ((double)rows * (full + step) / connection.Count) - 1
            )
        );
        yield return new(Math.Max(LeastAddedRows, rows), step =>
            From(
                ConnectionEdits.WithMoreRows(connection, step),
                new OtherChange(RemedyMessages.Rows(rows + step, rows)),
                ((double)step / rows) + RowPenalty
            )
        );
        if (layout.LeastPitch(along: true) is double a1 and < double.PositiveInfinity)
        {
            yield return new((int)((PatternSizing.FullyEffectiveSpacing * connection.Fastener.Diameter) - a1), step =>
                From(
                    ConnectionEdits.Stretched(connection, connection.LoadedLayer, Grown(a1, step) / a1, 1),
                    new Growth(DimensionMessages.SpacingAlong, Grown(a1, step), a1),
                    step / a1
                )
            );
        }

        if (layout.RowSpacing() is double a2 and < double.PositiveInfinity)
        {
            yield return new((int)(MostGrowth * a2), step =>
                From(
                    ConnectionEdits.Stretched(connection, connection.LoadedLayer, 1, Grown(a2, step) / a2),
                    new Growth(DimensionMessages.SpacingAcross, Grown(a2, step), a2),
                    step / a2
                )
            );
        }
    }

    public static IEnumerable<Remedy<Connection>> OfParts(Connection connection)
    {
        IReadOnlyList<Layer> layers = connection.Layers;
        int last = connection.ShearPlanes;
        if (last >= 2)
        {
            yield return Thicker(connection, DimensionMessages.SideMembers, index =>
                (index == 0 || index == last) && layers[index] is TimberLayer
            );
            yield return Thicker(
                connection,
                last == 2 ? DimensionMessages.MiddleMember : DimensionMessages.InnerTimbers,
                index => index > 0 && index < last && layers[index] is TimberLayer
            );
        }
        else
        {
            Message what =
                connection.Fastener.Type == FastenerType.GluedRod
                    ? DimensionMessages.BondLength
                    : DimensionMessages.ThicknessInTimber;
            yield return Thicker(connection, what, index => layers[index] is TimberLayer);
        }

        yield return Thicker(connection, DimensionMessages.PlateThickness, index =>
            layers[index] is SteelLayer or PanelLayer
        );
        yield return Wider(
            connection,
            DimensionMessages.EndDistance,
            free => Math.Min(free.Ahead, free.Behind),
            ConnectionEdits.AtNearerEnd
        );
        yield return Wider(
            connection,
            DimensionMessages.EdgeDistance,
            free => Math.Min(free.Left, free.Right),
            (_, edge) => Clearance.Unknown with { Left = edge, Right = edge }
        );
    }

    public static IEnumerable<Remedy<Connection>> OfFasteners(Connection connection)
    {
        Fastener fastener = connection.Fastener;
        if (fastener.Reinforcement is Reinforcement dvw)
        {
            yield return new((int)(MostGrowth * dvw.Length), step =>
                new(
                    connection with
                    {
                        Fastener = fastener with { Reinforcement = dvw with { Length = Grown(dvw.Length, step) } },
                    },
                    new Growth(DimensionMessages.ReinforcementLength, Grown(dvw.Length, step), dvw.Length),
                    step / dvw.Length
                )
            );
        }

        double[] larger = LargerDiameters(connection);
        yield return new(larger.Length, step =>
            new(
                connection with
                {
                    Fastener = fastener with { Diameter = larger[step - 1] },
                },
                new Growth(DimensionMessages.Diameter, larger[step - 1], fastener.Diameter),
                Math.Pow(larger[step - 1] / fastener.Diameter, 2) - 1
            )
        );
        if (fastener.Steel is SteelGrade steel)
        {
            SteelGrade[] stronger =
            [
                .. (Array.Find(GradeSeries, series => series.Contains(steel.Name)) ?? [])
                    .Select(name => SteelGrade.Find(name)!)
                    .Where(grade => grade.Ultimate > steel.Ultimate),
            ];
            yield return new(stronger.Length, step =>
                new(
                    connection with
                    {
                        Fastener = fastener with { Steel = stronger[step - 1] },
                    },
                    new OtherChange(
                        RemedyMessages.StrongerSteel(Plural(fastener), stronger[step - 1].Name, steel.Name)
                    ),
                    (stronger[step - 1].Ultimate / steel.Ultimate) - 1
                )
            );
        }
    }

    public static IEnumerable<Remedy<Connection>> OfStep(Connection connection, StepJoint joint)
    {
        double heel = joint.Front.Heel;
        double depth = joint.Front.Depth;
        yield return new(MostAddedHeel, step =>
            new(
                connection with
                {
                    Step = joint.Lengthened(step),
                },
                new Growth(DimensionMessages.HeelLength, heel + step, heel),
                step / heel
            )
        );
        yield return new((int)(joint.BeamDepth / 4), step =>
            new(
                connection with
                {
                    Step = joint with
                    {
                        Front = joint.Front with { Depth = depth + step },
                        Rear = joint.Rear is null ? null : joint.Rear with { Depth = joint.Rear.Depth + step },
                    },
                },
                new Growth(
                    joint.Rear is null ? DimensionMessages.ToothDepth : DimensionMessages.DepthOfBothTeeth,
                    depth + step,
                    depth
                ),
                ToothWeight * step / depth
            )
        );
        yield return new((int)(MostGrowth * joint.Width), step =>
            new(
                connection with
                {
                    Step = joint with { Width = joint.Width + step },
                },
                new Growth(DimensionMessages.Width, joint.Width + step, joint.Width),
                step / joint.Width
            )
        );
    }

    // For a joint that several checks fail at once: more fasteners in parts that grow in proportion.
    public static Remedy<Connection> LongerAndThicker(Connection connection)
    {
        int perRow = new FastenerLayout(connection, connection.Layers[connection.LoadedLayer]).Rows.Max(row =>
            row.Length
        );
        return new(Math.Max(LeastAddedPerRow, MostRowGrowth * perRow), step =>
        {
            double factor = (double)(perRow + step) / perRow;
            Connection thicker = connection.WithLayers(
                _ => true,
                layer => layer.Deepened(Math.Ceiling(factor * layer.Thickness) - layer.Thickness)
            );
            Message both = Message.Join(
                "; ",
                RemedyMessages.Layers(Stack(thicker), Stack(connection)),
                RemedyMessages.PerRow(perRow + step, Plural(connection.Fastener), perRow)
            );
            return From(ConnectionEdits.WithPerRow(thicker, perRow + step), new OtherChange(both), factor);
        });
    }

    // Where members cross, the pattern can grow only with their depths. Past the largest diameter the layers still
    // thicken.
    public static Remedy<Connection> ScaledUp(Connection connection)
    {
        double diameter = connection.Fastener.Diameter;
        double[] sizes = [diameter, .. LargerDiameters(connection)];
        return new(sizes.Length == 1 ? 0 : sizes.Length - 1 + Thickenings, step =>
        {
            int size = Math.Min(step, sizes.Length - 1);
            double factor = sizes[size] / diameter;
            double inThickness = factor * (1 + (ThickeningStep * (step - size)));
            Connection scaled = ConnectionEdits.ScaledUp(connection, factor, inThickness);
            return new(
                scaled,
                new OtherChange(
                    RemedyMessages.InProportion(
                        RemedyMessages.Instead(DimensionMessages.Diameter, sizes[size], diameter),
                        Stack(scaled)
                    )
                ),
                factor * inThickness
            );
        });
    }

    private static Message Plural(Fastener fastener) =>
        fastener.Type switch
        {
            FastenerType.Bolt => RemedyMessages.Bolts,
            FastenerType.Screw => RemedyMessages.Screws,
            FastenerType.Nail => RemedyMessages.Nails,
            FastenerType.Staple => RemedyMessages.Staples,
            FastenerType.GluedRod => RemedyMessages.Rods,
            FastenerType.Tube => RemedyMessages.Tubes,
            _ => RemedyMessages.Dowels,
        };

    private static double Grown(double size, int step) => Math.Floor(size + Rounding.Residue) + step;

    private static Changed<Connection>? From(EditedConnection? edited, Change change, double size) =>
        edited is null ? null : new(edited.Connection, change with { Enlarged = edited.Enlarged }, size);

    private static Remedy<Connection> Thicker(Connection connection, Message what, Func<int, bool> chosen)
    {
        double thinnest = connection
            .Layers.Where((_, index) => chosen(index))
            .Select(layer => layer.Thickness)
            .DefaultIfEmpty()
            .Min();
        return new((int)(MostGrowth * thinnest), step =>
            new(
                connection.WithLayers(chosen, layer =>
                    layer.Deepened(Math.Max(0, Grown(thinnest, step) - layer.Thickness))
                ),
                new Growth(what, Grown(thinnest, step), thinnest),
                step / thinnest
            )
        );
    }

    private static Remedy<Connection> Wider(
        Connection connection,
        Message what,
        Func<Clearance, double> side,
        Func<Layer, double, Clearance> outline
    )
    {
        double least = connection.Layers.OfType<TimberLayer>().Min(layer => side(ConnectionEdits.Least(layer)));
        return new(double.IsFinite(least) ? (int)Math.Min(MostGrowth * least, MostAddedDistance) : 0, step =>
            new(
                connection.WithLayers(
                    index => connection.Layers[index] is TimberLayer,
                    layer => layer.WithAtLeast(outline(layer, Grown(least, step)))
                ),
                new Growth(what, Grown(least, step), least),
                step / least
            )
        );
    }

    // A maker's figures, a test, a tube's table and a given hole hold for one size only.
    private static double[] LargerDiameters(Connection connection) =>
        connection.Fastener
            is { Type: not FastenerType.Tube, CoreDiameter: null, Material: null or { YieldMoment: null } } fastener
        && fastener.Declared == DeclaredValues.None
        && !connection.Layers.Any(layer => layer is SteelLayer { Hole: not null })
            ? Array.FindAll(Diameters, diameter =>
                diameter > fastener.Diameter + SameDiameter && diameter <= MostDiameterFactor * fastener.Diameter
            )
            : [];

    private static string Stack(Connection connection) =>
        string.Join('/', connection.Layers.Select(layer => Invariant($"{layer.Thickness:0.#}")));
}
