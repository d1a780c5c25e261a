using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>
/// Reads a row as a knapsack of its binaries. Items that don't all fit are a cover, so one of them must stay out. Every other item
/// then counts for as many of the cover as it would push out, by Letchford and Souli's lifting.
/// </summary>
internal sealed class CoverCuts(IntegerProblem problem, CutPoint point, CutPool pool)
{
    private Item[] items = [];
    private double[] keys = [], sums = [];
    private int count;
    private double capacity, margin;

    public void Find()
    {
        for (int row = 0; row < problem.ModelRows; row++)
        {
            if (TryRead(row, 1, problem.RowUpper[row]))
                Separate();
            if (TryRead(row, -1, -problem.RowLower[row]))
                Separate();
        }
    }

    /// <summary>Each other column takes as little room as it can. False if there is nothing to cut.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRead(int row, double sign, double limit)
    {
        ReadOnlySpan<int> columns = problem.ByRow.IndexesOf(row);
        ReadOnlySpan<double> coefficients = problem.ByRow.ValuesOf(row);
        (count, capacity, double size, bool hasFraction) = (0, limit, Math.Abs(limit), false);
        for (int entry = 0; entry < columns.Length && double.IsFinite(capacity); entry++)
        {
            (int column, double coefficient) = (columns[entry], sign * coefficients[entry]);
            double origin = (coefficient > 0 ? point.Lower : point.Upper)[column], taken = Math.Abs(point.Values[column] - origin);
            (capacity, size) = (capacity - (coefficient * origin), size + Math.Abs(coefficient * origin));
            if (!point.IsInteger[column] || point.Upper[column] - point.Lower[column] != 1)
                continue;

            Room.Next(ref items, count++) = new(column, coefficient, taken);
            (size, hasFraction) = (size + Math.Abs(coefficient), hasFraction | (taken is > Tolerances.Integrality and < 1 - Tolerances.Integrality));
        }

        margin = Tolerances.WholeBound * size;
        return hasFraction && double.IsFinite(capacity) && capacity > margin;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Separate()
    {
        Span<Item> all = items.AsSpan(0, count);
        Span<double> order = Room.For(ref keys, count);
        for (int index = 0; index < all.Length; index++)
            order[index] = all[index].Taken > Tolerances.Integrality ? (1 - all[index].Taken) / all[index].Weight : double.MaxValue;
        order.Sort(all);

        (int covering, double weight) = (0, 0);
        for (; covering < all.Length && weight <= capacity + (2 * margin) && order[covering] < double.MaxValue; covering++)
            weight += all[covering].Weight;
        if (weight <= capacity + (2 * margin))
            return;

        // An item that the cover can do without only weakens it, and most if it is hardly taken.
        for (int index = covering - 1; index >= 0; index--)
        {
            if (weight - all[index].Weight > capacity + (2 * margin))
                (weight, all[index], all[covering - 1], covering) = (weight - all[index].Weight, all[covering - 1], all[index], covering - 1);
        }

        Lift(all, covering);
    }

    /// <summary>The heaviest of the cover are shaved to one level, until it just fits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Lift(Span<Item> all, int covering)
    {
        Span<double> heaviest = Room.For(ref sums, covering);
        double excess = -capacity - margin;
        for (int index = 0; index < covering; index++)
            (heaviest[index], excess) = (all[index].Weight, excess + all[index].Weight);
        heaviest.Sort();
        heaviest.Reverse();

        double level = 0, shaved = 0;
        for (int index = 0; index < covering && (index == 0 || level < heaviest[index]); index++)
            level = ((shaved += heaviest[index]) - excess) / (index + 1);
        for (int index = 0; index < covering; index++)
            heaviest[index] = Math.Min(heaviest[index], level) + (index == 0 ? 0 : heaviest[index - 1]);

        double limit = covering - 1;
        for (int index = 0; index < all.Length; index++)
        {
            (int column, double coefficient, _) = all[index];
            int place = heaviest.BinarySearch(all[index].Weight - margin), pushedOut = Math.Max(place < 0 ? ~place : place, index < covering ? 1 : 0);
            pool.Add(column, Math.CopySign(pushedOut, coefficient));
            limit += pushedOut * (coefficient > 0 ? point.Lower[column] : -point.Upper[column]);
        }

        pool.Close(limit, 0);
    }

    private readonly record struct Item(int Column, double Coefficient, double Taken)
    {
        public double Weight => Math.Abs(Coefficient);
    }
}
