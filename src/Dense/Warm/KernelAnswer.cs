using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Writes the answer that the kernel gives for new data, and checks it against the problem as loaded. No search has vouched for
/// it, so only rounding is forgiven. A half whose data is constant stands as it was checked.
/// </summary>
internal static class KernelAnswer<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    public static bool ValuesMayChange
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TSolver.BoundsAreData || TSolver.MatrixIsData;
    }

    private static bool PricesMayChange
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TSolver.CostsAreData || TSolver.MatrixIsData;
    }

    /// <summary>Both halves are written before either is summed, so that the sums need not wait for them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Holds(Workspace<TSolver> work)
    {
        double largestLimit = ValuesMayChange ? WriteValues(work) : 0;
        if (!(largestLimit <= Tolerances.WidestDatum))
            return false;

        double largestCost = PricesMayChange ? WritePrices(work) : 0;
        return largestCost <= Tolerances.WidestDatum && (!ValuesMayChange || RowsHold(work, largestLimit)) && (!PricesMayChange || ColumnsHold(work, largestCost));
    }

    /// <summary>Gives the largest limit in force, or NaN if a basic column is outside its bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double WriteValues(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        nint rank = (nint)kernel.Rank;
        TLanes largest = TLanes.Of(kernel.LargestBound), hasSums = TLanes.Less(TLanes.Zero, largest);
        for (nint row = 0; row < KernelShape<TSolver>.Columns(ref work.Cells); row += TLanes.Count)
        {
            TLanes limit = TLanes.Gather(ref work.Cells, ref kernel.LimitPlaces.At(row)) & TLanes.Load(ref kernel.InUse, row);
            TLanes.Store(limit - (TLanes.Load(ref kernel.RestingSums, row) & hasSums), ref kernel.Operand, row);
            largest = TLanes.Max(largest, TLanes.Abs(limit));
        }

        double largestLimit = TLanes.Largest(largest);
        Products<KernelShape<TSolver>, TLanes>.MultiplyInline(new(ref work.Cells), ref kernel.Inverse, ref kernel.Operand, ref kernel.Result);
        TLanes holds = TLanes.OfBits(-1), noise = NoiseBeside(largestLimit);
        for (nint column = 0; column < rank; column += TLanes.Count)
        {
            TLanes mapped = TLanes.Load(ref kernel.Result, column) & TLanes.Load(ref kernel.InUse, column);
            TLanes value = Optimum<TSolver, TLanes>.Tidied(mapped, TLanes.Load(ref kernel.Lower, column), TLanes.Load(ref kernel.Upper, column), noise);
            TLanes.Store(value, ref kernel.Result, column);
            holds &= TLanes.AtMost(TLanes.Abs(value - mapped), noise);
        }

        Scatter(ref kernel.Result, ref kernel.BasicColumns, rank, ref work.Solution.Values);
        return Masks.All(holds) ? largestLimit : double.NaN;
    }

    /// <summary>Gives the largest cost of a basic column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static double WritePrices(Workspace<TSolver> work)
    {
        var kernel = new Kernel<TSolver>(work);
        nint rank = (nint)kernel.Rank;
        TLanes largest = TLanes.Zero;
        for (nint column = 0; column < KernelShape<TSolver>.Columns(ref work.Cells); column += TLanes.Count)
        {
            TLanes cost = TLanes.Gather(ref work.Problem.Costs, ref kernel.BasicColumns.At(column)) & TLanes.Load(ref kernel.InUse, column);
            TLanes.Store(cost, ref kernel.Operand, column);
            TLanes.Store(TLanes.Zero, ref kernel.Result, column);
            largest = TLanes.Max(largest, TLanes.Abs(cost));
        }

        double largestCost = TLanes.Largest(largest);
        Products<KernelShape<TSolver>, TLanes>.AddRowsInline(new(ref work.Cells), ref kernel.Inverse, ref kernel.Operand, ref kernel.Result);
        TLanes noise = NoiseBeside(largestCost);
        for (nint row = 0; row < rank; row += TLanes.Count)
        {
            TLanes price = TLanes.Load(ref kernel.Result, row);
            TLanes.Store(TLanes.Unless(TLanes.AtMost(TLanes.Abs(price), noise), price), ref kernel.Result, row);
        }

        Scatter(ref kernel.Result, ref kernel.BindingRows, rank, ref work.Solution.Duals);
        return largestCost;
    }

    /// <summary>Writes the activities. A binding row is held to the limit that it rests on, and one that rests on both needs them to be equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool RowsHold(Workspace<TSolver> work, double largestLimit)
    {
        OptimumCheck<TSolver, TLanes>.SumRows(work, ref work.Solution.Values);
        var kernel = new Kernel<TSolver>(work);
        TLanes holds = TLanes.OfBits(-1), limits = TLanes.Of(largestLimit);
        ref double lowers = ref work.Problem.Lower, uppers = ref work.Problem.Upper, atLower = ref kernel.AtLower, atUpper = ref kernel.AtUpper;
        ref double sums = ref work.Scratch.Sums, sizes = ref work.Scratch.Sizes, values = ref work.Solution.Values;
        for (nint row = work.Width; row < work.Width + work.Rows; row += TLanes.Count)
        {
            TLanes lower = TLanes.Load(ref lowers, row), upper = TLanes.Load(ref uppers, row);
            TLanes least = TLanes.Select(TLanes.Load(ref atUpper, row), upper, lower), most = TLanes.Select(TLanes.Load(ref atLower, row), lower, upper);
            TLanes sum = TLanes.Load(ref sums, row), size = TLanes.Load(ref sizes, row);
            TLanes activity = Optimum<TSolver, TLanes>.Tidied(sum, least, most, AnswerCheck.RoundingOf(size));
            TLanes.Store(activity, ref values, row);
            holds &= TLanes.AtMost(lower, upper) & TLanes.AtMost(least, most) & AnswerCheck.IsAllButExact(sum - activity, size, limits + TLanes.Abs(activity));
        }

        return Masks.All(holds);
    }

    /// <summary>Writes the reduced costs, and sees that they and the prices have the signs that their sides call for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static bool ColumnsHold(Workspace<TSolver> work, double largestCost)
    {
        OptimumCheck<TSolver, TLanes>.SumColumns(work);
        var kernel = new Kernel<TSolver>(work);
        TLanes holds = TLanes.OfBits(-1), largest = TLanes.Zero;
        ref double costs = ref work.Problem.Costs, duals = ref work.Solution.Duals, sums = ref work.Scratch.Sums, sizes = ref work.Scratch.Sizes;
        ref double atLower = ref kernel.AtLower, atUpper = ref kernel.AtUpper;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes size = TLanes.Load(ref sizes, column), dual = TLanes.Load(ref costs, column) - TLanes.Load(ref sums, column);
            dual = TLanes.Unless(TLanes.AtMost(TLanes.Abs(dual), AnswerCheck.RoundingOf(size)), dual);
            TLanes.Store(dual, ref duals, column);
            holds &= SuitsItsSide(ref atLower, ref atUpper, column, dual);
            largest = TLanes.Max(largest, size);
        }

        for (nint row = work.Width; row < work.Width + work.Rows; row += TLanes.Count)
            holds &= SuitsItsSide(ref atLower, ref atUpper, row, TLanes.Load(ref duals, row));
        return Masks.All(holds & AnswerCheck.CancelsLittle(largest, TLanes.Of(largestCost)));
    }

    /// <summary>Whatever is too small for its products to be trusted counts as noise too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes NoiseBeside(double largest) => TLanes.Max(AnswerCheck.RoundingOf(TLanes.Of(largest)), TLanes.Of(1 / Tolerances.WidestDatum));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes SuitsItsSide(ref double atLower, ref double atUpper, nint variable, TLanes dual) =>
        (TLanes.AtMost(dual, TLanes.Zero) | TLanes.Load(ref atLower, variable)) & (TLanes.AtMost(TLanes.Zero, dual) | TLanes.Load(ref atUpper, variable));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Scatter(ref double numbers, ref long variables, nint count, ref double destination)
    {
        for (nint index = 0; index < count; index++)
            destination.At((nint)variables.At(index)) = numbers.At(index);
    }
}
