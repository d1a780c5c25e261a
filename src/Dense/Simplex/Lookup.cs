using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Solves a tiny model by finding its optimal basis in a table. The answer is checked like any other, and whatever
/// fails the check, bad data and infeasibility included, goes to the simplex method.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Lookup<TSolver, TTable, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TTable : struct, IBasisTable
    where TLanes : unmanaged, ILanes<TLanes>
{
    // Inlined into its caller, this would use up the JIT's budget before its own steps were inlined.
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static BriefResult Run(ref DenseState state, Workspace<TSolver> work, in SolveOptions options, bool isWarm)
    {
        for (bool isGuess = isWarm && state.WarmStart == WarmStart.Table; ; isGuess = false)
        {
            if (TryBasis(ref state, work, options, isGuess ? state.TableBasis : TTable.ChooseBasis(ref work.Cells), isGuess, out BriefResult result))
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryBasis(ref DenseState state, Workspace<TSolver> work, in SolveOptions options, nint basis, bool isGuess, out BriefResult result)
    {
        result = default;
        if ((nuint)basis >= (nuint)TTable.BasisCount || state.HasTinyConstant || options.CancellationToken.IsCancellationRequested)
            return false;

        ref long entry = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(TTable.Bases), basis * (1 + work.Columns));
        int pivots = isGuess ? 0 : (int)entry;
        if (!TTable.ReadAnswer(ref work.Cells, basis) || !OptimumCheck<TSolver, TLanes>.RowResidualsAreSmall(work))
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
