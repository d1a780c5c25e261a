using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SimplexGen.CompilerServices;

/// <summary>
/// The 2 × 2 minors of two columns of a 4 × 4 matrix, from which the cofactors of the other two follow. An inverse by cofactors has
/// no pivot to choose or to wait for, and is as good as any while the matrix is far from singular.
/// </summary>
internal readonly struct Cofactors
{
    private readonly double m01, m02, m03, m12, m13, m23;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cofactors(ref double left, ref double right)
    {
        m01 = Minor(ref left, ref right, 0, 1);
        m02 = Minor(ref left, ref right, 0, 2);
        m03 = Minor(ref left, ref right, 0, 3);
        m12 = Minor(ref left, ref right, 1, 2);
        m13 = Minor(ref left, ref right, 1, 3);
        m23 = Minor(ref left, ref right, 2, 3);
    }

    /// <summary>Of the matrix with these two columns and then the other two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Determinant(in Cofactors other) => (m01 * other.m23) - (m02 * other.m13) + (m03 * other.m12) + ((m12 * other.m03) - (m13 * other.m02) + (m23 * other.m01));

    /// <summary>The cofactors of a first column that is followed by the given one and then by these two, times a scale.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Before(ref double second, double scale) => scale * Vector256.Create(
        (second.At(1) * m23) - (second.At(2) * m13) + (second.At(3) * m12),
        (second.At(2) * m03) - (second * m23) - (second.At(3) * m02),
        (second * m13) - (second.At(1) * m03) + (second.At(3) * m01),
        (second.At(1) * m02) - (second * m12) - (second.At(2) * m01));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Minor(ref double left, ref double right, int upper, int lower) => (left.At(upper) * right.At(lower)) - (left.At(lower) * right.At(upper));
}
