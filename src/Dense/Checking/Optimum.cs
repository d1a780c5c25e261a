using System.Runtime.CompilerServices;

namespace SimplexGen.CompilerServices;

/// <summary>Reads the answer off the tableau.</summary>
internal static class Optimum<TSolver, TLanes>
    where TSolver : struct, IDenseSolver<TSolver>
    where TLanes : unmanaged, ILanes<TLanes>
{
    /// <summary>
    /// Writes each variable's value and dual. What lies within <paramref name="noise"/> of a bound or of zero, as a share of the largest
    /// of its kind, is put there: a residual is judged beside its terms, and noise alone would fail.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Read(Workspace<TSolver> work, double noise)
    {
        Tableau<TSolver> tableau = work.Tableau;
        ref double costs = ref work.Problem.Costs;
        ref double cleanDuals = ref work.Scratch.Sums;
        ref double cleanValues = ref work.Scratch.RowSums;
        TLanes largestValue = TLanes.Zero, largestDual = TLanes.Zero;
        ref double resting = ref tableau.Values, reduced = ref tableau.ReducedCosts, canRise = ref tableau.CanRise, canFall = ref tableau.CanFall;
        ref double basic = ref tableau.BasicValues, lowers = ref tableau.BasicLower, uppers = ref tableau.BasicUpper;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            largestValue = TLanes.Max(largestValue, TLanes.Abs(TLanes.Load(ref resting, column)));
            largestDual = TLanes.Max(largestDual, TLanes.Max(TLanes.Abs(TLanes.Load(ref reduced, column)), TLanes.Abs(TLanes.Load(ref costs, column))));
        }

        for (nint row = 0; row < work.Rows; row += TLanes.Count)
            largestValue = TLanes.Max(largestValue, TLanes.Abs(TLanes.Load(ref basic, row)));

        TLanes valueNoise = TLanes.Of(noise * TLanes.Largest(largestValue));
        TLanes dualNoise = TLanes.Of(noise * TLanes.Largest(largestDual));
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
        {
            // Adding zero turns -0, which prints as such, into 0.
            TLanes.Store(TLanes.Load(ref resting, column) + TLanes.Zero, ref resting, column);
            TLanes dual = TLanes.Load(ref reduced, column);
            TLanes hasWrongSign = TLanes.Less(PrimalRule<TSolver, TLanes>.Rate(ref canRise, ref canFall, dual, column), TLanes.Zero);
            TLanes.Store(TLanes.Unless(TLanes.AtMost(TLanes.Abs(dual), dualNoise) | hasWrongSign, dual), ref cleanDuals, column);
        }

        for (nint row = 0; row < work.Rows; row += TLanes.Count)
        {
            TLanes lower = TLanes.Load(ref lowers, row), upper = TLanes.Load(ref uppers, row);
            TLanes.Store(Tidied(TLanes.Load(ref basic, row), lower, upper, valueNoise), ref cleanValues, row);
        }

        Scatter(work);
    }

    /// <summary>Brings the nonbasic values, and the reduced costs and basic values that lie in the scratch sums, into the variables' own order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Scatter(Workspace<TSolver> work)
    {
        ref double values = ref work.Solution.Values, duals = ref work.Solution.Duals, resting = ref work.Tableau.Values;
        ref double cleanDuals = ref work.Scratch.Sums, cleanValues = ref work.Scratch.RowSums;
        ref long nonbasic = ref work.Tableau.Variables, basic = ref work.Tableau.BasicVariables;
        for (nint variable = 0, length = work.Length; variable < length; variable += TLanes.Count)
            TLanes.Store(TLanes.Zero, ref duals, variable);
        for (nint column = 0, columns = work.Columns; column < columns; column++)
        {
            nint variable = (nint)nonbasic.At(column);
            values.At(variable) = resting.At(column);
            duals.At(variable) = cleanDuals.At(column);
        }

        for (nint row = 0, rows = work.Rows; row < rows; row++)
            values.At((nint)basic.At(row)) = cleanValues.At(row);
    }

    /// <summary>Values brought within their bounds, and put on zero or a bound if they are within the noise of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TLanes Tidied(TLanes value, TLanes lower, TLanes upper, TLanes noise)
    {
        // No test waits for another.
        TLanes isZero = TLanes.AtMost(TLanes.Abs(value), noise), isUpper = TLanes.AtMost(upper - value, noise), isLower = TLanes.AtMost(value - lower, noise);
        return TLanes.Select(isLower, lower + TLanes.Zero, TLanes.Select(isUpper, upper + TLanes.Zero, TLanes.Unless(isZero, value)));
    }

    /// <summary>The objective as declared.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Objective(Workspace<TSolver> work)
    {
        TLanes total = TLanes.Zero;
        ref double costs = ref work.Problem.Costs, values = ref work.Solution.Values;
        for (nint column = 0; column < work.Columns; column += TLanes.Count)
            total = TLanes.MultiplyAdd(TLanes.Load(ref costs, column), TLanes.Load(ref values, column), total);
        double constant = work.Problem.ObjectiveConstant;
        return TSolver.IsMaximum ? constant - TLanes.Sum(total) : constant + TLanes.Sum(total);
    }
}
