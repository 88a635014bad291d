using TimberFire.Design.Connections;

namespace TimberFire.Design.Mechanics;

/// <summary>The fasteners in one layer's own axes: u along its grain, v across, both from the group's centre.</summary>
public sealed class FastenerLayout
{
    /// <summary>In mm: rows that were meant to be a whole diameter apart stay two rows after rounding.</summary>
    private const double PlacingError = 0.05;

    /// <summary>Up to so many fasteners, sorting by insertion costs less than a call to the library's sort.</summary>
    private const int MostForInsertionSort = 16;

    private readonly Layer layer;
    private readonly IReadOnlyList<Point> positions;
    private readonly double cosine;
    private readonly double sine;

    public FastenerLayout(Connection connection, Layer layer)
    {
        this.layer = layer;
        positions = connection.Positions;
        (sine, cosine) = double.SinCosPi(layer.Direction / 180);
        int count = connection.Positions.Count;
        double sumX = 0;
        double sumY = 0;
        for (int i = 0; i < count; i++)
        {
            sumX += positions[i].X;
            sumY += positions[i].Y;
        }

        U = new double[count];
        V = new double[count];
        for (int i = 0; i < count; i++)
        {
            (U[i], V[i]) = ToLocal(positions[i].X - (sumX / count), positions[i].Y - (sumY / count));
        }

        // Fasteners less than a diameter out of line split the same fibres, so they are one row.
        double tolerance = connection.Fastener.Diameter - PlacingError;
        Rows = Lines(V, U, tolerance);
        Columns = Lines(U, V, tolerance);
        AlongGrain = SortedBy(U);
    }

    private FastenerLayout(FastenerLayout alike, Layer layer)
    {
        this.layer = layer;
        positions = alike.positions;
        cosine = alike.cosine;
        sine = alike.sine;
        U = alike.U;
        V = alike.V;
        Rows = alike.Rows;
        Columns = alike.Columns;
        AlongGrain = alike.AlongGrain;
    }

    /// <summary>Of each fastener, in mm. Layers share these arrays, so never write to them.</summary>
    public double[] U { get; }

    public double[] V { get; }

    /// <summary>Fastener indices of each row, by rising u; the rows by rising v.</summary>
    public int[][] Rows { get; }

    /// <summary>The same across the grain.</summary>
    public int[][] Columns { get; }

    /// <summary>All fastener indices by rising u.</summary>
    public int[] AlongGrain { get; }

    /// <summary>One for each layer. Layers of one direction share their rows.</summary>
    internal static FastenerLayout[] AllOf(Connection connection)
    {
        FastenerLayout[] layouts = new FastenerLayout[connection.Layers.Count];
        for (int i = 0; i < layouts.Length; i++)
        {
            Layer layer = connection.Layers[i];
            layouts[i] = Array.Find(layouts, known => known?.layer.Direction == layer.Direction) is FastenerLayout alike
                ? new(alike, layer)
                : new(connection, layer);
        }

        return layouts;
    }

    public Clearance ClearanceOf(int fastener) =>
        layer.Clearances.Count == 0 ? Clearance.Unknown : layer.Clearances[fastener];

    public (double Along, double Across) ToLocal(double x, double y) =>
        ((x * cosine) + (y * sine), (y * cosine) - (x * sine));

    /// <summary>In the connection's plane, the point at an offset in this layer's axes from a fastener.</summary>
    public Point Beside(int fastener, double along, double across) =>
        new(
            positions[fastener].X + (along * cosine) - (across * sine),
            positions[fastener].Y + (along * sine) + (across * cosine)
        );

    /// <summary>The least spacing within a row; infinity for a single fastener.</summary>
    internal double LeastSpacing(int[] row) => LeastStep(row, U);

    /// <summary>The least of one clearance over all fasteners; NaN if it is unknown.</summary>
    public double Least(Func<Clearance, double> side)
    {
        double least = double.PositiveInfinity;
        for (int i = 0; i < U.Length; i++)
        {
            least = Math.Min(least, side(ClearanceOf(i)));
        }

        return least;
    }

    /// <summary>The least distance between neighbouring rows; infinity for a single row.</summary>
    internal double RowSpacing() => LeastGap(Rows, V);

    /// <summary>The least spacing within any row, or any column.</summary>
    internal double LeastPitch(bool along) =>
        along ? Rows.Min(LeastSpacing) : Columns.Min(column => LeastStep(column, V));

    /// <summary>
    /// The most holes that lie within a distance along the grain of one cross-section, one for each row.
    /// </summary>
    internal int HolesInSection(double reach)
    {
        int[] rowOf = new int[U.Length];
        int[] inWindow = new int[Rows.Length];
        for (int row = 0; row < Rows.Length; row++)
        {
            Array.ForEach(Rows[row], fastener => rowOf[fastener] = row);
        }

        int most = 0;
        int holes = 0;
        int first = 0;
        int last = 0;
        foreach (int centre in AlongGrain)
        {
            for (; last < U.Length && U[AlongGrain[last]] <= U[centre] + reach; last++)
            {
                holes += inWindow[rowOf[AlongGrain[last]]]++ == 0 ? 1 : 0;
            }

            for (; U[AlongGrain[first]] < U[centre] - reach; first++)
            {
                holes -= --inWindow[rowOf[AlongGrain[first]]] == 0 ? 1 : 0;
            }

            most = Math.Max(most, holes);
        }

        return most;
    }

    /// <summary>
    /// The net lengths of the block around the outer rows: across them, and along both to the end.
    /// The end lies ahead of the fasteners or behind them.
    /// </summary>
    internal (double Tension, double Shear) NetLengths(bool ahead, double hole)
    {
        int[] first = Rows[0];
        int[] last = Rows[^1];
        double across = V[ahead ? last[0] : last[^1]] - V[ahead ? first[0] : first[^1]] - ((Rows.Length - 1) * hole);
        return (Math.Max(0, across), ToEnd(first) + ToEnd(last));

        double ToEnd(int[] row) =>
            (ahead ? ClearanceOf(row[0]).Ahead : ClearanceOf(row[^1]).Behind) - ((row.Length - 0.5) * hole);
    }

    internal Pattern ToPattern() =>
        new(
            Rows.Length,
            Rows.Max(row => row.Length),
            Finite(LeastPitch(along: true)),
            Finite(RowSpacing()),
            Finite(Least(clearance => Math.Min(clearance.Ahead, clearance.Behind))),
            Finite(Least(clearance => Math.Min(clearance.Left, clearance.Right)))
        );

    private static double? Finite(double value) => double.IsFinite(value) ? value : null;

    private static double LeastStep(int[] line, double[] coordinate)
    {
        double least = double.PositiveInfinity;
        for (int i = 1; i < line.Length; i++)
        {
            least = Math.Min(least, coordinate[line[i]] - coordinate[line[i - 1]]);
        }

        return least;
    }

    private static double LeastGap(int[][] lines, double[] coordinate)
    {
        double least = double.PositiveInfinity;
        for (int i = 1; i < lines.Length; i++)
        {
            least = Math.Min(
                least,
                lines[i].Min(fastener => coordinate[fastener]) - lines[i - 1].Max(fastener => coordinate[fastener])
            );
        }

        return least;
    }

    private static int[] SortedBy(double[] keys)
    {
        int[] order = new int[keys.Length];
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = i;
        }

        Sort(order, keys);
        return order;
    }

    private static void Sort(Span<int> fasteners, double[] by)
    {
        if (fasteners.Length > MostForInsertionSort)
        {
            fasteners.Sort((a, b) => by[a].CompareTo(by[b]));
            return;
        }

        // Most groups are small, and are laid out again for every trial of a suggestion.
        for (int next = 1; next < fasteners.Length; next++)
        {
            for (int i = next; i > 0 && by[fasteners[i]] < by[fasteners[i - 1]]; i--)
            {
                (fasteners[i], fasteners[i - 1]) = (fasteners[i - 1], fasteners[i]);
            }
        }
    }

    // A line takes in the next fastener while that is nearly level with the last and not beside any of its own.
    private static int[][] Lines(double[] across, double[] along, double tolerance)
    {
        List<int[]> lines = [];
        int[] order = SortedBy(across);
        for (int first = 0, next = 1; next <= order.Length; next++)
        {
            if (
                next == order.Length
                || Rise(next - 1, next) >= tolerance
                || (Rise(first, next) >= tolerance && IsBeside(first, next))
            )
            {
                lines.Add(order[first..next]);
                Sort(lines[^1], along);
                first = next;
            }
        }

        return [.. lines];

        double Rise(int from, int to) => across[order[to]] - across[order[from]];

        bool IsBeside(int other, int next)
        {
            for (; other < next && Math.Abs(along[order[other]] - along[order[next]]) >= Rise(other, next); other++) { }

            return other < next;
        }
    }
}
