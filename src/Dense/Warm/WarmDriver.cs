using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Answers a <c>Resolve</c> from the kernel of the last basis while that holds, and from the tableau when it doesn't.</summary>
internal static class WarmDriver<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>A kernel pays while a basis holds more often than not. This is how far back that is judged.</summary>
    private const int MostCalm = 8;

    /// <summary>A kernel that fails where the tableau needs no pivot is likely to fail again.</summary>
    private const int NeedlessFailure = 3;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static BriefResult Run(ref DenseState state, Workspace<TSolver> work, in SolveOptions options)
    {
        if (!state.HasKernel || options.CancellationToken.IsCancellationRequested)
            return RunOnTableau(ref state, work, options, kernelHasFailed: false);
        if (!TryUpdateKernel(ref state, work, out Changes changes) || !Holds(work, changes, state.HasTransposes) || (Optimum<TSolver, TLanes>.Objective(work) is var objective && !double.IsFinite(objective)))
            return RunOnTableau(ref state, work, options, kernelHasFailed: true);

        state.Detail = null;
        state.Calm += (sbyte)(state.Calm < MostCalm ? 1 : 0);
        return new BriefResult(state.Status = SolveStatus.Optimal, objective);
    }

    /// <summary>A half whose data is as it was stands as it was checked. Both are written before either is summed, so that the sums need not wait for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Holds(Workspace<TSolver> work, Changes changes, bool hasTransposes)
    {
        bool newValues = KernelValues<TSolver, TLanes>.MayChange && changes.Limits, newPrices = KernelPrices<TSolver, TLanes>.MayChange && changes.Costs;
        double largestLimit = newValues ? KernelValues<TSolver, TLanes>.Write(work, hasTransposes) : 0;
        if (!(largestLimit <= Tolerances.WidestDatum))
            return false;

        double largestCost = newPrices ? KernelPrices<TSolver, TLanes>.Write(work) : 0;
        return largestCost <= Tolerances.WidestDatum
            && (!newValues || KernelValues<TSolver, TLanes>.Hold(work, largestLimit, hasTransposes))
            && (!newPrices || KernelPrices<TSolver, TLanes>.Hold(work, largestCost));
    }

    /// <summary>False if the matrix or the columns' bounds are not for the usual path.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryUpdateKernel(ref DenseState state, Workspace<TSolver> work, out Changes changes)
    {
        changes = default;
        if (TSolver.MatrixIsData)
        {
            ref double inverted = ref new Kernel<TSolver>(work).Fingerprint;
            if (!Screening<TSolver, TLanes>.MatrixIsClean(work, out double fingerprint))
                return false;
            (state.HasNewMatrix, inverted) = (fingerprint != inverted, fingerprint);
        }

        bool hasNewBounds = TSolver.ColumnBoundsAreData && !state.KeepsColumnBounds, hasNewMatrix = TSolver.MatrixMayChange && state.HasNewMatrix;
        if (hasNewBounds && !KernelBounds<TSolver, TLanes>.Follow(work))
            return false;
        if (hasNewMatrix)
            KernelInversion<TSolver, TLanes>.Run(work);
        if (hasNewBounds || hasNewMatrix)
            KernelBounds<TSolver, TLanes>.Read(work);
        if (!TSolver.MatrixIsData && TSolver.BoundsAreData && !hasNewMatrix && !state.HasTransposes)
            KernelSetup<TSolver, TLanes>.Transpose(ref state, work);

        (state.HasNewMatrix, state.HasTransposes) = (false, !hasNewMatrix);
        Changes noted = KernelData<TSolver, TLanes>.Note(work);
        changes = new(noted.Limits | hasNewBounds | hasNewMatrix, noted.Costs | hasNewMatrix);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static BriefResult RunOnTableau(ref DenseState state, Workspace<TSolver> work, in SolveOptions options, bool kernelHasFailed)
    {
        BriefResult result = Driver<TSolver, TLanes>.RunOnTableau(ref state, work, options, isWarm: true);
        int change = result.Pivots > 0 ? -1 : kernelHasFailed ? -NeedlessFailure : 1;
        state.Calm = (sbyte)Math.Max(Math.Min(state.Calm + change, MostCalm), -MostCalm);
        if (state.Calm <= 0 || !result.IsOptimal || state.WarmStart != WarmStart.Tableau || !state.WasClean)
            return result;

        KernelSetup<TSolver, TLanes>.Read(work);
        (state.HasKernel, state.HasNewMatrix, state.HasTransposes, new Kernel<TSolver>(work).Fingerprint) = (true, false, false, state.Fingerprint);
        return result;
    }
}
