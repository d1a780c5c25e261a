using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Passes over whole vectors that change their units, which are powers of two. None adds up doubles, so the vector width changes no bit.</summary>
internal static class Rescaling
{
    private const double LeastNormal = 2.2250738585072014E-308;

    /// <summary>Multiplies each number by its unit, or by one over it, and by a factor. False if one doesn't come through whole.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Apply(Span<double> numbers, ReadOnlySpan<double> units, bool inverts, double factor)
    {
        (Vector<long> kept, int index) = (Vector<long>.AllBitsSet, 0);
        for (; index <= numbers.Length - Vector<double>.Count; index += Vector<double>.Count)
        {
            var number = new Vector<double>(numbers[index..]);
            Vector<double> product = number * (UnitsAt(units, index, inverts) * factor);
            kept &= IsNormal(product) | Vector.Equals(product, number);
            product.CopyTo(numbers[index..]);
        }

        bool isExact = kept == Vector<long>.AllBitsSet;
        for (; index < numbers.Length; index++)
        {
            double product = numbers[index] * ((inverts ? Scaling.InverseOf(units[index]) : units[index]) * factor);
            (isExact, numbers[index]) = (isExact & Scaling.Keeps(numbers[index], product), product);
        }

        return isExact;
    }

    /// <summary>The mean exponent, in those units, of the numbers that are normal. Where one is not, its spare stands in. Null if there are none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int? MeanExponent(ReadOnlySpan<double> numbers, ReadOnlySpan<double> spares, ReadOnlySpan<double> units, bool inverts)
    {
        (Vector<long> exponents, Vector<long> counts, int index) = (Vector<long>.Zero, Vector<long>.Zero, 0);
        for (; index <= numbers.Length - Vector<double>.Count; index += Vector<double>.Count)
        {
            var number = new Vector<double>(numbers[index..]);
            Vector<double> size = Vector.Abs(Vector.ConditionalSelect(IsNormal(number), number, new Vector<double>(spares[index..])) * UnitsAt(units, index, inverts));
            Vector<long> isCounted = IsNormal(size);
            exponents += ((Vector.AsVectorInt64(size) >>> 52) - new Vector<long>(1023)) & isCounted;
            counts -= isCounted;
        }

        (long sum, long count) = (Vector.Sum(exponents), Vector.Sum(counts));
        for (; index < numbers.Length; index++)
        {
            double scaled = (double.IsNormal(numbers[index]) ? numbers[index] : spares[index]) * (inverts ? Scaling.InverseOf(units[index]) : units[index]);
            if (double.IsNormal(scaled))
                (sum, count) = (sum + Math.ILogB(scaled), count + 1);
        }

        return count == 0 ? null : (int)(sum / count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> UnitsAt(ReadOnlySpan<double> units, int index, bool inverts)
    {
        var own = new Vector<double>(units[index..]);
        return inverts ? Vector.AsVectorDouble(new Vector<long>(Scaling.InverseBits) - Vector.AsVectorInt64(own)) : own;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<long> IsNormal(Vector<double> numbers) =>
        Vector.GreaterThanOrEqual(Vector.Abs(numbers), new Vector<double>(LeastNormal)) & Vector.LessThanOrEqual(Vector.Abs(numbers), new Vector<double>(double.MaxValue));
}
