using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The first phase that a generated solver runs, cut into steps. Anything out of the ordinary is handed back to the solver's own loop.</summary>
internal static class BenchSteps<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>, IInterleavedSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Begin(ref Bench bench, Workspace<TSolver> work)
    {
        ref Search search = ref bench.Search;
        search.Begin(work.Rows, work.Columns, Stalling.MostPivots(work.Rows, work.Columns));
        TSolver.Begin(work, ref search);
        bench.Stage = TSolver.NeedsPhaseOne ? BenchStage.Dual : BenchStage.Primal;
        if (!TSolver.NeedsPhaseOne)
            Start<TSolver, TLanes>.AtOrigin(work);
        else if (Start<TSolver, TLanes>.Place(work, search.Optimality, followsCosts: true))
            End(ref bench, Phases<TSolver, TLanes>.PhaseOneWithImprovingColumns(work, ref search, TSolver.OpeningRows));
        else if (!TSolver.OpeningRows.IsEmpty)
            Opening<TSolver, TLanes>.Play(work, ref search, TSolver.OpeningRows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void PivotUntilOneEnds(Span<Bench> benches, ref double cells)
    {
        const BenchStage Dual = BenchStage.Dual, Primal = BenchStage.Primal;
        for (bool hasEnded = false; !hasEnded;)
        {
            foreach (ref Bench bench in benches)
            {
                if (bench.Stage == (TSolver.NeedsPhaseOne ? Dual : Primal))
                    Price(ref bench, new(ref cells.At(bench.Place)));
            }

            foreach (ref Bench bench in benches)
            {
                if (bench.Stage == (TSolver.NeedsPhaseOne ? Dual : Primal))
                    TestRatios(ref bench, new(ref cells.At(bench.Place)));
            }

            foreach (ref Bench bench in benches)
            {
                if (bench.Stage == (TSolver.NeedsPhaseOne ? Dual : Primal))
                    Pivot(ref bench, new(ref cells.At(bench.Place)));
                hasEnded |= bench.Stage >= BenchStage.AfterPhaseOne;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Price(ref Bench bench, Workspace<TSolver> work)
    {
        if (TSolver.NeedsPhaseOne)
            bench.Row = DualRule<TSolver, TLanes>.MostInfeasibleRow(work, bench.Search);
        else
            bench.Column = PrimalRule<TSolver, TLanes>.SteepestEdge(work, bench.Search);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void TestRatios(ref Bench bench, Workspace<TSolver> work)
    {
        if ((TSolver.NeedsPhaseOne ? bench.Row : bench.Column) < 0)
            End(ref bench, Outcome.Done);
        else if (!TSolver.NeedsPhaseOne)
            bench.Row = PrimalRule<TSolver, TLanes>.LeavingRow(work, bench.Search, bench.Column, out bench.Target);
        else if (bench.Search.IsLong)
            End(ref bench, TSolver.RestoreFeasibility(work, ref bench.Search));
        else if (!bench.Search.TryPivot(ref work.Cells, isDual: true, bench.Row))
            End(ref bench, Outcome.Stopped);
        else
            bench.Column = DualRule<TSolver, TLanes>.EnteringColumn(work, bench.Search, bench.Row, bench.Target = DualRule<TSolver, TLanes>.ViolatedBound(work.Tableau, bench.Row));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Pivot(ref Bench bench, Workspace<TSolver> work)
    {
        Outcome outcome = TSolver.NeedsPhaseOne
            ? DualRule<TSolver, TLanes>.Enter(work, ref bench.Search, bench.Row, bench.Column, bench.Target)
            : PrimalRule<TSolver, TLanes>.Step(work, ref bench.Search, bench.Row, bench.Column, bench.Target);
        if (outcome != Outcome.Done)
            End(ref bench, outcome);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void End(ref Bench bench, Outcome outcome) => (bench.Stage, bench.Outcome) = (TSolver.NeedsPhaseOne ? BenchStage.AfterPhaseOne : BenchStage.Ended, outcome);
}
