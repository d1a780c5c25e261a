using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The usual phases on a compiled shape, for a presolved form or the nodes of a search among integers. No <see cref="Driver{TSolver, TLanes}"/> runs it.</summary>
internal readonly struct ShapedSolver<TShape, TLanes, TRows> : IDenseSolver<ShapedSolver<TShape, TLanes, TRows>>
    where TShape : struct, IShape
    where TLanes : unmanaged, ILanes<TLanes>
    where TRows : struct, IRowOperation
{
    public static bool IsMaximum => false;

    public static bool MatrixIsData => false;

    public static bool CostsAreData => true;

    public static bool BoundsAreData => true;

    public static bool KeepsWeights => TRows.KeepsWeights;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Rows(ref double cells) => TShape.Rows(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Columns(ref double cells) => TShape.Columns(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Width(ref double cells) => TShape.Width(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Height(ref double cells) => TShape.Height(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Length(ref double cells) => TShape.Length(ref cells);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome Solve<TSolver>(Workspace<TSolver> work, ref Search search)
        where TSolver : struct, IDenseSolver<TSolver>
    {
        Start<TSolver, TLanes>.FromSlackBasis(work);
        return Phases<TSolver, TLanes>.Both(work, ref search);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome RestoreFeasibility(Workspace<ShapedSolver<TShape, TLanes, TRows>> work, ref Search search) =>
        Loops<ShapedSolver<TShape, TLanes, TRows>, TLanes>.RestoreFeasibility(work, ref search);

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome PhaseTwo(Workspace<ShapedSolver<TShape, TLanes, TRows>> work, ref Search search) =>
        Loops<ShapedSolver<TShape, TLanes, TRows>, TLanes>.PhaseTwo(work, ref search);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Eliminate(ref double tableau, ref double factors, ulong rows, ref double pivotRow, nint column, double inverse, ref double weights, nint width) =>
        TRows.Eliminate(ref tableau, ref factors, rows, ref pivotRow, column, inverse, ref weights, width);
}
