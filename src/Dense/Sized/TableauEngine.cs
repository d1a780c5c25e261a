using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

/// <summary>Solves loaded problems on the dense tableau, and keeps what still holds from one to the next.</summary>
internal sealed partial class TableauEngine
{
    private double[] storage = [];
    private DenseState state;
    private DenseLayout layout;
    private int structureVersion, matrixVersion, cellCount;

    /// <summary>The loaded row of each row of the tableau.</summary>
    private int[] tableauRows = [];

    /// <summary>The rows that have one term, which are bounds here.</summary>
    private BoundRow[] boundRows = [];

    private int boundRowCount;
    private bool repeatsColumns, matrixIsFinite, keepsWeights;

    /// <summary>The columns' values, after an optimal solve.</summary>
    public ReadOnlySpan<double> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Work.Solution.Values.Take(layout.Columns);
    }

    private Workspace<AnyShape> Work
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(ref state.Find(storage));
    }

    /// <summary>The status is <see cref="SolveStatus.NotSolved"/> if floating point on a tableau can't decide it. Only exact arithmetic counts as a fallback here.</summary>
    /// <param name="problem">What is solved.</param>
    /// <param name="options">The limits on the solve.</param>
    /// <param name="isWarm">Whether to go on from the last solve here, whose problem had the same structure.</param>
    /// <param name="start">A basis to start from instead, unless it is empty.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BriefResult Solve(LoadedProblem problem, in SolveOptions options, bool isWarm, ReadOnlySpan<BasisStatus> start)
    {
        if (structureVersion != problem.StructureVersion)
            LayOut(problem);
        var work = new Workspace<AnyShape>(ref state.Align(storage.AsSpan(0, cellCount), 0));
        bool isMatrixNew = isMatrixUnscreened || matrixVersion != problem.MatrixVersion;
        if (matrixVersion != problem.MatrixVersion)
            LoadMatrix(work, problem);
        else if (isMatrixUnscreened)
            AdoptRefilledMatrix(work);
        if (!matrixIsFinite)
            return new BriefResult(state.Status = SolveStatus.InvalidData);

        if (!hasNewerCosts)
            LoadCosts(work, problem);
        work.Problem.ObjectiveConstant = problem.Objective.Directed(problem.Objective.Constant);
        if (!hasNewerLimits)
            LoadBounds(work, problem);
        bool mayRecall = table is not null && !isMatrixNew && start.IsEmpty && (isWarm ? state.WarmStart == WarmStart.Table : state.WarmStart != WarmStart.None);
        if (mayRecall && Recall(ref work.Cells, problem, options, isWarm) is { IsOptimal: true } recalled)
        {
            RestOnTable();
            return recalled;
        }

        bool isWithoutBasis = !isWarm || (state.WarmStart == WarmStart.None && start.IsEmpty);
        if (isWithoutBasis && !TryPlanStart(work, problem) && !isWarm)
        {
            WriteBack(problem);
            (structureVersion, matrixVersion) = (0, 0);
            return Solve(problem, options, isWarm, start);
        }

        if (!start.IsEmpty)
            Adopt(work, start);
        isWarm |= !start.IsEmpty;
        BriefResult result = table is null ? Search(ref work.Cells, problem, options, isWarm) : SearchWithTable(ref work.Cells, problem, options, isWarm, isMatrixNew);
        bool isInDoubt = result.Status == SolveStatus.Infeasible ? !IsClearlyInfeasible(work) : result.Status == SolveStatus.Unbounded && HasLostBound();
        SolveStatus status = isInDoubt ? SolveStatus.NotSolved : result.Status;
        return new BriefResult(status, problem.Objective.Directed(result.Objective), result.Pivots);
    }

    /// <summary>A narrow layout is padded for 256 bits only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BriefResult Run<TLanes>(ref double cells, in SolveOptions options, bool isWarm)
        where TLanes : unmanaged, ILanes<TLanes> =>
        typeof(TLanes) == typeof(Lanes512) && layout.IsNarrow ? Drive<Lanes256>(ref cells, options, isWarm) : Drive<TLanes>(ref cells, options, isWarm);

    /// <summary>
    /// The sparse engine forgives a miss of the size that data of 15 digits can cause, so such a problem is left to it. So is one
    /// with a bound that may have underflowed or overflowed, when a row was divided by its only coefficient.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool IsClearlyInfeasible(Workspace<AnyShape> work)
    {
        Span<double> lower = work.Whole(ref work.Problem.Lower), upper = work.Whole(ref work.Problem.Upper);
        bool boundsCross = false;
        for (int variable = 0; variable < lower.Length; variable++)
        {
            (double least, double most) = (lower[variable], upper[variable]);
            if (double.IsSubnormal(least) || double.IsSubnormal(most))
                return false;
            if (least - most > Tolerances.NarrowMiss * (Math.Abs(least) + Math.Abs(most)))
                return true;
            boundsCross |= least > most || double.IsNaN(least - most);
        }

        return !boundsCross && Proofs.ContradictionIn(work, lower, upper) is { Holds: true, IsNarrow: false };
    }

    private bool HasLostBound() =>
        Array.FindIndex(boundRows, 0, boundRowCount, static bound => BoundRows.Overflows(bound.Coefficient, bound.Lower, bound.Upper)) >= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BriefResult Search(ref double cells, LoadedProblem problem, in SolveOptions options, bool isWarm) =>
        problem.Width is { } pinned ? pinned.Run(this, ref cells, options, isWarm) : RunOnWidest(ref cells, options, isWarm);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BriefResult RunOnWidest(ref double cells, in SolveOptions options, bool isWarm)
    {
        if (Vector512.IsHardwareAccelerated)
            return Run<Lanes512>(ref cells, options, isWarm);
        if (Vector256.IsHardwareAccelerated)
            return Run<Lanes256>(ref cells, options, isWarm);
        return Vector128.IsHardwareAccelerated ? Run<Lanes128>(ref cells, options, isWarm) : Run<Lanes64>(ref cells, options, isWarm);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BriefResult Drive<TLanes>(ref double cells, in SolveOptions options, bool isWarm)
        where TLanes : unmanaged, ILanes<TLanes> => keepsWeights
        ? Drive<SizedSolver<TLanes, SteepestEdgePricing>, TLanes>(new(ref cells), options, isWarm)
        : Drive<SizedSolver<TLanes, DantzigPricing>, TLanes>(new(ref cells), options, isWarm);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private BriefResult Drive<TSolver, TLanes>(Workspace<TSolver> work, in SolveOptions options, bool isWarm)
        where TSolver : struct, IDenseSolver<TSolver>
        where TLanes : unmanaged, ILanes<TLanes> => table is null || isWarm ? Driver<TSolver, TLanes>.Run(ref state, work, options, isWarm) : SearchAfresh<TSolver, TLanes>(work, options);

    /// <summary>Holds its own numbers, since the problem may have been loaded anew by the time that the solution is read.</summary>
    private struct BoundRow
    {
        public int Row, Column;
        public double Coefficient, Lower, Upper;
    }
}
