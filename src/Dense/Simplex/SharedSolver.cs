using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Stands in for a generated solver in a Debug build, where each use of its sizes would be a call. It follows the same plan, and so
/// makes the same pivots, with the sizes in the cells and the library's own row operation.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct SharedSolver<TSolver, TLanes, TPricing> : IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
    where TPricing : struct, IPricing
{
    static bool IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.IsMaximum => TSolver.IsMaximum;

    static bool IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.MatrixIsData => TSolver.MatrixIsData;

    static bool IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.CostsAreData => TSolver.CostsAreData;

    static bool IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.BoundsAreData => TSolver.BoundsAreData;

    static bool IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.ColumnBoundsAreData => TSolver.ColumnBoundsAreData;

    static bool IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.MayListTerms => TSolver.MayListTerms;

    static bool IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.ParksColumns => true;

    static bool IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.HasPresolve => TSolver.HasPresolve;

    static bool IRowOperation.KeepsWeights => TPricing.KeepsWeights;

    static ExactSolver? IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.Exact => TSolver.Exact;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static nint IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.KernelPlace(ref double cells) => TSolver.KernelPlace(ref cells);

    static bool IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.TryPresolved<TOther>(ref DenseState state, Workspace<TOther> work, ref Search search, bool isWarm, double fingerprint) =>
        TSolver.TryPresolved(ref state, work, ref search, isWarm, fingerprint);

    static Outcome IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.Solve<TOther>(Workspace<TOther> work, ref Search search) => TSolver.Solve(work, ref search);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    static Outcome IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.RestoreFeasibility(Workspace<SharedSolver<TSolver, TLanes, TPricing>> work, ref Search search) =>
        Loops<SharedSolver<TSolver, TLanes, TPricing>, TLanes>.RestoreFeasibility(work, ref search);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    static Outcome IDenseSolver<SharedSolver<TSolver, TLanes, TPricing>>.PhaseTwo(Workspace<SharedSolver<TSolver, TLanes, TPricing>> work, ref Search search) =>
        Loops<SharedSolver<TSolver, TLanes, TPricing>, TLanes>.PhaseTwo(work, ref search);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    static void IRowOperation.Eliminate(ref double tableau, ref double factors, ulong rows, ref double pivotRow, nint column, double inverse, ref double weights, nint width) =>
        RowOperation<TLanes, TPricing>.Eliminate(ref tableau, ref factors, rows, ref pivotRow, column, inverse, ref weights, width);
}
