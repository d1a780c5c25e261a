using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The first dual pivots, on rows that share no variable. None of them changes what another's ratio test reads, so
/// all are chosen before any is made, and the processor works on several at once.
/// </summary>
internal static class Opening<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>Starts from the slack basis, made dual feasible. What it leaves undone, a limit included, is met again by the usual loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Play(ref double cells, ref Search search, ReadOnlySpan<byte> rows)
    {
        ref long columns = ref Unsafe.As<double, long>(ref Cells<TSolver>.Tall(ref cells, Part.Scratch));
        foreach (nint row in rows)
        {
            bool isOutside = BlandRule.IsOutside(Cells<TSolver>.Tall(ref cells, Part.Value, row), Cells<TSolver>.Tall(ref cells, Part.Low, row), Cells<TSolver>.Tall(ref cells, Part.High, row));
            Unsafe.Add(ref columns, row) = isOutside ? DualRule<TSolver, TLanes>.EnteringColumn(ref cells, row, DualRule<TSolver, TLanes>.ViolatedBound(ref cells, row)) : -1;
        }

        foreach (nint row in rows)
        {
            nint column = (nint)Unsafe.Add(ref columns, row);
            if (column >= 0 && search.TryPivot<TSolver>(ref cells))
                Exchange<TSolver, TLanes>.Pivot(ref cells, row, column, DualRule<TSolver, TLanes>.ViolatedBound(ref cells, row));
        }
    }
}
