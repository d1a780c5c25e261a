using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The simplex method for the fallback, which all models share. It takes the same steps as a generated solver, in the least code.</summary>
internal readonly struct AnySolver<TLanes> : IDenseSolver<AnySolver<TLanes>>
    where TLanes : unmanaged, ILanes<TLanes>
{
    public static bool IsMaximum => false;

    public static bool MatrixIsData => true;

    public static bool CostsAreData => true;

    public static bool BoundsAreData => true;

    public static bool MayListTerms => true;

    public static bool KeepsWeights => false;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome Solve<TSolver>(Workspace<TSolver> work, ref Search search)
        where TSolver : struct, IDenseSolver<TSolver>
    {
        Start<TSolver, TLanes>.FromSlackBasis(work);
        return Phases<TSolver, TLanes>.Both(work, ref search);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome RestoreFeasibility(Workspace<AnySolver<TLanes>> work, ref Search search) => Loops<AnySolver<TLanes>, TLanes>.RestoreFeasibility(work, ref search);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome PhaseTwo(Workspace<AnySolver<TLanes>> work, ref Search search) => Loops<AnySolver<TLanes>, TLanes>.PhaseTwo(work, ref search);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Eliminate(ref double tableau, ref double factors, ulong rows, ref double pivotRow, nint column, double inverse, ref double weights, nint width) =>
        RowOperation<TLanes, DantzigPricing>.Eliminate(ref tableau, ref factors, rows, ref pivotRow, column, inverse, ref weights, width);
}
