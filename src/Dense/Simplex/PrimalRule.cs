using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Chooses a primal simplex pivot. Each entering rule gives a column that improves the objective, or -1 if the basis
/// is optimal.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PrimalRule<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The column that improves most per unit of its own variable.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint Dantzig(Workspace<TSolver> work, in Search search) => Price(work, search.Optimality, byWeight: false);

    /// <summary>The column that improves most per unit of distance along its edge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint SteepestEdge(Workspace<TSolver> work, in Search search) => Price(work, search.Optimality, byWeight: true);

    /// <summary>The column whose whole step improves most.</summary>
    public static nint GreatestIncrement(Workspace<TSolver> work, in Search search)
    {
        Tableau<TSolver> tableau = work.Tableau;
        nint best = -1;
        double greatest = -1;
        for (nint column = 0; column < work.Columns; column++)
        {
            if (!BlandRule<TSolver>.Improves(tableau, column, search))
                continue;

            nint row = LeavingRow(work, search, column, out double target);
            double step = row < 0 ? Range(tableau, column) : (target - tableau.BasicValues.At(row)) / tableau.Row(row).At(column);
            double gain = Math.Abs(step * tableau.ReducedCosts.At(column));
            if (gain > greatest)
                (best, greatest) = (column, gain);
        }

        return best;
    }

    /// <summary>
    /// The ratio test: the row that reaches a bound first as the column moves, and that bound. Gives -1 if the column
    /// meets its own other bound first, or nothing at all. Each gap is padded, as in Harris's test, so that near ties go
    /// to the largest pivot.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint LeavingRow(Workspace<TSolver> work, in Search search, nint column, out double target)
    {
        Tableau<TSolver> tableau = work.Tableau;
        double reduced = tableau.ReducedCosts.At(column);
        TLanes sign = TLanes.Of(reduced) & TLanes.Of(-0.0);
        TLanes padding = TLanes.Of(Tolerances.TieShare * search.Feasibility), leastPivot = TLanes.Of(search.LeastPivot);
        TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags;
        ref double entries = ref tableau.Entries.At(column);
        ref double values = ref tableau.BasicValues, lower = ref tableau.BasicLower, upper = ref tableau.BasicUpper;
        for (nint index = 0, width = work.Width; index < work.Rows; index += TLanes.Count)
        {
            TLanes descent = TLanes.Gather(ref entries.At(index * width), width) ^ sign;
            TLanes value = TLanes.Load(ref values, index);

            // These divisions don't depend on the column, so the processor does them while that is still being chosen.
            TLanes below = TLanes.Of(1) / (TLanes.Max(value - TLanes.Load(ref lower, index), TLanes.Zero) + padding);
            TLanes above = TLanes.Of(-1) / (TLanes.Max(TLanes.Load(ref upper, index) - value, TLanes.Zero) + padding);
            TLanes urgency = TLanes.Max(descent * below, descent * above);
            best = TLanes.Max(best, Ranking<TLanes>.Key(urgency, TLanes.Less(leastPivot, TLanes.Abs(descent)), tags));
            tags = Ranking<TLanes>.NextTags(tags);
        }

        double key = TLanes.Largest(best);
        if (!Ranking<TLanes>.IsCandidate(key) || key * Range(tableau, column) <= 1)
        {
            target = 0;
            return -1;
        }

        nint row = Ranking<TLanes>.PositionOf(key);
        target = Branchless.IfLess(tableau.Row(row).At(column) * reduced, 0, tableau.BasicUpper.At(row), tableau.BasicLower.At(row));
        return row;
    }

    /// <summary>Moves a column as far as the ratio test allows. Anything but <see cref="Outcome.Done"/> ends the phase.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Outcome Step(Workspace<TSolver> work, ref Search search, nint row, nint column, double target)
    {
        if (row < 0 && !(Range(work.Tableau, column) < double.PositiveInfinity))
        {
            search.Witness = (int)column;
            return Outcome.Unbounded;
        }

        if (!search.TryPivot(ref work.Cells, isDual: false, row))
            return Outcome.Stopped;

        if (row < 0)
        {
            search.Progress += Range(work.Tableau, column);
            Exchange<TSolver, TLanes>.Flip(work, column);
        }
        else
        {
            search.Progress += Math.Abs(target - work.Tableau.BasicValues.At(row));
            Exchange<TSolver, TLanes>.Pivot(work, row, column, target);
        }

        return Outcome.Done;
    }

    /// <summary>How fast the objective falls as each of a vector of columns moves its better way; not negative for those that can't improve it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TLanes Rate(Tableau<TSolver> tableau, TLanes reduced, nint column) => Rate(ref tableau.CanRise, ref tableau.CanFall, reduced, column);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TLanes Rate(ref double canRise, ref double canFall, TLanes reduced, nint column) =>
        TLanes.Min(reduced * TLanes.Load(ref canRise, column), reduced * TLanes.Load(ref canFall, column));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Range(Tableau<TSolver> tableau, nint column) => tableau.Upper.At(column) - tableau.Lower.At(column);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint Price(Workspace<TSolver> work, double tolerance, bool byWeight)
    {
        Tableau<TSolver> tableau = work.Tableau;
        TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags, leastRate = TLanes.Of(-tolerance);
        ref double costs = ref tableau.ReducedCosts, weights = ref tableau.EdgeWeights, canRise = ref tableau.CanRise, canFall = ref tableau.CanFall;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes reduced = TLanes.Load(ref costs, column);
            TLanes score = byWeight ? reduced * reduced / TLanes.Load(ref weights, column) : TLanes.Abs(reduced);
            best = TLanes.Max(best, Ranking<TLanes>.Key(score, TLanes.Less(Rate(ref canRise, ref canFall, reduced, column), leastRate), tags));
            tags = Ranking<TLanes>.NextTags(tags);
        }

        return Ranking<TLanes>.Winner(best);
    }
}
