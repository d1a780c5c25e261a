using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.Runtime.Tests.Numbers;

public class RationalArithmeticTests
{
    [Fact]
    public void AgreesWithBigIntegerFractionsAroundWordEdges()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 40_000; trial++)
        {
            BigInteger a = EdgeIntegers.Next(random), b = EdgeIntegers.NextNonZero(random);
            BigInteger c = EdgeIntegers.Next(random), d = random.Next(5) == 0 ? b : EdgeIntegers.NextNonZero(random);
            Rational left = new(a, b), right = new(c, d);

            AssertFraction(a, b, left);
            AssertFraction(-a, b, -left);
            AssertFraction((a * d) + (c * b), b * d, left + right);
            AssertFraction((a * d) - (c * b), b * d, left - right);
            AssertFraction(a * c, b * d, left * right);
            int order = ((a * d) - (c * b)).Sign * (b * d).Sign;
            Assert.Equal(order, Math.Sign(left.CompareTo(right)));
            Assert.Equal(order == 0, left == right);
            if (!c.IsZero)
            {
                AssertFraction(a * d, b * c, left / right);
                AssertFraction(a * d % (c * b), b * d, left % right);
            }
        }
    }

    [Fact]
    public void AllocatesNothingWhileResultsFitLongs()
    {
        Rational expected = WorkNearTheEdge();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Rational actual = WorkNearTheEdge();
        long allocated = GC.GetAllocatedBytesForCurrentThread() - before;

        Assert.Equal(0, allocated);
        Assert.Equal(new Rational(37, 20), expected);
        Assert.Equal(expected, actual);
    }

    [Fact]
    public void DefaultIsZeroAndTheValueIsCompact()
    {
        AssertFraction(0, 1, default);
        Assert.True(Rational.IsZero(default));
        Assert.True(Rational.IsInteger(default));
        Assert.InRange(Unsafe.SizeOf<Rational>(), 1, 24);
    }

    [Fact]
    public void DivisionByZeroThrows()
    {
        Assert.Throws<DivideByZeroException>(() => new Rational(1, 0));
        Assert.Throws<DivideByZeroException>(() => new Rational(BigInteger.One << 70, BigInteger.Zero));
        Assert.Throws<DivideByZeroException>(() => Rational.One / 0);
        Assert.Throws<DivideByZeroException>(() => Rational.One % 0);
    }

    [Fact]
    public void WorksInGenericMath()
    {
        static T Mean<T>(params T[] values)
            where T : INumber<T> => values.Aggregate(T.AdditiveIdentity, (sum, value) => sum + value) / T.CreateChecked(values.Length);

        Assert.Equal(new Rational(7, 3), Mean<Rational>(1, 2, 4));
        Assert.Equal(-3, Rational.MaxMagnitude(-3, 2));
        Assert.Equal(-2, Rational.MinMagnitude(2, -2));
        Assert.Equal(2, Rational.Max(-3, 2));
        Assert.Equal(-3, Rational.Min(-3, 2));
        Assert.True(Rational.IsOddInteger(-3) && Rational.IsEvenInteger(BigInteger.One << 80) && !Rational.IsOddInteger(0.5));
    }

    private static Rational WorkNearTheEdge()
    {
        Rational nearOne = new(long.MaxValue - 1, long.MaxValue);
        Rational one = nearOne * new Rational(long.MaxValue, long.MaxValue - 1);
        Rational half = new(long.MaxValue, 2);
        Rational least = long.MinValue;
        Rational zero = (half + half - long.MaxValue) + (least - least) + (half % new Rational(1, 6));
        return nearOne < half && nearOne.ToDouble() == 1 ? (one * (least / least)) + zero + 0.1 + 0.25m + Rational.FromDoubleExact(0.5) : zero;
    }

    private static void AssertFraction(BigInteger numerator, BigInteger denominator, Rational actual)
    {
        BigInteger divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        Assert.Equal((numerator / divisor, denominator / divisor), (actual.Numerator, actual.Denominator));

        var rebuilt = new Rational(numerator, denominator);
        Assert.True(rebuilt == actual && rebuilt.GetHashCode() == actual.GetHashCode());
    }
}
