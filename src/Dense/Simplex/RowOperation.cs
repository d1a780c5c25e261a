using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Adds multiples of the pivot row to the others, for solvers whose width is not a constant.</summary>
internal readonly struct RowOperation<TLanes, TPricing> : IRowOperation
    where TLanes : unmanaged, ILanes<TLanes>
    where TPricing : struct, IPricing
{
    /// <summary>The vectors of the pivot row that are held in registers at once.</summary>
    private const int Block = 8;

    public static bool KeepsWeights => TPricing.KeepsWeights;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Eliminate(ref double tableau, ref double factors, ulong rows, ref double pivotRow, nint column, double inverse, ref double weights, nint width)
    {
        for (nint first = 0; first < width; first += Block * TLanes.Count)
            EliminateBlock(ref tableau.At(first), ref factors, rows, ref pivotRow.At(first), column - first, inverse, ref weights.At(first), width, width - first);
    }

    /// <summary>The tests of how many columns are left go the same way for every row, and so cost little. The last block sets the pivot's column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void EliminateBlock(ref double tableau, ref double factors, ulong rows, ref double pivotRow, nint column, double inverse, ref double weights, nint width, nint left)
    {
        Part part0 = new(ref pivotRow, 0, left), part1 = new(ref pivotRow, 1, left), part2 = new(ref pivotRow, 2, left), part3 = new(ref pivotRow, 3, left);
        Part part4 = new(ref pivotRow, 4, left), part5 = new(ref pivotRow, 5, left), part6 = new(ref pivotRow, 6, left), part7 = new(ref pivotRow, 7, left);
        for (; rows != 0; rows &= rows - 1)
        {
            nint index = (nint)ulong.TrailingZeroCount(rows);
            ref double row = ref tableau.At(index * width);
            TLanes factor = TLanes.Of(factors.At(index));
            bool hasMore = part0.Update(ref row, 0, factor, left) && part1.Update(ref row, 1, factor, left) && part2.Update(ref row, 2, factor, left) && part3.Update(ref row, 3, factor, left)
                && part4.Update(ref row, 4, factor, left) && part5.Update(ref row, 5, factor, left) && part6.Update(ref row, 6, factor, left) && part7.Update(ref row, 7, factor, left);
            if (!hasMore)
                row.At(column) = factors.At(index) * inverse;
        }

        if (TPricing.KeepsWeights)
        {
            _ = part0.Weigh(ref weights, 0, left) && part1.Weigh(ref weights, 1, left) && part2.Weigh(ref weights, 2, left) && part3.Weigh(ref weights, 3, left)
                && part4.Weigh(ref weights, 4, left) && part5.Weigh(ref weights, 5, left) && part6.Weigh(ref weights, 6, left) && part7.Weigh(ref weights, 7, left);
        }
    }

    /// <summary>One vector of the pivot row, and the squares of the new entries under it. Each step says whether another vector follows.</summary>
    private struct Part
    {
        private readonly TLanes pivot;
        private TLanes squares;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Part(ref double pivotRow, int vector, nint left) => pivot = TLanes.Load(ref pivotRow, vector * TLanes.Count < left ? vector * TLanes.Count : 0);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Update(ref double row, int vector, TLanes factor, nint left)
        {
            TLanes entries = TLanes.MultiplyAdd(factor, pivot, TLanes.Load(ref row, vector * TLanes.Count));
            TLanes.Store(entries, ref row, vector * TLanes.Count);

            // Not fused, since the next row waits for this sum, and a plain addition takes half as long.
            if (TPricing.KeepsWeights)
                squares += entries * entries;
            return (vector + 1) * TLanes.Count < left;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly bool Weigh(ref double weights, int vector, nint left)
        {
            TLanes.Store(TLanes.Load(ref weights, vector * TLanes.Count) + squares, ref weights, vector * TLanes.Count);
            return (vector + 1) * TLanes.Count < left;
        }
    }
}
