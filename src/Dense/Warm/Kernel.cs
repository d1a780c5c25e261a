using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The square part of a basis, where its basic columns meet its binding rows. Its inverse maps the limits of those rows to the
/// values of those columns, and their costs to the prices. The rest of the answer follows from the sums of the check.
/// </summary>
internal readonly ref struct Kernel<TSolver>
    where TSolver : struct, IDenseSolver<TSolver>
{
    private readonly ref double first;
    private readonly nint length, width;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Kernel(Workspace<TSolver> work)
    {
        length = work.Length;
        width = KernelShape<TSolver>.Width(ref work.Cells);
        first = ref Unsafe.Add(ref work.Cells, TSolver.KernelPlace(ref work.Cells) + (4 * length) + DenseLayout.Alignment);
    }

    /// <summary>The length of each vector here.</summary>
    public nint Width => width;

    public bool IsNarrow => width <= DenseLayout.MostTransposedWidth;

    public ref long Rank
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref Unsafe.Add(ref first, -DenseLayout.Alignment));
    }

    /// <summary>The largest bound that a column rests on.</summary>
    public ref double LargestBound
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, 1 - DenseLayout.Alignment);
    }

    /// <summary>The sum of the matrix that the inverse belongs to.</summary>
    public ref double Fingerprint
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, 2 - DenseLayout.Alignment);
    }

    public ref long BasicColumns
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref Unsafe.Add(ref first, (nint)KernelSlot.BasicColumns * width));
    }

    /// <summary>Each as the variable that is its activity.</summary>
    public ref long BindingRows
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref Unsafe.Add(ref first, (nint)KernelSlot.BindingRows * width));
    }

    /// <summary>Where the limit that each binding row rests on lies among the cells.</summary>
    public ref long LimitPlaces
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref Unsafe.Add(ref first, (nint)KernelSlot.LimitPlaces * width));
    }

    /// <summary>The tableau's column for each binding row.</summary>
    public ref long Positions
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.As<double, long>(ref Unsafe.Add(ref first, (nint)KernelSlot.Positions * width));
    }

    /// <summary>A mask of the places below the rank. What lies past them is left over, and may be anything.</summary>
    public ref double InUse
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nint)KernelSlot.InUse * width);
    }

    /// <summary>What the nonbasic columns add to each binding row.</summary>
    public ref double RestingSums
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nint)KernelSlot.RestingSums * width);
    }

    /// <summary>The bounds of the basic columns.</summary>
    public ref double Lower
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nint)KernelSlot.Lower * width);
    }

    public ref double Upper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nint)KernelSlot.Upper * width);
    }

    /// <summary>Those of the basic columns.</summary>
    public ref double Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nint)KernelSlot.Values * width);
    }

    /// <summary>Those of the binding rows.</summary>
    public ref double Prices
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nint)KernelSlot.Prices * width);
    }

    /// <summary>A row for each basic column, with an entry for each binding row.</summary>
    public ref double Inverse
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nint)KernelSlot.Count * width);
    }

    /// <summary>A row for each binding row. It has no cells unless the inverse is narrow.</summary>
    public ref double Transpose
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref Inverse, width * width);
    }

    /// <summary>For a solver that keeps its columns: what the nonbasic ones add to every row, then the sizes of those terms, then the columns.</summary>
    public ref double ColumnCells
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref Transpose, IsNarrow ? width * width : 0);
    }

    /// <summary>A mask by variable. A basic variable rests on neither bound, and a fixed one on both.</summary>
    public ref double AtLower
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, -DenseLayout.Alignment - (2 * length));
    }

    public ref double AtUpper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, -DenseLayout.Alignment - length);
    }

    /// <summary>The costs that the prices were last checked for, and from the width on the lower limits that the values were.</summary>
    public ref double LastData
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, -DenseLayout.Alignment - (3 * length));
    }

    /// <summary>The upper limits, likewise from the width on.</summary>
    public ref double LastUpper
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, -DenseLayout.Alignment - (4 * length));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Row(nint row) => ref Unsafe.Add(ref Inverse, row * width);
}
