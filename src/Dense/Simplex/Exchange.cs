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
        ref double reduced = ref tableau.ReducedCosts, weights = ref tableau.EdgeWeights;
        for (nint index = 0; index < work.Columns; index += TLanes.Count)
        {
            TLanes entries = TLanes.Load(ref pivotRow, index) * scale;
            TLanes.Store(entries, ref pivotRow, index);
            TLanes.Store(TLanes.MultiplyAdd(costs, entries, TLanes.Load(ref reduced, index)), ref reduced, index);
            if (TSolver.KeepsWeights)
                TLanes.Store(TLanes.MultiplyAdd(entries, entries, TLanes.Of(1)), ref weights, index);
        }

        reduced.At(column) = cost * inverse;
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

        ref double values = ref tableau.BasicValues, entries = ref tableau.Entries.At(column);
        for (nint row = 0, width = work.Width; row < work.Rows; row += TLanes.Count)
            TLanes.Store(TLanes.MultiplyAdd(TLanes.Gather(ref entries.At(row * width), width), step, TLanes.Load(ref values, row)), ref values, row);
    }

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
        // The vectors lie a length apart, so each cell is a short step from the one before.
        nint length = work.Length;
        ref long basic = ref work.Tableau.BasicVariables.At(row), nonbasic = ref work.Tableau.Variables.At(column);
        (long variable, double lower, double upper) = (basic, Cell(ref basic, Slot.PositionLower, length), Cell(ref basic, Slot.PositionUpper, length));
        basic = nonbasic;
        Cell(ref basic, Slot.PositionLower, length) = Cell(ref nonbasic, Slot.PositionLower, length);
        Cell(ref basic, Slot.PositionUpper, length) = Cell(ref nonbasic, Slot.PositionUpper, length);
        Cell(ref basic, Slot.PositionValues, length) = Cell(ref nonbasic, Slot.PositionValues, length) + step;

        nonbasic = variable;
        Cell(ref nonbasic, Slot.PositionLower, length) = lower;
        Cell(ref nonbasic, Slot.PositionUpper, length) = upper;
        Cell(ref nonbasic, Slot.PositionValues, length) = target;
        Cell(ref nonbasic, Slot.CanRise, length) = Branchless.IfLess(target, upper, 1, 0);
        Cell(ref nonbasic, Slot.CanFall, length) = Branchless.IfLess(lower, target, -1, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref double Cell(ref long variable, Slot slot, nint length) => ref Unsafe.Add(ref Unsafe.As<long, double>(ref variable), (slot - Slot.Variables) * length);
}
