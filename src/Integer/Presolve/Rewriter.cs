using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>Writes the problem again in place, without the columns that are fixed or replaced, and with each row in its strongest form.</summary>
internal sealed class Rewriter(IntegerProblem problem, Postsolve postsolve)
{
    private Fate[] fates = [];
    private Substitution[] substitutions = [];
    private int[] numbers = [];

    private enum Fate : byte
    {
        Undecided,

        /// <summary>It stands for another column, and so stays this time even if it is fixed.</summary>
        Kept,
        Removed,
    }

    /// <summary>The columns, rows and coefficients that have gone or changed since the beginning.</summary>
    public int Changes { get; private set; }

    public void Begin()
    {
        Room.Cleared(ref fates, problem.Columns);
        Room.For(ref substitutions, problem.Columns);
        Changes = 0;
    }

    public bool IsRemoved(int column) => fates[column] == Fate.Removed;

    public bool CanRemove(int column) => fates[column] == Fate.Undecided;

    /// <summary>Hands the column's bounds on to the one that replaces it. They may then cross.</summary>
    public void Replace(Substitution by)
    {
        (fates[by.Column], substitutions[by.Column]) = (Fate.Removed, by);
        if (by.Other == Substitution.NoOther)
            return;

        fates[by.Other] = Fate.Kept;
        (double first, double second) = ((problem.Lower[by.Column] - by.Constant) / by.Slope, (problem.Upper[by.Column] - by.Constant) / by.Slope);
        (double lower, double upper, double size) = (Math.Min(first, second), Math.Max(first, second), 2 * Math.Abs(by.Constant / by.Slope));
        (lower, upper) = problem.IsInteger[by.Other]
            ? (WholeNumbers.Ceiling(lower, size + Math.Abs(lower)), WholeNumbers.Floor(upper, size + Math.Abs(upper)))
            : (lower - WholeNumbers.Doubt(lower, size), upper + WholeNumbers.Doubt(upper, size));
        (problem.Lower[by.Other], problem.Upper[by.Other]) = (Math.Max(problem.Lower[by.Other], lower), Math.Min(problem.Upper[by.Other], upper));
    }

    /// <summary>False if the problem turns out to be infeasible.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Rewrite()
    {
        bool hasLostColumns = RemoveColumns();
        if (!Presolver.TryUncross(problem.Lower, problem.Upper, problem.Columns))
            return false;

        (SparseMatrix matrix, int rows, int start) = (problem.ByRow, problem.Rows, 0);
        matrix.Truncate(0);
        for (int row = 0; row < rows; row++)
        {
            int end = matrix.Starts[row + 1];
            (double lower, double upper, double size) = (problem.RowLower[row], problem.RowUpper[row], problem.ShiftedSize[row]);
            if (hasLostColumns)
                Substitute(start, end, ref size, ref lower, ref upper);
            else
                matrix.Repeat(start, end);
            start = end;

            RowChange change = RowReduction.Apply(problem, size, ref lower, ref upper);
            Changes += change == RowChange.None ? 0 : 1;
            if (change == RowChange.Infeasible)
                return false;
            if (change == RowChange.Redundant)
            {
                matrix.Truncate(matrix.Lines);
                continue;
            }

            (problem.RowLower[matrix.Lines], problem.RowUpper[matrix.Lines], problem.ShiftedSize[matrix.Lines]) = (lower, upper, size);
            matrix.EndLine();
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool RemoveColumns()
    {
        (double[] cost, int columns, int before) = (problem.Cost, problem.Columns, Changes);
        for (int column = 0; column < columns; column++)
        {
            if (problem.Lower[column] == problem.Upper[column] && CanRemove(column))
                Replace(new(column, Substitution.NoOther, 0, problem.Lower[column]));
            if (!IsRemoved(column))
                continue;

            Substitution by = substitutions[column];
            problem.AddToOffset(cost[column] * by.Constant);
            Changes++;
            if (by.Other != Substitution.NoOther)
                cost[by.Other] = Limits.Sum(cost[by.Other], cost[column] * by.Slope);
            if (problem.IsInteger[column])
                postsolve.Remove(by);
        }

        if (Changes > before)
            Renumber();
        return Changes > before;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Renumber()
    {
        (int columns, int kept) = (problem.Columns, 0);
        Room.For(ref numbers, columns);
        for (int column = 0; column < columns; column++)
        {
            if (IsRemoved(column))
                continue;
            postsolve.Renumber(column, kept);
            (problem.Cost[kept], problem.Lower[kept], problem.Upper[kept], problem.IsInteger[kept]) = (problem.Cost[column], problem.Lower[column], problem.Upper[column], problem.IsInteger[column]);
            numbers[column] = kept++;
        }

        problem.Cost.AsSpan(kept..columns).Clear();
        problem.Columns = kept;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Substitute(int start, int end, ref double size, ref double lower, ref double upper)
    {
        (SparseMatrix matrix, double constant, double earlierSize) = (problem.ByRow, 0, size);
        for (int entry = start; entry < end; entry++)
        {
            (int column, double coefficient) = (matrix.Indexes[entry], matrix.Values[entry]);
            if (IsRemoved(column))
            {
                Substitution by = substitutions[column];
                (constant, size) = (constant + (coefficient * by.Constant), size + Math.Abs(coefficient * by.Constant));
                (column, coefficient) = (by.Other, coefficient * by.Slope);

                // The constant may be what is left of the other column's term, far from zero.
                if (column != Substitution.NoOther)
                    size += Math.Abs(coefficient * Math.Clamp(0, problem.Lower[numbers[column]], problem.Upper[numbers[column]]));
            }

            if (column != Substitution.NoOther)
                problem.Merge(numbers[column], coefficient);
        }

        if (size > earlierSize || constant != 0)
            RowReduction.Shift(ref lower, ref upper, constant, size);
        problem.EndMerging(ref lower, ref upper, ref size);
    }
}
