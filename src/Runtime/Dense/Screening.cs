using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Looks over the problem as loaded, for what the search must never see.</summary>
internal static class Screening<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>True only if every coefficient is finite and no bounds cross. A sum is finite only if all its terms are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsClean(ref double cells, out double fingerprint)
    {
        TLanes costs = TLanes.Zero, ordered = TLanes.OfBits(-1);
        for (nint index = 0; index < TSolver.Width + TSolver.Rows; index += TLanes.Count)
        {
            // The gap is NaN where both bounds are the same infinity.
            ordered &= TLanes.AtMost(TLanes.Zero, TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Upper), index) - TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Lower), index));
            costs += TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Cost), index);
        }

        fingerprint = TSolver.MatrixIsData ? SumOfMatrix(ref cells) : 0;
        costs += TLanes.Of(fingerprint + Cells<TSolver>.ObjectiveConstant(ref cells));
        return Masks.All(ordered & TLanes.Equal(costs - costs, TLanes.Zero));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SumOfMatrix(ref double cells)
    {
        ref double matrix = ref Cells<TSolver>.Matrix(ref cells);
        TLanes first = TLanes.Zero, second = TLanes.Zero, third = TLanes.Zero, fourth = TLanes.Zero;
        for (nint index = 0; index < TSolver.Rows * TSolver.Width; index += 4 * TLanes.Count)
        {
            first += TLanes.Load(ref matrix, index);
            second += TLanes.Load(ref matrix, index + TLanes.Count);
            third += TLanes.Load(ref matrix, index + (2 * TLanes.Count));
            fourth += TLanes.Load(ref matrix, index + (3 * TLanes.Count));
        }

        return TLanes.Sum(first + second + (third + fourth));
    }
}
