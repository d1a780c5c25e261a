using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The state of the search. It gives each basic variable as a plain combination of the nonbasic ones, with no right-hand side.
/// A vector by position has the nonbasic variables and then, from the width on, the basic ones.
/// A hot loop names its vectors beforehand, since with sizes from data the JIT would work out their places at each turn.
/// </summary>
internal readonly ref struct Tableau<TShape>
    where TShape : struct, IShape
{
    private readonly ref double cells;
    private readonly nint length, width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tableau(ref double cells)
    {
        this.cells = ref cells;
        length = TShape.Length(ref cells);
        width = TShape.Width(ref cells);
    }

    /// <summary>The variable at each position.</summary>
    public ref long Variables
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Variables * length)));
    }

    public ref double Lower
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionLower * length));
    }

    public ref double Upper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionUpper * length));
    }

    public ref double Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionValues * length));
    }

    public ref long BasicVariables
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Variables * length) + width));
    }

    public ref double BasicLower
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionLower * length) + width);
    }

    public ref double BasicUpper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionUpper * length) + width);
    }

    public ref double BasicValues
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionValues * length) + width);
    }

    public ref double ReducedCosts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.ReducedCosts * length));
    }

    /// <summary>1 where a nonbasic variable can rise, else 0.</summary>
    public ref double CanRise
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.CanRise * length));
    }

    /// <summary>-1 where a nonbasic variable can fall, else 0.</summary>
    public ref double CanFall
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.CanFall * length));
    }

    /// <summary>The squared length of each edge, for steepest-edge pricing.</summary>
    public ref double EdgeWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.EdgeWeights * length));
    }

    /// <summary>The squared length of each row, for the dual method's.</summary>
    public ref double RowWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.EdgeWeights * length) + width);
    }

    /// <summary>A bit for each row that has changed since it was last cleared of noise. It lies where the basic variables would have their <see cref="CanFall"/>.</summary>
    public ref ulong ChangedRows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, ulong>(ref Unsafe.Add(ref CanFall, width));
    }

    public ref double Entries
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Count * length) + (TShape.Height(ref cells) * width));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Row(nint row) => ref Unsafe.Add(ref Entries, row * width);
}
