using System.Collections;

namespace TimberFire.Bim;

/// <summary>A list that equals another with equal items, as a record's list does not.</summary>
internal sealed class ValueList<T>(IReadOnlyList<T> items) : IReadOnlyList<T>
{
    public int Count => items.Count;

    public T this[int index] => items[index];

    public IEnumerator<T> GetEnumerator() => items.GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is ValueList<T> other && items.SequenceEqual(other));

    public override int GetHashCode() => items.HashOfItems();
}
