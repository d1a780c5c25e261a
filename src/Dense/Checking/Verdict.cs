using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Takes the outcome of a search to a status that has been checked, and lets the search go on where that may help.</summary>
internal static class Verdict<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>How often a search goes on from a basis whose answer has failed.</summary>
    private const int MostResumptions = 2;

    /// <summary>The status that an outcome proves against the untouched data, or <see cref="SolveStatus.NotSolved"/>.</summary>
    /// <param name="work">The cells.</param>
    /// <param name="outcome">How the search ended.</param>
    /// <param name="search">Its state.</param>
    /// <param name="isRepairLikely">Whether data like this has needed the fallback, which would repeat any further tries.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SolveStatus Of(Workspace<TSolver> work, Outcome outcome, ref Search search, bool isRepairLikely = false) =>
        outcome == Outcome.Done && !search.IsPerturbed && IsOptimal(work) ? SolveStatus.Optimal : CheckAfresh(work, outcome, ref search, isRepairLikely);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsOptimal(Workspace<TSolver> work, double noise = Tolerances.Rounding)
    {
        Optimum<TSolver, TLanes>.Read(work, noise);
        return OptimumCheck<TSolver, TLanes>.Holds(work);
    }

    /// <summary>Beside a big M or a huge penalty, true numbers can be as small as the usual noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SolveStatus TryWithoutNoise(Workspace<TSolver> work) => IsOptimal(work, noise: 0) ? SolveStatus.Optimal : SolveStatus.NotSolved;

    /// <summary>
    /// Values that were updated pivot by pivot keep any perturbation, and the rounding of every point they passed. And where all of
    /// them are small, the usual tolerances see nothing amiss. So they are worked out again, and the search goes on at their scale.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static SolveStatus CheckAfresh(Workspace<TSolver> work, Outcome outcome, ref Search search, bool isRepairLikely)
    {
        for (int resumptions = 0; outcome != Outcome.Stopped; resumptions++)
        {
            bool wasPerturbed = search.IsPerturbed;
            if (wasPerturbed || (outcome == Outcome.Done && !isRepairLikely))
                Start<TSolver, TLanes>.Reprice(work);
            if (outcome != Outcome.Infeasible)
                Start<TSolver, TLanes>.Revalue(work);
            search.IsPerturbed = false;

            // Only the fallback can magnify values that no tolerance is fine enough for.
            double largest = Perturbation.Largest(work.Whole(ref work.Tableau.Values));
            if (outcome == Outcome.Done && largest is > 0 and < Tolerances.Finest)
                return SolveStatus.NotSolved;

            bool isFiner = outcome == Outcome.Done && Tighten(work, ref search, largest);
            bool resumes = outcome != Outcome.Infeasible && (wasPerturbed || isFiner) && resumptions < MostResumptions;
            if (!resumes)
                return outcome == Outcome.Done && isRepairLikely ? TryWithoutNoise(work) : Verify(work, outcome, search.Witness);

            int pivots = search.Pivots;
            outcome = Phases<TSolver, TLanes>.Both(work, ref search);
            if (outcome != Outcome.Done || search.IsPerturbed)
                continue;
            if (IsOptimal(work))
                return SolveStatus.Optimal;
            if (isRepairLikely)
                return SolveStatus.NotSolved;

            // With no pivot since they were worked out, the values would only come out the same again.
            if (search.Pivots == pivots)
                return TryWithoutNoise(work);
        }

        // The next warm start may keep this tableau's reduced costs.
        Start<TSolver, TLanes>.Reprice(work);
        return search.Interruption;
    }

    /// <summary>Makes the tolerances shares of the largest value and reduced cost, where those are small.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Tighten(Workspace<TSolver> work, ref Search search, double largestValue)
    {
        const double WorthResuming = 0.01;
        double feasibility = Tolerances.Feasibility * largestValue;
        double optimality = Tolerances.Optimality * Perturbation.Largest(work.Tableau.ReducedCosts.Take(work.Columns));
        bool valuesAreSmall = feasibility is >= Tolerances.Finest && feasibility < WorthResuming * search.Feasibility;
        bool costsAreSmall = optimality is >= Tolerances.Finest && optimality < WorthResuming * search.Optimality;
        search.Feasibility = valuesAreSmall ? feasibility : search.Feasibility;
        search.Optimality = costsAreSmall ? optimality : search.Optimality;
        return valuesAreSmall || costsAreSmall;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static SolveStatus Verify(Workspace<TSolver> work, Outcome outcome, int witness)
    {
        if (outcome == Outcome.Done)
            return IsOptimal(work) ? SolveStatus.Optimal : TryWithoutNoise(work);

        Span<double> lower = work.Whole(ref work.Problem.Lower), upper = work.Whole(ref work.Problem.Upper);
        if (outcome == Outcome.Infeasible)
        {
            Proofs.ReadContradiction(work.Any, witness);
            return Proofs.ContradictionIn(work.Any, lower, upper).Holds ? SolveStatus.Infeasible : SolveStatus.NotSolved;
        }

        if (BoundRows.AnyOverflows(work.Any))
            return SolveStatus.NotSolved;

        Optimum<TSolver, TLanes>.Read(work, Tolerances.Rounding);
        Proofs.ReadRay(work.Any, witness);
        return OptimumCheck<TSolver, TLanes>.Holds(work, pointOnly: true) && Proofs.RayHolds(work.Any, lower, upper) ? SolveStatus.Unbounded : SolveStatus.NotSolved;
    }
}
