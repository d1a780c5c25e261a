using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The problem as it was loaded, always to be minimised. No search changes it. Each row's activity counts as a variable,
/// bounded by the row's limits, so a vector by variable has the model's own and then, from the width on, the rows.
/// </summary>
internal readonly ref struct Problem<TShape>
    where TShape : struct, IShape
{
    private readonly ref double cells;
    private readonly nint length, width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Problem(ref double cells)
    {
        this.cells = ref cells;
        length = TShape.Length(ref cells);
        width = TShape.Width(ref cells);
    }

    public ref double Costs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Costs * length));
    }

    public ref double Lower
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Lower * length));
    }

    public ref double Upper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Upper * length));
    }

    /// <summary>Row after row, each as long as the width.</summary>
    public ref double Matrix
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.Count + ((nint)Slot.Count * length));
    }

    public ref double ObjectiveConstant
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref cells, (nint)Header.ObjectiveConstant);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Row(nint row) => ref Unsafe.Add(ref Matrix, row * width);

    /// <summary>A constraint that was compiled to a bound: its coefficient, lower limit and upper limit.</summary>
    public Span<double> BoundRow(int index) => cells.At((index - AnyShape.BoundRows(ref cells)) * DenseLayout.BoundRowCells).Take(DenseLayout.BoundRowCells);
}
