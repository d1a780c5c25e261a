using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The loops of the two simplex methods, for solvers that have none generated.</summary>
internal static class Loops<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Outcome RestoreFeasibility(Workspace<TSolver> work, ref Search search)
    {
        for (nint row; (row = DualRule<TSolver, TLanes>.MostInfeasibleRow(work, search)) >= 0;)
        {
            if (search.IsLong)
                return LongSearch<TSolver, TLanes>.RestoreFeasibility(work, ref search);
            if (DualRule<TSolver, TLanes>.Step(work, ref search, row) is not Outcome.Done and var ending)
                return ending;
        }

        return Outcome.Done;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Outcome PhaseTwo(Workspace<TSolver> work, ref Search search)
    {
        while (true)
        {
            nint column = TSolver.KeepsWeights ? PrimalRule<TSolver, TLanes>.SteepestEdge(work, search) : PrimalRule<TSolver, TLanes>.Dantzig(work, search);
            if (column < 0)
                return Outcome.Done;
            if (!TSolver.KeepsWeights && search.IsLong)
                return LongSearch<TSolver, TLanes>.PhaseTwo(work, ref search);

            nint row = PrimalRule<TSolver, TLanes>.LeavingRow(work, search, column, out double target);
            if (PrimalRule<TSolver, TLanes>.Step(work, ref search, row, column, target) is not Outcome.Done and var ending)
                return ending;
        }
    }
}
