using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// A free variable with a cost, such as the one behind an absolute value, ends in the basis. The dual method can start only once
/// that cost is zero, and dropping it would leave nothing to steer by, so these variables enter first.
/// </summary>
internal static class FreeColumns<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Starts from values that are within their bounds. False if the search must stop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool Enter(Workspace<TSolver> work, ref Search search)
    {
        for (nint column; (column = Costliest(work, search)) >= 0;)
        {
            nint row = PrimalRule<TSolver, TLanes>.LeavingRow(work, search, column, out double target);
            if (row < 0)
                break;

            // A free variable never leaves, so these pivots are no stall even where they go nowhere.
            search.Progress = 1;
            if (!search.TryPivot(ref work.Cells, isDual: false, row))
                return false;
            Exchange<TSolver, TLanes>.Pivot(work, row, column, target);
        }

        return true;
    }

    /// <summary>Gives -1 if no free column has a cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Costliest(Workspace<TSolver> work, in Search search)
    {
        Tableau<TSolver> tableau = work.Tableau;
        TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags, least = TLanes.Of(search.Optimality);
        ref double reduced = ref tableau.ReducedCosts, canRise = ref tableau.CanRise, canFall = ref tableau.CanFall;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes bothWays = TLanes.Load(ref canRise, column) * TLanes.Load(ref canFall, column);
            TLanes cost = TLanes.Abs(TLanes.Load(ref reduced, column) * bothWays);
            best = TLanes.Max(best, Ranking<TLanes>.Key(cost, TLanes.Less(least, cost), tags));
            tags = Ranking<TLanes>.NextTags(tags);
        }

        return Ranking<TLanes>.Winner(best);
    }
}
