using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Looks over the problem as loaded, for what the search must never see.</summary>
internal static class Screening<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>True only if every coefficient is of a moderate size, no bound is tiny, and no bounds cross. A sum is moderate only if all its terms are finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsClean(ref double cells, out double fingerprint)
    {
        TLanes costs = TLanes.Zero, tiny = TLanes.Zero, ordered = TLanes.OfBits(-1);
        for (nint index = 0; index < TSolver.Width + TSolver.Rows; index += TLanes.Count)
        {
            TLanes lower = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Lower), index), upper = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Upper), index);
            TLanes cost = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Cost), index);

            // The gap is NaN where both bounds are the same infinity.
            ordered &= TLanes.AtMost(TLanes.Zero, upper - lower);
            costs += cost;
            tiny |= AnswerCheck.IfTiny(lower) | AnswerCheck.IfTiny(upper) | AnswerCheck.IfTiny(cost);
        }

        fingerprint = TSolver.MatrixIsData ? SumOfMatrix(ref cells, ref tiny) : 0;
        costs += TLanes.Of(fingerprint + Cells<TSolver>.ObjectiveConstant(ref cells));
        return Masks.All(ordered & TLanes.AtMost(TLanes.Abs(costs), TLanes.Of(Tolerances.WidestDatum)) & TLanes.Equal(tiny, TLanes.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SumOfMatrix(ref double cells, ref TLanes tiny)
    {
        ref double matrix = ref Cells<TSolver>.Matrix(ref cells);
        TLanes first = TLanes.Zero, second = TLanes.Zero;
        for (nint index = 0; index < TSolver.Rows * TSolver.Width; index += 2 * TLanes.Count)
        {
            TLanes left = TLanes.Load(ref matrix, index), right = TLanes.Load(ref matrix, index + TLanes.Count);
            first += left;
            second += right;
            tiny |= AnswerCheck.IfTiny(left) | AnswerCheck.IfTiny(right);
        }

        return TLanes.Sum(first + second);
    }
}
