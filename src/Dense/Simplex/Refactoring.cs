using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Builds the tableau of the current basis afresh from the matrix.</summary>
internal static class Refactoring<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Gauss-Jordan elimination with partial pivoting. A column that has become dependent is left out of the basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Rebuild(ref double cells)
    {
        // By variable: 1 for those that must end up nonbasic.
        ref double leaves = ref Cells<TSolver>.Wide(ref cells, Part.Scratch);
        for (nint index = 0; index < TSolver.Width + TSolver.Height; index += TLanes.Count)
            TLanes.Store(TLanes.Zero, ref leaves, index);
        for (nint column = 0; column < TSolver.Columns; column++)
            Unsafe.Add(ref leaves, (nint)Cells<TSolver>.VariableAt(ref cells, column)) = 1;

        Start<TSolver, TLanes>.FromSlackBasis(ref cells);
        for (nint column = 0; column < TSolver.Columns; column++)
        {
            if (Unsafe.Add(ref leaves, column) != 0)
                continue;

            TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags;
            for (nint index = 0; index < TSolver.Rows; index += TLanes.Count)
            {
                TLanes size = TLanes.Abs(Exchange<TSolver, TLanes>.ColumnAt(ref cells, index, column)) * TLanes.Load(ref leaves, TSolver.Width + index);
                best = TLanes.Max(best, Ranking<TLanes>.Key(size, TLanes.Less(TLanes.Of(Tolerances.Pivot), size), tags));
                tags = Ranking<TLanes>.NextTags(tags);
            }

            nint row = Ranking<TLanes>.Winner(best);
            if (row < 0)
                continue;
            Unsafe.Add(ref leaves, TSolver.Width + row) = 0;
            Exchange<TSolver, TLanes>.Pivot(ref cells, row, column, 0);
        }
    }
}
