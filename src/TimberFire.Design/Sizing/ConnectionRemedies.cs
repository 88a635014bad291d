using System.Text.RegularExpressions;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.Materials;
using TimberFire.Design.Mechanics;
using static System.FormattableString;

namespace TimberFire.Design.Sizing;

/// <summary>Finds the smallest changes that make a failing connection hold under the same loads.</summary>
public static partial class ConnectionRemedies
{
    /// <summary>The step of the boards that is 2 × 15 mm.</summary>
    private const int UsualDoubleBoard = 5;

    private static readonly double[] Diameters = [2.5, 2.8, 3.1, 3.4, 4, 5, 6, 8, 10, 12, 16, 20, 24, 30];
    private static readonly string[][] GradeSeries =
    [
        ["S235", "S275", "S355"],
        ["4.6", "5.6", "8.8", "10.9"],
    ];

    /// <summary>Empty if the connection does not fail, or if nothing mends it. Distances that are too short are mended first, in every suggestion.</summary>
    /// <param name="check">Assesses a changed connection; it gave <paramref name="failing"/> for this one.</param>
    public static IReadOnlyList<Suggestion> For(
        Connection connection,
        Assessment failing,
        Func<Connection, Assessment> check
    )
    {
        if (
            failing.Status != Status.Fail
            || DistanceRepairs.Of(connection, failing, check)
                is not
                (Connection spaced, Assessment result, Repair[] repairs)
        )
        {
            return [];
        }

        if (Remedies.Mends(failing, result))
        {
            return
            [
                new(
                    string.Join("; ", repairs.Select(repair => repair.Text)),
                    result.Utilization,
                    result.Fire.Resistance
                ),
            ];
        }

        Suggestion[] found = spaced.Step is StepJoint step
            ? Remedies.Smallest(OfStep(spaced, step), failing, check)
            : Smallest(spaced, Remedies.FailsInFire(result), failing, check);
        return Array.ConvertAll(found, suggestion => suggestion with { Text = After(repairs, suggestion.Text) });
    }

    // One change if that will do; else several at once; else those behind boards.
    private static Suggestion[] Smallest(
        Connection connection,
        bool failsInFire,
        Assessment failing,
        Func<Connection, Assessment> check
    )
    {
        Remedy<Connection>[] boards = failsInFire
            ? [Remedies.Boarding(connection.Fire, fire => connection with { Fire = fire })]
            : [];
        Suggestion[] found = Remedies.Smallest(
            [.. OfPattern(connection), .. OfParts(connection), .. OfFasteners(connection), .. boards],
            failing,
            check
        );
        found =
            found.Length > 0
                ? found
                : Remedies.Smallest([LongerAndThicker(connection), ScaledUp(connection)], failing, check);
        if (found.Length > 0 || !failsInFire)
        {
            return found;
        }

        Changed<Connection> boarded = boards[0].Apply(UsualDoubleBoard)!;
        return Array.ConvertAll(Smallest(boarded.Element, failsInFire: false, failing, check), suggestion =>
            suggestion with
            {
                Text = $"{suggestion.Text}; {boarded.Text}",
            }
        );
    }

    // A distance that is mended and then grows further is told once, against what it was at first.
    private static string After(Repair[] repairs, string change)
    {
        Repair? same = Array.Find(repairs, repair => change.StartsWith($"{repair.What} ", StringComparison.Ordinal));
        change = same is null ? change : PresentValue().Replace(change, Invariant($", not {same.Had:0.#}"));
        return string.Join("; ", repairs.Where(repair => repair != same).Select(repair => repair.Text).Append(change));
    }

    [GeneratedRegex(", not [0-9.]+")]
    private static partial Regex PresentValue();

    private static string Plural(Fastener fastener) =>
        fastener.Type == FastenerType.GluedRod ? "rods" : $"{fastener.Type.ToString().ToLowerInvariant()}s";

    private static double Grown(double size, int step) => Math.Floor(size + 1e-6) + step;

    private static Changed<Connection>? From(EditedConnection? reshaped, string text, double size) =>
        reshaped is null ? null : new(reshaped.Connection, reshaped.Describe(text), size);

    private static IEnumerable<Remedy<Connection>> OfPattern(Connection connection)
    {
        FastenerLayout layout = new(connection, connection.Layers[connection.LoadedLayer]);
        (int fewest, int most, int rows) = (
            layout.Rows.Min(row => row.Length),
            layout.Rows.Max(row => row.Length),
            layout.Rows.Length
        );
        int full = fewest < most ? most - 1 : most;
        yield return new(Math.Max(12, 3 * most), step =>
            From(
                ConnectionEdits.WithPerRow(connection, full + step),
                Invariant($"{full + step} {Plural(connection.Fastener)} in a row, not {fewest}"),
                ((double)rows * (full + step) / connection.Count) - 1
            )
        );
        yield return new(Math.Max(4, rows), step =>
            From(
                ConnectionEdits.WithMoreRows(connection, step),
                Invariant($"{rows + step} rows, not {rows}"),
                ((double)step / rows) + 0.01
            )
        );
        if (layout.LeastPitch(along: true) is double a1 and < double.PositiveInfinity)
        {
            yield return new((int)((14 * connection.Fastener.Diameter) - a1), step =>
                From(
                    ConnectionEdits.Stretched(connection, connection.LoadedLayer, Grown(a1, step) / a1, 1),
                    Remedies.Instead("spacing along the grain", Grown(a1, step), a1),
                    step / a1
                )
            );
        }

        if (layout.RowSpacing() is double a2 and < double.PositiveInfinity)
        {
            yield return new((int)(2 * a2), step =>
                From(
                    ConnectionEdits.Stretched(connection, connection.LoadedLayer, 1, Grown(a2, step) / a2),
                    Remedies.Instead("spacing across the grain", Grown(a2, step), a2),
                    step / a2
                )
            );
        }
    }

    private static IEnumerable<Remedy<Connection>> OfParts(Connection connection)
    {
        IReadOnlyList<Layer> layers = connection.Layers;
        int last = connection.ShearPlanes;
        if (last >= 2)
        {
            yield return Thicker(connection, "side members", index =>
                (index == 0 || index == last) && layers[index] is TimberLayer
            );
            yield return Thicker(connection, last == 2 ? "middle member" : "inner timbers", index =>
                index > 0 && index < last && layers[index] is TimberLayer
            );
        }
        else
        {
            string what = connection.Fastener.Type == FastenerType.GluedRod ? "bond length" : "thickness in the timber";
            yield return Thicker(connection, what, index => layers[index] is TimberLayer);
        }

        yield return Thicker(connection, "plate thickness", index => layers[index] is SteelLayer or PanelLayer);
        yield return Wider(
            connection,
            "end distance",
            free => Math.Min(free.Ahead, free.Behind),
            ConnectionEdits.AtNearerEnd
        );
        yield return Wider(
            connection,
            "edge distance",
            free => Math.Min(free.Left, free.Right),
            (_, edge) => Clearance.Unknown with { Left = edge, Right = edge }
        );
    }

    private static IEnumerable<Remedy<Connection>> OfFasteners(Connection connection)
    {
        Fastener fastener = connection.Fastener;
        if (fastener.Reinforcement is Reinforcement dvw)
        {
            yield return new((int)(2 * dvw.Length), step =>
                new(
                    connection with
                    {
                        Fastener = fastener with { Reinforcement = dvw with { Length = Grown(dvw.Length, step) } },
                    },
                    Remedies.Instead("length of the reinforcement", Grown(dvw.Length, step), dvw.Length),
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
                Remedies.Instead("diameter", larger[step - 1], fastener.Diameter),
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
                    $"{Plural(fastener)} of {stronger[step - 1].Name}, not {steel.Name}",
                    (stronger[step - 1].Ultimate / steel.Ultimate) - 1
                )
            );
        }
    }

    private static IEnumerable<Remedy<Connection>> OfStep(Connection connection, StepJoint joint)
    {
        (double heel, double depth) = (joint.Front.Heel, joint.Front.Depth);
        yield return new(500, step =>
            new(
                connection with
                {
                    Step = joint.Lengthened(step),
                },
                Remedies.Instead("length of the heel", heel + step, heel),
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
                Remedies.Instead(
                    joint.Rear is null ? "depth of the tooth" : "both teeth deeper, the front one",
                    depth + step,
                    depth
                ),
                0.5 * step / depth
            )
        );
        yield return new((int)(2 * joint.Width), step =>
            new(
                connection with
                {
                    Step = joint with { Width = joint.Width + step },
                },
                Remedies.Instead("width", joint.Width + step, joint.Width),
                step / joint.Width
            )
        );
    }

    private static Remedy<Connection> Thicker(Connection connection, string what, Func<int, bool> chosen)
    {
        double thinnest = connection
            .Layers.Where((_, index) => chosen(index))
            .Select(layer => layer.Thickness)
            .DefaultIfEmpty()
            .Min();
        return new((int)(2 * thinnest), step =>
            new(
                connection.WithLayers(chosen, layer =>
                    layer.Deepened(Math.Max(0, Grown(thinnest, step) - layer.Thickness))
                ),
                Remedies.Instead(what, Grown(thinnest, step), thinnest),
                step / thinnest
            )
        );
    }

    private static Remedy<Connection> Wider(
        Connection connection,
        string what,
        Func<Clearance, double> side,
        Func<Layer, double, Clearance> outline
    )
    {
        double least = connection.Layers.OfType<TimberLayer>().Min(layer => side(ConnectionEdits.Least(layer)));
        return new(double.IsFinite(least) ? (int)Math.Min(2 * least, 400) : 0, step =>
            new(
                connection.WithLayers(
                    index => connection.Layers[index] is TimberLayer,
                    layer => layer.WithAtLeast(outline(layer, Grown(least, step)))
                ),
                Remedies.Instead(what, Grown(least, step), least),
                step / least
            )
        );
    }

    // For a joint that several checks fail at once: more fasteners in parts that grow in proportion.
    private static Remedy<Connection> LongerAndThicker(Connection connection)
    {
        int perRow = new FastenerLayout(connection, connection.Layers[connection.LoadedLayer]).Rows.Max(row =>
            row.Length
        );
        return new(Math.Max(12, 3 * perRow), step =>
        {
            double factor = (double)(perRow + step) / perRow;
            Connection thicker = connection.WithLayers(
                _ => true,
                layer => layer.Deepened(Math.Ceiling(factor * layer.Thickness) - layer.Thickness)
            );
            string text = Invariant(
                $"layers {Stack(thicker)}, not {Stack(connection)}; {perRow + step} {Plural(connection.Fastener)} in a row, not {perRow}"
            );
            return From(ConnectionEdits.WithPerRow(thicker, perRow + step), text, factor);
        });
    }

    // Where members cross, the pattern can grow only with their depths. Past the largest diameter the layers still thicken.
    private static Remedy<Connection> ScaledUp(Connection connection)
    {
        const int Thickenings = 10;
        double diameter = connection.Fastener.Diameter;
        double[] sizes = [diameter, .. LargerDiameters(connection)];
        return new(sizes.Length == 1 ? 0 : sizes.Length - 1 + Thickenings, step =>
        {
            int size = Math.Min(step, sizes.Length - 1);
            double factor = sizes[size] / diameter,
                inThickness = factor * (1 + (0.1 * (step - size)));
            Connection scaled = ConnectionEdits.ScaledUp(connection, factor, inThickness);
            return new(
                scaled,
                $"{Remedies.Instead("diameter", sizes[size], diameter)}, with all distances and depths in proportion, and layers {Stack(scaled)}",
                factor * inThickness
            );
        });
    }

    // A maker's figures, a test, a tube's table and a given hole hold for one size only.
    private static double[] LargerDiameters(Connection connection) =>
        connection.Fastener
            is { Type: not FastenerType.Tube, CoreDiameter: null, Material: null or { YieldMoment: null } } fastener
        && fastener.Declared == DeclaredValues.None
        && !connection.Layers.Any(layer => layer is SteelLayer { Hole: not null })
            ? Array.FindAll(Diameters, diameter =>
                diameter > fastener.Diameter + 0.1 && diameter <= 2 * fastener.Diameter
            )
            : [];

    private static string Stack(Connection connection) =>
        string.Join('/', connection.Layers.Select(layer => Invariant($"{layer.Thickness:0.#}")));
}
