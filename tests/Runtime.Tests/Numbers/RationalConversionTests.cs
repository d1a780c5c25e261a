using System.Globalization;
using System.Numerics;
using System.Runtime.InteropServices;

namespace SimplexGen.Runtime.Tests.Numbers;

public class RationalConversionTests
{
    [Theory]
    [InlineData(0.1, "1/10")]
    [InlineData(-0.0, "0")]
    [InlineData(-1234.5, "-2469/2")]
    [InlineData(0.00012345678901234567, "12345678901234567/100000000000000000000")]
    [InlineData(1e23, "100000000000000000000000")]
    [InlineData(2.5e-7, "1/4000000")]
    public void ADoubleMeansItsShortestDecimal(double value, string expected) => Assert.Equal(expected, ((Rational)value).ToString());

    [Fact]
    public void ExactConversionsKeepEveryDigit()
    {
        Assert.Equal(new Rational(3602879701896397, 1L << 55), Rational.FromDoubleExact(0.1));
        Assert.Equal(new Rational(1, BigInteger.One << 1074), Rational.FromDoubleExact(double.Epsilon));
        Assert.Equal(new Rational(-5, 4), -1.2500m);
        Assert.Equal((BigInteger.One << 96) - 1, (Rational)decimal.MaxValue);
    }

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void ADoubleThatIsNotFiniteThrows(double value)
    {
        Assert.Throws<OverflowException>(() => Rational.FromDouble(value));
        Assert.Throws<OverflowException>(() => Rational.FromDoubleExact(value));
        Assert.Throws<OverflowException>(() => Rational.CreateChecked(value));
    }

    [Fact]
    public void DoublesRoundTripAndMidpointsGoToEven()
    {
        var random = new Random(2);
        for (int trial = 0; trial < 6000; trial++)
        {
            double value = (trial % 3) switch
            {
                0 => BitConverter.Int64BitsToDouble(random.NextInt64(0x7FEF_FFFF_FFFF_FFFF)),
                1 => BitConverter.Int64BitsToDouble(random.NextInt64(1L << random.Next(54))),
                _ => Math.ScaleB(random.NextDouble(), random.Next(-15, 70)),
            };
            Assert.Equal(-value, Rational.FromDouble(-value).ToDouble());
            Assert.Equal(Rational.Parse(value.ToString("R", CultureInfo.InvariantCulture)), value);

            double next = Math.BitIncrement(value);
            Rational exact = Rational.FromDoubleExact(value);
            Rational gap = Rational.FromDoubleExact(next) - exact;
            Assert.Equal(value, (double)exact);
            Assert.Equal(long.IsEvenInteger(BitConverter.DoubleToInt64Bits(value)) ? value : next, (double)(exact + (gap / 2)));
            Assert.Equal(value, (double)(exact + (gap * 0.4999999999999999)));
            Assert.Equal(next, (double)(exact + (gap * 0.5000000000000001)));
        }
    }

    [Fact]
    public void NoDoubleIsNearerThanToDouble()
    {
        var random = new Random(3);
        for (int trial = 0; trial < 10_000; trial++)
        {
            var value = new Rational(EdgeIntegers.Next(random), EdgeIntegers.NextNonZero(random));
            double nearest = value.ToDouble();
            Rational ErrorOf(double other) => Rational.Abs(Rational.FromDoubleExact(other) - value);
            Assert.True(ErrorOf(nearest) <= Rational.Min(ErrorOf(Math.BitIncrement(nearest)), ErrorOf(Math.BitDecrement(nearest))));
        }
    }

    [Fact]
    public void ToDoubleOverflowsAndUnderflowsAtTheRightPoints()
    {
        Rational firstInfinite = (BigInteger.One << 1024) - (BigInteger.One << 970);
        Assert.Equal(double.MaxValue, (firstInfinite - 1).ToDouble());
        Assert.Equal(double.PositiveInfinity, firstInfinite.ToDouble());
        Assert.Equal(double.NegativeInfinity, Rational.Parse("-1e5000").ToDouble());
        Assert.Equal(0, new Rational(1, BigInteger.One << 1075).ToDouble());
        Assert.Equal(double.Epsilon, new Rational(1, (BigInteger.One << 1075) - 1).ToDouble());
        Assert.Equal(0, Rational.Parse("1e-5000").ToDouble());
    }

    [Fact]
    public void ConvertsFromAndToEveryBuiltInType()
    {
        static void RoundTrip<T>(T value, string expected)
            where T : INumberBase<T>
        {
            Assert.Equal(Rational.Parse(expected), Rational.CreateChecked(value));
            Assert.Equal(value, T.CreateChecked(Rational.Parse(expected)));
        }

        RoundTrip(byte.MaxValue, "255");
        RoundTrip(sbyte.MinValue, "-128");
        RoundTrip(short.MinValue, "-32768");
        RoundTrip(ushort.MaxValue, "65535");
        RoundTrip('A', "65");
        RoundTrip(int.MinValue, "-2147483648");
        RoundTrip(uint.MaxValue, "4294967295");
        RoundTrip(long.MinValue, "-9223372036854775808");
        RoundTrip(ulong.MaxValue, "18446744073709551615");
        RoundTrip((nint)(-7), "-7");
        RoundTrip((nuint)7, "7");
        RoundTrip(Int128.MinValue, "-170141183460469231731687303715884105728");
        RoundTrip(UInt128.MaxValue, "340282366920938463463374607431768211455");
        RoundTrip(BigInteger.Pow(10, 50), "1e50");
        RoundTrip((Half)1.5, "3/2");
        RoundTrip(-0.75f, "-3/4");
        RoundTrip(0.1, "1/10");
        RoundTrip((NFloat)0.5, "1/2");
        RoundTrip(new Complex(0.1, 0), "1/10");
        RoundTrip(-1234567890.123456789012345678m, "-1234567890.123456789012345678");
        RoundTrip(new Rational(1, 3), "1/3");
    }

    [Fact]
    public void NarrowingFollowsTheKindOfConversion()
    {
        Assert.Equal(-3, int.CreateChecked(new Rational(-7, 2)));
        Assert.Throws<OverflowException>(() => byte.CreateChecked((Rational)300));
        Assert.Equal(255, byte.CreateSaturating((Rational)300));
        Assert.Equal(44, byte.CreateTruncating((Rational)300));
        Assert.Equal(2m / 3, decimal.CreateChecked(new Rational(2, 3)));
        Assert.Throws<OverflowException>(() => decimal.CreateChecked((Rational)1e30));
        Assert.Equal(decimal.MinValue, decimal.CreateSaturating((Rational)(-1e30)));
        Assert.Throws<OverflowException>(() => Rational.CreateChecked(Complex.ImaginaryOne));
        Assert.Equal(Rational.Zero, Rational.CreateSaturating(double.NaN));
    }

    [Fact]
    public void AFloatIsRoundedOnlyOnce()
    {
        Rational justPastMidpoint = 1 + new Rational(1, 1 << 24) + new Rational(1, BigInteger.One << 80);
        Assert.Equal(MathF.BitIncrement(1), float.CreateChecked(justPastMidpoint));
    }
}
