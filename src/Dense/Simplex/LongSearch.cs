using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Both simplex methods with steepest-edge pricing, for a search that has grown long. The edges are measured afresh from the
/// tableau, which makes a pivot dearer, but on the problems that need this it saves most of them.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class LongSearch<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>The weight of a row that has changed since it was measured.</summary>
    private const double Unmeasured = 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome RestoreFeasibility(Workspace<TSolver> work, ref Search search)
    {
        ref double weights = ref work.Tableau.RowWeights;
        weights.Take(work.Rows).Clear();
        for (nint row; (row = SteepestRow(work, search.Feasibility)) >= 0;)
        {
            if (DualRule<TSolver, TLanes>.Step(work, ref search, row) is not Outcome.Done and var ending)
                return ending;

            for (nint index = 0; index < work.Rows; index += TLanes.Count)
            {
                TLanes isUntouched = TLanes.Equal(TLanes.Load(ref work.Scratch.Column, index), TLanes.Zero);
                TLanes.Store(TLanes.Load(ref weights, index) & isUntouched, ref weights, index);
            }
        }

        return Outcome.Done;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static Outcome PhaseTwo(Workspace<TSolver> work, ref Search search)
    {
        while (true)
        {
            MeasureImprovingColumns(work, search.Optimality);
            nint column = PrimalRule<TSolver, TLanes>.SteepestEdge(work, search);
            if (column < 0)
                return Outcome.Done;

            nint row = PrimalRule<TSolver, TLanes>.LeavingRow(work, search, column, out double target);
            if (PrimalRule<TSolver, TLanes>.Step(work, ref search, row, column, target) is not Outcome.Done and var ending)
                return ending;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void MeasureImprovingColumns(Workspace<TSolver> work, double tolerance)
    {
        Tableau<TSolver> tableau = work.Tableau;
        nint width = work.Width;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes rate = PrimalRule<TSolver, TLanes>.Rate(tableau, TLanes.Load(ref tableau.ReducedCosts, column), column);
            nint rows = TLanes.Bits(TLanes.Less(rate, TLanes.Of(-tolerance))) == 0 ? 0 : work.Rows;
            TLanes first = TLanes.Of(1), second = TLanes.Zero, third = TLanes.Zero, fourth = TLanes.Zero;
            for (nint row = 0; row < rows; row += 4)
            {
                // A row of padding is zero, so the rows can be taken in fours.
                ref double entries = ref tableau.Row(row).At(column);
                (first, second) = (PlusSquare(first, TLanes.Load(ref entries, 0)), PlusSquare(second, TLanes.Load(ref entries, width)));
                (third, fourth) = (PlusSquare(third, TLanes.Load(ref entries, 2 * width)), PlusSquare(fourth, TLanes.Load(ref entries, 3 * width)));
            }

            TLanes.Store(first + second + (third + fourth), ref tableau.EdgeWeights, column);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes PlusSquare(TLanes sum, TLanes entry) => TLanes.MultiplyAdd(entry, entry, sum);

    /// <summary>Only infeasible rows are measured.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static nint SteepestRow(Workspace<TSolver> work, double tolerance)
    {
        Tableau<TSolver> tableau = work.Tableau;
        (nint best, double steepest) = (-1, -1);
        for (nint first = 0; first < work.Rows; first += TLanes.Count)
        {
            TLanes isInfeasible = TLanes.Less(TLanes.Of(tolerance), DualRule<TSolver, TLanes>.Excess(tableau, first));
            for (uint left = (uint)TLanes.Bits(isInfeasible); left != 0; left &= left - 1)
            {
                nint row = first + (nint)uint.TrailingZeroCount(left);
                ref double weight = ref tableau.RowWeights.At(row);
                if (weight == Unmeasured)
                    weight = 1 + SquaredLength(work, row);

                double excess = tableau.BasicValues.At(row) - DualRule<TSolver, TLanes>.ViolatedBound(tableau, row);
                double slope = excess / weight * excess;
                if (!(slope <= steepest))
                    (best, steepest) = (row, slope);
            }
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SquaredLength(Workspace<TSolver> work, nint row)
    {
        ref double entries = ref work.Tableau.Row(row);
        TLanes sum = TLanes.Zero;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            TLanes entry = TLanes.Load(ref entries, column);
            sum += entry * entry;
        }

        return TLanes.Sum(sum);
    }
}
