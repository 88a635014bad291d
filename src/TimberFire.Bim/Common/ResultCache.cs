using System.Collections.Concurrent;

namespace TimberFire.Bim;

/// <summary>
/// Results of a pure function, kept for this check and the next. What a check does not use is then let go.
/// </summary>
internal sealed class ResultCache<TKey, TValue>
    where TKey : notnull
{
    private ConcurrentDictionary<TKey, TValue> current = new();
    private ConcurrentDictionary<TKey, TValue>? previous;

    public TValue GetOrAdd(TKey key, Func<TValue> compute) =>
        current.GetOrAdd(key, _ =>
            previous is not null && previous.TryGetValue(key, out TValue? kept) ? kept : compute()
        );

    public void StartNextCheck()
    {
        if (!current.IsEmpty)
        {
            (previous, current) = (current, new());
        }
    }
}
