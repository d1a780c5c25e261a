using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace SimplexGen.Sparse;

// What keeps a basis from being optimal.
internal sealed partial class Basis
{
    private int[] attractive = [];

    /// <summary>How far a reduced cost is on the side that makes its variable worth moving.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Attraction(int variable) => Statuses.At(variable) == BasisStatus.Free ? Math.Abs(Reduced.At(variable)) : -Moves.At(variable) * Reduced.At(variable);

    /// <summary>How far a basic variable lies above its bounds or, if negative, below them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Excess(int row) => BasicValues[row] is var value && value < BasicLower[row] ? value - BasicLower[row] : value > BasicUpper[row] ? value - BasicUpper[row] : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsPrimalFeasible(double tolerance)
    {
        (double[] values, double[] lower, double[] upper, int rows, int row) = (BasicValues, BasicLower, BasicUpper, Rows, 0);
        for (var most = new Vector<double>(tolerance); row <= rows - Vector<double>.Count; row += Vector<double>.Count)
        {
            Vector<double> value = values.VectorAt(row);
            if (Vector.GreaterThanAny(lower.VectorAt(row) - value, most) || Vector.GreaterThanAny(value - upper.VectorAt(row), most))
                return false;
        }

        for (; row < rows; row++)
        {
            if (Math.Abs(Excess(row)) > tolerance)
                return false;
        }

        return true;
    }

    public bool IsDualFeasible(double tolerance) => ListAttractive(tolerance).IsEmpty;

    /// <summary>The variables that are worth moving, or whose reduced cost is NaN, in order. The next call overwrites the list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<int> ListAttractive(double tolerance)
    {
        (double[] moves, double[] reduced, int[] listed, int size, int count) = (Moves, Reduced, attractive, Size, 0);
        bool hasFree = MemoryMarshal.Cast<BasisStatus, int>(Statuses.AsSpan(0, size)).Contains((int)BasisStatus.Free);
        (Vector<double> least, int lastWhole) = (new Vector<double>(-tolerance), hasFree ? -1 : size - Vector<double>.Count);
        for (int first = 0; first < size; first += Vector<double>.Count)
        {
            if (first <= lastWhole && Vector.GreaterThanOrEqualAll(moves.VectorAt(first) * reduced.VectorAt(first), least))
                continue;

            for (int variable = first, end = Math.Min(first + Vector<double>.Count, size); variable < end; variable++)
            {
                listed.At(count) = variable;
                count += Attraction(variable) <= tolerance ? 0 : 1;
            }
        }

        return listed.AsSpan(0, count);
    }
}
