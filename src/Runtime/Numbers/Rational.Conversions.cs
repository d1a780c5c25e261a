using System.Globalization;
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
    private const int FractionBits = 52;
    private const int LeastBinaryExponent = -1074;
    private const int InfiniteExponentField = 2047;
    private const long LargestDenseInteger = 1L << 53;

    // Division for rounding keeps this many bits, or one more: enough to round, and it fits a long.
    private const int QuotientBits = 62;

    /// <summary>The same whole number.</summary>
    public static implicit operator Rational(int value) => Small(value, 1);

    /// <summary>The same whole number.</summary>
    public static implicit operator Rational(long value) => Small(value, 1);

    /// <summary>The same whole number.</summary>
    public static implicit operator Rational(BigInteger value) => FromReduced(value, BigInteger.One);

    /// <summary>The exact value of the decimal.</summary>
    public static implicit operator Rational(decimal value)
    {
#if NET
        Span<int> parts = stackalloc int[4];
        decimal.GetBits(value, parts);
#else
        int[] parts = decimal.GetBits(value);
#endif
        Wide digits = ((Wide)(uint)parts[2] << 64) | ((Wide)(uint)parts[1] << 32) | (uint)parts[0];
        return FromScientific(parts[3] < 0 ? -digits : digits, -((parts[3] >> 16) & 0xFF));
    }

    /// <inheritdoc cref="FromDouble"/>
    public static implicit operator Rational(double value) => FromDouble(value);

    /// <inheritdoc cref="ToDouble"/>
    public static explicit operator double(Rational value) => value.ToDouble();

    /// <summary>The shortest decimal that reads back as this double, so that 0.1 gives 1/10.</summary>
    /// <exception cref="OverflowException">The value is NaN or infinite.</exception>
    public static Rational FromDouble(double value)
    {
        if (Math.Abs(value) <= LargestDenseInteger && value == (long)value)
            return (long)value;

        RequireFinite(value);
#if NET
        Span<char> text = stackalloc char[32];
        value.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
        return FromDoubleText(text[..length]);
#else
        // The "R" format of .NET Framework is not always the shortest. Below 1e-307 a double holds fewer than 15 digits.
        for (int digits = Math.Abs(value) < 1e-307 ? 1 : 15; ; digits++)
        {
            string text = value.ToString("G" + digits.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
            if (digits == 17 || (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double read) && read == value))
                return FromDoubleText(text.AsSpan());
        }
#endif
    }

    /// <summary>The binary value that the double holds, so that 0.1 gives 3602879701896397/36028797018963968.</summary>
    /// <exception cref="OverflowException">The value is NaN or infinite.</exception>
    public static Rational FromDoubleExact(double value)
    {
        RequireFinite(value);
        if (value == 0)
            return Zero;

        long bits = BitConverter.DoubleToInt64Bits(value);
        int exponentField = (int)(bits >> FractionBits) & InfiniteExponentField;
        long significand = (bits & ((1L << FractionBits) - 1)) | (exponentField == 0 ? 0 : 1L << FractionBits);
        int twos = IntegerMath.TrailingZeros((ulong)significand);
        int exponent = Math.Max(exponentField, 1) - 1 + LeastBinaryExponent + twos;
        long odd = Math.Sign(value) * (significand >> twos);
        if (exponent < 0)
            return exponent > -63 ? Small(odd, 1L << -exponent) : FromReduced(odd, BigInteger.One << -exponent);

        return exponent < 64 ? FromReducedWide((Wide)odd << exponent, 1) : (BigInteger)odd << exponent;
    }

    /// <summary>The nearest double, with a tie going to the even one. A value beyond the range of double gives an infinity.</summary>
    public double ToDouble()
    {
        if (large is not null)
            return Sign * DivideToDouble(BigInteger.Abs(large.Numerator), large.Denominator);

        // Here only one operation rounds, and the processor rounds it correctly.
        ulong magnitude = IntegerMath.Magnitude(smallNumerator);
        if (SmallDenominator == 1 || (magnitude <= LargestDenseInteger && SmallDenominator <= LargestDenseInteger))
            return (double)smallNumerator / SmallDenominator;

        int shift = QuotientBits - IntegerMath.BitLength(magnitude) + IntegerMath.BitLength((ulong)SmallDenominator);
        Wide dividend = (Wide)magnitude << shift;
        Wide quotient = dividend / SmallDenominator;
        return Sign * RoundToDouble((ulong)quotient, -shift, quotient * SmallDenominator != dividend);
    }

    private static double DivideToDouble(BigInteger numerator, BigInteger denominator)
    {
        int shift = QuotientBits - IntegerMath.BitLength(numerator) + IntegerMath.BitLength(denominator);
        BigInteger quotient = BigInteger.DivRem(numerator << Math.Max(shift, 0), denominator << Math.Max(-shift, 0), out BigInteger remainder);
        return RoundToDouble((ulong)quotient, -shift, !remainder.IsZero);
    }

    /// <summary>Rounds quotient × 2^exponent, to which a remainder adds less than one last bit.</summary>
    private static double RoundToDouble(ulong quotient, int exponent, bool hasRemainder)
    {
        int dropped = Math.Max(IntegerMath.BitLength(quotient) - FractionBits - 1, LeastBinaryExponent - exponent);
        if (dropped > 63)
            return 0;

        long exponentFieldLessOne = exponent + dropped - LeastBinaryExponent;
        if (exponentFieldLessOne >= InfiniteExponentField - 1)
            return double.PositiveInfinity;

        ulong significand = quotient >> dropped;
        ulong rest = quotient - (significand << dropped);
        ulong half = 1UL << (dropped - 1);
        if (rest > half || (rest == half && (hasRemainder || (significand & 1) == 1)))
            significand++;

        // The leading bit carries into the exponent field, which also covers subnormals and rounding up to infinity.
        return BitConverter.Int64BitsToDouble((exponentFieldLessOne << FractionBits) + (long)significand);
    }

    /// <summary>Reads what double formats. It is apart from Parse so that an app need not carry BigInteger's parser.</summary>
    private static Rational FromDoubleText(ReadOnlySpan<char> text)
    {
        int mark = text.IndexOf('E');
        ReadOnlySpan<char> mantissa = mark < 0 ? text : text.Slice(0, mark);
        int point = mantissa.IndexOf('.');
        int exponent = mark < 0 ? 0 : (int)ReadDigits(text.Slice(mark + 1));
        return FromScientific(ReadDigits(mantissa), point < 0 ? exponent : exponent - (mantissa.Length - point - 1));
    }

    /// <summary>Reads a sign and up to 18 significant digits, passing over a decimal point.</summary>
    private static long ReadDigits(ReadOnlySpan<char> text)
    {
        long value = 0;
        foreach (char character in text)
        {
            if (character is >= '0' and <= '9')
                value = (value * 10) + (character - '0');
        }

        return text[0] == '-' ? -value : value;
    }

    /// <summary>The value digits × 10^exponent.</summary>
    private static Rational FromScientific(Wide digits, int exponent)
    {
        if (digits == 0)
            return Zero;
        if (exponent >= 0)
            return FromReducedWide(digits, 1) * PowersOfTwoAndFive(exponent, exponent);

        int twos = -exponent;
        for (; twos > 0 && (digits & 1) == 0; twos--)
            digits >>= 1;

        int fives = -exponent;
        for (; fives > 0 && IsMultipleOfFive(digits); fives--)
            digits /= 5;

        Rational denominator = PowersOfTwoAndFive(twos, fives);
        return denominator.large is null
            ? FromReducedWide(digits, denominator.smallNumerator)
            : FromReduced(digits, denominator.Numerator);
    }

    private static bool IsMultipleOfFive(Wide value) =>
        value >= long.MinValue && value <= long.MaxValue ? (long)value % 5 == 0 : value % 5 == 0;

    private static Rational PowersOfTwoAndFive(int twos, int fives)
    {
        const int MostFivesInLong = 27;
        if (twos > 62 || fives > MostFivesInLong)
            return BigInteger.Pow(5, fives) << twos;

        long power = 1;
        for (int count = 0; count < fives; count++)
            power *= 5;
        return FromReducedWide((Wide)power << twos, 1);
    }

    private static void RequireFinite(double value)
    {
        if (double.IsNaN(value) || double.IsInfinity(value))
            throw new OverflowException(double.IsNaN(value) ? "A Rational cannot hold NaN." : "A Rational cannot hold an infinity. For a bound or a limit that is absent, pass null.");
    }
}
