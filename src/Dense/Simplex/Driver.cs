using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Takes a loaded problem to a status that can be trusted: a warm start if asked for, then the generated solver from
/// the start, then the fallback, each tried only if the answer before it failed its check.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Driver<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Pivots after which a warm start rebuilds its tableau, to shed their rounding error.</summary>
    private const int OldestTableau = 500;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SolveResult Run(ref DenseState state, ref double cells, SolveOptions options, bool isWarm)
    {
        state.Detail = null;
        if (options.CancellationToken.IsCancellationRequested)
            return new SolveResult(state.Status = SolveStatus.Cancelled);
        bool isClean = Screening<TSolver, TLanes>.IsClean(ref cells, out double fingerprint) && !state.HasTinyConstant;
        if (!isClean && Triage(ref state, ref cells) is not SolveStatus.NotSolved and var verdict)
            return new SolveResult(state.Status = verdict);

        var search = new Search(options, TSolver.Rows, TSolver.Columns);
        SolveStatus status = SolveStatus.NotSolved;
        if (isWarm && state.WarmStart is WarmStart.Basis or WarmStart.Tableau)
        {
            // Equal sums prove nothing, but a tableau wrongly kept only fails the check.
            if (state.WarmStart == WarmStart.Basis || state.TableauAge > OldestTableau || (TSolver.MatrixIsData && fingerprint != state.Fingerprint))
            {
                Refactoring<TSolver, TLanes>.Rebuild(ref cells);
                state.TableauAge = 0;
            }
            else
            {
                if (TSolver.BoundsAreData)
                    Start<TSolver, TLanes>.Rebound(ref cells);
                if (TSolver.CostsAreData)
                    Start<TSolver, TLanes>.Reprice(ref cells);
            }

            status = Check(ref cells, Continue(ref cells, ref search), ref search);
        }

        if (status == SolveStatus.NotSolved)
        {
            search.Restart();
            state.TableauAge = 0;
            status = TSolver.Solve(ref cells, ref search);
        }

        bool needsFallback = status == SolveStatus.NotSolved || (!isClean && !IsInRange(ref cells, status));
        if (needsFallback)
            status = Fallback<TSolver, TLanes>.Solve(ref cells, ref search);

        double objective = Optimum<TSolver, TLanes>.Objective(ref cells);
        if (status == SolveStatus.Optimal && !double.IsFinite(objective))
            ((status, objective), needsFallback) = (SettleOverflow(ref cells, ref search), true);

        state.Status = status;
        state.Fingerprint = fingerprint;
        state.TableauAge += search.Pivots;
        state.WarmStart = needsFallback ? WarmStart.Basis : WarmStart.Tableau;
        return new SolveResult(status, objective, search.Pivots, needsFallback);
    }

    /// <summary>The status that an outcome proves against the untouched data, or <see cref="SolveStatus.NotSolved"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SolveStatus Check(ref double cells, Outcome outcome, ref Search search)
    {
        if (outcome == Outcome.Done)
            Optimum<TSolver, TLanes>.Read(ref cells, Tolerances.Rounding);
        return outcome == Outcome.Done && OptimumCheck<TSolver, TLanes>.Holds(ref cells, Judged.AsLoaded) ? SolveStatus.Optimal : CheckAfresh(ref cells, outcome, ref search);
    }

    /// <summary>Both phases, from whatever basis the tableau is at.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Outcome Continue(ref double cells, ref Search search)
    {
        Outcome outcome = PhaseOne(ref cells, ref search);
        return outcome == Outcome.Done ? TSolver.PhaseTwo(ref cells, ref search) : outcome;
    }

    /// <summary>Reaches a feasible basis by the dual simplex method, which needs no artificial variables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Outcome PhaseOne(ref double cells, ref Search search, ReadOnlySpan<byte> openingRows = default)
    {
        bool costsAreMirrored = Start<TSolver, TLanes>.DualFeasible(ref cells);
        if (!openingRows.IsEmpty)
            Opening<TSolver, TLanes>.Play(ref cells, ref search, openingRows);
        Outcome outcome = TSolver.RestoreFeasibility(ref cells, ref search);
        if (costsAreMirrored)
            Start<TSolver, TLanes>.Reprice(ref cells);
        return outcome;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Read(ref double cells, Outcome outcome, int witness, double noise)
    {
        if (outcome == Outcome.Done)
            Optimum<TSolver, TLanes>.Read(ref cells, noise);
        else
            ReadProof(ref cells, outcome, witness, noise);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static SolveStatus Verify(ref double cells, Outcome outcome, ref Search search, Judged judged) => outcome switch
    {
        Outcome.Done when OptimumCheck<TSolver, TLanes>.Holds(ref cells, judged) => SolveStatus.Optimal,
        Outcome.Infeasible when Proofs.ContradictionHolds(Cells<TSolver>.View(ref cells)) => SolveStatus.Infeasible,
        Outcome.Unbounded when OptimumCheck<TSolver, TLanes>.Holds(ref cells, judged, pointOnly: true) && Proofs.RayHolds(Cells<TSolver>.View(ref cells)) => SolveStatus.Unbounded,
        Outcome.Stopped => search.Interruption,
        _ => SolveStatus.NotSolved,
    };

    /// <summary>Values that were updated pivot by pivot keep the rounding of every point they passed, which shows where they end near zero.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SolveStatus CheckAfresh(ref double cells, Outcome outcome, ref Search search)
    {
        if (outcome is Outcome.Done or Outcome.Unbounded)
            Start<TSolver, TLanes>.Revalue(ref cells);
        Read(ref cells, outcome, search.Witness, Tolerances.Rounding);
        return Verify(ref cells, outcome, ref search, Judged.AsLoaded);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void ReadProof(ref double cells, Outcome outcome, int witness, double noise)
    {
        if (outcome == Outcome.Infeasible)
        {
            Proofs.ReadContradiction(Cells<TSolver>.View(ref cells), witness, noise);
        }
        else if (outcome == Outcome.Unbounded)
        {
            Optimum<TSolver, TLanes>.Read(ref cells, noise);
            Proofs.ReadRay(Cells<TSolver>.View(ref cells), witness, noise);
        }
    }

    /// <summary>The true optimum may lie within range where the one that passed the check does not.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (SolveStatus Status, double Objective) SettleOverflow(ref double cells, ref Search search)
    {
        SolveStatus status = ExactFallback.Solve(Cells<TSolver>.View(ref cells), ref search);
        double objective = Optimum<TSolver, TLanes>.Objective(ref cells);
        return (status == SolveStatus.Optimal && !double.IsFinite(objective) ? SolveStatus.InvalidData : status, objective);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool IsInRange(ref double cells, SolveStatus status) => RangeCheck.Holds(Cells<TSolver>.View(ref cells), status);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SolveStatus Triage(ref DenseState state, ref double cells) => CompilerServices.Triage.Decide(Cells<TSolver>.View(ref cells), ref state);
}
