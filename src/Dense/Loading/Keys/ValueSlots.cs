using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Writes all of a dictionary's values with two hashes, where each would take one. A dictionary that has only been added to
/// keeps its entries evenly spaced, in their order. That is no promise of .NET's, so it is measured before it is relied on.
/// </summary>
internal struct ValueSlots<TKey, TValue>
    where TKey : notnull
    where TValue : struct
{
    private const int FewestWorthMeasuring = 4;

    /// <summary>The bytes from one value to the next, or 0 if each must be looked up.</summary>
    private nint stride;

    private bool isMeasured;

    /// <summary>This takes a hash for each key, so it is called only once the keys have stayed the same for a solve.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(Dictionary<TKey, TValue> dictionary, ReadOnlySpan<TKey> keys)
    {
        if (isMeasured || keys.Length < FewestWorthMeasuring)
            return;

        isMeasured = true;
        ref TValue first = ref Find(dictionary, keys[0]);
        nint step = Unsafe.ByteOffset(ref first, ref Find(dictionary, keys[1]));
        for (int position = 2; position < keys.Length; position++)
        {
            if (Unsafe.ByteOffset(ref first, ref Find(dictionary, keys[position])) != position * step)
                return;
        }

        stride = step;
    }

    /// <summary>Gives each key its column's value, or with no values the filler. The dictionary must have just these keys, in this order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Write(Dictionary<TKey, TValue> dictionary, ReadOnlySpan<TKey> keys, int[] columns, ReadOnlySpan<double> values, TValue filler)
    {
        if (stride > 0 && keys.Length > 0)
        {
            ref TValue first = ref Find(dictionary, keys[0]);
            if (Unsafe.ByteOffset(ref first, ref Find(dictionary, keys[^1])) == (keys.Length - 1) * stride)
            {
                for (int position = 0; position < keys.Length; position++)
                    Unsafe.AddByteOffset(ref first, position * stride) = values.IsEmpty ? filler : ValueTypes.From<TValue>(values[columns[position]]);
                return;
            }
        }

        for (int position = 0; position < keys.Length; position++)
            Find(dictionary, keys[position]) = values.IsEmpty ? filler : ValueTypes.From<TValue>(values[columns[position]]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref TValue Find(Dictionary<TKey, TValue> dictionary, TKey key)
    {
        ref TValue value = ref CollectionsMarshal.GetValueRefOrNullRef(dictionary, key);
        if (Unsafe.IsNullRef(ref value))
            Loader.Refuse();
        return ref value;
    }
}
