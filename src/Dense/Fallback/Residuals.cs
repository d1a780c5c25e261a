using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Residuals against the matrix, in twice the precision of a double. Each sum starts from a number that is larger than all its
/// terms, so that what an addition drops can be worked out exactly and kept apart.
/// </summary>
internal static class Residuals<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    public const double Headroom = 4;

    /// <summary>Leaves in the scratch each row times the values, less its activity, and the size of those terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfRows(Workspace<AnySolver<TLanes>> work, Span<double> values)
    {
        if (new ListedTerms(work.Any).Exist)
        {
            ListedResiduals.OfRows(work.Any, values);
            return;
        }

        Scratch<AnySolver<TLanes>> scratch = work.Scratch;
        (nint columns, nint width) = (work.Columns, work.Width);
        ref double point = ref values[0], sizes = ref scratch.RowSizes, highs = ref scratch.RowSums, lows = ref scratch.Column;
        Products<AnySolver<TLanes>, TLanes>.RowSums(work, ref work.Problem.Matrix, ref point, ref highs, ref sizes);
        for (nint row = 0; row < work.Rows; row += 4)
        {
            ref double block = ref work.Problem.Row(row);
            TLanes start0 = TLanes.Of(Headroom * sizes.At(row)), start1 = TLanes.Of(Headroom * sizes.At(row + 1));
            TLanes start2 = TLanes.Of(Headroom * sizes.At(row + 2)), start3 = TLanes.Of(Headroom * sizes.At(row + 3));
            TLanes high0 = start0, high1 = start1, high2 = start2, high3 = start3, low0 = TLanes.Zero, low1 = TLanes.Zero, low2 = TLanes.Zero, low3 = TLanes.Zero;
            for (nint column = 0; column < columns; column += TLanes.Count)
            {
                TLanes part = TLanes.Load(ref point, column);
                ref double entries = ref block.At(column);
                Add(TLanes.Load(ref entries, 0), part, ref high0, ref low0);
                Add(TLanes.Load(ref entries, width), part, ref high1, ref low1);
                Add(TLanes.Load(ref entries, 2 * width), part, ref high2, ref low2);
                Add(TLanes.Load(ref entries, 3 * width), part, ref high3, ref low3);
            }

            TLanes.StoreSums(high0 - start0, high1 - start1, high2 - start2, high3 - start3, ref highs.At(row));
            TLanes.StoreSums(low0, low1, low2, low3, ref lows.At(row));
        }

        for (nint row = 0; row < work.Rows; row += TLanes.Count)
        {
            TLanes activity = TLanes.Load(ref point, width + row);
            TLanes.Store(TLanes.Load(ref highs, row) - activity + TLanes.Load(ref lows, row), ref highs, row);
            TLanes.Store(TLanes.Load(ref sizes, row) + TLanes.Abs(activity), ref sizes, row);
        }
    }

    /// <summary>Leaves in the scratch each column's cost, less its dual and its worth at the prices, and the size of those terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfColumns(Workspace<AnySolver<TLanes>> work, Span<double> duals, bool withCosts)
    {
        if (new ListedTerms(work.Any).Exist)
        {
            ListedResiduals.OfColumns(work.Any, duals, withCosts);
            return;
        }

        Scratch<AnySolver<TLanes>> scratch = work.Scratch;
        nint width = work.Width;
        Span<double> prices = duals.Slice((int)width, (int)work.Rows);
        Products<AnySolver<TLanes>, TLanes>.ColumnSums(work, ref work.Problem.Matrix, ref duals[(int)width], ref scratch.Sums, ref scratch.Sizes);
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes cost = withCosts ? TLanes.Load(ref work.Problem.Costs, column) : TLanes.Zero, dual = TLanes.Load(ref duals[0], column);
            TLanes size = TLanes.Load(ref scratch.Sizes, column) + TLanes.Abs(cost) + TLanes.Abs(dual);
            TLanes start = size * TLanes.Of(Headroom), high = start, low = TLanes.Zero;
            Add(cost, TLanes.Of(-1), ref high, ref low);
            Add(dual, TLanes.Of(1), ref high, ref low);
            ref double entries = ref work.Problem.Matrix.At(column);
            for (int row = 0; row < prices.Length; row++, entries = ref entries.At(width))
                Add(TLanes.Load(ref entries, 0), TLanes.Of(prices[row]), ref high, ref low);

            TLanes.Store(start - high - low, ref scratch.Sums, column);
            TLanes.Store(size, ref scratch.Sizes, column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(TLanes left, TLanes right, ref TLanes high, ref TLanes low)
    {
        TLanes sum = TLanes.MultiplyAdd(left, right, high);
        low += ProductPlus(left, right, high - sum);
        high = sum;
    }

    /// <summary>A product plus a number that all but cancels it. With no fused operation, the factors are split into halves whose products are exact.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes ProductPlus(TLanes left, TLanes right, TLanes addend)
    {
        if (Simd.IsFused(TLanes.Count))
            return TLanes.MultiplyAdd(left, right, addend);

        TLanes upperHalf = TLanes.OfBits(-1L << 27), product = left * right;
        TLanes leftHigh = left & upperHalf, leftLow = left - leftHigh, rightHigh = right & upperHalf, rightLow = right - rightHigh;
        return product + addend + ((leftHigh * rightHigh) - product + (leftHigh * rightLow) + (leftLow * rightHigh) + (leftLow * rightLow));
    }
}
