namespace TimberFire.Bim.Loading.Estimate;

/// <summary>Things that are joined into sets, each of which has one leader.</summary>
internal sealed class DisjointSets<T>
    where T : class
{
    private readonly Dictionary<T, T> parents = [];

    public T this[T item]
    {
        get
        {
            while (parents.TryGetValue(item, out T? parent))
            {
                item = parents[item] = parents.GetValueOrDefault(parent, parent);
            }

            return item;
        }
    }

    /// <summary>False if they were in one set already.</summary>
    public bool Join(T one, T other) => this[one] != this[other] && parents.TryAdd(this[other], this[one]);
}
