using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Room for one step of the search or the check. Nothing in it outlasts that step.</summary>
internal readonly ref struct Scratch<TShape>
    where TShape : struct, IShape
{
    private readonly ref double cells;
    private readonly nint length, width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Scratch(ref double cells)
    {
        this.cells = ref cells;
        length = TShape.Length(ref cells);
        width = TShape.Width(ref cells);
    }

    /// <summary>A number for each row: the entering column of a pivot, or the costs of the basic variables.</summary>
    public ref double Column
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Column * length) + width);
    }

    /// <summary>A number for each column: the ranked ratios of the dual ratio test.</summary>
    public ref double Keys
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Column * length));
    }

    /// <summary>A result for each column, then for each row.</summary>
    public ref double Sums
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Sums * length));
    }

    /// <summary>The size of the terms of each of those.</summary>
    public ref double Sizes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Sizes * length));
    }

    public ref double RowSums
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Sums * length) + width);
    }

    public ref double RowSizes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Sizes * length) + width);
    }
}
