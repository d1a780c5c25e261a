using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Writes the values that the kernel gives for new limits, and checks them against the problem as loaded. No search has vouched for them, so only rounding is forgiven.</summary>
internal static class KernelValues<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    public static bool MayChange
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TSolver.BoundsAreData || TSolver.MatrixIsData;
    }

    /// <summary>Gives the largest limit in force, or NaN if a basic column is outside its bounds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static double Write(Workspace<TSolver> work, bool hasTransposes)
    {
        var kernel = new Kernel<TSolver>(work);
        nint rank = (nint)kernel.Rank;
        TLanes largest = !TSolver.MatrixIsData && kernel.IsNarrow && hasTransposes ? MapByColumns(work, kernel, rank) : MapByRows(work, kernel);
        TLanes noise = AnswerCheck.NoiseBeside(largest);
        ref double values = ref kernel.Values, lowers = ref kernel.Lower, uppers = ref kernel.Upper, inUse = ref kernel.InUse;
        for (nint column = 0; column < rank; column += TLanes.Count)
        {
            // As a rule nothing needs tidying, and with a branch the sums need not wait to be told so.
            TLanes mapped = TLanes.Load(ref values, column), lower = TLanes.Load(ref lowers, column), upper = TLanes.Load(ref uppers, column);
            TLanes isInside = TLanes.Less(noise, TLanes.Min(TLanes.Abs(mapped), mapped - lower)) & TLanes.Less(noise, upper - mapped);
            if (TLanes.Bits(TLanes.Unless(isInside, TLanes.Load(ref inUse, column))) == 0)
                continue;

            mapped &= TLanes.Load(ref inUse, column);
            TLanes value = Optimum<TSolver, TLanes>.Tidied(mapped, lower, upper, noise);
            if (!Masks.All(TLanes.AtMost(TLanes.Abs(value - mapped), noise)))
                return double.NaN;
            TLanes.Store(value, ref values, column);
        }

        Cells.Scatter(ref values, ref kernel.BasicColumns, rank, ref work.Solution.Values);
        return TLanes.First(largest);
    }

    /// <summary>Writes the activities. A binding row is held to the limit that it rests on, and one that rests on both needs them to be equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool Hold(Workspace<TSolver> work, double largestLimit, bool hasTransposes)
    {
        bool byColumns = TSolver.KeepsColumns && hasTransposes;
        if (!byColumns)
            OptimumCheck<TSolver, TLanes>.SumRows(work, ref work.Solution.Values);

        var kernel = new Kernel<TSolver>(work);
        nint width = work.Width, height = work.Length - width, rank = (nint)kernel.Rank;
        TLanes holds = TLanes.OfBits(-1), limits = TLanes.Of(largestLimit);
        ref double lowers = ref work.Problem.Lower.At(width), uppers = ref work.Problem.Upper.At(width), activities = ref work.Solution.Values.At(width);
        ref double atLower = ref kernel.AtLower.At(width), atUpper = ref kernel.AtUpper.At(width);
        ref double sums = ref byColumns ? ref kernel.ColumnCells : ref work.Scratch.RowSums, sizes = ref byColumns ? ref sums.At(height) : ref work.Scratch.RowSizes;
        ref double values = ref kernel.Values;
        ref long basic = ref kernel.BasicColumns;
        for (nint row = 0, rows = work.Rows; row < rows; row += TLanes.Count)
        {
            TLanes sum = TLanes.Load(ref sums, row), size = TLanes.Load(ref sizes, row);
            ref double columns = ref sizes.At(height + row);
            for (nint index = 0; byColumns && index < rank; index++)
            {
                TLanes term = TLanes.Of(values.At(index)) * TLanes.Load(ref columns, (nint)basic.At(index) * height);
                (sum, size) = (sum + term, size + TLanes.Abs(term));
            }

            TLanes lower = TLanes.Load(ref lowers, row), upper = TLanes.Load(ref uppers, row);
            TLanes least = TLanes.Select(TLanes.Load(ref atUpper, row), upper, lower), most = TLanes.Select(TLanes.Load(ref atLower, row), lower, upper);
            TLanes activity = Optimum<TSolver, TLanes>.Tidied(sum, least, most, AnswerCheck.RoundingOf(size));
            TLanes.Store(activity, ref activities, row);
            holds &= TLanes.AtMost(lower, upper) & TLanes.AtMost(least, most) & AnswerCheck.IsAllButExact(sum - activity, size, limits + TLanes.Abs(activity));
        }

        return Masks.All(holds);
    }

    /// <summary>Adds up the transpose's rows, which takes no gather and no sum across lanes. Gives the largest limit in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes MapByColumns(Workspace<TSolver> work, Kernel<TSolver> kernel, nint rank)
    {
        TLanes largest = TLanes.Of(kernel.LargestBound);
        ref long places = ref kernel.LimitPlaces;
        ref double resting = ref kernel.RestingSums;
        for (nint column = 0; column < rank; column += 2 * TLanes.Count)
        {
            bool takesTwo = kernel.Width > TLanes.Count;
            TLanes first = TLanes.Zero, second = TLanes.Zero;
            ref double entries = ref kernel.Transpose.At(column);
            for (nint row = 0; row < rank; row++, entries = ref entries.At(kernel.Width))
            {
                TLanes limit = TLanes.Of(work.Cells.At((nint)places.At(row))), rest = limit - TLanes.Of(resting.At(row));
                largest = TLanes.Max(largest, TLanes.Abs(limit));
                first += rest * TLanes.Load(ref entries, 0);
                if (takesTwo)
                    second += rest * TLanes.Load(ref entries, TLanes.Count);
            }

            TLanes.Store(first, ref kernel.Values, column);
            if (takesTwo)
                TLanes.Store(second, ref kernel.Values, column + TLanes.Count);
        }

        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes MapByRows(Workspace<TSolver> work, Kernel<TSolver> kernel)
    {
        TLanes largest = TLanes.Of(kernel.LargestBound);
        ref double rests = ref work.Scratch.Keys;
        for (nint row = 0, count = KernelShape<TSolver>.Columns(ref work.Cells); row < count; row += TLanes.Count)
        {
            TLanes limit = TLanes.Gather(ref work.Cells, ref kernel.LimitPlaces.At(row)) & TLanes.Load(ref kernel.InUse, row);
            TLanes.Store(limit - TLanes.Load(ref kernel.RestingSums, row), ref rests, row);
            largest = TLanes.Max(largest, TLanes.Abs(limit));
        }

        Products<KernelShape<TSolver>, TLanes>.MultiplyInline(new(ref work.Cells), ref kernel.Inverse, ref rests, ref kernel.Values);
        return TLanes.Of(TLanes.Largest(largest));
    }
}
