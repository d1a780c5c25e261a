using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Gives each key a position, in the order in which they are met. A model mostly looks up the same keys in the same order as
/// in its last solve, so the lookups are recorded, and none is hashed for as long as they repeat.
/// </summary>
internal sealed class KeyTable<TKey, TIdentity>(IEqualityComparer<TKey>? comparer)
    where TKey : notnull
    where TIdentity : struct, IIdentity<TKey>
{
    private readonly Dictionary<TKey, int> positions = new(comparer);
    private TKey[] keys = [];
    private (TKey Key, int Position)[] trail = [];
    private int lookups, recorded;

    /// <summary>The keys that have been met in this load.</summary>
    public int Count { get; private set; }

    /// <summary>The keys of the load before.</summary>
    public int EarlierCount { get; private set; }

    /// <summary>Whether some position has another key than it had in the load before.</summary>
    public bool HasNewKeys { get; private set; }

    public IEqualityComparer<TKey> Comparer => positions.Comparer;

    public ReadOnlySpan<TKey> Keys => keys.AsSpan(0, Count);

    /// <param name="keepsKeys">Whether the keys of the load before count as met.</param>
    /// <param name="trustsHashes">False if a key may have changed so that it hashes otherwise, or is now equal to another.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(bool keepsKeys, bool trustsHashes)
    {
        (EarlierCount, HasNewKeys, recorded, lookups) = (Count, false, lookups, 0);
        if (!keepsKeys)
            Count = 0;
        if (!trustsHashes)
            Reindex();
    }

    /// <summary>Stands for a load that would have met the same keys.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Repeat() => (EarlierCount, HasNewKeys) = (Count, false);

    /// <summary>Makes the next load hash every key.</summary>
    public void ForgetLookups() => lookups = 0;

    /// <summary>The key's position, which is <see cref="Count"/> until a new key is admitted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(TKey key)
    {
        int lookup = lookups++;
        if (lookup < recorded)
        {
            ref (TKey Key, int Position) expected = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(trail), lookup);
            if (TIdentity.AreSame(expected.Key, key))
                return expected.Position;
        }

        return Hash(key, lookup);
    }

    /// <summary>Admits the key that was just found to be new.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Admit() => Count++;

    /// <summary>Whether these are the keys, and in this order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool AreKeysOf<TValue>(Dictionary<TKey, TValue> dictionary)
    {
        if (dictionary.Count != Count)
            return false;
        (TKey[] own, int position) = (keys, 0);
        foreach (KeyValuePair<TKey, TValue> entry in dictionary)
        {
            if (!TIdentity.AreSame(own[position++], entry.Key))
                return false;
        }

        return true;
    }

    /// <summary>A copy that later loads don't change.</summary>
    public KeyIndex<TKey> ToIndex()
    {
        var index = new KeyIndex<TKey>(positions.Comparer);
        foreach (TKey key in Keys)
            index.Append(key);
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int Hash(TKey key, int lookup)
    {
        recorded = 0;
        if (positions.Count != Count)
            Reindex();

        ref int position = ref CollectionsMarshal.GetValueRefOrAddDefault(positions, key, out bool isKnown);
        if (!isKnown)
        {
            ref TKey kept = ref Room.Next(ref keys, position = Count);
            HasNewKeys |= Count >= EarlierCount || !TIdentity.AreSame(kept, key);
            kept = key;
        }

        Room.Next(ref trail, lookup) = (key, position);
        return position;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Reindex()
    {
        recorded = 0;
        positions.Clear();
        for (int position = 0; position < Count; position++)
            positions.Add(keys[position], position);
    }
}
