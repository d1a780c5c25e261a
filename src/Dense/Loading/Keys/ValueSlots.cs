using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Writes all of a dictionary's values with one hash, where each would take one. A dictionary that has only been added to
/// keeps its entries evenly spaced, in their order. That is no promise of .NET's, so it is measured before it is relied on.
/// </summary>
internal struct ValueSlots<TKey, TValue>
    where TKey : notnull
    where TValue : struct
{
    private const int FewestWorthMeasuring = 4;

    /// <summary>The bytes from one value to the next, or 0 if each must be looked up.</summary>
    private nint stride;

    /// <summary>An enumerator from when the dictionary was last measured.</summary>
    private Dictionary<TKey, TValue>.Enumerator witness;

    private bool isMeasured;

    /// <summary>
    /// True only if the dictionary has the keys and the layout that it was measured with. Any addition or change of capacity
    /// spoils an enumerator, so there was none if a new one has the same bits. A removal shows in the count.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool StillFit(Dictionary<TKey, TValue> dictionary, int count) =>
        dictionary.Count == count && Identity<Dictionary<TKey, TValue>.Enumerator>.HaveSameBits(witness, dictionary.GetEnumerator());

    /// <summary>For a dictionary with just these keys, in this order. The first time takes a hash for each, so it comes only once they have stayed the same for a solve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Dictionary<TKey, TValue> dictionary, ReadOnlySpan<TKey> keys)
    {
        if (!isMeasured || (stride > 0 && !EndsInStep(dictionary, keys, ref Find(dictionary, keys[0]))))
            stride = keys.Length < FewestWorthMeasuring ? 0 : StrideOf(dictionary, keys);
        (isMeasured, witness) = (true, dictionary.GetEnumerator());
    }

    /// <summary>Gives each key its column's value, or with no values the filler. The dictionary must have just these keys, in this order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Write(Dictionary<TKey, TValue> dictionary, ReadOnlySpan<TKey> keys, int[] columns, ReadOnlySpan<double> values, TValue filler)
    {
        if (stride > 0 && keys.Length > 0)
        {
            ref TValue first = ref Find(dictionary, keys[0]);
            if (StillFit(dictionary, keys.Length) || EndsInStep(dictionary, keys, ref first))
            {
                WriteInStep(ref first, stride, columns.AsSpan(0, keys.Length), values, filler);
                return;
            }
        }

        for (int position = 0; position < keys.Length; position++)
            Find(dictionary, keys[position]) = values.IsEmpty ? filler : ValueTypes.From<TValue>(values[columns[position]]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteInStep(ref TValue first, nint stride, ReadOnlySpan<int> columns, ReadOnlySpan<double> values, TValue filler)
    {
        nint offset = 0;
        foreach (int column in columns)
        {
            Unsafe.AddByteOffset(ref first, offset) = values.IsEmpty ? filler : ValueTypes.From<TValue>(values[column]);
            offset += stride;
        }
    }

    private static nint StrideOf(Dictionary<TKey, TValue> dictionary, ReadOnlySpan<TKey> keys)
    {
        ref TValue first = ref Find(dictionary, keys[0]);
        nint step = Unsafe.ByteOffset(ref first, ref Find(dictionary, keys[1]));
        for (int position = 2; position < keys.Length; position++)
        {
            if (Unsafe.ByteOffset(ref first, ref Find(dictionary, keys[position])) != position * step)
                return 0;
        }

        return step;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TValue Find(Dictionary<TKey, TValue> dictionary, TKey key)
    {
        ref TValue value = ref CollectionsMarshal.GetValueRefOrNullRef(dictionary, key);
        if (Unsafe.IsNullRef(ref value))
            Loader.Refuse();
        return ref value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool EndsInStep(Dictionary<TKey, TValue> dictionary, ReadOnlySpan<TKey> keys, ref TValue first) =>
        Unsafe.ByteOffset(ref first, ref Find(dictionary, keys[^1])) == (keys.Length - 1) * stride;
}
