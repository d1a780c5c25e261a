using System.Numerics;
using SimplexGen.Numbers;

namespace SimplexGen.Exact;

/// <summary>
/// The steepest-edge rule in floating point, which costs little beside an exact pivot. Every candidate improves the cost
/// exactly, so rounding or overflow here can only lengthen the path.
/// </summary>
internal sealed class EdgeEstimates
{
    private readonly ExactTableau tableau;
    private readonly double[] inverseScales;
    private readonly double[] squaredLengths;

    public EdgeEstimates(ExactTableau tableau)
    {
        this.tableau = tableau;
        squaredLengths = new double[tableau.ColumnCount];
        inverseScales = new double[tableau.Statuses.Length];
        for (int variable = 0; variable < inverseScales.Length; variable++)
            inverseScales[variable] = 1 / tableau.Form.Scales[variable].ToDouble();
    }

    public int Steepest(TableauRow cost, List<int> columns)
    {
        MeasureEdges(columns);
        int best = columns[0];
        double bestSlope = 0;
        foreach (int column in columns)
        {
            double rate = cost.Entries.Estimate(column);
            double squaredSlope = rate * rate / squaredLengths[column];
            if (squaredSlope > bestSlope)
                (best, bestSlope) = (column, squaredSlope);
        }

        return best;
    }

    /// <summary>What turns a row's estimates into fractions. It uses only operations that round alike on every machine.</summary>
    private static double EstimateUnit(TableauRow row)
    {
        const int ExponentBias = 1023;
        int shift = Math.Max(IntegerMath.BitLength(row.Denominator) - 62, 0);
        BigInteger leadingBits = row.Denominator >> shift;
        long exponentField = Math.Max(1, Math.Min(row.Entries.EstimateExponent - shift + ExponentBias, 2 * ExponentBias));
        return BitConverter.Int64BitsToDouble(exponentField << 52) / (long)leadingBits;
    }

    private void MeasureEdges(List<int> columns)
    {
        foreach (int column in columns)
        {
            double change = inverseScales[tableau.ColumnVariables[column]];
            squaredLengths[column] = change * change;
        }

        for (int index = 0; index < tableau.Rows.Length; index++)
        {
            TableauRow row = tableau.Rows[index];
            double unit = EstimateUnit(row) * inverseScales[tableau.RowVariables[index]];
            foreach (int column in columns)
            {
                double change = row.Entries.Estimate(column) * unit;
                squaredLengths[column] += change * change;
            }
        }

        tableau.Spend(2L * tableau.Rows.Length * (columns.Count + 16));
    }
}
