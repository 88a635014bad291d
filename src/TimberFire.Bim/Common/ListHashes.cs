namespace TimberFire.Bim;

internal static class ListHashes
{
    /// <summary>The same for lists with equal items.</summary>
    public static int HashOfItems<T>(this IReadOnlyList<T> items)
    {
        HashCode hash = default;
        for (int i = 0; i < items.Count; i++)
        {
            hash.Add(items[i]);
        }

        return hash.ToHashCode();
    }
}
