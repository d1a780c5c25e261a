using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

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
}
