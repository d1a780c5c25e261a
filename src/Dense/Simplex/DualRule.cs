using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Chooses a dual simplex pivot: a row that is out of bounds, then the column that brings it back most cheaply.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DualRule<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The row that is furthest outside its bounds, or -1 if the basis is feasible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static nint MostInfeasibleRow(Workspace<TSolver> work, in Search search)
    {
        Tableau<TSolver> tableau = work.Tableau;
        ref double values = ref tableau.BasicValues, lower = ref tableau.BasicLower, upper = ref tableau.BasicUpper;
        TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags;
        for (nint row = 0; row < work.Rows; row += TLanes.Count)
        {
            best = TLanes.Max(best, Ranking<TLanes>.Key(TLanes.Max(Excess(ref values, ref lower, ref upper, row), TLanes.Zero), tags));
            tags = Ranking<TLanes>.NextTags(tags);
        }

        double key = TLanes.Largest(best);
        return key > search.Feasibility ? Ranking<TLanes>.PositionOf(key) : -1;
    }

    /// <summary>Brings a row to the bound that it has passed. Anything but <see cref="Outcome.Done"/> ends the phase.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Outcome Step(Workspace<TSolver> work, ref Search search, nint row)
    {
        if (!search.TryPivot(ref work.Cells, isDual: true, row))
            return Outcome.Stopped;

        double target = ViolatedBound(work.Tableau, row);
        return Enter(work, ref search, row, EnteringColumn(work, search, row, target), target);
    }

    /// <summary>The rest of a step, after its ratio test.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Outcome Enter(Workspace<TSolver> work, ref Search search, nint row, nint column, double target)
    {
        if (column < 0)
            return EndWithoutColumn(work, ref search, row, target);

        search.Progress += Math.Abs(work.Tableau.ReducedCosts.At(column));
        Exchange<TSolver, TLanes>.Pivot(work, row, column, target);
        return Outcome.Done;
    }

    /// <summary>How far each of a vector of rows lies outside its bounds; not positive for those within.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static TLanes Excess(Tableau<TSolver> tableau, nint row) => Excess(ref tableau.BasicValues, ref tableau.BasicLower, ref tableau.BasicUpper, row);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double ViolatedBound(Tableau<TSolver> tableau, nint row)
    {
        double lower = tableau.BasicLower.At(row);
        return Branchless.IfLess(tableau.BasicValues.At(row), lower, lower, tableau.BasicUpper.At(row));
    }

    /// <summary>
    /// The ratio test, with long steps: while a cheaper column can cross to its other bound without bringing the row
    /// all the way back, it does. Gives -1 if no column is left. Each price is padded, as in Harris's test, so that near
    /// ties go to the largest pivot.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static nint EnteringColumn(Workspace<TSolver> work, in Search search, nint row, double target)
    {
        Tableau<TSolver> tableau = work.Tableau;
        ref double entries = ref tableau.Row(row);
        ref double keys = ref work.Scratch.Keys;
        double value = tableau.BasicValues.At(row);

        // The shortfall's sign, found without waiting for the target.
        TLanes sign = (TLanes.Of(tableau.BasicLower.At(row)) - TLanes.Of(value)) & TLanes.Of(-0.0);
        TLanes padding = TLanes.Of(Tolerances.TieShare * search.Optimality), leastPivot = TLanes.Of(search.LeastPivot);
        TLanes best = TLanes.Zero, tags = Ranking<TLanes>.FirstTags;
        ref double canRise = ref tableau.CanRise, canFall = ref tableau.CanFall, reduced = ref tableau.ReducedCosts;
        nint movable = TSolver.ParksColumns ? search.MovableColumns : work.Columns;
        for (nint column = 0; column < movable; column += TLanes.Count)
        {
            TLanes entry = TLanes.Load(ref entries, column) ^ sign;
            TLanes help = TLanes.Max(entry * TLanes.Load(ref canRise, column), entry * TLanes.Load(ref canFall, column));
            TLanes price = TLanes.Abs(TLanes.Load(ref reduced, column)) + padding;

            // The division doesn't depend on the row, so the processor does it while that is still being chosen.
            TLanes key = Ranking<TLanes>.Key(help * (TLanes.Of(1) / price), TLanes.Less(leastPivot, help), tags);
            TLanes.Store(key, ref keys, column);
            best = TLanes.Max(best, key);
            tags = Ranking<TLanes>.NextTags(tags);
        }

        for (double remaining = Math.Abs(target - value) - search.Feasibility; ;)
        {
            double key = TLanes.Largest(best);
            if (!Ranking<TLanes>.IsCandidate(key))
                return -1;

            nint column = Ranking<TLanes>.PositionOf(key);
            remaining -= Math.Abs(entries.At(column)) * (tableau.Upper.At(column) - tableau.Lower.At(column));
            if (!(remaining > 0))
                return column;

            Exchange<TSolver, TLanes>.Flip(work, column);
            TLanes taken = TLanes.Of(key);
            best = TLanes.Zero;
            for (nint index = 0; index < movable; index += TLanes.Count)
            {
                TLanes others = TLanes.Load(ref keys, index);
                best = TLanes.Max(best, others & TLanes.Less(others, taken));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Excess(ref double values, ref double lower, ref double upper, nint row)
    {
        TLanes value = TLanes.Load(ref values, row);
        return TLanes.Max(TLanes.Load(ref lower, row) - value, value - TLanes.Load(ref upper, row));
    }

    /// <summary>A row that no column can help is the witness. If it misses only by the rounding of its terms, it is put on its bound and the search goes on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    internal static Outcome EndWithoutColumn(Workspace<TSolver> work, ref Search search, nint row, double target)
    {
        Tableau<TSolver> tableau = work.Tableau;
        TLanes size = TLanes.Zero;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
            size += TLanes.Abs(TLanes.Load(ref tableau.Row(row), column) * TLanes.Load(ref tableau.Values, column));

        ref double value = ref tableau.BasicValues.At(row);
        search.Witness = (int)row;
        if (!(Math.Abs(value - target) <= Tolerances.Rounding * (TLanes.Sum(size) + Math.Abs(target))))
            return Outcome.Infeasible;

        value = target;
        return Outcome.Done;
    }
}
