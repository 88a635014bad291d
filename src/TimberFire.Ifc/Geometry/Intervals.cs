namespace TimberFire.Ifc.Geometry;

/// <summary>
/// Separate stretches of a line, in rising order. Clippings and openings are sums and differences of these.
/// </summary>
public readonly struct Intervals
{
    /// <summary>Stretches and gaps shorter than this, in mm, are rounding.</summary>
    private const double Sliver = 1e-3;

    // One stretch, by far the most common, needs no array.
    private readonly double from,
        to;
    private readonly double[]? several;

    private Intervals(double from, double to) => (this.from, this.to) = (from, to);

    private Intervals(ReadOnlySpan<double> ends) =>
        (from, to, several) = (ends[0], ends[^1], ends.Length > 2 ? ends.ToArray() : null);

    public int Count => several?.Length / 2 ?? (to > from ? 1 : 0);

    public double TotalLength
    {
        get
        {
            double total = 0;
            for (int i = 0; i < Count; i++)
            {
                total += this[i].To - this[i].From;
            }

            return total;
        }
    }

    public (double From, double To) this[int index] =>
        several is null ? (from, to) : (several[2 * index], several[(2 * index) + 1]);

    public static Intervals Between(double from, double to) => to - from > Sliver ? new(from, to) : default;

    public Intervals Union(Intervals other) =>
        Count == 0 ? other
        : other.Count == 0 ? this
        : Combine(other, static (a, b) => a || b);

    public Intervals Intersect(Intervals other) =>
        Count == 0 || other.Count == 0 ? default
        : several is null && other.several is null ? Between(Math.Max(from, other.from), Math.Min(to, other.to))
        : Combine(other, static (a, b) => a && b);

    public Intervals Subtract(Intervals other) =>
        Count == 0 || other.Count == 0 ? this : Combine(other, static (a, b) => a && !b);

    /// <summary>With every gap up to a length filled.</summary>
    public Intervals Bridged(double gap)
    {
        if (several is not double[] ends)
        {
            return this;
        }

        List<double> kept = [ends[0]];
        for (int i = 1; i < ends.Length - 1; i += 2)
        {
            if (ends[i + 1] - ends[i] > gap)
            {
                kept.AddRange(ends[i], ends[i + 1]);
            }
        }

        return new([.. kept, ends[^1]]);
    }

    /// <summary>
    /// From the places where a line crosses a closed surface. An odd one out, from a leak, is dropped.
    /// </summary>
    internal static Intervals FromCrossings(Span<double> crossings)
    {
        crossings.Sort();
        int count = 0;
        foreach (double crossing in crossings)
        {
            if (count > 0 && crossing - crossings[count - 1] < Sliver)
            {
                count--;
            }
            else
            {
                crossings[count++] = crossing;
            }
        }

        return count < 2 ? default : new(crossings[..(count & ~1)]);
    }

    private Intervals Combine(Intervals other, Func<bool, bool, bool> keeps)
    {
        ReadOnlySpan<double> first = several ?? (ReadOnlySpan<double>)[from, to],
            second = other.several ?? (ReadOnlySpan<double>)[other.from, other.to];
        int size = first.Length + second.Length,
            count = 0;
        Span<double> crossings = size <= 8 ? stackalloc double[8] : new double[size];
        for (int i = 0, j = 0; i + j < size; )
        {
            double at = j == second.Length || (i < first.Length && first[i] <= second[j]) ? first[i++] : second[j++];
            if (keeps(i % 2 == 1, j % 2 == 1) != (count % 2 == 1))
            {
                crossings[count++] = at;
            }
        }

        return FromCrossings(crossings[..count]);
    }
}
