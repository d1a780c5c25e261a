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
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static BriefResult Solve(ref ProblemState state, object model, Func<object, Loader> newLoader, in SolveOptions options, bool isWarm)
    {
        LoadedModel loaded = state.Last is LoadedModel kept && kept.Owner == model ? kept : Open(ref state, model, newLoader, isWarm);
        BriefResult result = TrySolve(ref state, loaded, options, isWarm);
        return result.Status != SolveStatus.NotSolved ? result : SolveDescribedBriefly(ref state, loaded.Loader, options);
    }

    /// <summary>The status is <see cref="SolveStatus.NotSolved"/> if the model must be described instead.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static BriefResult TrySolve(ref ProblemState state, LoadedSolve loaded, in SolveOptions options, bool isWarm)
    {
        BriefResult result;
        try
        {
            // The first call is inlined, which a tiny model feels.
            result = loaded is LoadedModel model ? model.Solve(options, isWarm, state) : loaded.Solve(options, isWarm, state);
        }
        catch (Exception fault) when (ProblemWriter.IsDataFault(fault))
        {
            // The description meets the same fault, and names it.
            result = default;
        }
        catch
        {
            state = default;
            throw;
        }

        // A load that stopped halfway has left the variables blank, and nothing that can be used again.
        if (result.Status == SolveStatus.NotSolved)
            state = default;
        else if (state.Last != loaded)
            (state.Last, state.DataProblem) = (loaded, null);
        (state.Status, state.Solves) = (result.Status, loaded.Solves);
        return result;
    }

    /// <summary>For data that is invalid, or that only exact numbers can make sense of.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    internal static SolveResult SolveDescribed(ref ProblemState state, Loader loader, in SolveOptions options) =>
        ProblemState.Solve(ref state, loader.Plan.Name, loader.Describe, options, isWarm: false, (problem, outline, near, limits) =>
            problem.IntegerMethod?.Solve(problem, outline, limits) ?? FloatingSolver.Solve(problem, outline, limits, ((BasicAnswer?)near)?.BasisFor(problem), width: loader.Plan.Width));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static BriefResult SolveDescribedBriefly(ref ProblemState state, Loader loader, in SolveOptions options) => BriefResult.Of(SolveDescribed(ref state, loader, options));

    /// <summary>A model that may be copied has no owner, so that each solve leaves the one before as it was, for the copies that share it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static LoadedModel Open(ref ProblemState state, object model, Func<object, Loader> newLoader, bool isWarm)
    {
        Loader loader = newLoader(model);
        state.HasIncumbent = false;
        return loader.Plan.MayBeCopied ? new LoadedModel(loader, null, isWarm ? state.Last as LoadedModel : null) : new LoadedModel(loader, model, null);
    }
}
