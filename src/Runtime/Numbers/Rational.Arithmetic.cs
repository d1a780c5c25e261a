using System.Numerics;
using SimplexGen.Numbers;
#if NET
using Wide = System.Int128;
#else
using Wide = System.Numerics.BigInteger;
#endif

namespace SimplexGen;

public readonly partial struct Rational
{
    /// <summary>The value itself.</summary>
    public static Rational operator +(Rational value) => value;

    /// <summary>The value with its sign changed.</summary>
    public static Rational operator -(Rational value) => value.large is null && value.smallNumerator != long.MinValue
        ? Small(-value.smallNumerator, value.SmallDenominator)
        : FromReduced(-value.Numerator, value.Denominator);

    /// <summary>The value plus one.</summary>
    public static Rational operator ++(Rational value) => value + One;

    /// <summary>The value minus one.</summary>
    public static Rational operator --(Rational value) => value - One;

    /// <summary>The exact sum.</summary>
    public static Rational operator +(Rational left, Rational right) => AddSigned(left, right, 1);

    /// <summary>The exact difference.</summary>
    public static Rational operator -(Rational left, Rational right) => AddSigned(left, right, -1);

    /// <summary>The exact product.</summary>
    public static Rational operator *(Rational left, Rational right) => left.large is null && right.large is null
        ? MultiplySmall(left, right.smallNumerator < 0, IntegerMath.Magnitude(right.smallNumerator), (ulong)right.SmallDenominator)
        : MultiplyLarge(left, right.Numerator, right.Denominator);

    /// <summary>The exact quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Rational operator /(Rational left, Rational right)
    {
        if (IsZero(right))
            throw new DivideByZeroException();

        return left.large is null && right.large is null
            ? MultiplySmall(left, right.smallNumerator < 0, (ulong)right.SmallDenominator, IntegerMath.Magnitude(right.smallNumerator))
            : MultiplyLarge(left, right.Sign < 0 ? -right.Denominator : right.Denominator, BigInteger.Abs(right.Numerator));
    }

    /// <summary>What is left after taking away a whole multiple of the divisor. It has the sign of the dividend.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Rational operator %(Rational left, Rational right)
    {
        if (left.large is not null || right.large is not null)
            return new Rational(left.Numerator * right.Denominator % (right.Numerator * left.Denominator), left.Denominator * right.Denominator);

        long common = CommonDivisor(left.SmallDenominator, right.SmallDenominator);
        long leftRest = left.SmallDenominator / common;
        long rightRest = right.SmallDenominator / common;
        Wide remainder = (Wide)left.smallNumerator * rightRest % ((Wide)right.smallNumerator * leftRest);

        // The remainder shares no factor with leftRest, so only the right denominator can cancel.
        long divisor = CommonDivisor((long)(remainder % right.SmallDenominator), right.SmallDenominator);
        return FromReducedWide(remainder / divisor, (Wide)leftRest * (right.SmallDenominator / divisor));
    }

    private static Rational AddSigned(Rational left, Rational right, int rightSign)
    {
        if (IsZero(right))
            return left;
        if (left.large is not null || right.large is not null)
            return AddLarge(left, rightSign < 0 ? -right.Numerator : right.Numerator, right.Denominator);

        // Only a factor common to both denominators can cancel from a sum of reduced fractions.
        long common = CommonDivisor(left.SmallDenominator, right.SmallDenominator);
        long leftRest = left.SmallDenominator / common;
        long rightRest = right.SmallDenominator / common;
        Wide sum = ((Wide)left.smallNumerator * rightRest) + ((Wide)right.smallNumerator * (rightSign * leftRest));
        if (common == 1)
            return FromReducedWide(sum, (Wide)leftRest * rightRest);

        bool isNarrow = sum >= long.MinValue && sum <= long.MaxValue;
        long divisor = CommonDivisor(isNarrow ? (long)sum : (long)(sum % common), common);
        return FromReducedWide(isNarrow ? (long)sum / divisor : sum / divisor, (Wide)leftRest * (right.SmallDenominator / divisor));
    }

    private static Rational AddLarge(Rational left, BigInteger numerator, BigInteger denominator)
    {
        BigInteger common = BigInteger.GreatestCommonDivisor(left.Denominator, denominator);
        BigInteger leftRest = left.Denominator / common;
        BigInteger sum = (left.Numerator * (denominator / common)) + (numerator * leftRest);
        BigInteger divisor = BigInteger.GreatestCommonDivisor(sum, common);
        return FromReduced(sum / divisor, leftRest * (denominator / divisor));
    }

    private static Rational MultiplySmall(Rational left, bool isFactorNegative, ulong numerator, ulong denominator)
    {
        ulong leftNumerator = IntegerMath.Magnitude(left.smallNumerator);
        ulong leftDenominator = (ulong)left.SmallDenominator;
        Cancel(ref leftNumerator, ref denominator);
        Cancel(ref numerator, ref leftDenominator);

        bool isNegative = (left.smallNumerator < 0) != isFactorNegative;
        ulong overflow = IntegerMath.MultiplyWide(leftNumerator, numerator, out ulong top)
            | IntegerMath.MultiplyWide(leftDenominator, denominator, out ulong bottom);
        if (overflow == 0)
            return FromMagnitudes(isNegative, top, bottom);

        BigInteger product = (BigInteger)leftNumerator * numerator;
        return FromReduced(isNegative ? -product : product, (BigInteger)leftDenominator * denominator);
    }

    private static Rational MultiplyLarge(Rational left, BigInteger numerator, BigInteger denominator)
    {
        BigInteger first = BigInteger.GreatestCommonDivisor(left.Numerator, denominator);
        BigInteger second = BigInteger.GreatestCommonDivisor(numerator, left.Denominator);
        return FromReduced(left.Numerator / first * (numerator / second), left.Denominator / second * (denominator / first));
    }

    private static void Cancel(ref ulong numerator, ref ulong denominator)
    {
        ulong divisor = IntegerMath.GreatestCommonDivisor(numerator, denominator);
        if (divisor != 1)
        {
            numerator /= divisor;
            denominator /= divisor;
        }
    }

    private static long CommonDivisor(long value, long positive) =>
        (long)IntegerMath.GreatestCommonDivisor(IntegerMath.Magnitude(value), (ulong)positive);

    private static Rational FromReducedWide(Wide numerator, Wide denominator) =>
        numerator >= long.MinValue && numerator <= long.MaxValue && denominator <= long.MaxValue
            ? Small((long)numerator, (long)denominator)
            : FromReduced(numerator, denominator);
}
