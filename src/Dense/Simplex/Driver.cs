using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Takes a loaded problem to a status that can be trusted: a warm start if asked for, then a search from the start, then
/// the fallback, each tried only if the answer before it failed its check.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Driver<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>A repair of an answer that is nearly right takes about as long as this many pivots.</summary>
    private const int PivotsForOneRepair = 20;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BriefResult Run(ref DenseState state, Workspace<TSolver> work, in SolveOptions options, bool isWarm) => TSolver.KernelPlace(ref work.Cells) != 0 && isWarm
        ? WarmDriver<TSolver, TLanes>.Run(ref state, work, options)
        : RunOnTableau(ref state, work, options, isWarm);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    internal static BriefResult RunOnTableau(ref DenseState state, Workspace<TSolver> work, in SolveOptions options, bool isWarm)
    {
        (state.Detail, state.HasKernel) = (null, false);
        if (options.CancellationToken.IsCancellationRequested)
            return new BriefResult(state.Status = SolveStatus.Cancelled);

        var search = new Search(options);
        bool isClean = Screening<TSolver, TLanes>.IsClean(work, out double fingerprint);
        state.WasClean = isClean && !state.HasUnusualConstants;
        if (TSolver.HasPresolve)
        {
            if (isClean && TSolver.TryPresolved(ref state, work, ref search, isWarm, fingerprint) && Optimum<TSolver, TLanes>.Objective(work) is var found && double.IsFinite(found))
                return new BriefResult(state.Status = SolveStatus.Optimal, found, search.Pivots);
            state.WarmStart = state.WarmStart == WarmStart.Presolved ? WarmStart.Basis : state.WarmStart;
        }

        if (!state.WasClean)
            return RunOnUnusualData(ref state, work, ref search, isWarm, fingerprint);

        return Conclude(ref state, work, ref search, Attempt(ref state, work, ref search, isWarm, fingerprint), fingerprint);
    }

    /// <summary>For a search of a constant matrix that is run elsewhere, from the start. False unless it can take the usual path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static bool TryBeginFreshSearch(ref DenseState state, Workspace<TSolver> work, ref Search search, in SolveOptions options)
    {
        (state.HasKernel, state.HasNeededRepair) = (false, false);
        search.Begin(work.Rows, work.Columns, Stalling.MostPivots(work.Rows, work.Columns));
        return state.WasClean = !options.CancellationToken.IsCancellationRequested && !state.HasUnusualConstants && Screening<TSolver, TLanes>.IsClean(work, out _);
    }

    /// <summary>For a search of clean data that has been run elsewhere, from the start.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    internal static BriefResult EndFreshSearch(ref DenseState state, Workspace<TSolver> work, ref Search search, Outcome outcome, double fingerprint)
    {
        SolveStatus status = Verdict<TSolver, TLanes>.Of(work, outcome, ref search);
        (state.Detail, state.Fingerprint, state.WarmStart) = (null, fingerprint, WarmStart.Tableau);
        state.NoteFreshSolve(search.Pivots);
        return Conclude(ref state, work, ref search, status, fingerprint);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static BriefResult Conclude(ref DenseState state, Workspace<TSolver> work, ref Search search, SolveStatus status, double fingerprint)
    {
        double objective = Optimum<TSolver, TLanes>.Objective(work);
        return status == SolveStatus.NotSolved || (status == SolveStatus.Optimal && !double.IsFinite(objective))
            ? FallBack(ref state, work, ref search, state.NeedsScaling(work.Any, fingerprint))
            : new BriefResult(state.Status = status, objective, search.Pivots);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SolveStatus Attempt(ref DenseState state, Workspace<TSolver> work, ref Search search, bool isWarm, double fingerprint)
    {
        (SolveStatus status, bool isFinal) = isWarm && state.WarmStart is not (WarmStart.None or WarmStart.Table) ? AttemptWarm(ref state, work, ref search, fingerprint) : default;
        if (status == SolveStatus.NotSolved && !isFinal)
        {
            int before = search.Pivots;
            search.Begin(work.Rows, work.Columns, TSolver.HasOwnRule ? Stalling.MostPivotsOfOwnRule : Stalling.MostPivots(work.Rows, work.Columns));
            status = Verdict<TSolver, TLanes>.Of(work, TSolver.Solve(work, ref search), ref search);
            (state.HasNeededRepair, state.TableauAge) = (false, search.Pivots - before);
            state.NoteFreshSolve(state.TableauAge);
        }

        (state.Fingerprint, state.WarmStart) = (fingerprint, WarmStart.Tableau);
        return status;
    }

    /// <summary>Final if a fresh search would do no better. It stands apart so that a first solve doesn't wait for the JIT to compile it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static (SolveStatus Status, bool IsFinal) AttemptWarm(ref DenseState state, Workspace<TSolver> work, ref Search search, double fingerprint)
    {
        // Equal sums prove nothing, but a tableau wrongly kept only fails the check.
        (WarmStart start, int before) = (state.WarmStart, search.Pivots);
        Refresh(ref state, work, start is WarmStart.Basis or WarmStart.RepairedBasis || (TSolver.MatrixIsData && fingerprint != state.Fingerprint));
        search.Begin(work.Rows, work.Columns, (int)state.UsualPivots + Stalling.WarmAllowance);
        Outcome outcome = Phases<TSolver, TLanes>.Both(work, ref search);
        SolveStatus status = Verdict<TSolver, TLanes>.Of(work, outcome, ref search, state.HasNeededRepair);
        state.TableauAge += search.Pivots - before;

        // Data that needed the fallback last time would fail a fresh search too, and an optimum may be quicker repaired than found again.
        bool wasRepaired = start is WarmStart.RepairedBasis or WarmStart.RepairedTableau;
        return (status, wasRepaired ? outcome != Outcome.Stopped : outcome == Outcome.Done && (state.HasNeededRepair || state.UsualPivots > PivotsForOneRepair));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Refresh(ref DenseState state, Workspace<TSolver> work, bool isStale)
    {
        bool isOld = state.TableauAge > Stalling.OldestTableau;
        state.TableauAge = isStale || isOld ? 0 : state.TableauAge;

        // A kernel forgives only rounding, and a tableau that has one is small and soon rebuilt.
        if (isStale || (isOld && (TSolver.KernelPlace(ref work.Cells) != 0 || !Wear<TSolver, TLanes>.IsSlight(work))))
        {
            if (TSolver.MatrixMayChange)
                Refactoring<TSolver, TLanes>.RebuildOften(work);
            else
                Refactoring<TSolver, TLanes>.Rebuild(work);
            return;
        }

        // A repair clears the noise itself, when it shows.
        if (isOld && !state.HasNeededRepair)
            Noise<TLanes>.Drop(work.Any);
        if (TSolver.BoundsAreData)
            Start<TSolver, TLanes>.Rebound(work);
        if (TSolver.CostsAreData || isOld)
            Start<TSolver, TLanes>.Reprice(work);
    }

    /// <summary>For data that is invalid, has bounds that cross, is in mixed units, or is so large or small that the check itself must be checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static BriefResult RunOnUnusualData(ref DenseState state, Workspace<TSolver> work, ref Search search, bool isWarm, double fingerprint)
    {
        if (Triage.Decide(work.Any, fingerprint, out bool boundsCross) is not SolveStatus.NotSolved and var verdict)
        {
            state.HadEndlessLimit = Triage.HasEndlessLimit(work.Any);
            return new BriefResult(state.Status = verdict);
        }

        bool isWide = state.NeedsScaling(work.Any, fingerprint), needsScaling = isWide && !TSolver.HasOwnRule;
        if (boundsCross || needsScaling)
        {
            if (!isWarm || !needsScaling || state.WarmStart is WarmStart.None or WarmStart.Table)
                Start<TSolver, TLanes>.FromSlackBasis(work);
            state.Fingerprint = fingerprint;
            return FallBack(ref state, work, ref search, isWide, hasFailed: false);
        }

        SolveStatus status = Attempt(ref state, work, ref search, isWarm, fingerprint);
        double objective = Optimum<TSolver, TLanes>.Objective(work);
        return status == SolveStatus.NotSolved || !RangeCheck<TLanes>.Holds(work.Any, status) || (status == SolveStatus.Optimal && !double.IsFinite(objective))
            ? FallBack(ref state, work, ref search, isWide)
            : new BriefResult(state.Status = status, objective, search.Pivots);
    }

    /// <summary>The true optimum may lie within range where one that passes the check overflows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static BriefResult FallBack(ref DenseState state, Workspace<TSolver> work, ref Search search, bool isWide, bool hasFailed = true)
    {
        int before = search.Pivots;
        SolveStatus status = Repair<TLanes>.Run(ref work.Cells, ref search, isWide, isPlaced: hasFailed, out bool keepsTableau);
        if (status == SolveStatus.NotSolved || (status == SolveStatus.Optimal && !double.IsFinite(Optimum<TSolver, TLanes>.Objective(work))))
            (status, keepsTableau, hasFailed) = (TSolver.Exact is { } exact ? ExactFallback.Solve(work.Any, ref search, exact) : SolveStatus.NotSolved, false, true);

        // The next warm start brings over only what is data.
        if (keepsTableau && !TSolver.BoundsAreData)
            Start<TSolver, TLanes>.Rebound(work);
        if (keepsTableau && !TSolver.CostsAreData)
            Start<TSolver, TLanes>.Reprice(work);

        double objective = Optimum<TSolver, TLanes>.Objective(work);
        bool overflows = status == SolveStatus.Optimal ? !double.IsFinite(objective) : status == SolveStatus.Unbounded && BoundRows.AnyOverflows(work.Any);
        state.Status = overflows ? SolveStatus.InvalidData : status;
        state.WarmStart = keepsTableau ? WarmStart.RepairedTableau : WarmStart.RepairedBasis;
        (state.HasNeededRepair, state.TableauAge) = (true, state.TableauAge + search.Pivots - before);
        return new BriefResult(state.Status, objective, search.Pivots, usedFallback: hasFailed);
    }
}
