using System.Numerics;

namespace SimplexGen.Runtime.Tests.Numbers;

internal static class EdgeIntegers
{
    private static readonly int[] EdgeBits = [0, 1, 3, 31, 32, 53, 62, 63, 63, 64, 65, 127, 128, 192];

    /// <summary>Draws an integer that is at or near a power of two where a word fills up, or is random below one.</summary>
    public static BigInteger Next(Random random)
    {
        BigInteger edge = BigInteger.One << EdgeBits[random.Next(EdgeBits.Length)];
        byte[] bytes = new byte[32];
        random.NextBytes(bytes);
        BigInteger value = random.Next(3) == 0 ? new BigInteger(bytes) % edge : edge + random.Next(-2, 3);
        return random.Next(2) == 0 ? value : -value;
    }

    public static BigInteger NextNonZero(Random random) => Next(random) is { IsZero: false } value ? value : BigInteger.One;
}
