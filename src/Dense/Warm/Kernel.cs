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
        first = ref Unsafe.Add(ref work.Cells, TSolver.KernelPlace(ref work.Cells) + (2 * length) + DenseLayout.Alignment);
    }

    /// <summary>The length of each vector here.</summary>
    public nint Width => width;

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

    /// <summary>Scratch, for what the inverse is applied to.</summary>
    public ref double Operand
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nint)KernelSlot.Operand * width);
    }

    /// <summary>Scratch, for what comes of that.</summary>
    public ref double Result
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nint)KernelSlot.Result * width);
    }

    /// <summary>A row for each basic column, with an entry for each binding row.</summary>
    public ref double Inverse
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref Unsafe.Add(ref first, (nint)KernelSlot.Count * width);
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref double Row(nint row) => ref Unsafe.Add(ref Inverse, row * width);
}
