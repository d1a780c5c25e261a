using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

/// <summary>A term has no padding, so that two lists of them can be compared as plain bits.</summary>
internal struct LoadedTerm
{
    public double Coefficient;
    public long Column;
}

/// <summary>Terms, row after row. A member holds this in a local, and so in registers, while it loads.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct TermList
{
    internal LoadedTerm[] Items;
    internal int Length;

    internal TermList(LoadedTerm[] items) => Items = items;

    public readonly int Count => Length;

    private static Vector128<long> NextColumn => Vector128.Create(0, 1L);

    /// <summary>Adds a multiple of one column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double coefficient, StoredSum column)
    {
        if ((uint)Length >= (uint)Items.Length)
            Items = Room.Doubled(Items);
        ref LoadedTerm term = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Items), (nint)(uint)Length++);
        term.Coefficient = coefficient;
        term.Column = (uint)~column.Id;
    }

    /// <summary>Makes room before a loop, which then has no call in it, and so keeps its locals in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reserve(int from, int to, int termsEachTurn)
    {
        long needed = Length + (((long)to - from) * termsEachTurn);
        if (needed > Items.Length)
            Items = Room.Grown(Items, needed);
    }

    /// <summary>Adds a multiple of one column, in room that has been reserved.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(double coefficient, StoredSum column)
    {
        ref LoadedTerm term = ref Items[Length++];
        term.Coefficient = coefficient;
        term.Column = (uint)~column.Id;
    }

    /// <summary>Gives the next term a new coefficient, and leaves it the column that it had in the load before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Renew(double coefficient) => Items[Length++].Coefficient = coefficient;

    /// <summary>Adds the same multiple of each column from the first to the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddRun(double coefficient, StoredSum first, StoredSum last)
    {
        Span<Vector128<long>> places = Extend(first.Id - last.Id + 1);
        Vector128<long> term = Vector128.Create(BitConverter.DoubleToInt64Bits(coefficient), ~first.Id);
        foreach (ref Vector128<long> place in places)
        {
            place = term;
            term += NextColumn;
        }
    }

    /// <summary>Adds the columns from the first to the last, whose coefficients lie side by side in one array.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddRun(in double firstCoefficient, in double lastCoefficient, StoredSum first, StoredSum last, bool isNegated = false)
    {
        ref long coefficients = ref Unsafe.As<double, long>(ref Unsafe.AsRef(in firstCoefficient));

        nint count = LengthOfRun(in firstCoefficient, in lastCoefficient, first, last);
        ref Vector128<long> place = ref MemoryMarshal.GetReference(Extend((int)count));
        Vector128<long> signAndColumn = Vector128.Create(isNegated ? long.MinValue : 0, ~first.Id);
        for (nint index = 0; index < count; index++, place = ref Unsafe.Add(ref place, 1))
        {
            place = Vector128.CreateScalar(Unsafe.Add(ref coefficients, index)) ^ signAndColumn;
            signAndColumn += NextColumn;
        }
    }

    /// <summary>Adds a multiple of any sum, and gives that multiple of its constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Add(double coefficient, StoredSum sum, LoadedSums sums)
    {
        if (sum.Id < 0 && !sum.IsConstant)
        {
            Add(coefficient, sum);
            return 0;
        }

        this = sums.Expand(this, coefficient, sum);
        return sums.LastConstant;
    }

    /// <summary>Multiplies terms that were added before their factor was known.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Scale(int start, int end, double factor)
    {
        foreach (ref LoadedTerm term in Items.AsSpan(start, end - start))
            term.Coefficient *= factor;
    }

    /// <summary>Refuses coefficients that don't lie side by side, one for each column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static nint LengthOfRun(in double firstCoefficient, in double lastCoefficient, StoredSum first, StoredSum last)
    {
        if (Unsafe.ByteOffset(in firstCoefficient, in lastCoefficient) != (nint)(first.Id - last.Id) * sizeof(double))
            Loader.Refuse();
        return first.Id - last.Id + 1;
    }

    /// <summary>The places of so many more terms, each of which is written in one store. A vector made before this call would be kept in memory, for fear of growth.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<Vector128<long>> Extend(int count)
    {
        if ((ulong)(uint)Length + (uint)count > (uint)Items.Length)
            Items = Room.Grown(Items, (long)Length + (uint)count);
        ref LoadedTerm next = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Items), (uint)Length);
        Length += count;
        return MemoryMarshal.CreateSpan(ref Unsafe.As<LoadedTerm, Vector128<long>>(ref next), count);
    }
}
