using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

// A tiny model is solved from the table of bases that it has learned, where that has the optimal one.
internal sealed partial class TableauEngine
{
    private LearnedTable? table, narrowTable, lineTable;

    /// <summary>Whether the table has been offered the basis that the tableau has.</summary>
    private bool isBasisOffered;

    /// <summary>Whether the problems are one instance's, which is likely to be solved again.</summary>
    public bool LearnsBases { get; init; }

    /// <summary>The short way for a refill. The status is <see cref="SolveStatus.NotSolved"/> if it must be solved as usual.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BriefResult TryRecall(LoadedProblem problem, in SolveOptions options, bool isWarm)
    {
        ref double cells = ref Work.Cells;
        bool isReady = state.WarmStart == WarmStart.Table && hasNewerCosts && hasNewerLimits && !isMatrixUnscreened && Cells.ToNextLine(ref cells) == 0;
        return isReady ? Recall(ref cells, problem, options, isWarm) : default;
    }

    /// <summary>Gives the end of the table's cells.</summary>
    private int LayOutTable(LoadedProblem problem, int first)
    {
        ref LearnedTable? kept = ref layout.IsNarrow ? ref narrowTable : ref lineTable;
        table = LearnsBases && LearnedTable.Suits(layout) ? kept ??= problem.Width?.NewTable(layout.IsNarrow) ?? LearnedTable.ForWidest(layout.IsNarrow) : null;
        return table?.LayOut(layout, first) ?? first;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BriefResult Recall(ref double cells, LoadedProblem problem, in SolveOptions options, bool isWarm)
    {
        BriefResult result = options.CancellationToken.IsCancellationRequested ? default
            : isWarm ? table!.RecallLast(ref cells, options.MaxPivots)
            : table!.RecallBest(ref cells, options.MaxPivots);
        result = result.At(problem.Objective.Directed(result.Objective) + problem.Objective.Constant);
        return result.IsOptimal && double.IsFinite(result.Objective) ? result : Miss(ref cells);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private BriefResult Miss(ref double cells)
    {
        ClearSolution(new(ref cells));
        (state.WarmStart, state.HasKernel, isBasisOffered) = (WarmStart.None, false, false);
        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private BriefResult SearchWithTable(ref double cells, LoadedProblem problem, in SolveOptions options, bool isWarm, bool isMatrixNew)
    {
        BriefResult result = Search(ref cells, problem, options, isWarm);
        if (isWarm)
        {
            // The tableau goes on alone while the matrix keeps changing, or its basis is one that the table has refused.
            bool isWorthOffering = !isMatrixNew && (!isBasisOffered || result.Pivots > 0);
            isBasisOffered = !isMatrixNew;
            return isWorthOffering ? result.At(Offer(new(ref cells), result, int.MaxValue).Objective) : result;
        }

        if (result.Status != SolveStatus.PivotLimit)
            return result;

        // A basis counts for fewer pivots than it may take to find, and a limit must not depend on whether it is known.
        result = Search(ref cells, problem, options with { MaxPivots = int.MaxValue }, isWarm);
        return state.WarmStart == WarmStart.Table && result.Pivots <= options.MaxPivots ? result : Search(ref cells, problem, options, isWarm);
    }

    /// <summary>The table's check of a basis stands in for the search's own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private BriefResult SearchAfresh<TSolver, TLanes>(Workspace<TSolver> work, in SolveOptions options)
        where TSolver : struct, IDenseSolver<TSolver>
        where TLanes : unmanaged, ILanes<TLanes>
    {
        (var search, isBasisOffered) = (new Search(options), true);
        if (!Driver<TSolver, TLanes>.TryBeginFreshSearch(ref state, work, ref search, options))
            return Offer(work.Any, Driver<TSolver, TLanes>.RunOnTableau(ref state, work, options, isWarm: false), options.MaxPivots);

        Outcome outcome = TSolver.Solve(work, ref search);
        if (outcome == Outcome.Done && Learn(work.Any, options.MaxPivots) is { IsOptimal: true } learned)
            return learned;

        ClearSolution(work.Any);
        (int refusedAfter, state.TableauAge) = (outcome == Outcome.Done ? search.Pivots : -1, search.Pivots);
        BriefResult result = Driver<TSolver, TLanes>.EndFreshSearch(ref state, work, ref search, outcome, fingerprint: 0);
        return result.Pivots == refusedAfter ? result : Offer(work.Any, result, options.MaxPivots);
    }

    /// <summary>Gives the table's answer in place of an optimum that has been checked, unless the table refuses its basis.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private BriefResult Offer(Workspace<AnyShape> work, BriefResult searched, int mostPivots)
    {
        if (!searched.IsOptimal || state.HasUnusualConstants)
            return searched;

        Span<double> solution = work.Solution.Values.Take(2 * work.Length), kept = stackalloc double[4 * DenseLayout.Alignment];
        solution.CopyTo(kept);
        if (Learn(work, mostPivots) is { IsOptimal: true } learned)
            return learned;
        kept[..solution.Length].CopyTo(solution);
        return searched;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BriefResult Learn(Workspace<AnyShape> work, int mostPivots)
    {
        BriefResult result = table!.Learn(ref work.Cells, mostPivots);
        result = result.At(result.Objective + work.Problem.ObjectiveConstant);
        if (!result.IsOptimal || !double.IsFinite(result.Objective))
            return default;
        RestOnTable();
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RestOnTable() => (state.Status, state.WarmStart, state.HasKernel) = (SolveStatus.Optimal, WarmStart.Table, false);

    /// <summary>An infinite limit leaves NaN in the padding of the values and duals, which a search never writes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ClearSolution(Workspace<AnyShape> work) => Runs.Fill(ref work.Solution.Values, 2 * work.Length, 0);
}
