using TimberFire.Design.Checking;
using TimberFire.Design.Checks;
using TimberFire.Design.Connections;
using TimberFire.Design.SharedRules.Spacings;

namespace TimberFire.Design.Sizing;

/// <summary>Rows of fasteners along the grain, in the middle of the timber's depth; distances in mm.</summary>
public sealed record Grid(int Rows, int PerRow, double A1, double A2, double A3, double A4)
{
    public int Count => Rows * PerRow;

    /// <summary>The depth of timber that it takes.</summary>
    public double Depth => ((Rows - 1) * A2) + (2 * A4);
}

/// <summary>What a pattern must keep to, in mm; null leaves it free.</summary>
public sealed record SizingLimits
{
    /// <summary>Of the timber that the pattern belongs to.</summary>
    public double? Depth { get; init; }

    public int? Rows { get; init; }

    /// <summary>Of a_1. By default 14 d, at which nails gain no more, and bolts little.</summary>
    public double? LargestSpacing { get; init; }
}

/// <summary>Finds the fewest fasteners that pass, then the shortest distances at which they still do.</summary>
public sealed class PatternSizing
{
    /// <summary>Where the depth is free; a given one may take twice as many. Usual joints have far fewer.</summary>
    private const int MostRows = 12;

    /// <summary>Bounds the search: the effective number of a longer row grows too slowly to be worth it.</summary>
    private const int MostPerRow = 24;

    /// <summary>Enough to spare at the ends and edges for any fire rule.</summary>
    private const double Cover = 120;

    /// <summary>In mm: the 0.1 by which the check lets each of the two edge distances fall short.</summary>
    private const double DepthRounding = 0.2;

    /// <summary>
    /// Rows this far apart, over their least spacing, suit a crossing timber: for bolts a_1 is 5 d to 4 d.
    /// </summary>
    private const double SpreadForCrossing = 1.25;

    /// <summary>The same for dowels, whose a_1 is 5 d to 3 d.</summary>
    private const double WideSpreadForCrossing = 1.7;

    /// <summary>In diameters: from here on a row of nails counts in full, and one of bolts gains little.</summary>
    internal const double FullyEffectiveSpacing = 14;

    private readonly SizingLimits limits;
    private readonly SpacingTable least;
    private readonly Func<Grid, Assessment?> check;
    private readonly Dictionary<Grid, Assessment?> tried = [];
    private readonly double widest;
    private Status goal;

    private PatternSizing(Connection connection, SizingLimits limits, Func<Grid, Assessment?> check)
    {
        this.limits = limits;
        this.check = check;
        least = TableOf(connection);
        widest = Math.Floor(
            limits.LargestSpacing
                ?? Math.Max(FullyEffectiveSpacing * connection.Fastener.Diameter, Up(least.AlongGrain(1)))
        );
    }

    /// <summary>
    /// A grid that passes or, where a gap keeps every grid from passing, one that does not fail. Null if there is none.
    /// Among grids of one count it is the one with the most rows.
    /// </summary>
    /// <param name="connection">Gives the fastener and the layers; its pattern is not used.</param>
    /// <param name="check">
    /// Assesses the connection with a grid, by any method; null where the grid does not fit.
    /// </param>
    public static Grid? Fewest(Connection connection, SizingLimits limits, Func<Grid, Assessment?> check)
    {
        PatternSizing sizing = new(connection, limits, check);
        return sizing.Fewest(Status.Pass) ?? sizing.Fewest(Status.Incomplete);
    }

    internal static SpacingTable TableOf(Connection connection)
    {
        TimberLayer timber = (TimberLayer)connection.Layers[connection.LoadedLayer];
        return RuleSets.For(connection).Connections.SpacingsIn(connection, timber);
    }

    private static double Up(double distance) => Math.Ceiling(distance - Rounding.Residue);

    private Grid? Fewest(Status worstAllowed)
    {
        goal = worstAllowed;
        Grid? best = null;
        int fitting = limits.Depth is double depth
            ? 1 + (int)((depth - (2 * least.Edge(-1)) + DepthRounding) / least.AcrossGrain(0))
            : MostRows;
        for (int rows = limits.Rows ?? Math.Min(fitting, 2 * MostRows); rows >= (limits.Rows ?? 1); rows--)
        {
            foreach (Grid across in WithEachRowSpacing(rows))
            {
                best = Shortest(across, Math.Min(MostPerRow, (best?.Count - 1) / rows ?? MostPerRow)) ?? best;
            }
        }

        return best is null ? null : Tightened(best);
    }

    // Rows as close as they may be, as a crossing timber needs them, and spread to the edges.
    private IEnumerable<Grid> WithEachRowSpacing(int rows)
    {
        double closest = Up(least.AcrossGrain(1));
        double[] spacings =
            rows == 1
                ? [closest]
                :
                [
                    Up(least.AcrossGrain(0)),
                    closest,
                    Up(SpreadForCrossing * closest),
                    Up(Math.Max(WideSpreadForCrossing * closest, least.AlongGrain(1))),
                    .. new[] { least.Edge(1), least.Edge(-1) }
                        .Select(edge => Math.Floor((limits.Depth - (2 * edge)) / (rows - 1) ?? 0))
                        .Where(spacing => spacing > closest),
                ];
        return spacings
            .Distinct()
            .Order()
            .Select(a2 => new Grid(
                rows,
                1,
                widest,
                a2,
                Up(least.End(1) + Math.Max(Cover, least.End(1))),
                (limits.Depth - ((rows - 1) * a2)) / 2 ?? Up(least.Edge(1) + Cover)
            ))
            .Where(grid => grid.A4 > 0);
    }

    // Wide spacings carry most, so closer ones are tried only where the wide ones do not fit.
    private Grid? Shortest(Grid across, int mostPerRow)
    {
        Grid? best = null;
        double closest = Math.Min(widest, Up(least.AlongGrain(1)));
        foreach (
            double a1 in new[]
            {
                widest,
                Up(((2 * widest) + closest) / 3),
                Up((widest + (2 * closest)) / 3),
                closest,
                Math.Min(closest, Up(least.AlongGrain(0))),
            }.Distinct()
        )
        {
            bool isCramped = false;
            int? perRow = StepSearch.Least(1, best?.PerRow - 1 ?? mostPerRow, count =>
            {
                Trial trial = Try(across with { PerRow = count, A1 = count == 1 ? widest : a1 });
                isCramped |= trial == Trial.TooLarge;
                return trial;
            });
            best = perRow is int found ? across with { PerRow = found, A1 = found == 1 ? widest : a1 } : best;
            if (!isCramped)
            {
                break;
            }
        }

        return best;
    }

    private Grid Tightened(Grid grid)
    {
        grid = grid.PerRow == 1 ? grid : Least(least.AlongGrain(0), grid.A1, a1 => grid with { A1 = a1 });
        grid = Least(least.End(-1), grid.A3, a3 => grid with { A3 = a3 });
        return limits.Depth is null ? Least(least.Edge(-1), grid.A4, a4 => grid with { A4 = a4 }) : grid;

        Grid Least(double from, double to, Func<double, Grid> with) =>
            with(
                StepSearch.Least((int)Up(from), (int)to - 1, distance =>
                    Try(with(distance)) == Trial.Holds ? Trial.Holds : Trial.TooSmall
                ) ?? to
            );
    }

    private Trial Try(Grid grid)
    {
        if (!tried.TryGetValue(grid, out Assessment? result))
        {
            tried[grid] = result = check(grid);
        }

        if (result is null || StepSearch.BreaksDetailing(result))
        {
            return Trial.TooLarge;
        }

        return result.Status <= goal && result.Utilization is not null ? Trial.Holds : Trial.TooSmall;
    }
}
