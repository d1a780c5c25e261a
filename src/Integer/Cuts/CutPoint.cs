using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Integer;

/// <summary>A bound on a continuous variable: a constant, plus a multiple of an integer if it has one.</summary>
/// <param name="Integer">The integer, or -1.</param>
/// <param name="Slope">Its multiple.</param>
/// <param name="Constant">The constant.</param>
/// <param name="Distance">How far the variable is from it at the point. It is infinite if there is no bound.</param>
internal readonly record struct VariableBound(int Integer, double Slope, double Constant, double Distance);

/// <summary>The point that cuts are to cut off. Its variables are the columns and then each row's activity, which is whole if all its terms are.</summary>
internal sealed class CutPoint(IntegerProblem problem)
{
    /// <summary>A variable whose bounds are far or missing is taken to stay within this multiple of its value.</summary>
    private const double WidestReach = 1e3;

    public double[] Values = [], Lower = [], Upper = [];
    public bool[] IsInteger = [];

    /// <summary>For each continuous variable, the nearest bound below it and that above.</summary>
    public VariableBound[] Below = [], Above = [];

    public int Size => problem.Columns + problem.Rows;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(ReadOnlySpan<double> columns)
    {
        columns.CopyTo(Room.For(ref Values, Size));
        problem.Lower.AsSpan(0, columns.Length).CopyTo(Room.For(ref Lower, Size));
        problem.Upper.AsSpan(0, columns.Length).CopyTo(Room.For(ref Upper, Size));
        problem.IsInteger.AsSpan(0, columns.Length).CopyTo(Room.For(ref IsInteger, Size));
        for (int row = 0; row < problem.Rows; row++)
            ReadRow(row, columns.Length + row);

        Room.For(ref Below, Size);
        Room.For(ref Above, Size);
        for (int variable = 0; variable < Size; variable++)
        {
            Below[variable] = new(-1, 0, Lower[variable], Math.Max(Values[variable] - Lower[variable], 0));
            Above[variable] = new(-1, 0, Upper[variable], Math.Max(Upper[variable] - Values[variable], 0));
        }

        for (int row = 0; row < problem.ModelRows; row++)
        {
            if (IsVariableBound(row))
                ReadVariableBound(row);
        }
    }

    /// <summary>Whether the row has just one continuous column and one integer.</summary>
    public bool IsVariableBound(int row) => problem.ByRow.IndexesOf(row) is [int first, int second] && IsInteger[first] != IsInteger[second];

    /// <summary>How large a variable may get, which is what an error in its coefficient is multiplied by.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ReachOf(int variable) => Branchless.Min(Branchless.Max(Math.Abs(Lower[variable]), Math.Abs(Upper[variable])), WidestReach * (1 + Math.Abs(Values[variable])));

    public double DistanceToBound(int variable) => Math.Min(Below[variable].Distance, Above[variable].Distance);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadRow(int row, int variable)
    {
        ReadOnlySpan<int> columns = problem.ByRow.IndexesOf(row);
        ReadOnlySpan<double> coefficients = problem.ByRow.ValuesOf(row);
        (double lower, double upper, bool isWhole) = (problem.RowLower[row], problem.RowUpper[row], true);
        for (int entry = 0; entry < columns.Length && isWhole; entry++)
            isWhole = IsInteger[columns[entry]] && WholeNumbers.IsWhole(coefficients[entry]);
        (Lower[variable], Upper[variable]) = isWhole ? (WholeNumbers.Ceiling(lower, Math.Abs(lower)), WholeNumbers.Floor(upper, Math.Abs(upper))) : (lower, upper);
        (Values[variable], IsInteger[variable]) = (problem.ByRow.Dot(row, Values), isWhole);
    }

    /// <summary>A bound that has an integer in it wins a tie, since it gives the cut something to round.</summary>
    private void ReadVariableBound(int row)
    {
        ReadOnlySpan<int> columns = problem.ByRow.IndexesOf(row);
        int place = IsInteger[columns[0]] ? 1 : 0;
        (int column, int integer, double coefficient) = (columns[place], columns[1 - place], problem.ByRow.ValuesOf(row)[place]);
        double slope = -problem.ByRow.ValuesOf(row)[1 - place] / coefficient;
        foreach (bool isUpperLimit in (ReadOnlySpan<bool>)[false, true])
        {
            double constant = (isUpperLimit ? problem.RowUpper : problem.RowLower)[row] / coefficient, gap = constant + (slope * Values[integer]) - Values[column];
            bool isAbove = isUpperLimit == coefficient > 0;
            ref VariableBound nearest = ref (isAbove ? Above : Below)[column];
            double distance = Math.Max(isAbove ? gap : -gap, 0);
            if (double.IsFinite(constant) && distance <= nearest.Distance + Tolerances.Pivot)
                nearest = new(integer, slope, constant, distance);
        }
    }
}
