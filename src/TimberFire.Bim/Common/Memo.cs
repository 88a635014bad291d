using System.Collections.Concurrent;

namespace TimberFire.Bim;

/// <summary>
/// Remembers a pure function's answers, since a model repeats a few names many thousand times. It stops learning when
/// full.
/// </summary>
internal sealed class Memo<TKey, TValue>(Func<TKey, TValue> find)
    where TKey : notnull
{
    private const int Capacity = 1 << 13;

    private readonly ConcurrentDictionary<TKey, TValue> known = new();
    private int count;

    public TValue this[TKey key]
    {
        get
        {
            if (!known.TryGetValue(key, out TValue? value))
            {
                value = find(key);
                _ = count < Capacity && known.TryAdd(key, value) ? Interlocked.Increment(ref count) : 0;
            }

            return value;
        }
    }
}
