using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Checks that the sums of the answer check neither overflowed nor vanished, either of which would let anything pass.</summary>
internal static class RangeCheck<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Keeps a product that vanishes from passing for zero. It is far too small to bring a sum into range.</summary>
    private const double LeastNormal = 2.3e-308;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Holds(Workspace<AnyShape> work, SolveStatus status)
    {
        if (AreModerate(ref work.Solution.Values, work.Length) && AreModerate(ref work.Solution.Duals, work.Length) && CoefficientsAreModerate(work))
            return true;

        return status switch
        {
            SolveStatus.Optimal => RowsHold(work, ref work.Solution.Values) && ColumnsHold(work, withCosts: true),
            SolveStatus.Infeasible => ColumnsHold(work, withCosts: false),
            SolveStatus.Unbounded => RowsHold(work, ref work.Solution.Values) && RowsHold(work, ref work.Solution.Duals),
            _ => true,
        };
    }

    private static bool CoefficientsAreModerate(Workspace<AnyShape> work) =>
        AreModerate(ref work.Problem.Costs, work.Width) && AreModerate(ref work.Problem.Matrix, work.Rows * work.Width);

    /// <summary>Whether no product of two such numbers, nor any sum of those, can leave the range.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool AreModerate(ref double numbers, nint count)
    {
        TLanes holds = TLanes.OfBits(-1);
        for (nint index = 0; index < count; index += TLanes.Count)
        {
            TLanes number = TLanes.Load(ref numbers, index);
            holds &= TLanes.Equal(AnswerCheck.IfTiny(number), TLanes.Zero) & TLanes.AtMost(TLanes.Abs(number), TLanes.Of(Tolerances.WidestDatum));
        }

        return Masks.All(holds);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool RowsHold(Workspace<AnyShape> work, ref double values)
    {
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
