using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Solves a tiny model by finding its optimal basis in a table. The answer is checked like any other, and whatever
/// fails the check, bad data and infeasibility included, goes to the simplex method.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Lookup<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>, IBasisTable
    where TLanes : unmanaged, ILanes<TLanes>
{
    // Inlined into its caller, this would use up the JIT's budget before its own steps were inlined.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static BriefResult Run(ref DenseState state, Workspace<TSolver> work, in SolveOptions options, bool isWarm)
    {
        for (bool isGuess = isWarm && state.WarmStart == WarmStart.Table; ; isGuess = false)
        {
            if (TryBasis(ref state, work, options, isGuess ? state.TableBasis : TSolver.ChooseBasis(ref work.Cells), isGuess, out BriefResult result))
                return result;
            if (!isGuess)
                break;
        }

        // An infinite limit leaves NaN in the padding of the values and duals, which the search never writes.
        work.Whole(ref work.Solution.Values).Clear();
        work.Whole(ref work.Solution.Duals).Clear();
        return Driver<TSolver, TLanes>.RunOnTableau(ref state, work, options, isWarm);
    }

    /// <summary>The rest of a fresh solve, after <see cref="IBasisTable.ChooseBasis"/>. False if the model must be loaded and solved the usual way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Finish(ref DenseState state, Workspace<TSolver> work, in SolveOptions options, nint basis, out SolveResult result)
    {
        bool holds = TryBasis(ref state, work, options, basis, isGuess: false, out BriefResult found);
        result = found;
        return holds;
    }

    /// <summary>Keeps the best of the scores so far, each tagged with its basis, and moves the tags on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rank(TLanes scores, ref TLanes best, ref TLanes tags)
    {
        best = TLanes.Max(best, Ranking<TLanes>.Key(scores, tags));
        tags = Ranking<TLanes>.NextTags(tags);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes FirstTags() => Ranking<TLanes>.FirstTags;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Winner(TLanes best) => Ranking<TLanes>.PositionOf(TLanes.Largest(best));

    /// <summary>Stores values, moved within their bounds, and duals. Gives the lanes where they are complementary.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Put(Workspace<TSolver> work, nint index, TLanes values, TLanes duals)
    {
        TLanes lower = TLanes.Load(ref work.Problem.Lower, index), upper = TLanes.Load(ref work.Problem.Upper, index);
        values = TLanes.Max(TLanes.Min(values, upper), lower) + TLanes.Zero;
        TLanes.Store(values, ref work.Solution.Values, index);
        TLanes.Store(duals, ref work.Solution.Duals, index);
        return AnswerCheck.IsComplementary(values, duals, lower, upper);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool All(TLanes mask) => Masks.All(mask);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryBasis(ref DenseState state, Workspace<TSolver> work, in SolveOptions options, nint basis, bool isGuess, out BriefResult result)
    {
        result = default;
        if ((nuint)basis >= (nuint)TSolver.BasisCount || state.HasTinyConstant || options.CancellationToken.IsCancellationRequested)
            return false;

        ref long entry = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(TSolver.Bases), basis * (1 + work.Columns));
        int pivots = isGuess ? 0 : (int)entry;
        if (!TSolver.ReadAnswer(ref work.Cells, basis) || !OptimumCheck<TSolver, TLanes>.RowResidualsAreSmall(work))
            return false;

        // With constant costs, the last basis has the duals that were checked last time.
        if ((TSolver.CostsAreData || !isGuess) && !OptimumCheck<TSolver, TLanes>.ColumnResidualsAreSmall(work))
            return false;
        double objective = Optimum<TSolver, TLanes>.Objective(work);
        if (!double.IsFinite(objective) || pivots > options.MaxPivots)
            return false;

        Unsafe.CopyBlockUnaligned(ref Unsafe.As<long, byte>(ref work.Tableau.Variables), ref Unsafe.As<long, byte>(ref Unsafe.Add(ref entry, 1)), (uint)work.Columns * sizeof(long));
        state.Detail = null;
        state.Status = SolveStatus.Optimal;
        state.WarmStart = WarmStart.Table;
        state.TableBasis = (byte)basis;
        result = new BriefResult(SolveStatus.Optimal, objective, pivots);
        return true;
    }
}
