using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The state of the search. It gives each basic variable as a plain combination of the nonbasic ones, with no right-hand side.
/// A vector by position has the nonbasic variables and then, from the width on, the basic ones.
/// </summary>
internal readonly ref struct Tableau<TShape>
    where TShape : struct, IShape
{
    private readonly ref double cells;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Tableau(ref double cells) => this.cells = ref cells;

    /// <summary>The variable at each position.</summary>
    public ref long Variables
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Variables * TShape.Length(ref cells))));
    }

    public ref double Lower
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionLower * TShape.Length(ref cells)));
    }

    public ref double Upper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionUpper * TShape.Length(ref cells)));
    }

    public ref double Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionValues * TShape.Length(ref cells)));
    }

    public ref long BasicVariables
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Variables * TShape.Length(ref cells)) + TShape.Width(ref cells)));
    }

    public ref double BasicLower
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionLower * TShape.Length(ref cells)) + TShape.Width(ref cells));
    }

    public ref double BasicUpper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionUpper * TShape.Length(ref cells)) + TShape.Width(ref cells));
    }

    public ref double BasicValues
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.PositionValues * TShape.Length(ref cells)) + TShape.Width(ref cells));
    }

    public ref double ReducedCosts
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.ReducedCosts * TShape.Length(ref cells)));
    }

    /// <summary>1 where a nonbasic variable can rise, else 0.</summary>
    public ref double CanRise
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.CanRise * TShape.Length(ref cells)));
    }

    /// <summary>-1 where a nonbasic variable can fall, else 0.</summary>
    public ref double CanFall
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.CanFall * TShape.Length(ref cells)));
    }

    /// <summary>The squared length of each edge, for steepest-edge pricing.</summary>
    public ref double EdgeWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.EdgeWeights * TShape.Length(ref cells)));
    }

    /// <summary>The squared length of each row, for the dual method's.</summary>
    public ref double RowWeights
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.EdgeWeights * TShape.Length(ref cells)) + TShape.Width(ref cells));
    }

    public ref double Entries
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Count * TShape.Length(ref cells)) + (TShape.Height(ref cells) * TShape.Width(ref cells)));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Row(nint row) => ref Unsafe.Add(ref Entries, row * TShape.Width(ref cells));
}
