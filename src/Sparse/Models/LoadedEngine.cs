using System.ComponentModel;
using System.Runtime.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a model of doubles that is not unrolled.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LoadedEngine
{
    /// <param name="state">The model's state.</param>
    /// <param name="model">The model.</param>
    /// <param name="newLoader">Makes a loader for it.</param>
    /// <param name="options">The limits on the solve.</param>
    /// <param name="isWarm">Whether to start from the last basis.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SolveResult Solve(ref ProblemState state, object model, Func<object, Loader> newLoader, in SolveOptions options, bool isWarm) =>
        Solve(ref state, state.Last is LoadedModel kept && kept.Owner == model ? kept : Open(state, model, newLoader, isWarm), options, isWarm);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static SolveResult Solve(ref ProblemState state, LoadedSolve loaded, in SolveOptions options, bool isWarm)
    {
        SolveResult result = default;
        try
        {
            result = loaded.Solve(options, isWarm, state.IsUnproven);
        }
        catch (Exception fault) when (ProblemWriter.IsDataFault(fault))
        {
            // The model is described below, which meets the same fault and names it.
            result = default;
        }
        finally
        {
            // A load that stopped halfway has left the variables blank, and nothing that can be used again.
            if (result.Status == SolveStatus.NotSolved)
                state = default;
        }

        if (result.Status == SolveStatus.NotSolved)
            return SolveDescribed(ref state, loaded.Loader, options);
        (state.Status, state.HasIncumbent, state.Solves) = (result.Status, result.HasSolution, loaded.Solves);
        if (state.Last != loaded)
            (state.Last, state.DataProblem) = (loaded, null);
        return result;
    }

    /// <summary>A model that may be copied has no owner, so that each solve leaves the one before as it was, for the copies that share it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static LoadedModel Open(ProblemState state, object model, Func<object, Loader> newLoader, bool isWarm)
    {
        Loader loader = newLoader(model);
        return loader.Plan.MayBeCopied ? new LoadedModel(loader, null, isWarm ? state.Last as LoadedModel : null) : new LoadedModel(loader, model, null);
    }

    /// <summary>For data that is invalid, or that only exact numbers can make sense of.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static SolveResult SolveDescribed(ref ProblemState state, Loader loader, SolveOptions options) =>
        ProblemState.Solve(ref state, loader.Plan.Name, loader.Describe, options, isWarm: false, (problem, outline, near, limits) =>
            problem.IntegerMethod?.Solve(problem, outline, limits) ?? FloatingSolver.Solve(problem, outline, limits, ((BasicAnswer?)near)?.BasisFor(problem), width: loader.Plan.Width));
}
