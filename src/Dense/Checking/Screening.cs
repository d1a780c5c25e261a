using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Looks over the problem as loaded, for what the search must never see.</summary>
internal static class Screening<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>
    /// True only if every number is of a moderate size, no bounds cross, and the matrix shows no sign of mixed units. A sum is
    /// moderate only if all its terms are finite.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsClean(Workspace<TSolver> work, out double fingerprint)
    {
        Problem<TSolver> problem = work.Problem;
        TLanes costs = TLanes.Zero, tiny = TLanes.Zero, ordered = TLanes.OfBits(-1);
        for (nint index = 0; index < work.Width + work.Rows; index += TLanes.Count)
        {
            TLanes lower = TLanes.Load(ref problem.Lower, index), upper = TLanes.Load(ref problem.Upper, index);
            TLanes cost = TLanes.Load(ref problem.Costs, index);

            // The gap is NaN where both bounds are the same infinity.
            ordered &= TLanes.AtMost(TLanes.Zero, upper - lower);
            costs += cost;
            tiny |= AnswerCheck.IfTiny(lower) | AnswerCheck.IfTiny(upper) | AnswerCheck.IfTiny(cost);
        }

        fingerprint = TSolver.MatrixIsData ? SumOfMatrix(work, ref tiny) : 0;
        costs += TLanes.Of((fingerprint * (Tolerances.WidestDatum / Tolerances.WidestEntry)) + problem.ObjectiveConstant);
        return Masks.All(ordered & TLanes.AtMost(TLanes.Abs(costs), TLanes.Of(Tolerances.WidestDatum)) & TLanes.Equal(tiny, TLanes.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SumOfMatrix(Workspace<TSolver> work, ref TLanes tiny)
    {
        ref double matrix = ref work.Problem.Matrix;
        TLanes first = TLanes.Zero, second = TLanes.Zero, least = TLanes.Of(1 / Tolerances.WidestEntry);
        for (nint index = 0; index < work.Rows * work.Width; index += 2 * TLanes.Count)
        {
            TLanes left = TLanes.Load(ref matrix, index), right = TLanes.Load(ref matrix, index + TLanes.Count);
            first += left;
            second += right;
            tiny |= (left & TLanes.Less(TLanes.Abs(left), least)) | (right & TLanes.Less(TLanes.Abs(right), least));
        }

        return TLanes.Sum(first + second);
    }
}
