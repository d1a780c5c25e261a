using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Each column's cost less its worth at some prices, and the size of those terms.</summary>
internal sealed class ColumnResiduals
{
    public double[] Values = [], Sizes = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Measure(SparseProblem problem, ReadOnlySpan<double> prices)
    {
        Span<double> reduced = Room.For(ref Values, problem.Columns);
        Room.For(ref Sizes, reduced.Length);
        (int[] starts, int[] indexes, double[] entries, double[] cost, double[] sizes) = (problem.ByColumn.Starts, problem.ByColumn.Indexes, problem.ByColumn.Values, problem.Cost, Sizes);
        for (int column = 0, entry = 0; column < reduced.Length; column++)
        {
            (double sum, double size) = (cost.At(column), Math.Abs(cost.At(column)));
            for (int end = starts.At(column + 1); entry < end; entry++)
            {
                double term = entries.At(entry) * prices[indexes.At(entry)];
                (sum, size) = (sum - term, size + Math.Abs(term));
            }

            (reduced[column], sizes.At(column)) = (sum, size);
        }
    }
}
