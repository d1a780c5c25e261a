using System.ComponentModel;
using System.Runtime.CompilerServices;
using SimplexGen.Integer;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a model that has integers, and no <see cref="Rational"/> variable.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class IntegerEngine
{
    /// <param name="state">The model's state.</param>
    /// <param name="model">The model.</param>
    /// <param name="newLoader">Makes a loader for it.</param>
    /// <param name="options">The limits on the solve.</param>
    /// <param name="isWarm">Whether to try the last answer first.</param>
    /// <param name="newNodes">Gives the dual simplex method that was generated for it, if one was.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static SolveResult Solve(ref ProblemState state, object model, Func<object, Loader> newLoader, in SolveOptions options, bool isWarm, Func<CompiledNodes?>? newNodes = null)
    {
        IntegerModel loaded = state.Last is IntegerModel kept && kept.Owner == model ? kept : Open(model, newLoader(model), newNodes?.Invoke());
        if (LoadedEngine.TrySolve(ref state, loaded, options, isWarm).Status == SolveStatus.NotSolved)
            return LoadedEngine.SolveDescribed(ref state, loaded.Loader, options);
        state.HasIncumbent = loaded.Result.HasSolution;
        return loaded.Result;
    }

    /// <summary>A model that may be copied has no owner, so that each solve leaves the one before as it was, for the copies that share it.</summary>
    private static IntegerModel Open(object model, Loader loader, CompiledNodes? nodes) => new(loader, loader.Plan.MayBeCopied ? null : model, nodes);
}
