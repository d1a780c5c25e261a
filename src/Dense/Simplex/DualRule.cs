using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Chooses a dual simplex pivot: a row that is out of bounds, then the column that brings it back most cheaply.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DualRule<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The row that is furthest outside its bounds, or -1 if the basis is feasible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint MostInfeasibleRow(ref double cells)
    {
        TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags;
        for (nint row = 0; row < TSolver.Rows; row += TLanes.Count)
        {
            TLanes value = TLanes.Load(ref Cells<TSolver>.Tall(ref cells, Part.Value), row);
            TLanes excess = TLanes.Max(TLanes.Load(ref Cells<TSolver>.Tall(ref cells, Part.Low), row) - value, value - TLanes.Load(ref Cells<TSolver>.Tall(ref cells, Part.High), row));
            best = TLanes.Max(best, Ranking<TLanes>.Key(TLanes.Max(excess, TLanes.Zero), tags));
            tags = Ranking<TLanes>.NextTags(tags);
        }

        double key = TLanes.Largest(best);
        return key > Tolerances.Feasibility ? Ranking<TLanes>.PositionOf(key) : -1;
    }

    /// <summary>The bound that a row has passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double ViolatedBound(ref double cells, nint row) => Branchless.IfLess(
        Cells<TSolver>.Tall(ref cells, Part.Value, row), Cells<TSolver>.Tall(ref cells, Part.Low, row),
        Cells<TSolver>.Tall(ref cells, Part.Low, row), Cells<TSolver>.Tall(ref cells, Part.High, row));

    /// <summary>
    /// The ratio test, with long steps: while a cheaper column can cross to its other bound without bringing the row
    /// all the way back, it does. Gives -1 if no column is left.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint EnteringColumn(ref double cells, nint row, double target)
    {
        ref double entries = ref Cells<TSolver>.TableauRow(ref cells, row);
        ref double keys = ref Cells<TSolver>.Wide(ref cells, Part.Scratch);
        double shortfall = target - Cells<TSolver>.Tall(ref cells, Part.Value, row);

        // The shortfall's sign, found without waiting for the target.
        TLanes sign = (TLanes.Of(Cells<TSolver>.Tall(ref cells, Part.Low, row)) - TLanes.Of(Cells<TSolver>.Tall(ref cells, Part.Value, row))) & TLanes.Of(-0.0);
        TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags;
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            TLanes entry = TLanes.Load(ref entries, column) ^ sign;
            TLanes help = TLanes.Max(entry * TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Rise), column), entry * TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Fall), column));
            TLanes price = TLanes.Abs(TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Reduced), column)) + TLanes.Of(Tolerances.TieBreak);

            // The division doesn't depend on the row, so the processor does it while that is still being chosen.
            TLanes key = Ranking<TLanes>.Key(help * (TLanes.Of(1) / price), TLanes.Less(TLanes.Of(Tolerances.Pivot), help), tags);
            TLanes.Store(key, ref keys, column);
            best = TLanes.Max(best, key);
            tags = Ranking<TLanes>.NextTags(tags);
        }

        for (double remaining = Math.Abs(shortfall) - Tolerances.Feasibility; ;)
        {
            double key = TLanes.Largest(best);
            if (!Ranking<TLanes>.IsCandidate(key))
                return -1;

            nint column = Ranking<TLanes>.PositionOf(key);
            remaining -= Math.Abs(Unsafe.Add(ref entries, column)) * (Cells<TSolver>.Wide(ref cells, Part.High, column) - Cells<TSolver>.Wide(ref cells, Part.Low, column));
            if (!(remaining > 0))
                return column;

            Exchange<TSolver, TLanes>.Flip(ref cells, column);
            TLanes taken = TLanes.Of(key);
            best = TLanes.Zero;
            for (nint index = 0; index < TSolver.Columns; index += TLanes.Count)
            {
                TLanes others = TLanes.Load(ref keys, index);
                best = TLanes.Max(best, others & TLanes.Less(others, taken));
            }
        }
    }

    /// <summary>Puts a row that no column can help on its bound, if it misses only by the rounding of its terms.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool ForgiveRounding(ref double cells, nint row, double target)
    {
        TLanes size = TLanes.Zero;
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
            size += TLanes.Abs(TLanes.Load(ref Cells<TSolver>.TableauRow(ref cells, row), column) * TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Value), column));

        ref double value = ref Cells<TSolver>.Tall(ref cells, Part.Value, row);
        if (!(Math.Abs(value - target) <= Tolerances.Rounding * (TLanes.Sum(size) + Math.Abs(target))))
            return false;
        value = target;
        return true;
    }
}
