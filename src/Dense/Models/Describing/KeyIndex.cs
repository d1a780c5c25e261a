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

    public bool Contains(TKey key) => positions.ContainsKey(key);

    public int PositionOf(TKey key) => positions[key];

    public TKey KeyAt(int position) => keys[position];

    internal int Find(TKey key) => positions.TryGetValue(key, out int position) ? position : -1;
}
