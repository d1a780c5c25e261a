using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Loops over data that is known only by an interface. The usual collections behind it need no enumerator on the heap.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Cursors
{
    public static ItemCursor<T> Over<T>(IEnumerable<T> items) => new(items);

    public static EntryCursor<TKey, TValue, KeyValuePair<TKey, TValue>> Over<TKey, TValue>(IEnumerable<KeyValuePair<TKey, TValue>> entries)
        where TKey : notnull => new(entries, static entry => entry, static other => other);

    public static EntryCursor<TKey, TValue, TKey> OverKeys<TKey, TValue>(IReadOnlyDictionary<TKey, TValue> entries)
        where TKey : notnull => new(entries, static entry => entry.Key, static other => ((IReadOnlyDictionary<TKey, TValue>)other).Keys);

    public static EntryCursor<TKey, TValue, TKey> OverKeys<TKey, TValue>(IDictionary<TKey, TValue> entries)
        where TKey : notnull => new(entries, static entry => entry.Key, static other => ((IDictionary<TKey, TValue>)other).Keys);

    public static EntryCursor<TKey, TValue, TValue> OverValues<TKey, TValue>(IReadOnlyDictionary<TKey, TValue> entries)
        where TKey : notnull => new(entries, static entry => entry.Value, static other => ((IReadOnlyDictionary<TKey, TValue>)other).Values);

    public static EntryCursor<TKey, TValue, TValue> OverValues<TKey, TValue>(IDictionary<TKey, TValue> entries)
        where TKey : notnull => new(entries, static entry => entry.Value, static other => ((IDictionary<TKey, TValue>)other).Values);
}

[EditorBrowsable(EditorBrowsableState.Never)]
public struct ItemCursor<T> : IDisposable
{
    private readonly IList<T>? list;
    private readonly IEnumerator<T>? other;
    private HashSet<T>.Enumerator set;
    private int position = -1;

    internal ItemCursor(IEnumerable<T> items)
    {
        // A subclass may enumerate in a way of its own.
        if (items.GetType() == typeof(HashSet<T>))
            set = ((HashSet<T>)items).GetEnumerator();
        else if ((list = items as IList<T>) is null)
            other = items.GetEnumerator();
    }

    public T Current => list is not null ? list[position] : other is null ? set.Current : other.Current;

    public readonly ItemCursor<T> GetEnumerator() => this;

    public bool MoveNext() => list is not null ? ++position < list.Count : other?.MoveNext() ?? set.MoveNext();

    public readonly void Dispose() => other?.Dispose();
}

[EditorBrowsable(EditorBrowsableState.Never)]
public struct EntryCursor<TKey, TValue, T> : IDisposable
    where TKey : notnull
{
    private readonly Func<KeyValuePair<TKey, TValue>, T> partOf;
    private readonly IEnumerator<T>? other;
    private Dictionary<TKey, TValue>.Enumerator plain;

    internal EntryCursor(IEnumerable<KeyValuePair<TKey, TValue>> entries, Func<KeyValuePair<TKey, TValue>, T> partOf, Func<IEnumerable<KeyValuePair<TKey, TValue>>, IEnumerable<T>> partsOf)
    {
        this.partOf = partOf;
        if (entries.GetType() == typeof(Dictionary<TKey, TValue>))
            plain = ((Dictionary<TKey, TValue>)entries).GetEnumerator();
        else
            other = partsOf(entries).GetEnumerator();
    }

    public T Current => other is null ? partOf(plain.Current) : other.Current;

    public readonly EntryCursor<TKey, TValue, T> GetEnumerator() => this;

    public bool MoveNext() => other?.MoveNext() ?? plain.MoveNext();

    public readonly void Dispose() => other?.Dispose();
}
