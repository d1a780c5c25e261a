using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A sum of products as if in twice the precision, with the size of its terms.</summary>
internal struct PreciseSum(double start)
{
    private double sum = start, lost;

    public readonly double Value => sum + lost;

    public double Size { readonly get; private set; } = Math.Abs(start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Subtract(double entry, double factor)
    {
        double term = -entry * factor, next = sum + term, taken = next - sum;
        lost += (sum - (next - taken)) + (term - taken) + Math.FusedMultiplyAdd(-entry, factor, -term);
        (sum, Size) = (next, Size + Math.Abs(term));
    }
}

/// <summary>What each row lacks of adding up to zero at a point. It goes by columns, since most variables are zero.</summary>
internal sealed class RowResiduals
{
    private PreciseSum[] sums = [];

    public ref PreciseSum this[int row] => ref sums[row];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(SparseProblem problem, double[] point)
    {
        Room.Cleared(ref sums, problem.Rows);
        (int[] starts, int[] indexes, double[] values, PreciseSum[] rows) = (problem.ByColumn.Starts, problem.ByColumn.Indexes, problem.ByColumn.Values, sums);
        ReadOnlySpan<double> factors = point.AsSpan(0, problem.Size);
        for (int variable = 0; variable < factors.Length; variable++)
        {
            double factor = factors[variable];
            if (factor == 0)
                continue;
            for (int entry = starts[variable], end = starts[variable + 1]; entry < end; entry++)
                rows.At(indexes.At(entry)).Subtract(values.At(entry), factor);
        }
    }
}
