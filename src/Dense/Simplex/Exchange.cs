using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>The two moves of the bounded simplex method: a pivot, and a variable crossing to its other bound.</summary>
internal static class Exchange<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    public const int RowsInMask = 64;

    /// <summary>Swaps a basic variable, which leaves at <paramref name="target"/>, for a nonbasic one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Pivot(Workspace<TSolver> work, nint row, nint column, double target)
    {
        Tableau<TSolver> tableau = work.Tableau;
        ref double pivotRow = ref tableau.Row(row);
        double inverse = 1 / pivotRow.At(column);
        double step = (target - tableau.BasicValues.At(row)) * inverse;
        double cost = tableau.ReducedCosts.At(column);
        double weight = TSolver.KeepsWeights ? tableau.EdgeWeights.At(column) : 0;
        ulong firstRows = MoveAlong(work, column, step, 0);

        TLanes scale = TLanes.Of(-inverse);
        TLanes costs = TLanes.Of(cost);
        for (nint index = 0; index < work.Columns; index += TLanes.Count)
        {
            TLanes entries = TLanes.Load(ref pivotRow, index) * scale;
            TLanes.Store(entries, ref pivotRow, index);
            TLanes.Store(TLanes.MultiplyAdd(costs, entries, TLanes.Load(ref tableau.ReducedCosts, index)), ref tableau.ReducedCosts, index);
            if (TSolver.KeepsWeights)
                TLanes.Store(TLanes.MultiplyAdd(entries, entries, TLanes.Of(1)), ref tableau.EdgeWeights, index);
        }

        tableau.ReducedCosts.At(column) = cost * inverse;
        if (work.Rows <= RowsInMask)
            Swap(work, row, column, target, step);
        Eliminate(work, firstRows, 0, row, column, inverse);
        if (work.Rows > RowsInMask)
        {
            for (nint band = RowsInMask; band < work.Rows; band += RowsInMask)
                Eliminate(work, MoveAlong(work, column, step, band), band, row, column, inverse);
            Swap(work, row, column, target, step);
        }

        pivotRow.At(column) = inverse;
        if (TSolver.KeepsWeights)
            tableau.EdgeWeights.At(column) = weight * inverse * inverse;
    }

    /// <summary>Moves a nonbasic variable from one of its bounds to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Flip(Workspace<TSolver> work, nint column)
    {
        Tableau<TSolver> tableau = work.Tableau;
        (double rise, double fall) = (tableau.CanRise.At(column), tableau.CanFall.At(column));
        double target = (rise * tableau.Upper.At(column)) - (fall * tableau.Lower.At(column));
        tableau.CanRise.At(column) = -fall;
        tableau.CanFall.At(column) = -rise;
        Move(work, column, target);
    }

    /// <summary>Gives a nonbasic variable another value, which the basic ones follow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Move(Workspace<TSolver> work, nint column, double target)
    {
        Tableau<TSolver> tableau = work.Tableau;
        TLanes step = TLanes.Of(target - tableau.Values.At(column));
        tableau.Values.At(column) = target;

        ref double values = ref tableau.BasicValues;
        for (nint row = 0; row < work.Rows; row += TLanes.Count)
            TLanes.Store(TLanes.MultiplyAdd(ColumnAt(work, row, column), step, TLanes.Load(ref values, row)), ref values, row);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes ColumnAt(Workspace<TSolver> work, nint row, nint column) => TLanes.Gather(ref work.Tableau.Row(row).At(column), work.Width);

    /// <summary>Moves a band of basic variables along the entering column, keeps that column, and gives the rows that it touches.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong MoveAlong(Workspace<TSolver> work, nint column, double step, nint firstRow)
    {
        ref double values = ref work.Tableau.BasicValues, entries = ref work.Tableau.Entries.At(column), kept = ref work.Scratch.Column;
        nint width = work.Width;
        TLanes steps = TLanes.Of(step);
        ulong zeros = 0;
        nint count = work.Rows - firstRow < RowsInMask ? work.Rows - firstRow : RowsInMask;
        for (nint row = firstRow; row < firstRow + count; row += TLanes.Count)
        {
            TLanes factors = TLanes.Gather(ref entries.At(row * width), width);
            TLanes.Store(factors, ref kept, row);
            TLanes.Store(TLanes.MultiplyAdd(factors, steps, TLanes.Load(ref values, row)), ref values, row);
            if (!TSolver.KeepsWeights)
                zeros |= (ulong)TLanes.Bits(TLanes.Equal(factors, TLanes.Zero)) << (int)row;
        }

        return count == 0 ? 0 : ~zeros & (ulong.MaxValue >> (int)(RowsInMask - count));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Eliminate(Workspace<TSolver> work, ulong rows, nint firstRow, nint row, nint column, double inverse)
    {
        Tableau<TSolver> tableau = work.Tableau;
        tableau.ChangedRows.At((nint)((nuint)firstRow / RowsInMask)) |= rows;
        if (work.Rows <= RowsInMask || (nuint)(row - firstRow) < RowsInMask)
            rows &= ~(1ul << (int)row);
        TSolver.Eliminate(ref tableau.Row(firstRow), ref work.Scratch.Column.At(firstRow), rows, ref tableau.Row(row), column, inverse, ref tableau.EdgeWeights, work.Width);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Swap(Workspace<TSolver> work, nint row, nint column, double target, double step)
    {
        Tableau<TSolver> tableau = work.Tableau;
        (double lower, double upper, long variable) = (tableau.BasicLower.At(row), tableau.BasicUpper.At(row), tableau.BasicVariables.At(row));
        tableau.BasicLower.At(row) = tableau.Lower.At(column);
        tableau.BasicUpper.At(row) = tableau.Upper.At(column);
        tableau.BasicVariables.At(row) = tableau.Variables.At(column);
        tableau.BasicValues.At(row) = tableau.Values.At(column) + step;

        tableau.Lower.At(column) = lower;
        tableau.Upper.At(column) = upper;
        tableau.Variables.At(column) = variable;
        tableau.Values.At(column) = target;
        tableau.CanRise.At(column) = Branchless.IfLess(target, upper, 1, 0);
        tableau.CanFall.At(column) = Branchless.IfLess(lower, target, -1, 0);
    }
}
