using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The two moves of the bounded simplex method: a pivot, and a variable crossing to its other bound.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Exchange<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const int RowsInMask = 64;

    /// <summary>Swaps a basic variable, which leaves at <paramref name="target"/>, for a nonbasic one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Pivot(ref double cells, nint row, nint column, double target)
    {
        ref double pivotRow = ref Cells<TSolver>.TableauRow(ref cells, row);
        ref double reduced = ref Cells<TSolver>.Wide(ref cells, Part.Reduced);
        double inverse = 1 / Unsafe.Add(ref pivotRow, column);
        double step = (target - Cells<TSolver>.Tall(ref cells, Part.Value, row)) * inverse;
        double cost = Unsafe.Add(ref reduced, column);
        double weight = TSolver.KeepsWeights ? Cells<TSolver>.Wide(ref cells, Part.Weight, column) : 0;

        ulong firstRows = MoveAlong(ref cells, column, step, 0);
        ulong secondRows = TSolver.Rows > RowsInMask ? MoveAlong(ref cells, column, step, RowsInMask) : 0;
        ulong thirdRows = TSolver.Rows > 2 * RowsInMask ? MoveAlong(ref cells, column, step, 2 * RowsInMask) : 0;

        TLanes scale = TLanes.Of(-inverse);
        TLanes costs = TLanes.Of(cost);
        for (nint index = 0; index < TSolver.Columns; index += TLanes.Count)
        {
            TLanes entries = TLanes.Load(ref pivotRow, index) * scale;
            TLanes.Store(entries, ref pivotRow, index);
            TLanes.Store(TLanes.MultiplyAdd(costs, entries, TLanes.Load(ref reduced, index)), ref reduced, index);
            if (TSolver.KeepsWeights)
                TLanes.Store(TLanes.MultiplyAdd(entries, entries, TLanes.Of(1)), ref Cells<TSolver>.Wide(ref cells, Part.Weight), index);
        }

        Unsafe.Add(ref reduced, column) = cost * inverse;
        Swap(ref cells, row, column, target, step);

        Eliminate(ref cells, firstRows, 0, row, column, inverse);
        if (TSolver.Rows > RowsInMask)
            Eliminate(ref cells, secondRows, RowsInMask, row, column, inverse);
        if (TSolver.Rows > 2 * RowsInMask)
            Eliminate(ref cells, thirdRows, 2 * RowsInMask, row, column, inverse);
        Unsafe.Add(ref pivotRow, column) = inverse;
        if (TSolver.KeepsWeights)
            Cells<TSolver>.Wide(ref cells, Part.Weight, column) = weight * inverse * inverse;
    }

    /// <summary>Moves a nonbasic variable from one of its bounds to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Flip(ref double cells, nint column)
    {
        double rise = Cells<TSolver>.Wide(ref cells, Part.Rise, column);
        double fall = Cells<TSolver>.Wide(ref cells, Part.Fall, column);
        double target = (rise * Cells<TSolver>.Wide(ref cells, Part.High, column)) - (fall * Cells<TSolver>.Wide(ref cells, Part.Low, column));
        TLanes step = TLanes.Of(target - Cells<TSolver>.Wide(ref cells, Part.Value, column));
        Cells<TSolver>.Wide(ref cells, Part.Value, column) = target;
        Cells<TSolver>.Wide(ref cells, Part.Rise, column) = -fall;
        Cells<TSolver>.Wide(ref cells, Part.Fall, column) = -rise;

        ref double values = ref Cells<TSolver>.Tall(ref cells, Part.Value);
        for (nint row = 0; row < TSolver.Rows; row += TLanes.Count)
            TLanes.Store(TLanes.MultiplyAdd(ColumnAt(ref cells, row, column), step, TLanes.Load(ref values, row)), ref values, row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TLanes ColumnAt(ref double cells, nint row, nint column) =>
        TLanes.Gather(ref Unsafe.Add(ref Cells<TSolver>.TableauRow(ref cells, row), column), TSolver.Width);

    /// <summary>Moves a band of basic variables along the entering column, keeps that column, and gives the rows that it touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MoveAlong(ref double cells, nint column, double step, int firstRow)
    {
        ref double values = ref Cells<TSolver>.Tall(ref cells, Part.Value);
        TLanes steps = TLanes.Of(step);
        ulong zeros = 0;
        int count = Math.Min(TSolver.Rows - firstRow, RowsInMask);
        for (nint row = firstRow; row < firstRow + count; row += TLanes.Count)
        {
            TLanes factors = ColumnAt(ref cells, row, column);
            TLanes.Store(factors, ref Cells<TSolver>.Tall(ref cells, Part.Reduced), row);
            TLanes.Store(TLanes.MultiplyAdd(factors, steps, TLanes.Load(ref values, row)), ref values, row);
            if (!TSolver.KeepsWeights)
                zeros |= (ulong)TLanes.Bits(TLanes.Equal(factors, TLanes.Zero)) << (int)row;
        }

        return ~zeros & (ulong.MaxValue >> (RowsInMask - count));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Eliminate(ref double cells, ulong rows, int firstRow, nint row, nint column, double inverse)
    {
        if (TSolver.Rows <= RowsInMask || (nuint)(row - firstRow) < RowsInMask)
            rows &= ~(1ul << (int)row);
        TSolver.Eliminate(
            ref Cells<TSolver>.TableauRow(ref cells, firstRow), ref Cells<TSolver>.Tall(ref cells, Part.Reduced, firstRow), rows,
            ref Cells<TSolver>.TableauRow(ref cells, row), column, inverse, ref Cells<TSolver>.Wide(ref cells, Part.Weight));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Swap(ref double cells, nint row, nint column, double target, double step)
    {
        ref double entering = ref Unsafe.Add(ref cells, column);
        ref double leaving = ref Unsafe.Add(ref cells, row);
        double low = Cells<TSolver>.Tall(ref leaving, Part.Low);
        double high = Cells<TSolver>.Tall(ref leaving, Part.High);
        double variable = Cells<TSolver>.Tall(ref leaving, Part.Variable);
        Cells<TSolver>.Tall(ref leaving, Part.Low) = Cells<TSolver>.Wide(ref entering, Part.Low);
        Cells<TSolver>.Tall(ref leaving, Part.High) = Cells<TSolver>.Wide(ref entering, Part.High);
        Cells<TSolver>.Tall(ref leaving, Part.Variable) = Cells<TSolver>.Wide(ref entering, Part.Variable);
        Cells<TSolver>.Tall(ref leaving, Part.Value) = Cells<TSolver>.Wide(ref entering, Part.Value) + step;
        Cells<TSolver>.Wide(ref entering, Part.Low) = low;
        Cells<TSolver>.Wide(ref entering, Part.High) = high;
        Cells<TSolver>.Wide(ref entering, Part.Variable) = variable;
        Cells<TSolver>.Wide(ref entering, Part.Value) = target;
        Cells<TSolver>.Wide(ref entering, Part.Rise) = Branchless.IfLess(target, high, 1, 0);
        Cells<TSolver>.Wide(ref entering, Part.Fall) = Branchless.IfLess(low, target, -1, 0);
    }
}
