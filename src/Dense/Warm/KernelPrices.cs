using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Writes the prices that the kernel gives for new costs, and checks them against the problem as loaded. Only rounding is forgiven.</summary>
internal static class KernelPrices<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    public static bool MayChange
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TSolver.CostsAreData || TSolver.MatrixIsData;
    }

    /// <summary>Gives the largest cost of a basic column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static double Write(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        nint rank = (nint)kernel.Rank;
        TLanes largest = TLanes.Zero;
        ref double costs = ref work.Problem.Costs, prices = ref kernel.Prices;
        ref long basic = ref kernel.BasicColumns;
        for (nint row = 0; row < rank; row += 2 * TLanes.Count)
        {
            bool takesTwo = row + TLanes.Count < rank;
            TLanes first = TLanes.Zero, second = TLanes.Zero;
            ref double entries = ref kernel.Inverse.At(row);
            for (nint column = 0; column < rank; column++, entries = ref entries.At(kernel.Width))
            {
                TLanes cost = TLanes.Of(costs.At((nint)basic.At(column)));
                largest = TLanes.Max(largest, TLanes.Abs(cost));
                first += cost * TLanes.Load(ref entries, 0);
                if (takesTwo)
                    second += cost * TLanes.Load(ref entries, TLanes.Count);
            }

            TLanes noise = AnswerCheck.NoiseBeside(largest);
            TLanes.Store(TLanes.Unless(TLanes.AtMost(TLanes.Abs(first), noise), first), ref prices, row);
            if (takesTwo)
                TLanes.Store(TLanes.Unless(TLanes.AtMost(TLanes.Abs(second), noise), second), ref prices, row + TLanes.Count);
        }

        Cells.Scatter(ref prices, ref kernel.BindingRows, rank, ref work.Solution.Duals);
        return TLanes.First(largest);
    }

    /// <summary>Writes the reduced costs, and sees that they and the prices have the signs that their sides call for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool Hold(Workspace<TSolver> work, double largestCost)
    {
        if (TSolver.UnrollsSums)
            OptimumCheck<TSolver, TLanes>.SumColumns(work);
        else
            SumBindingRows(work);

        var kernel = new Kernel<TSolver>(work);
        TLanes holds = TLanes.OfBits(-1), largest = TLanes.Zero;
        ref double costs = ref work.Problem.Costs, duals = ref work.Solution.Duals, sums = ref work.Scratch.Sums, sizes = ref work.Scratch.Sizes;
        ref double atLower = ref kernel.AtLower, atUpper = ref kernel.AtUpper;
        for (nint column = 0, columns = work.Columns; column < columns; column += TLanes.Count)
        {
            TLanes size = TLanes.Load(ref sizes, column), dual = TLanes.Load(ref costs, column) - TLanes.Load(ref sums, column);
            dual = TLanes.Unless(TLanes.AtMost(TLanes.Abs(dual), AnswerCheck.RoundingOf(size)), dual);
            TLanes.Store(dual, ref duals, column);
            holds &= SuitsItsSide(ref atLower, ref atUpper, column, dual);
            largest = TLanes.Max(largest, size);
        }

        for (nint row = work.Width, end = row + work.Rows; row < end; row += TLanes.Count)
            holds &= SuitsItsSide(ref atLower, ref atUpper, row, TLanes.Load(ref duals, row));
        return Masks.All(holds & AnswerCheck.CancelsLittle(largest, TLanes.Of(largestCost)));
    }

    /// <summary>No other row has a price. Three vectors of columns are summed at once, to share the loads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void SumBindingRows(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        nint rank = (nint)kernel.Rank, width = work.Width;
        ref double prices = ref kernel.Prices, sums = ref work.Scratch.Sums, sizes = ref work.Scratch.Sizes;
        ref long binding = ref kernel.BindingRows;
        for (nint column = 0, left = work.Columns; left > 0; column += 3 * TLanes.Count, left -= 3 * TLanes.Count)
        {
            TLanes sum0 = TLanes.Zero, sum1 = TLanes.Zero, sum2 = TLanes.Zero, size0 = TLanes.Zero, size1 = TLanes.Zero, size2 = TLanes.Zero;
            ref double first = ref work.Problem.Matrix.At(column);
            for (nint index = 0; index < rank; index++)
            {
                TLanes price = TLanes.Of(prices.At(index));
                ref double entries = ref first.At(((nint)binding.At(index) - width) * width);
                Accumulate(price * TLanes.Load(ref entries, 0), ref sum0, ref size0);
                if (left <= TLanes.Count)
                    continue;
                Accumulate(price * TLanes.Load(ref entries, TLanes.Count), ref sum1, ref size1);
                if (left > 2 * TLanes.Count)
                    Accumulate(price * TLanes.Load(ref entries, 2 * TLanes.Count), ref sum2, ref size2);
            }

            Store(sum0, size0, ref sums, ref sizes, column);
            if (left > TLanes.Count)
                Store(sum1, size1, ref sums, ref sizes, column + TLanes.Count);
            if (left > 2 * TLanes.Count)
                Store(sum2, size2, ref sums, ref sizes, column + (2 * TLanes.Count));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(TLanes term, ref TLanes sum, ref TLanes size)
    {
        sum += term;
        size += TLanes.Abs(term);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(TLanes sum, TLanes size, ref double sums, ref double sizes, nint column)
    {
        TLanes.Store(sum, ref sums, column);
        TLanes.Store(size, ref sizes, column);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes SuitsItsSide(ref double atLower, ref double atUpper, nint variable, TLanes dual) =>
        (TLanes.AtMost(dual, TLanes.Zero) | TLanes.Load(ref atLower, variable)) & (TLanes.AtMost(TLanes.Zero, dual) | TLanes.Load(ref atUpper, variable));
}
