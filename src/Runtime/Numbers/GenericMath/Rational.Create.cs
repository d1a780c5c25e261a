using System.Numerics;
using System.Runtime.InteropServices;
using SimplexGen.Numbers;

namespace SimplexGen;

public readonly partial struct Rational
{
    private enum Overflow
    {
        Throw,
        Saturate,
        Truncate,
    }

    /// <summary>Converts any built-in number. A floating-point value is widened to double and read as by <see cref="FromDouble"/>.</summary>
    /// <exception cref="OverflowException">The value is NaN, infinite or has an imaginary part.</exception>
    public static Rational CreateChecked<TOther>(TOther value)
        where TOther : INumberBase<TOther> => Create(value, Overflow.Throw);

    /// <summary>Converts as <see cref="CreateChecked"/> does, but NaN gives zero and an imaginary part is dropped.</summary>
    /// <exception cref="OverflowException">The value is infinite: there is no largest Rational to stop at.</exception>
    public static Rational CreateSaturating<TOther>(TOther value)
        where TOther : INumberBase<TOther> => Create(value, Overflow.Saturate);

    /// <inheritdoc cref="CreateSaturating"/>
    public static Rational CreateTruncating<TOther>(TOther value)
        where TOther : INumberBase<TOther> => Create(value, Overflow.Truncate);

    static bool INumberBase<Rational>.TryConvertFromChecked<TOther>(TOther value, out Rational result) => TryCreate(value, Overflow.Throw, out result);

    static bool INumberBase<Rational>.TryConvertFromSaturating<TOther>(TOther value, out Rational result) => TryCreate(value, Overflow.Saturate, out result);

    static bool INumberBase<Rational>.TryConvertFromTruncating<TOther>(TOther value, out Rational result) => TryCreate(value, Overflow.Truncate, out result);

    static bool INumberBase<Rational>.TryConvertToChecked<TOther>(Rational value, out TOther result) => value.TryConvert(Overflow.Throw, out result);

    static bool INumberBase<Rational>.TryConvertToSaturating<TOther>(Rational value, out TOther result) => value.TryConvert(Overflow.Saturate, out result);

    static bool INumberBase<Rational>.TryConvertToTruncating<TOther>(Rational value, out TOther result) => value.TryConvert(Overflow.Truncate, out result);

    private static bool IsNarrowFloat<T>() =>
        typeof(T) == typeof(float) || typeof(T) == typeof(Half) || (typeof(T) == typeof(NFloat) && NFloat.Size == sizeof(float));

    private static bool IsFloat<T>() =>
        IsNarrowFloat<T>() || typeof(T) == typeof(double) || typeof(T) == typeof(NFloat) || typeof(T) == typeof(Complex);

    private static bool IsWhole<T>() =>
        typeof(T) == typeof(BigInteger) || typeof(T) == typeof(Int128) || typeof(T) == typeof(UInt128)
        || (typeof(T).IsPrimitive && !IsFloat<T>());

    private static Rational Create<TOther>(TOther value, Overflow overflow)
        where TOther : INumberBase<TOther> => TryCreate(value, overflow, out Rational result)
            ? result
            : throw new NotSupportedException($"There is no conversion from {typeof(TOther)} to Rational.");

    private static bool TryCreate<TOther>(TOther value, Overflow overflow, out Rational result)
        where TOther : INumberBase<TOther>
    {
        result = Zero;
        if (typeof(TOther) == typeof(Rational))
        {
            result = (Rational)(object)value;
        }
        else if (typeof(TOther) == typeof(decimal))
        {
            result = decimal.CreateChecked(value);
        }
        else if (IsFloat<TOther>())
        {
            if (overflow == Overflow.Throw && typeof(TOther) == typeof(Complex) && !TOther.IsRealNumber(value))
                throw new OverflowException("A Rational cannot hold a number that is not real.");

            double real = double.CreateSaturating(value);
            result = overflow != Overflow.Throw && double.IsNaN(real) ? Zero : FromDouble(real);
        }
        else if (IsWhole<TOther>())
        {
            long clamped = long.CreateSaturating(value);
            result = TOther.CreateSaturating(clamped) == value ? (Rational)clamped : BigInteger.CreateChecked(value);
        }
        else
        {
            return false;
        }

        return true;
    }

    private static TTarget Narrow<TSource, TTarget>(TSource value, Overflow overflow)
        where TSource : INumberBase<TSource>
        where TTarget : INumberBase<TTarget> => overflow switch
        {
            Overflow.Throw => TTarget.CreateChecked(value),
            Overflow.Saturate => TTarget.CreateSaturating(value),
            _ => TTarget.CreateTruncating(value),
        };

    private bool TryConvert<TOther>(Overflow overflow, out TOther result)
        where TOther : INumberBase<TOther>
    {
        result = default!;
        if (typeof(TOther) == typeof(Rational))
            result = (TOther)(object)this;
        else if (typeof(TOther) == typeof(decimal))
            result = TOther.CreateChecked(ToDecimal(overflow));
        else if (IsFloat<TOther>())
            result = TOther.CreateChecked(IsNarrowFloat<TOther>() ? ToOddDouble() : ToDouble());
        else if (!IsWhole<TOther>())
            return false;
        else if (large is null)
            result = Narrow<long, TOther>(smallNumerator / SmallDenominator, overflow);
        else
            result = Narrow<BigInteger, TOther>(large.Numerator / large.Denominator, overflow);

        return true;
    }

    /// <summary>Rounds an inexact value to the neighbour whose last bit is set, so that rounding again to fewer bits meets no false tie.</summary>
    private double ToOddDouble()
    {
        double nearest = ToDouble();
        if (double.IsInfinity(nearest) || (BitConverter.DoubleToInt64Bits(nearest) & 1) == 1)
            return nearest;

        int side = CompareTo(FromDoubleExact(nearest));
        return side == 0 ? nearest : side > 0 ? Math.BitIncrement(nearest) : Math.BitDecrement(nearest);
    }

    private decimal ToDecimal(Overflow overflow)
    {
        const int MostPlaces = 28;
        const int DigitBits = 96;
        for (int places = MostPlaces; places >= 0; places--)
        {
            BigInteger digits = BigInteger.DivRem(BigInteger.Abs(Numerator) * BigInteger.Pow(10, places), Denominator, out BigInteger remainder);
            int againstHalf = (remainder * 2).CompareTo(Denominator);
            if (againstHalf > 0 || (againstHalf == 0 && !digits.IsEven))
                digits++;
            if (IntegerMath.BitLength(digits) > DigitBits)
                continue;

            for (; places > 0 && (digits % 10).IsZero; places--)
                digits /= 10;

            var bits = (UInt128)digits;
            return new decimal((int)bits, (int)(bits >> 32), (int)(bits >> 64), Sign < 0, (byte)places);
        }

        return overflow == Overflow.Throw ? throw new OverflowException("The value is beyond the range of decimal.") : Sign * decimal.MaxValue;
    }
}
