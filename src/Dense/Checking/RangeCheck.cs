using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Checks that the sums of the answer check neither overflowed nor vanished, either of which would let anything pass.</summary>
internal static class RangeCheck<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Keeps a product that vanishes from passing for zero. It is far too small to bring a sum into range.</summary>
    private const double LeastNormal = 2.3e-308;

    /// <summary>No product of numbers within these factors of 1, nor any sum of such products, can leave the range.</summary>
    private const double WidestCoefficient = 1e30, WidestResult = 1e255;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Holds(Workspace<AnyShape> work, SolveStatus status)
    {
        bool isModerate = CoefficientsAreModerate(work);
        bool valuesAreModerate = isModerate && AreWithin(WidestResult, ref work.Solution.Values, work.Length);
        bool dualsAreModerate = isModerate && AreWithin(WidestResult, ref work.Solution.Duals, work.Length);
        if (valuesAreModerate && dualsAreModerate)
            return true;

        return status switch
        {
            SolveStatus.Optimal => (valuesAreModerate || RowsHold(work, ref work.Solution.Values)) && (dualsAreModerate || ColumnsHold(work, withCosts: true)),
            SolveStatus.Infeasible => ColumnsHold(work, withCosts: false),
            SolveStatus.Unbounded => RowsHold(work, ref work.Solution.Values) && RowsHold(work, ref work.Solution.Duals),
            _ => true,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool CoefficientsAreModerate(Workspace<AnyShape> work)
    {
        var listed = new ListedTerms(work);
        if (!AreWithin(WidestCoefficient, ref work.Problem.Costs, work.Width))
            return false;
        if (!listed.Exist)
            return AreWithin(WidestCoefficient, ref work.Problem.Matrix, work.Rows * work.Width);

        (ulong least, ulong most) = (ulong.MaxValue, 0);
        foreach (LoadedTerm term in listed.All)
            (least, most) = (Math.Min(least, Magnitude.RankWithZeroLast(term.Coefficient)), Math.Max(most, Magnitude.Rank(term.Coefficient)));
        return least >= Magnitude.RankWithZeroLast(1 / WidestCoefficient) && most <= Magnitude.Rank(WidestCoefficient);
    }

    /// <summary>Whether each number is zero, or within a factor of 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreWithin(double factor, ref double numbers, nint count)
    {
        TLanes holds = TLanes.OfBits(-1), least = TLanes.Of(1 / factor), most = TLanes.Of(factor);
        for (nint index = 0; index < count; index += TLanes.Count)
        {
            TLanes size = TLanes.Abs(TLanes.Load(ref numbers, index));
            holds &= (TLanes.AtMost(least, size) | TLanes.Equal(size, TLanes.Zero)) & TLanes.AtMost(size, most);
        }

        return Masks.All(holds);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool RowsHold(Workspace<AnyShape> work, ref double values)
    {
        if (new ListedTerms(work).Exist)
            return ListedRowsHold(work, ref values);

        for (nint row = 0; row < work.Rows; row++)
        {
            ref double entries = ref work.Problem.Row(row);
            TLanes size = TLanes.Zero;
            for (nint column = 0; column < work.Columns; column += TLanes.Count)
                size += SizeOf(TLanes.Load(ref entries, column), TLanes.Load(ref values, column));
            if (!AnswerCheck.IsInRange(TLanes.Sum(size) + Math.Abs(values.At(work.Width + row))))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool ListedRowsHold(Workspace<AnyShape> work, ref double values)
    {
        var listed = new ListedTerms(work);
        for (nint row = 0; row < work.Rows; row++)
        {
            double size = Math.Abs(values.At(work.Width + row));
            foreach (LoadedTerm term in listed.Row(row))
                size += AnswerCheck.SizeOf(term.Coefficient, values.At((nint)term.Column));
            if (!AnswerCheck.IsInRange(size))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool ColumnsHold(Workspace<AnyShape> work, bool withCosts)
    {
        Span<double> prices = work.Solution.Prices.Take(work.Rows);
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            ref double entries = ref work.Problem.Matrix.At(column);
            TLanes size = withCosts ? TLanes.Abs(TLanes.Load(ref work.Problem.Costs, column)) : TLanes.Zero;
            for (int row = 0; row < prices.Length; row++)
                size += SizeOf(TLanes.Load(ref entries, row * work.Width), TLanes.Of(prices[row]));

            TLanes isInRange = TLanes.AtMost(TLanes.Of(Tolerances.LeastSize), size) & TLanes.AtMost(size, TLanes.Of(double.MaxValue));
            if (!Masks.All(isInRange | TLanes.Equal(size, TLanes.Zero)))
                return false;
        }

        return true;
    }

    /// <summary>The size of a product, which is zero only if a factor is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes SizeOf(TLanes left, TLanes right) =>
        TLanes.Unless(TLanes.Equal(left, TLanes.Zero) | TLanes.Equal(right, TLanes.Zero), TLanes.Abs(left * right) + TLanes.Of(LeastNormal));
}
