using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>Finds columns that can be fixed, replaced or made integers, while keeping at least one optimum.</summary>
internal sealed class ColumnReductions(IntegerProblem problem, Rewriter rewriter)
{
    private int[] wholeRows = [];

    /// <summary>A column that costs nothing to move a way that no row minds goes all the way.</summary>
    public void FixDominated(Domain domain)
    {
        for (int column = 0; column < problem.Columns; column++)
        {
            (double cost, double lower, double upper) = (problem.Cost[column], domain.Lower[column], domain.Upper[column]);
            if (cost >= 0 && problem.DownLocks[column] == 0 && double.IsFinite(lower))
                domain.Tighten(column, isLower: false, lower);
            else if (cost <= 0 && problem.UpLocks[column] == 0 && double.IsFinite(upper))
                domain.Tighten(column, isLower: true, upper);
        }
    }

    /// <summary>
    /// The only continuous column of a row is whole if the row is an equation in whole multiples of its coefficient. If all its rows are such,
    /// equations or not, then some optimum has it whole, which is worth knowing where it makes the objective move in steps.
    /// </summary>
    public int MarkImpliedIntegers()
    {
        Span<int> count = Room.Cleared(ref wholeRows, problem.Columns);
        int marked = 0;
        for (int row = 0; row < problem.Rows; row++)
        {
            if (OnlyContinuousOfWholeRow(row) is >= 0 and int column)
                count[column] += problem.RowLower[row] == problem.RowUpper[row] ? problem.Rows + 1 - Math.Min(count[column], problem.Rows + 1) : 1;
        }

        for (int column = 0; column < problem.Columns; column++)
        {
            (double lower, double upper) = (problem.Lower[column], problem.Upper[column]);
            bool hasWholeOptimum = count[column] == problem.ByColumn.LengthOf(column) && problem.Cost[column] != 0 && WholeNumbers.IsWhole(lower) && WholeNumbers.IsWhole(upper);
            if (problem.IsInteger[column] || !(count[column] > problem.Rows || hasWholeOptimum))
                continue;

            (problem.Lower[column], problem.Upper[column]) = (WholeNumbers.Ceiling(lower, Math.Abs(lower)), WholeNumbers.Floor(upper, Math.Abs(upper)));
            (problem.IsInteger[column], marked) = (true, marked + 1);
        }

        return marked;
    }

    /// <summary>A continuous column that is in one row only is that row's slack. In an equation its cost goes to the other terms.</summary>
    public void RemoveSlacks()
    {
        SparseMatrix matrix = problem.ByColumn;
        for (int column = 0; column < problem.Columns; column++)
        {
            if (problem.IsInteger[column] || matrix.LengthOf(column) != 1 || !rewriter.CanRemove(column))
                continue;

            (int row, double coefficient) = (matrix.IndexesOf(column)[0], matrix.ValuesOf(column)[0]);
            if (problem.Cost[column] != 0 && !TryMoveCost(column, row, coefficient))
                continue;

            (double atLower, double atUpper) = (coefficient * problem.Lower[column], coefficient * problem.Upper[column]);
            (double least, double most) = (Math.Min(atLower, atUpper), Math.Max(atLower, atUpper));
            ref double size = ref problem.ShiftedSize[row];
            bool isEquation = problem.RowLower[row] == problem.RowUpper[row];
            problem.RowLower[row] = RowReduction.Shifted(problem.RowLower[row], most, size + Math.Abs(most), outward: -1, isEquation);
            problem.RowUpper[row] = RowReduction.Shifted(problem.RowUpper[row], least, size + Math.Abs(least), outward: 1, isEquation);
            size += Math.Max(double.IsFinite(least) ? Math.Abs(least) : 0, double.IsFinite(most) ? Math.Abs(most) : 0);
            rewriter.Replace(new(column, Substitution.NoOther, 0, 0));
        }
    }

    /// <summary>An equation of two columns gives one by the other. An integer can be given only by an integer, in whole numbers.</summary>
    public void RemoveDoubletons()
    {
        for (int row = 0; row < problem.Rows; row++)
        {
            if (problem.ByRow.LengthOf(row) != 2 || problem.RowLower[row] != problem.RowUpper[row])
                continue;

            int first = Math.Abs(problem.ByRow.ValuesOf(row)[0]) >= Math.Abs(problem.ByRow.ValuesOf(row)[1]) ? 0 : 1;
            if (TryReplace(row, first) || TryReplace(row, 1 - first))
                (problem.RowLower[row], problem.RowUpper[row]) = (double.NegativeInfinity, double.PositiveInfinity);
        }
    }

    private bool TryReplace(int row, int place)
    {
        ReadOnlySpan<int> columns = problem.ByRow.IndexesOf(row);
        ReadOnlySpan<double> coefficients = problem.ByRow.ValuesOf(row);
        var by = new Substitution(columns[place], columns[1 - place], -coefficients[1 - place] / coefficients[place], problem.RowUpper[row] / coefficients[place]);
        bool staysWhole = !problem.IsInteger[by.Column] || (problem.IsInteger[by.Other] && WholeNumbers.IsWhole(by.Slope) && WholeNumbers.IsWhole(by.Constant));
        bool isSound = Math.Abs(by.Slope) is >= Tolerances.LeastSubstitution * Tolerances.LeastSubstitution and <= 1 / Tolerances.LeastSubstitution && double.IsFinite(by.Constant);
        if (!staysWhole || !isSound || !rewriter.CanRemove(by.Column) || rewriter.IsRemoved(by.Other))
            return false;
        rewriter.Replace(by);
        return true;
    }

    private bool TryMoveCost(int column, int row, double coefficient)
    {
        ReadOnlySpan<int> columns = problem.ByRow.IndexesOf(row);
        ReadOnlySpan<double> coefficients = problem.ByRow.ValuesOf(row);
        if (problem.RowLower[row] != problem.RowUpper[row] || Math.Abs(coefficient) < Tolerances.LeastSubstitution * CompilerServices.Perturbation.Largest(coefficients))
            return false;

        double price = problem.Cost[column] / coefficient;
        for (int entry = 0; entry < columns.Length; entry++)
            problem.Cost[columns[entry]] = Limits.Sum(problem.Cost[columns[entry]], -price * coefficients[entry]);
        problem.Cost[column] = 0;
        problem.AddToOffset(price * problem.RowUpper[row]);
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int OnlyContinuousOfWholeRow(int row)
    {
        ReadOnlySpan<int> columns = problem.ByRow.IndexesOf(row);
        ReadOnlySpan<double> coefficients = problem.ByRow.ValuesOf(row);
        int place = -1;
        for (int entry = 0; entry < columns.Length; entry++)
        {
            if (!problem.IsInteger[columns[entry]] && place >= 0)
                return -1;
            place = problem.IsInteger[columns[entry]] ? place : entry;
        }

        bool isWhole = place >= 0 && WholeNumbers.IsWhole(problem.RowLower[row] / coefficients[place]) && WholeNumbers.IsWhole(problem.RowUpper[row] / coefficients[place]);
        for (int entry = 0; isWhole && entry < columns.Length; entry++)
            isWhole = WholeNumbers.IsWhole(coefficients[entry] / coefficients[place]);
        return isWhole ? columns[place] : -1;
    }
}
