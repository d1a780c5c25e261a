using System.Numerics;
using SimplexGen.Exact;
using SimplexGen.Runtime.Tests.Numbers;

namespace SimplexGen.Runtime.Tests.Exact;

public class IntegerVectorTests
{
    [Fact]
    public void CombineAgreesWithBigIntegerAroundWordEdges()
    {
        var random = new Random(8);
        for (int trial = 0; trial < 30_000; trial++)
        {
            int length = random.Next(1, 4);
            BigInteger divisor = BigInteger.Abs(EdgeIntegers.NextNonZero(random));
            BigInteger otherFactor = EdgeIntegers.Next(random);
            IntegerVector vector = new(length), other = new(length);
            var expected = new BigInteger[length];
            for (int index = 0; index < length; index++)
            {
                expected[index] = EdgeIntegers.Next(random);
                other[index] = EdgeIntegers.Next(random);
                vector[index] = (other[index] * otherFactor) - (expected[index] * divisor);
            }

            vector.Combine(BigInteger.MinusOne, other, otherFactor, divisor);
            Assert.Equal(expected, Enumerable.Range(0, length).Select(index => vector[index]));
            Assert.Equal(expected[0].Sign, vector.Sign(0));

            BigInteger factor = EdgeIntegers.Next(random);
            vector.Combine(factor * divisor, vector, divisor, divisor);
            Assert.Equal(expected.Select(value => value * (factor + 1)), Enumerable.Range(0, length).Select(index => vector[index]));
        }
    }
}
