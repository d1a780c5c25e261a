namespace SimplexGen.Sparse;

/// <summary>A copy of a problem in units that bring its numbers near 1. They are powers of two, so nothing is rounded.</summary>
internal sealed class Scaling
{
    private const int Passes = 4;

    /// <summary>Typical costs and bounds are brought between 1 and this, where the absolute tolerances suit them.</summary>
    private const double LargestTypical = 1024;

    public Scaling(SparseProblem problem)
    {
        Units = new double[problem.Size];
        Array.Fill(Units, 1);
        for (int pass = 0; pass < Passes; pass++)
            Balance(problem, isLast: pass == Passes - 1);

        double boundUnit = UnitOf(problem.Size, variable => (Magnitude(problem.Lower[variable]) is > 0 and double lower ? lower : Magnitude(problem.Upper[variable])) / Units[variable]);
        for (int variable = 0; variable < Units.Length; variable++)
            Units[variable] *= boundUnit;
        CostUnit = UnitOf(problem.Columns, variable => Math.Abs(problem.Cost[variable]) * Units[variable]);
        Scaled = Apply(problem);
    }

    public SparseProblem Scaled { get; }

    /// <summary>A variable's true value for 1 of its scaled one.</summary>
    public double[] Units { get; }

    public double CostUnit { get; }

    private static double Magnitude(double bound) => double.IsFinite(bound) ? Math.Abs(bound) : 0;

    private static double NearestPowerOfTwo(double value) => double.IsNormal(value) ? Math.ScaleB(1, Math.ILogB(value * Math.Sqrt(2))) : 1;

    private static double UnitOf(int count, Func<int, double> size)
    {
        (long exponents, int nonZeros) = (0, 0);
        for (int index = 0; index < count; index++)
        {
            if (size(index) is var value && double.IsNormal(value))
                (exponents, nonZeros) = (exponents + Math.ILogB(value), nonZeros + 1);
        }

        double typical = Math.ScaleB(1, nonZeros == 0 ? 0 : (int)(exponents / nonZeros));
        return typical / Math.Clamp(typical, 1, LargestTypical);
    }

    /// <summary>Divides each row, and then each column, by the geometric mean of its extremes.</summary>
    private void Balance(SparseProblem problem, bool isLast)
    {
        (SparseMatrix matrix, int columns) = (problem.ByRow, problem.Columns);
        double[] least = new double[columns], most = new double[columns];
        Array.Fill(least, double.PositiveInfinity);
        for (int row = 0; row < problem.Rows; row++)
        {
            ReadOnlySpan<int> indexes = matrix.IndexesOf(row)[..^1];
            ReadOnlySpan<double> values = matrix.ValuesOf(row);
            (double low, double high) = (double.PositiveInfinity, 0);
            for (int entry = 0; entry < indexes.Length; entry++)
            {
                double size = Math.Abs(values[entry]) * Units[indexes[entry]];
                (low, high) = (size < low ? size : low, size > high ? size : high);
            }

            double unit = Units[columns + row] = NearestPowerOfTwo(Math.Sqrt(low) * Math.Sqrt(high)), inverse = 1 / unit;
            for (int entry = 0; entry < indexes.Length; entry++)
            {
                (int column, double size) = (indexes[entry], Math.Abs(values[entry]) * inverse);
                (least[column], most[column]) = (size < least[column] ? size : least[column], size > most[column] ? size : most[column]);
            }
        }

        for (int column = 0; column < columns; column++)
            Units[column] = 1 / NearestPowerOfTwo(isLast ? most[column] : Math.Sqrt(least[column]) * Math.Sqrt(most[column]));
    }

    private SparseProblem Apply(SparseProblem problem)
    {
        SparseMatrix matrix = problem.ByRow;
        double[] values = new double[matrix.Values.Length], cost = new double[problem.Size], lower = new double[problem.Size], upper = new double[problem.Size];
        for (int row = 0; row < problem.Rows; row++)
        {
            double inverse = 1 / Units[problem.Columns + row];
            for (int entry = matrix.Starts[row]; entry < matrix.Starts[row + 1]; entry++)
                values[entry] = matrix.Values[entry] * (Units[matrix.Indexes[entry]] * inverse);
        }

        for (int variable = 0; variable < problem.Size; variable++)
            (cost[variable], lower[variable], upper[variable]) = (problem.Cost[variable] * Units[variable] / CostUnit, problem.Lower[variable] / Units[variable], problem.Upper[variable] / Units[variable]);
        return new(new SparseMatrix(matrix.Starts, matrix.Indexes, values), cost, lower, upper);
    }
}
