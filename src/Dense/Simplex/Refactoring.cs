using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

internal static class Refactoring
{
    /// <summary>With fewer rows, a panel costs as much as it saves.</summary>
    public const int FewestRowsForBlocks = 24;

    /// <summary>Partial pivoting: the keys of a column's entries by size, in the rows that are yet to leave the basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes RankPivots<TLanes>(TLanes entries, TLanes rowLeaves, double leastPivot, TLanes tags)
        where TLanes : unmanaged, ILanes<TLanes>
    {
        TLanes size = TLanes.Abs(entries) * rowLeaves;
        return Ranking<TLanes>.Key(size, TLanes.Less(TLanes.Of(leastPivot), size), tags);
    }
}

/// <summary>Builds the tableau of the current basis afresh from the matrix.</summary>
internal static class Refactoring<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rebuild(Workspace<TSolver> work)
    {
        ReturnToSlackBasis(work);
        ReenterBasis(work, Tolerances.Pivot);
    }

    /// <summary>The same for a matrix that may change at every solve. Single pivots pass over the rows that they don't touch, and so suit a sparse one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void RebuildOften(Workspace<TSolver> work)
    {
        if (work.Rows < Refactoring.FewestRowsForBlocks || (TSolver.MayListTerms && new ListedTerms(work.Any).Exist))
        {
            Rebuild(work);
            return;
        }

        ReturnToSlackBasis(work);
        new BlockElimination<TLanes>(work.Any).Run();
        Start<TSolver, TLanes>.FromEntries(work);
    }

    /// <summary>Leaves a 1 in the scratch sums for each variable that was nonbasic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ReturnToSlackBasis(Workspace<TSolver> work)
    {
        ref double leaves = ref work.Scratch.Sums;
        for (nint index = 0; index < work.Length; index += TLanes.Count)
            TLanes.Store(TLanes.Zero, ref leaves, index);
        for (nint column = 0; column < work.Columns; column++)
            leaves.At((nint)work.Tableau.Variables.At(column)) = 1;
        Start<TSolver, TLanes>.FromSlackBasis(work);
    }

    /// <summary>Gauss-Jordan elimination with partial pivoting. A column with no entry above <paramref name="leastPivot"/> has become dependent, and is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void ReenterBasis(Workspace<TSolver> work, double leastPivot)
    {
        ref double leaves = ref work.Scratch.Sums;
        ref double rowLeaves = ref work.Scratch.RowSums;
        for (nint column = 0; column < work.Columns; column++)
        {
            if (leaves.At(column) != 0)
                continue;

            TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags;
            ref double entries = ref work.Tableau.Entries.At(column);
            for (nint index = 0, width = work.Width; index < work.Rows; index += TLanes.Count)
            {
                best = TLanes.Max(best, Refactoring.RankPivots(TLanes.Gather(ref entries.At(index * width), width), TLanes.Load(ref rowLeaves, index), leastPivot, tags));
                tags = Ranking<TLanes>.NextTags(tags);
            }

            nint row = Ranking<TLanes>.Winner(best);
            if (row < 0)
                continue;
            rowLeaves.At(row) = 0;
            Exchange<TSolver, TLanes>.Pivot(work, row, column, 0);
        }
    }
}
