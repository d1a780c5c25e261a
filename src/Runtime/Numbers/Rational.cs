using System.Numerics;
using SimplexGen.Numbers;

namespace SimplexGen;

/// <summary>
/// An exact fraction in lowest terms. It never overflows, and allocates nothing while its numerator and
/// denominator each fit a <see cref="long"/>. The default value is zero.
/// </summary>
public readonly partial struct Rational : IEquatable<Rational>, IComparable<Rational>, IComparable
{
    // A value that fits the two longs is never held in large, so equal values have equal forms.
    private readonly long smallNumerator;
    private readonly long smallDenominatorLessOne;
    private readonly LargeFraction? large;

    /// <summary>Creates a fraction and reduces it to lowest terms.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(long numerator, long denominator)
    {
        if (denominator == 0)
            throw ZeroDenominator();

        ulong top = IntegerMath.Magnitude(numerator);
        ulong bottom = IntegerMath.Magnitude(denominator);
        ulong divisor = IntegerMath.GreatestCommonDivisor(top, bottom);
        this = FromMagnitudes((numerator ^ denominator) < 0, top / divisor, bottom / divisor);
    }

    /// <inheritdoc cref="Rational(long, long)"/>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw ZeroDenominator();

        if (FitsLong(numerator) && FitsLong(denominator))
        {
            this = new Rational((long)numerator, (long)denominator);
            return;
        }

        BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator);
        if (denominator.Sign < 0)
            divisor = -divisor;
        this = divisor.IsOne ? FromReduced(numerator, denominator) : FromReduced(numerator / divisor, denominator / divisor);
    }

    private Rational(long numerator, long denominator, LargeFraction? large)
    {
        smallNumerator = numerator;
        smallDenominatorLessOne = denominator - 1;
        this.large = large;
    }

    /// <summary>The number 0.</summary>
    public static Rational Zero => default;

    /// <summary>The number 1.</summary>
    public static Rational One => Small(1, 1);

    /// <summary>The number -1.</summary>
    public static Rational NegativeOne => Small(-1, 1);

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator => large is null ? smallNumerator : large.Numerator;

    /// <summary>The denominator, which is positive.</summary>
    public BigInteger Denominator => large is null ? SmallDenominator : large.Denominator;

    /// <summary>-1 for a negative value, 0 for zero and 1 for a positive value.</summary>
    public int Sign => large is null ? Math.Sign(smallNumerator) : large.Numerator.Sign;

    private long SmallDenominator => smallDenominatorLessOne + 1;

    /// <summary>Whether the value is zero.</summary>
    public static bool IsZero(Rational value) => value.large is null && value.smallNumerator == 0;

    /// <summary>Whether the value is a whole number.</summary>
    public static bool IsInteger(Rational value) =>
        value.large is null ? value.smallDenominatorLessOne == 0 : value.large.Denominator.IsOne;

    /// <summary>The absolute value.</summary>
    public static Rational Abs(Rational value) => value.Sign < 0 ? -value : value;

    /// <summary>The lesser of two values.</summary>
    public static Rational Min(Rational x, Rational y) => x <= y ? x : y;

    /// <summary>The greater of two values.</summary>
    public static Rational Max(Rational x, Rational y) => x >= y ? x : y;

    /// <summary>Whether two values are equal.</summary>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <summary>Whether two values differ.</summary>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <summary>Whether the left value is less than the right.</summary>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left value is at most the right.</summary>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left value is greater than the right.</summary>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left value is at least the right.</summary>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <inheritdoc/>
    public bool Equals(Rational other) => large is null || other.large is null
        ? large == other.large && smallNumerator == other.smallNumerator && smallDenominatorLessOne == other.smallDenominatorLessOne
        : large.Numerator == other.large.Numerator && large.Denominator == other.large.Denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => large is null
        ? (smallNumerator.GetHashCode() * 486187739) + smallDenominatorLessOne.GetHashCode()
        : (large.Numerator.GetHashCode() * 486187739) + large.Denominator.GetHashCode();

    /// <inheritdoc/>
    public int CompareTo(Rational other)
    {
        if (Sign != other.Sign)
            return Sign < other.Sign ? -1 : 1;
        if (large is not null || other.large is not null)
            return (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

        ulong high = IntegerMath.MultiplyWide(IntegerMath.Magnitude(smallNumerator), (ulong)other.SmallDenominator, out ulong low);
        ulong otherHigh = IntegerMath.MultiplyWide(IntegerMath.Magnitude(other.smallNumerator), (ulong)SmallDenominator, out ulong otherLow);
        return Sign * (high == otherHigh ? low.CompareTo(otherLow) : high.CompareTo(otherHigh));
    }

    /// <inheritdoc/>
    public int CompareTo(object? obj) => obj switch
    {
        null => 1,
        Rational other => CompareTo(other),
        _ => throw new ArgumentException("A Rational can only be compared with another Rational.", nameof(obj)),
    };

    private static Rational Small(long numerator, long denominator) => new(numerator, denominator, null);

    private static bool FitsLong(BigInteger value) => value >= long.MinValue && value <= long.MaxValue;

    /// <summary>Takes a fraction that is in lowest terms and has a positive denominator.</summary>
    private static Rational FromReduced(BigInteger numerator, BigInteger denominator) =>
        FitsLong(numerator) && FitsLong(denominator)
            ? Small((long)numerator, (long)denominator)
            : new Rational(0, 1, new LargeFraction(numerator, denominator));

    /// <summary>Takes the sign and the magnitudes of a fraction that is in lowest terms.</summary>
    private static Rational FromMagnitudes(bool isNegative, ulong numerator, ulong denominator)
    {
        ulong largestNumerator = isNegative ? 1UL << 63 : long.MaxValue;
        if (numerator <= largestNumerator && denominator <= long.MaxValue)
            return Small(isNegative ? unchecked(-(long)numerator) : (long)numerator, (long)denominator);

        return FromReduced(isNegative ? -(BigInteger)numerator : numerator, denominator);
    }

    private static DivideByZeroException ZeroDenominator() => new("The denominator of a Rational cannot be zero.");

    private sealed class LargeFraction(BigInteger numerator, BigInteger denominator)
    {
        public BigInteger Numerator { get; } = numerator;

        public BigInteger Denominator { get; } = denominator;
    }
}
