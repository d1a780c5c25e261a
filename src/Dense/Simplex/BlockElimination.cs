using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Brings the columns of a basis into a dense tableau four at a time. Their pivots are made on a panel of just those columns, and
/// the other entries follow in one pass, which reads and writes each a quarter as often.
/// </summary>
internal readonly ref struct BlockElimination<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    private const int Block = 4;

    private readonly Workspace<AnyShape> work;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BlockElimination(Workspace<AnyShape> work) => this.work = work;

    /// <summary>Starts from the slack basis, with a 1 in the scratch sums for each variable that is to be nonbasic. Only the entries and the variables are left valid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public void Run()
    {
        Span<int> columns = stackalloc int[Block], rows = stackalloc int[Block];
        for (int next = 0; next < work.Columns;)
        {
            int count = 0;
            for (; next < work.Columns && count < Block; next++)
            {
                columns[count] = next;
                count += work.Scratch.Sums.At(next) == 0 ? 1 : 0;
            }

            if (count > 0)
                Enter(columns[..count], rows);
        }

        Panel(0).Take(Block * work.Length).Clear();
    }

    /// <summary>Its columns lie in the tableau's vectors from the lower bounds to the reduced costs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref double Panel(int column) => ref work.Tableau.Lower.At(column * work.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Enter(scoped ReadOnlySpan<int> columns, scoped Span<int> rows)
    {
        ref double entries = ref work.Tableau.Entries;
        (nint width, nint height) = (work.Width, work.Rows);
        for (int index = 0; index < Block; index++)
        {
            ref double panel = ref Panel(index), column = ref entries.At(columns[Math.Min(index, columns.Length - 1)]);
            for (nint row = 0; row < height; row += TLanes.Count)
                TLanes.Store(TLanes.Gather(ref column.At(row * width), width), ref panel, row);
        }

        for (int index = 0; index < Block; index++)
            rows[index] = index < columns.Length ? PivotPanel(index, columns[index]) : -1;
        for (nint column = 0; column < work.Columns; column += 2 * TLanes.Count)
            Follow(ref entries.At(column), rows, second: column + TLanes.Count < work.Columns ? TLanes.Count : 0);

        for (int index = 0; index < columns.Length; index++)
        {
            ref double panel = ref Panel(index), column = ref entries.At(columns[index]);
            for (nint row = 0; row < height; row++, column = ref column.At(width))
                column = panel.At(row);
        }
    }

    /// <summary>Gives the pivot's row, or -1 if the column has become dependent, and is left out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int PivotPanel(int index, int column)
    {
        ref double own = ref Panel(index), rowLeaves = ref work.Scratch.RowSums;
        TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags;
        nint height = work.Rows;
        for (nint row = 0; row < height; row += TLanes.Count, tags = Ranking<TLanes>.NextTags(tags))
            best = TLanes.Max(best, Refactoring.RankPivots(TLanes.Load(ref own, row), TLanes.Load(ref rowLeaves, row), Tolerances.Pivot, tags));
        if (Ranking<TLanes>.Winner(best) is not (>= 0 and var pivot))
            return -1;

        ref double first = ref Panel((index + 1) % Block), second = ref Panel((index + 2) % Block), third = ref Panel((index + 3) % Block);
        TLanes inverse = TLanes.Of(1 / own.At(pivot)), ofFirst = TLanes.Of(-first.At(pivot)), ofSecond = TLanes.Of(-second.At(pivot)), ofThird = TLanes.Of(-third.At(pivot));
        for (nint row = 0; row < height; row += TLanes.Count)
        {
            // A mask stands in for a write to the pivot's own cell, which would stall the next read of its vector.
            TLanes isPivot = TLanes.Unless(TLanes.Below(pivot - row), TLanes.Below(pivot - row + 1));
            TLanes factors = TLanes.Select(isPivot, inverse, TLanes.Load(ref own, row) * inverse);
            TLanes.Store(factors, ref own, row);
            TLanes.Store(TLanes.MultiplyAdd(ofFirst, factors, TLanes.Unless(isPivot, TLanes.Load(ref first, row))), ref first, row);
            TLanes.Store(TLanes.MultiplyAdd(ofSecond, factors, TLanes.Unless(isPivot, TLanes.Load(ref second, row))), ref second, row);
            TLanes.Store(TLanes.MultiplyAdd(ofThird, factors, TLanes.Unless(isPivot, TLanes.Load(ref third, row))), ref third, row);
            TLanes.Store(TLanes.Unless(isPivot, TLanes.Load(ref rowLeaves, row)), ref rowLeaves, row);
        }

        (work.Tableau.Variables.At(column), work.Tableau.BasicVariables.At(pivot)) = (work.Tableau.BasicVariables.At(pivot), column);
        return (int)pivot;
    }

    /// <summary>Takes the pivots' rows as they were, each times its column of the panel, from two vectors of every row. The second may be the first again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private void Follow(ref double entries, scoped ReadOnlySpan<int> rows, nint second)
    {
        (nint width, nint length) = (work.Width, work.Length);
        PivotRow row0 = new(ref entries, rows[0], width, second), row1 = new(ref entries, rows[1], width, second);
        PivotRow row2 = new(ref entries, rows[2], width, second), row3 = new(ref entries, rows[3], width, second);
        ref double early = ref Panel(0), late = ref Panel(2);
        for (nint left = work.Rows; left > 0; left--, entries = ref entries.At(width), early = ref early.At(1), late = ref late.At(1))
        {
            TLanes low = TLanes.Load(ref entries, 0), high = TLanes.Load(ref entries, second);
            row0.AddTo(ref low, ref high, early);
            row1.AddTo(ref low, ref high, early.At(length));
            row2.AddTo(ref low, ref high, late);
            row3.AddTo(ref low, ref high, late.At(length));
            TLanes.Store(low, ref entries, 0);
            TLanes.Store(high, ref entries, second);
        }
    }

    /// <summary>Two vectors of a pivot's row, negated, which are cleared in the tableau. With no pivot they are zero.</summary>
    private readonly struct PivotRow
    {
        private readonly TLanes low, high;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public PivotRow(ref double entries, nint row, nint width, nint second)
        {
            if (row < 0)
                return;
            low = TLanes.Zero - TLanes.Load(ref entries, row * width);
            high = TLanes.Zero - TLanes.Load(ref entries, (row * width) + second);
            TLanes.Store(TLanes.Zero, ref entries, row * width);
            TLanes.Store(TLanes.Zero, ref entries, (row * width) + second);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddTo(ref TLanes lowSum, ref TLanes highSum, double factor)
        {
            TLanes factors = TLanes.Of(factor);
            lowSum = TLanes.MultiplyAdd(factors, low, lowSum);
            highSum = TLanes.MultiplyAdd(factors, high, highSum);
        }
    }
}
