using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Clears a tableau of the noise that pivots leave where a zero belongs. It makes every later pivot touch every row, and carries the
/// rounding of large values into small ones. Refinement makes up for any true entry that is lost with it.
/// </summary>
internal static class Noise<TLanes>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>A row's noise grows with its largest entry, up to this. Past it the entry is more likely a big M, beside which small ones are true.</summary>
    private const double MostNoiseGrowth = 1000;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Drop(Workspace<AnyShape> work)
    {
        const int Band = Exchange<AnySolver<TLanes>, TLanes>.RowsInMask;
        for (nint first = 0, rows = work.Rows, columns = work.Columns; first < rows; first += Band)
        {
            ref ulong changed = ref work.Tableau.ChangedRows.At(first / Band);
            for (ulong left = changed & (ulong.MaxValue >> (int)Math.Max(first + Band - rows, 0)); left != 0; left &= left - 1)
                DropFromRow(ref work.Tableau.Row(first + (nint)ulong.TrailingZeroCount(left)), columns);
            changed = 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void DropFromRow(ref double entries, nint count)
    {
        TLanes largest = TLanes.Of(1);
        for (nint column = 0; column < count; column += TLanes.Count)
            largest = TLanes.Max(TLanes.Abs(TLanes.Load(ref entries, column)), largest);

        TLanes noise = TLanes.Of(Tolerances.Negligible * Branchless.Min(TLanes.Largest(largest), MostNoiseGrowth));
        for (nint column = 0; column < count; column += TLanes.Count)
        {
            TLanes entry = TLanes.Load(ref entries, column);
            TLanes.Store(TLanes.Unless(TLanes.Less(TLanes.Abs(entry), noise), entry), ref entries, column);
        }
    }
}
