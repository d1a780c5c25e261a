using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Checks that the sums of the answer check neither overflowed nor vanished, either of which would let anything pass.</summary>
internal static class RangeCheck<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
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
            Span<double> entries = work.Problem.Row(row).Take(work.Columns);
            double size = AnswerCheck.SizeOf(1, values.At(work.Width + row));
            for (int column = 0; column < entries.Length; column++)
                size += AnswerCheck.SizeOf(entries[column], values.At(column));
            if (!AnswerCheck.IsInRange(size))
                return false;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool ColumnsHold(Workspace<AnyShape> work, bool withCosts)
    {
        Span<double> prices = work.Solution.Prices.Take(work.Rows);
        for (nint column = 0; column < work.Columns; column++)
        {
            ref double entries = ref work.Problem.Matrix.At(column);
            double size = withCosts ? Math.Abs(work.Problem.Costs.At(column)) : 0;
            for (int row = 0; row < prices.Length; row++)
                size += AnswerCheck.SizeOf(entries.At(row * work.Width), prices[row]);
            if (!AnswerCheck.IsInRange(size))
                return false;
        }

        return true;
    }
}
