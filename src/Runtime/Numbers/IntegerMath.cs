using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.Numbers;

/// <summary>Integer operations that .NET Standard 2.0 lacks, in one form for every target.</summary>
internal static class IntegerMath
{
    /// <summary>The absolute value, which for <see cref="long.MinValue"/> only fits unsigned.</summary>
    public static ulong Magnitude(long value) => value < 0 ? unchecked((ulong)-value) : (ulong)value;

    public static int BitLength(ulong value)
    {
#if NET
        return 64 - BitOperations.LeadingZeroCount(value);
#else
        int length = 0;
        for (int shift = 32; shift > 0; shift /= 2)
        {
            if (value >> shift != 0)
            {
                value >>= shift;
                length += shift;
            }
        }

        return length + (int)value;
#endif
    }

    /// <summary>The least n with -2^n &lt;= value &lt; 2^n.</summary>
    public static int BitLength(BigInteger value)
    {
#if NET
        return checked((int)value.GetBitLength());
#else
        byte[] bytes = (value.Sign < 0 ? ~value : value).ToByteArray();
        return (8 * (bytes.Length - 1)) + BitLength((ulong)bytes[bytes.Length - 1]);
#endif
    }

    /// <summary>The number of zero bits at the low end of a value that is not zero.</summary>
    public static int TrailingZeros(ulong value)
    {
#if NET
        return BitOperations.TrailingZeroCount(value);
#else
        return BitLength(value & (~value + 1)) - 1;
#endif
    }

    /// <summary>Returns the high half of the 128-bit product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong MultiplyWide(ulong left, ulong right, out ulong low)
    {
#if NET
        return Math.BigMul(left, right, out low);
#else
        ulong lowest = (ulong)(uint)left * (uint)right;
        ulong middle = ((left >> 32) * (uint)right) + (lowest >> 32);
        ulong otherMiddle = ((uint)left * (right >> 32)) + (uint)middle;
        low = left * right;
        return ((left >> 32) * (right >> 32)) + (middle >> 32) + (otherMiddle >> 32);
#endif
    }

    public static ulong GreatestCommonDivisor(ulong left, ulong right)
    {
        if (left == 0 || right == 0)
            return left | right;
        if (left == 1 || right == 1)
            return 1;

        int commonTwos = TrailingZeros(left | right);
        left >>= TrailingZeros(left);
        while (right != 0)
        {
            right >>= TrailingZeros(right);
            ulong smaller = Math.Min(left, right);
            right = Math.Max(left, right) - smaller;
            left = smaller;
        }

        return left << commonTwos;
    }

    /// <summary>The least common multiple of two positive numbers.</summary>
    public static BigInteger LeastCommonMultiple(BigInteger multiple, BigInteger factor)
    {
        if (factor.IsOne)
            return multiple;

        BigInteger remainder = multiple % factor;
        return remainder.IsZero ? multiple : multiple * (factor / BigInteger.GreatestCommonDivisor(factor, remainder));
    }
}
