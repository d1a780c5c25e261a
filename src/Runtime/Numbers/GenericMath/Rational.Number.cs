using System.Numerics;

namespace SimplexGen;

public readonly partial struct Rational : INumber<Rational>, ISignedNumber<Rational>
{
    static int INumberBase<Rational>.Radix => 2;

    static Rational IAdditiveIdentity<Rational, Rational>.AdditiveIdentity => Zero;

    static Rational IMultiplicativeIdentity<Rational, Rational>.MultiplicativeIdentity => One;

    /// <summary>Whether the value is below zero.</summary>
    public static bool IsNegative(Rational value) => value.Sign < 0;

    /// <summary>Whether the value is zero or above, as for the built-in number types.</summary>
    public static bool IsPositive(Rational value) => value.Sign >= 0;

    /// <summary>Whether the value is an even whole number.</summary>
    public static bool IsEvenInteger(Rational value) => IsInteger(value) && value.HasEvenNumerator;

    /// <summary>Whether the value is an odd whole number.</summary>
    public static bool IsOddInteger(Rational value) => IsInteger(value) && !value.HasEvenNumerator;

    /// <summary>The value that is farther from zero, or the greater if both are as far.</summary>
    public static Rational MaxMagnitude(Rational x, Rational y) => CompareMagnitudes(x, y) >= 0 ? x : y;

    /// <summary>The value that is nearer to zero, or the lesser if both are as near.</summary>
    public static Rational MinMagnitude(Rational x, Rational y) => CompareMagnitudes(x, y) <= 0 ? x : y;

    static Rational INumberBase<Rational>.MaxMagnitudeNumber(Rational x, Rational y) => MaxMagnitude(x, y);

    static Rational INumberBase<Rational>.MinMagnitudeNumber(Rational x, Rational y) => MinMagnitude(x, y);

    static bool INumberBase<Rational>.IsCanonical(Rational value) => true;

    static bool INumberBase<Rational>.IsComplexNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsFinite(Rational value) => true;

    static bool INumberBase<Rational>.IsImaginaryNumber(Rational value) => false;

    static bool INumberBase<Rational>.IsInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNaN(Rational value) => false;

    static bool INumberBase<Rational>.IsNegativeInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsNormal(Rational value) => !IsZero(value);

    static bool INumberBase<Rational>.IsPositiveInfinity(Rational value) => false;

    static bool INumberBase<Rational>.IsRealNumber(Rational value) => true;

    static bool INumberBase<Rational>.IsSubnormal(Rational value) => false;

    private bool HasEvenNumerator => large is null ? (smallNumerator & 1) == 0 : large.Numerator.IsEven;

    private static int CompareMagnitudes(Rational x, Rational y) => Abs(x).CompareTo(Abs(y)) is var order and not 0 ? order : x.CompareTo(y);
}
