using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Keeps a kernel in step with the columns' bounds.</summary>
internal static class KernelBounds<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Keeps the bounds of the basic columns, and what the others add to the binding rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Read(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        KernelSetup<TSolver, TLanes>.Gather(kernel, ref work.Problem.Lower, ref kernel.BasicColumns, ref kernel.Lower);
        KernelSetup<TSolver, TLanes>.Gather(kernel, ref work.Problem.Upper, ref kernel.BasicColumns, ref kernel.Upper);

        ref double resting = ref work.Scratch.Sums;
        TLanes largest = TSolver.KeepsColumns ? CopyAllButBasic(work, ref resting) : CopyThoseOnBounds(work, ref resting);
        bool anyRests = (kernel.LargestBound = TLanes.Largest(largest)) != 0;
        if (anyRests)
        {
            OptimumCheck<TSolver, TLanes>.SumRows(work, ref resting);
            KernelSetup<TSolver, TLanes>.Gather(kernel, ref work.Scratch.Sums, ref kernel.BindingRows, ref kernel.RestingSums);
        }

        for (nint index = 0; !anyRests && index < kernel.Width; index += TLanes.Count)
            TLanes.Store(TLanes.Zero, ref kernel.RestingSums, index);
        for (nint row = 0, height = work.Length - work.Width; TSolver.KeepsColumns && row < work.Rows; row += TLanes.Count)
        {
            TLanes.Store(anyRests ? TLanes.Load(ref work.Scratch.RowSums, row) : TLanes.Zero, ref kernel.ColumnCells, row);
            TLanes.Store(anyRests ? TLanes.Load(ref work.Scratch.RowSizes, row) : TLanes.Zero, ref kernel.ColumnCells, height + row);
        }
    }

    /// <summary>Puts the nonbasic columns on bounds that are data. False if those need screening, or a column no longer lies as it did within them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool Follow(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        TLanes holds = TLanes.OfBits(-1), tiny = TLanes.Zero;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes lower = TLanes.Load(ref work.Problem.Lower, column), upper = TLanes.Load(ref work.Problem.Upper, column), bound = RestingValue(work, kernel, column);
            TLanes.Store(bound + TLanes.Zero, ref work.Solution.Values, column);

            // A column that was free rests at zero, which its new bounds may leave out. The gap is NaN where both are the same infinity.
            TLanes isWithin = TLanes.AtMost(lower, bound) & TLanes.AtMost(bound, upper) & TLanes.AtMost(TLanes.Zero, upper - lower);
            holds &= TLanes.Unless(TLanes.Less(bound, upper) & TLanes.Load(ref kernel.AtUpper, column), isWithin);
            tiny |= AnswerCheck.IfTiny(lower) | AnswerCheck.IfTiny(upper);
        }

        return Masks.All(holds & TLanes.Equal(tiny, TLanes.Zero));
    }

    /// <summary>Copies the values of the columns that rest on a bound, and gives the largest in some lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes CopyThoseOnBounds(Workspace<TSolver> work, ref double resting)
    {
        var kernel = new Kernel<TSolver>(work);
        TLanes largest = TLanes.Zero;
        for (nint column = 0; column < work.Width; column += TLanes.Count)
        {
            TLanes bound = RestingValue(work, kernel, column);
            TLanes.Store(bound, ref resting, column);
            largest = TLanes.Max(largest, TLanes.Abs(bound));
        }

        return largest;
    }

    /// <summary>The same, for a solver whose check takes its sums from these. So they are the very values that it reports.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes CopyAllButBasic(Workspace<TSolver> work, ref double resting)
    {
        var kernel = new Kernel<TSolver>(work);
        ref double values = ref work.Solution.Values;
        ref long basic = ref kernel.BasicColumns;
        nint width = work.Width;
        for (nint column = 0; column < width; column += TLanes.Count)
            TLanes.Store(TLanes.Load(ref values, column), ref resting, column);
        for (nint index = 0, rank = (nint)kernel.Rank; index < rank; index++)
            resting.At((nint)basic.At(index)) = 0;

        TLanes largest = TLanes.Zero;
        for (nint column = 0; column < width; column += TLanes.Count)
            largest = TLanes.Max(largest, TLanes.Abs(TLanes.Load(ref resting, column)));
        return largest;
    }

    /// <summary>The bound that each of a vector of variables rests on, or zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes RestingValue(Workspace<TSolver> work, Kernel<TSolver> kernel, nint variable) => TLanes.Select(
        TLanes.Load(ref kernel.AtLower, variable),
        TLanes.Load(ref work.Problem.Lower, variable),
        TLanes.Load(ref work.Problem.Upper, variable) & TLanes.Load(ref kernel.AtUpper, variable));
}
