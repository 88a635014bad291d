namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Things in their order along a bar, so that one under thousands of joists finds each quickly.</summary>
internal sealed class ByPosition<T>
{
    private readonly T[] items;
    private readonly double[] places;

    public ByPosition(IEnumerable<T> things, Func<T, double> placeOf)
    {
        items = [.. things.OrderBy(placeOf)];
        places = [.. items.Select(placeOf)];
    }

    public int CountBefore(double place)
    {
        (int low, int high) = (0, places.Length);
        while (low < high)
        {
            int middle = (low + high) / 2;
            (low, high) = places[middle] < place ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    public T[] Between(double from, double to) => to > from ? items[CountBefore(from)..CountBefore(to)] : [];

    /// <summary>Up to a number on each side of a place.</summary>
    public T[] Around(double place, int count)
    {
        int before = CountBefore(place);
        return items[Math.Max(0, before - count)..Math.Min(items.Length, before + count)];
    }
}
