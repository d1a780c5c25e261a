using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Chooses a primal simplex pivot. Each entering rule gives a column that improves the objective, or -1 if the basis
/// is optimal.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PrimalRule<TSolver, TLanes>
    where TSolver : struct, IDenseSolver
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The column that improves most per unit of its own variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Dantzig(ref double cells) => Price(ref cells, byWeight: false);

    /// <summary>The column that improves most per unit of distance along its edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint SteepestEdge(ref double cells) => Price(ref cells, byWeight: true);

    /// <summary>The column whose whole step improves most.</summary>
    public static nint GreatestIncrement(ref double cells)
    {
        nint best = -1;
        double greatest = -1;
        for (nint column = 0; column < TSolver.Columns; column++)
        {
            double reduced = Cells<TSolver>.Wide(ref cells, Part.Reduced, column);
            if (!BlandRule.Improves(reduced, Cells<TSolver>.Wide(ref cells, Part.Rise, column), Cells<TSolver>.Wide(ref cells, Part.Fall, column)))
                continue;

            nint row = LeavingRow(ref cells, column, out double target);
            double step = row < 0
                ? Range(ref cells, column)
                : (target - Cells<TSolver>.Tall(ref cells, Part.Value, row)) / Unsafe.Add(ref Cells<TSolver>.TableauRow(ref cells, row), column);
            if (Math.Abs(step * reduced) > greatest)
                (best, greatest) = (column, Math.Abs(step * reduced));
        }

        return best;
    }

    /// <summary>
    /// The ratio test: the row that reaches a bound first as the column moves, and that bound. Gives -1 if the column
    /// meets its own other bound first, or nothing at all.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint LeavingRow(ref double cells, nint column, out double target)
    {
        double reduced = Cells<TSolver>.Wide(ref cells, Part.Reduced, column);
        TLanes sign = TLanes.Of(reduced) & TLanes.Of(-0.0);
        TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags;
        for (nint index = 0; index < TSolver.Rows; index += TLanes.Count)
        {
            TLanes descent = Exchange<TSolver, TLanes>.ColumnAt(ref cells, index, column) ^ sign;
            TLanes value = TLanes.Load(ref Cells<TSolver>.Tall(ref cells, Part.Value), index);

            // These divisions don't depend on the column, so the processor does them while that is still being chosen.
            TLanes below = TLanes.Of(1) / Padded(value - TLanes.Load(ref Cells<TSolver>.Tall(ref cells, Part.Low), index));
            TLanes above = TLanes.Of(-1) / Padded(TLanes.Load(ref Cells<TSolver>.Tall(ref cells, Part.High), index) - value);
            TLanes urgency = TLanes.Max(descent * below, descent * above);
            best = TLanes.Max(best, Ranking<TLanes>.Key(urgency, TLanes.Less(TLanes.Of(Tolerances.Pivot), TLanes.Abs(descent)), tags));
            tags = Ranking<TLanes>.NextTags(tags);
        }

        double key = TLanes.Largest(best);
        if (!Ranking<TLanes>.IsCandidate(key) || key * Range(ref cells, column) <= 1)
        {
            target = 0;
            return -1;
        }

        nint row = Ranking<TLanes>.PositionOf(key);
        target = Branchless.IfLess(
            Unsafe.Add(ref Cells<TSolver>.TableauRow(ref cells, row), column) * reduced, 0,
            Cells<TSolver>.Tall(ref cells, Part.High, row), Cells<TSolver>.Tall(ref cells, Part.Low, row));
        return row;
    }

    /// <summary>Whether a column has a bound on each side, and so can cross from one to the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool CanFlip(ref double cells, nint column) => Range(ref cells, column) < double.PositiveInfinity;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Padded(TLanes room) => TLanes.Max(room, TLanes.Zero) + TLanes.Of(Tolerances.TieBreak);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Range(ref double cells, nint column) =>
        Cells<TSolver>.Wide(ref cells, Part.High, column) - Cells<TSolver>.Wide(ref cells, Part.Low, column);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint Price(ref double cells, bool byWeight)
    {
        TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags;
        for (nint column = 0; column < TSolver.Columns; column += TLanes.Count)
        {
            TLanes reduced = TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Reduced), column);
            TLanes rate = TLanes.Min(reduced * TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Rise), column), reduced * TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Fall), column));
            TLanes score = byWeight ? reduced * reduced / TLanes.Load(ref Cells<TSolver>.Wide(ref cells, Part.Weight), column) : TLanes.Abs(reduced);
            best = TLanes.Max(best, Ranking<TLanes>.Key(score, TLanes.Less(rate, TLanes.Of(-Tolerances.Optimality)), tags));
            tags = Ranking<TLanes>.NextTags(tags);
        }

        return Ranking<TLanes>.Winner(best);
    }
}
