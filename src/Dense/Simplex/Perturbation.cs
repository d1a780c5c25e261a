using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.CompilerServices;

/// <summary>
/// Ends a stall by moving what lies on a bound, or costs nothing, a little way off. Each moves by its own amount, so that the
/// ratio tests no longer tie. Only the tableau changes, and working out its values and reduced costs again undoes it.
/// </summary>
internal static class Perturbation
{
    /// <summary>The first move, in tolerances. Each further stall makes it this much larger again, up to a point.</summary>
    private const double FirstMove = 1000, Growth = 10;

    private const int MostGrowths = 3;

    /// <summary>False if the search has moved by more than rounding after all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool RelieveStall(Workspace<AnyShape> work, in Search search, bool isDual, nint leavingRow, int steps, int earlierStalls)
    {
        Span<double> numbers = isDual ? work.Tableau.ReducedCosts.Take(work.Columns) : work.Whole(ref work.Tableau.Values);
        double tolerance = isDual ? search.Optimality : search.Feasibility;

        // A tolerance that was set for this very problem knows its scale better than its largest number does.
        if (tolerance == (isDual ? Tolerances.Optimality : Tolerances.Feasibility))
            tolerance = Math.Max(tolerance, Tolerances.Rounding * Largest(numbers));
        if (search.Progress > steps * tolerance)
            return false;

        double move = FirstMove * Math.Pow(Growth, Math.Min(earlierStalls, MostGrowths)) * tolerance;
        if (isDual)
            MoveCosts(work, move, search.Pivots);
        else
            MoveValues(work, move, search.Pivots, leavingRow);
        return true;
    }

    /// <summary>A number from 1 to 2 that has nothing to do with its neighbours', and is the same in every run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Jitter(nint position, int salt)
    {
        uint bits = unchecked((uint)(position + (salt << 10) + 1) * 0x9E3779B1);
        return 1 + (unchecked((bits ^ (bits >> 15)) * 0x85EBCA6B) / (double)uint.MaxValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Largest(ReadOnlySpan<double> numbers)
    {
        Lanes128 even = Lanes128.Zero, odd = Lanes128.Zero;
        ref double first = ref MemoryMarshal.GetReference(numbers);
        int whole = numbers.Length & -4;
        for (int index = 0; index < whole; index += 4)
            (even, odd) = (Lanes128.Max(Lanes128.Abs(Lanes128.Load(ref first, index)), even), Lanes128.Max(Lanes128.Abs(Lanes128.Load(ref first, index + 2)), odd));

        double largest = Lanes128.Largest(Lanes128.Max(even, odd));
        foreach (double number in numbers[whole..])
            largest = Branchless.Max(Math.Abs(number), largest);
        return largest;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MoveCosts(Workspace<AnyShape> work, double move, int salt)
    {
        Tableau<AnyShape> tableau = work.Tableau;
        for (nint column = 0; column < work.Columns; column++)
            tableau.ReducedCosts.At(column) += (tableau.CanRise.At(column) + tableau.CanFall.At(column)) * move * Jitter(column, salt);
    }

    /// <summary>The row that is about to leave stays, since its ratio has been tested.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MoveValues(Workspace<AnyShape> work, double move, int salt, nint leavingRow)
    {
        Tableau<AnyShape> tableau = work.Tableau;
        for (nint row = 0; row < work.Rows; row++)
        {
            (double lower, double upper) = (tableau.BasicLower.At(row), tableau.BasicUpper.At(row));
            double room = Math.Min(move, (upper - lower) / 8) * Jitter(row, salt);
            if (row != leavingRow)
                tableau.BasicValues.At(row) = Math.Min(Math.Max(tableau.BasicValues.At(row), lower + room), upper - room);
        }
    }
}
