using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Inverts the kernel of a matrix that has changed, by Gauss-Jordan elimination in place. A singular one leaves NaN, which fails the check.</summary>
internal static class KernelInversion<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>A row keeps its turn while its pivot is this share of the best. So the order lasts from solve to solve, and the processor can foresee it.</summary>
    private const double LeastShare = 0.25;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Run(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        nint rank = (nint)kernel.Rank;
        for (nint row = 0; row < rank; row++)
            KernelSetup<TSolver, TLanes>.Gather(kernel, ref work.Problem.Row((nint)kernel.BindingRows.At(row) - work.Width), ref kernel.BasicColumns, ref kernel.Row(row));
        for (nint pivot = 0; pivot < rank; pivot++)
        {
            for (nint row = pivot + 1; row < rank; row++)
            {
                if (Math.Abs(kernel.Row(pivot).At(pivot)) < LeastShare * Math.Abs(kernel.Row(row).At(pivot)))
                    SwapRows(work, pivot, row);
            }

            Eliminate(kernel, pivot, rank);
        }
    }

    /// <summary>The pivot's column is replaced through a mask, since a vector that is read just after one cell of it was written stalls.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Eliminate(Kernel<TSolver> kernel, nint pivot, nint rank)
    {
        ref double pivotRow = ref kernel.Row(pivot);
        TLanes inverse = TLanes.Of(1 / pivotRow.At(pivot));
        nint own = pivot & -TLanes.Count;
        TLanes isPivot = TLanes.Lane(pivot - own);
        for (nint column = 0; column < rank; column += TLanes.Count)
        {
            if (column == own)
                continue;

            TLanes scaled = TLanes.Load(ref pivotRow, column) * inverse, negated = scaled ^ TLanes.Of(-0.0);
            ref double entries = ref kernel.Inverse;
            for (nint left = rank; left > 0; left--, entries = ref entries.At(kernel.Width))
                TLanes.Store(TLanes.MultiplyAdd(TLanes.Of(entries.At(pivot)), negated, TLanes.Load(ref entries, column)), ref entries, column);
            TLanes.Store(scaled, ref pivotRow, column);
        }

        // The vector that holds the factors goes last.
        TLanes last = TLanes.Select(isPivot, inverse, TLanes.Load(ref pivotRow, own) * inverse), lastNegated = last ^ TLanes.Of(-0.0);
        ref double row = ref kernel.Inverse;
        for (nint left = rank; left > 0; left--, row = ref row.At(kernel.Width))
            TLanes.Store(TLanes.MultiplyAdd(TLanes.Of(row.At(pivot)), lastNegated, TLanes.Unless(isPivot, TLanes.Load(ref row, own))), ref row, own);
        TLanes.Store(last, ref pivotRow, own);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void SwapRows(Workspace<TSolver> work, nint first, nint second)
    {
        var kernel = new Kernel<TSolver>(work);
        (kernel.BindingRows.At(first), kernel.BindingRows.At(second)) = (kernel.BindingRows.At(second), kernel.BindingRows.At(first));
        (kernel.LimitPlaces.At(first), kernel.LimitPlaces.At(second)) = (kernel.LimitPlaces.At(second), kernel.LimitPlaces.At(first));
        for (nint column = 0; column < kernel.Width; column += TLanes.Count)
        {
            TLanes held = TLanes.Load(ref kernel.Row(first), column);
            TLanes.Store(TLanes.Load(ref kernel.Row(second), column), ref kernel.Row(first), column);
            TLanes.Store(held, ref kernel.Row(second), column);
        }
    }
}
