using System.Numerics;
using System.Runtime.CompilerServices;
using SimplexGen.Exact;
using SimplexGen.Numbers;

namespace SimplexGen.Geometry;

/// <summary>A direction, as whole numbers with no common divisor. They are longs wherever they all fit.</summary>
internal sealed class WholeVector : IEquatable<WholeVector>
{
    private const int MostSmallBits = 62;

    private readonly long[]? small;
    private readonly BigInteger[]? large;
    private readonly int bitLength;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private WholeVector(long[] numbers)
    {
        ulong divisor = 0, magnitudes = 0;
        for (int index = 0; index < numbers.Length && divisor != 1; index++)
            divisor = IntegerMath.GreatestCommonDivisor(divisor, IntegerMath.Magnitude(numbers[index]));
        foreach (ref long number in numbers.AsSpan())
        {
            if (divisor > 1)
                number /= (long)divisor;
            magnitudes |= IntegerMath.Magnitude(number);
        }

        (small, bitLength) = (numbers, IntegerMath.BitLength(magnitudes));
    }

    private WholeVector(BigInteger[] coprime, int bitLength) => (large, this.bitLength) = (coprime, bitLength);

    public int Length => small?.Length ?? large!.Length;

    public bool IsZero => bitLength == 0;

    /// <summary>What an operation on it costs, in multiplications of words.</summary>
    public int Work => Length * (small is null ? 200 + bitLength : 2 + (bitLength / 2));

    public BigInteger this[int index] => small?[index] ?? large![index];

    public static WholeVector Along(Rational[] direction)
    {
        BigInteger multiple = direction.Aggregate(BigInteger.One, static (multiple, number) => IntegerMath.LeastCommonMultiple(multiple, number.Denominator));
        return Along(Array.ConvertAll(direction, number => IntegerForm.WholeProduct(number, multiple)));
    }

    /// <summary>Takes over the array.</summary>
    public static WholeVector Along(BigInteger[] direction)
    {
        if (BitLength(direction) > MostSmallBits)
        {
            BigInteger divisor = 0;
            for (int index = 0; index < direction.Length && !divisor.IsOne; index++)
                divisor = BigInteger.GreatestCommonDivisor(divisor, direction[index]);
            for (int index = 0; index < direction.Length && !divisor.IsOne; index++)
                direction[index] /= divisor;
        }

        int bitLength = BitLength(direction);
        return bitLength > MostSmallBits ? new(direction, bitLength) : new(Array.ConvertAll(direction, static number => (long)number));
    }

    /// <summary>The direction between two others on which a function is zero, given its values on them, which differ in sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static WholeVector Between(WholeVector first, BigInteger firstValue, WholeVector second, BigInteger secondValue)
    {
        (BigInteger firstWeight, BigInteger secondWeight) = (BigInteger.Abs(secondValue), BigInteger.Abs(firstValue));
        if (!Fits(first, firstWeight) || !Fits(second, secondWeight))
        {
            BigInteger divisor = BigInteger.GreatestCommonDivisor(firstWeight, secondWeight);
            (firstWeight, secondWeight) = (firstWeight / divisor, secondWeight / divisor);
        }

        if (Fits(first, firstWeight) && Fits(second, secondWeight))
        {
            long[] numbers = new long[first.Length];
            (long one, long other) = ((long)firstWeight, (long)secondWeight);
            for (int index = 0; index < numbers.Length; index++)
                numbers[index] = (one * first.small![index]) + (other * second.small![index]);
            return new(numbers);
        }

        var sum = new BigInteger[first.Length];
        for (int index = 0; index < sum.Length; index++)
            sum[index] = (firstWeight * first[index]) + (secondWeight * second[index]);
        return Along(sum);
    }

    public static int Compare(WholeVector left, WholeVector right)
    {
        int order = 0;
        for (int index = 0; index < left.Length && order == 0; index++)
            order = left[index].CompareTo(right[index]);
        return order;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public BigInteger Dot(WholeVector other)
    {
        if (small is not null && other.small is not null && bitLength + other.bitLength + IntegerMath.BitLength((ulong)Length) < 128)
        {
            Int128 narrow = 0;
            for (int index = 0; index < small.Length; index++)
                narrow += new Int128((ulong)Math.BigMul(small[index], other.small[index], out long low), (ulong)low);
            return narrow;
        }

        BigInteger sum = 0;
        for (int index = 0; index < Length; index++)
            sum += this[index] * other[index];
        return sum;
    }

    /// <summary>The numbers from a position on, or those over the first number if they stand for a point.</summary>
    public Rational[] ToRationals(int start = 0, bool isPoint = false)
    {
        var numbers = new Rational[Length - start];
        for (int index = 0; index < numbers.Length; index++)
            numbers[index] = small is null ? new(large![start + index], isPoint ? large[0] : BigInteger.One) : new(small[start + index], isPoint ? small[0] : 1);
        return numbers;
    }

    public bool Equals(WholeVector? other) => other is not null && Compare(this, other) == 0;

    public override bool Equals(object? obj) => Equals(obj as WholeVector);

    public override int GetHashCode()
    {
        HashCode hash = default;
        for (int index = 0; index < Length; index++)
            hash.Add(this[index]);
        return hash.ToHashCode();
    }

    private static bool Fits(WholeVector vector, BigInteger weight) => vector.bitLength + weight.GetBitLength() < MostSmallBits;

    private static int BitLength(BigInteger[] numbers)
    {
        int longest = 0;
        foreach (BigInteger number in numbers)
            longest = Math.Max(longest, IntegerMath.BitLength(BigInteger.Abs(number)));
        return longest;
    }
}
