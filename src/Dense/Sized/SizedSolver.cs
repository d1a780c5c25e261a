using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The solver of a problem whose sizes come from data. Its matrix counts as constant, since <see cref="TableauEngine"/> knows when that changes.</summary>
internal readonly struct SizedSolver<TLanes, TPricing> : IDenseSolver<SizedSolver<TLanes, TPricing>>
    where TLanes : unmanaged, ILanes<TLanes>
    where TPricing : struct, IPricing
{
    public static bool IsMaximum => false;

    public static bool MatrixIsData => false;

    public static bool MatrixMayChange => true;

    public static bool CostsAreData => true;

    public static bool BoundsAreData => true;

    public static bool MayListTerms => true;

    public static bool KeepsColumns => true;

    public static bool KeepsWeights => TPricing.KeepsWeights;

    public static ExactSolver? Exact => null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint KernelPlace(ref double cells) => AnyShape.KernelPlace(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome Solve<TSolver>(Workspace<TSolver> work, ref Search search)
        where TSolver : struct, IDenseSolver<TSolver>
    {
        ReadOnlySpan<byte> openingRows = CrashBasis<TSolver, TLanes>.Start(work);
        return Phases<TSolver, TLanes>.Both(work, ref search, openingRows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome RestoreFeasibility(Workspace<SizedSolver<TLanes, TPricing>> work, ref Search search) =>
        Loops<SizedSolver<TLanes, TPricing>, TLanes>.RestoreFeasibility(work, ref search);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome PhaseTwo(Workspace<SizedSolver<TLanes, TPricing>> work, ref Search search) => Loops<SizedSolver<TLanes, TPricing>, TLanes>.PhaseTwo(work, ref search);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Eliminate(ref double tableau, ref double factors, ulong rows, ref double pivotRow, nint column, double inverse, ref double weights, nint width) =>
        RowOperation<TLanes, TPricing>.Eliminate(ref tableau, ref factors, rows, ref pivotRow, column, inverse, ref weights, width);
}
