using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>Looks over the problem as loaded, for what the search must never see.</summary>
internal static class Screening<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>What each lane of the matrix's sum is multiplied by at each step.</summary>
    private static ReadOnlySpan<double> Fading =>
        [0.999998, 0.999997, 0.999995, 0.999993, 0.999989, 0.999987, 0.999983, 0.999981, 0.999977, 0.999971, 0.999969, 0.999963, 0.999959, 0.999957, 0.999953, 0.999947];

    /// <summary>
    /// True only if every number is of a moderate size, no bounds cross, and the matrix shows no sign of mixed units. A sum is
    /// moderate only if all its terms are finite.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsClean(Workspace<TSolver> work, out double fingerprint)
    {
        Problem<TSolver> problem = work.Problem;
        TLanes costs = TLanes.Zero, tiny = TLanes.Zero, ordered = TLanes.OfBits(-1);
        ref double lowers = ref problem.Lower, uppers = ref problem.Upper, statedCosts = ref problem.Costs;
        for (nint index = TSolver.ColumnBoundsAreData ? 0 : work.Width; index < work.Width + work.Rows; index += TLanes.Count)
        {
            TLanes lower = TLanes.Load(ref lowers, index), upper = TLanes.Load(ref uppers, index);

            // The gap is NaN where both bounds are the same infinity.
            ordered &= TLanes.AtMost(TLanes.Zero, upper - lower);
            tiny |= AnswerCheck.IfTiny(lower) | AnswerCheck.IfTiny(upper);
        }

        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes cost = TLanes.Load(ref statedCosts, column);
            costs += cost;
            tiny |= AnswerCheck.IfTiny(cost);
        }

        fingerprint = TSolver.MatrixIsData ? FingerprintOf(work, ref tiny) : 0;
        costs += TLanes.Of((fingerprint * (Tolerances.WidestDatum / Tolerances.WidestEntry)) + problem.ObjectiveConstant);
        return Masks.All(ordered & TLanes.AtMost(TLanes.Abs(costs), TLanes.Of(Tolerances.WidestDatum)) & TLanes.Equal(tiny, TLanes.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static bool MatrixIsClean(Workspace<TSolver> work, out double fingerprint)
    {
        TLanes tiny = TLanes.Zero;
        fingerprint = FingerprintOf(work, ref tiny);
        return Math.Abs(fingerprint) <= Tolerances.WidestEntry && Masks.All(TLanes.Equal(tiny, TLanes.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double FingerprintOf(Workspace<TSolver> work, ref TLanes tiny) => TSolver.MayListTerms ? SumAndListTerms(work, ref tiny) : SumOfMatrix(work, ref tiny);

    /// <summary>Each entry has a weight of its own, just under 1. A plain sum is blind to a row beside its negative, as in every fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SumOfMatrix(Workspace<TSolver> work, ref TLanes tiny)
    {
        ref double matrix = ref work.Problem.Matrix;
        TLanes first = TLanes.Zero, second = TLanes.Zero, least = TLanes.Of(1 / Tolerances.WidestEntry);
        TLanes firstFading = TLanes.Load(ref MemoryMarshal.GetReference(Fading), 0), secondFading = TLanes.Load(ref MemoryMarshal.GetReference(Fading), TLanes.Count);
        for (nint index = 0; index < work.Rows * work.Width; index += 2 * TLanes.Count)
        {
            TLanes left = TLanes.Load(ref matrix, index), right = TLanes.Load(ref matrix, index + TLanes.Count);
            first = TLanes.MultiplyAdd(first, firstFading, left);
            second = TLanes.MultiplyAdd(second, secondFading, right);
            tiny |= (left & TLanes.Less(TLanes.Abs(left), least)) | (right & TLanes.Less(TLanes.Abs(right), least));
        }

        return TLanes.Sum(TLanes.MultiplyAdd(first, firstFading, second * secondFading));
    }

    /// <summary>The same for a matrix whose terms are listed, which also brings the list up to date.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SumAndListTerms(Workspace<TSolver> work, ref TLanes tiny)
    {
        const double WeightStep = 1e-6;
        var listed = new ListedTerms(work.Any);
        (double sum, double weight, ulong least) = (0, 1, ulong.MaxValue);
        for (nint row = 0; row < work.Rows; row++)
        {
            ref double entries = ref work.Problem.Row(row);
            foreach (ref LoadedTerm term in listed.Row(row))
            {
                double entry = term.Coefficient = entries.At((nint)term.Column);
                sum += entry * (weight -= WeightStep);
                least = Math.Min(least, Magnitude.RankWithZeroLast(entry));
            }
        }

        tiny |= TLanes.Of(least < Magnitude.RankWithZeroLast(1 / Tolerances.WidestEntry) ? 1 : 0);
        return sum;
    }
}
