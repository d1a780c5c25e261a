using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The first dual pivots, on rows that share no variable. None of them changes what another's ratio test reads, so
/// all are chosen before any is made, and the processor works on several at once.
/// </summary>
internal static class Opening<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Starts from the slack basis, made dual feasible. What it leaves undone, a limit included, is met again by the usual loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Play(Workspace<TSolver> work, ref Search search, ReadOnlySpan<byte> rows)
    {
        Tableau<TSolver> tableau = work.Tableau;
        ref long columns = ref Unsafe.As<double, long>(ref work.Scratch.RowSums);
        foreach (nint row in rows)
        {
            double value = tableau.BasicValues.At(row);
            bool isOutside = tableau.BasicLower.At(row) - value > search.Feasibility || value - tableau.BasicUpper.At(row) > search.Feasibility;
            columns.At(row) = isOutside ? DualRule<TSolver, TLanes>.EnteringColumn(work, search, row, DualRule<TSolver, TLanes>.ViolatedBound(tableau, row)) : -1;
        }

        foreach (nint row in rows)
        {
            nint column = (nint)columns.At(row);

            // These pivots can't cycle, so they are no stall even where they cost nothing.
            search.Progress = 1;
            if (column >= 0 && search.TryPivot(ref work.Cells, isDual: true, row))
                Exchange<TSolver, TLanes>.Pivot(work, row, column, DualRule<TSolver, TLanes>.ViolatedBound(tableau, row));
        }
    }
}
