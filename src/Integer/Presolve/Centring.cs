using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>Measures a column that lies far from zero, as a time of day does, from its nearer bound. Otherwise every tolerance of the search would grow with that distance.</summary>
internal sealed class Centring(IntegerProblem problem, Postsolve postsolve)
{
    /// <summary>No column is left further from zero than this.</summary>
    public const double Farthest = 1e4;

    private const double BoundRounding = 8 * Tolerances.LastBits;

    private double[] origins = [];

    /// <summary>The size of a term, without what measuring from zero adds to it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NearSize(double coefficient, double value) => Math.Abs(coefficient) * Branchless.Min(Math.Abs(value), Farthest);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Run()
    {
        double farthest = 0;
        for (int column = 0; column < problem.Columns; column++)
            farthest = Branchless.Max(Branchless.Max(problem.Lower[column], -problem.Upper[column]), farthest);
        if (farthest <= Farthest)
            return;

        MoveColumns();
        MoveLimits();
    }

    /// <summary>A bound with a fraction may come of a row, and keeps the rounding of its old size.</summary>
    private static double Moved(double bound, double origin, double outward) =>
        bound - origin + (WholeNumbers.IsWhole(bound) ? 0 : outward * BoundRounding * Math.Abs(bound));

    /// <summary>Each origin is whole, so that what was whole stays so.</summary>
    private void MoveColumns()
    {
        Room.Cleared(ref origins, problem.Columns);
        for (int column = 0; column < problem.Columns; column++)
        {
            double origin = Math.Truncate(Math.Clamp(0, problem.Lower[column], problem.Upper[column]));
            if (Math.Abs(origin) is not (> Farthest and < WholeNumbers.LargestExact) || problem.Lower[column] == problem.Upper[column])
                continue;

            (origins[column], problem.Lower[column], problem.Upper[column]) = (origin, Moved(problem.Lower[column], origin, outward: -1), Moved(problem.Upper[column], origin, outward: 1));
            problem.AddToOffset(problem.Cost[column] * origin);
            postsolve.Shift(column, origin);
        }
    }

    private void MoveLimits()
    {
        SparseMatrix matrix = problem.ByRow;
        for (int row = 0; row < problem.Rows; row++)
        {
            (double constant, double size) = (0, 0);
            for (int entry = matrix.Starts[row]; entry < matrix.Starts[row + 1]; entry++)
            {
                double term = matrix.Values[entry] * origins[matrix.Indexes[entry]];
                (constant, size) = (constant + term, size + Math.Abs(term));
            }

            if (size > 0)
                RowReduction.Shift(ref problem.RowLower[row], ref problem.RowUpper[row], constant, problem.ShiftedSize[row] += size);
        }
    }
}
