using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Sorts and groups items that hold variables, by rearranging their positions as LINQ would rearrange them.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Positions
{
    /// <summary>A stable sort of the positions in <paramref name="order"/>, or of all of them.</summary>
    public static int[] Sort<TKey>(int[]? order, List<TKey> keys, IComparer<TKey>? comparer, bool isDescending)
    {
        IEnumerable<int> positions = order ?? Enumerable.Range(0, keys.Count);
        return [.. isDescending ? positions.OrderByDescending(position => keys[position], comparer) : positions.OrderBy(position => keys[position], comparer)];
    }

    public static PositionGroups<TKey> Group<TKey>(List<TKey> keys, IEqualityComparer<TKey>? comparer) => new(Enumerable.Range(0, keys.Count).ToLookup(position => keys[position], comparer));
}

/// <summary>The positions of the items that have each key.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PositionGroups<TKey>
{
    private readonly ILookup<TKey, int> lookup;
    private readonly int[][] groups;

    internal PositionGroups(ILookup<TKey, int> lookup) => (this.lookup, groups) = (lookup, [.. lookup.Select(static group => group.ToArray())]);

    public int Count => groups.Length;

    public int[] At(int group) => groups[group];

    public int[] Of(TKey key) => [.. lookup[key]];

    /// <summary>In a join, null matches nothing.</summary>
    public int[] Matching(TKey key) => key is null ? [] : Of(key);
}
