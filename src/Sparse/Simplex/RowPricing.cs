using System.Numerics;
using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>
/// Finds the infeasible row with the steepest edge. The best of each block of rows is kept until one of them changes, since a
/// pivot on a large problem touches few.
/// </summary>
internal sealed class RowPricing(Basis basis)
{
    private const int BlockBits = 6, BlockLength = 1 << BlockBits;

    /// <summary>Stands for the merit of a block that has changed. No true merit is taken to be as large.</summary>
    private const double Stale = double.PositiveInfinity;

    private double[] squaredExcess = [], blockMerits = [];
    private int[] blockRows = [];
    private int rows, blocks;
    private double tolerance;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void MeasureAll(double feasibility)
    {
        (rows, tolerance) = (basis.Rows, feasibility);
        Room.For(ref squaredExcess, rows);
        Room.For(ref blockRows, blocks = (rows + BlockLength - 1) >> BlockBits);
        Room.For(ref blockMerits, blocks);
        for (int row = 0; row < rows; row++)
            Measure(row);
    }

    /// <summary>Takes up a change of a row's value, bounds or weight.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Measure(int row)
    {
        double value = basis.BasicValues.At(row), excess = Branchless.Max(basis.BasicLower.At(row) - value, value - basis.BasicUpper.At(row));
        squaredExcess.At(row) = Branchless.IfLess(tolerance, excess, excess * excess, 0);
        Touch(row);
    }

    /// <summary>Takes up a change of its weight alone.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Touch(int row) => blockMerits.At(row >> BlockBits) = Stale;

    /// <summary>Passes over a row until it is measured again.</summary>
    public void SetAside(int row)
    {
        squaredExcess[row] = 0;
        Touch(row);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Steepest()
    {
        (double merit, int best) = (0, -1);
        Span<double> merits = blockMerits.AsSpan(0, blocks);
        for (int block = 0; block < merits.Length; block++)
        {
            if (merits[block] <= merit)
                continue;
            if (merits[block] == Stale)
                (merits[block], blockRows[block]) = SteepestIn(block << BlockBits);
            if (merits[block] > merit)
                (merit, best) = (merits[block], blockRows[block]);
        }

        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Merit, int Row) SteepestIn(int first)
    {
        (double[] squares, double[] weights, double merit, int best) = (squaredExcess, basis.Weights, 0, -1);
        for (int start = first, last = Math.Min(first + BlockLength, rows); start < last; start += Vector<double>.Count)
        {
            int end = Math.Min(start + Vector<double>.Count, last);
            if (end - start == Vector<double>.Count && !Vector.GreaterThanAny(squares.VectorAt(start), merit * weights.VectorAt(start)))
                continue;

            for (int row = start; row < end; row++)
            {
                if (squares.At(row) > merit * weights.At(row))
                    (merit, best) = (squares.At(row) / weights.At(row), row);
            }
        }

        return (Math.Min(merit, double.MaxValue), best);
    }
}
