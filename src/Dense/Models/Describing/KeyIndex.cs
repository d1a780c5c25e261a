using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Keys in the order in which they were added.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class KeyIndex<TKey>(IEqualityComparer<TKey>? comparer)
    where TKey : notnull
{
    private readonly Dictionary<TKey, int> positions = new(comparer);
    private readonly List<TKey> keys = [];

    internal int Count => keys.Count;

    public void Add(TKey key)
    {
        positions.Add(key, keys.Count);
        keys.Add(key);
    }

    /// <summary>For a key that may have been changed, since it was met, into another's equal.</summary>
    internal void Append(TKey key)
    {
        positions.TryAdd(key, keys.Count);
        keys.Add(key);
    }

    public bool Contains(TKey key) => positions.ContainsKey(key);

    public int PositionOf(TKey key) => positions[key];

    public TKey KeyAt(int position) => keys[position];

    /// <summary>Makes these the keys of a member's elements.</summary>
    internal ElementKeys ToKeys(MemberGroup group, KeyReader reader) =>
        new(group, reader, offset => [keys[offset]], static _ => 1) { FindExactly = key => key is TKey typed ? Find(typed) : -1 };

    internal int Find(TKey key) => positions.TryGetValue(key, out int position) ? position : -1;
}
