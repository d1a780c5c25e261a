using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using SimplexGen.Numbers;

namespace SimplexGen.Exact;

/// <summary>
/// Arithmetic on two's complement integers held in 64-bit words, lowest word first. A result wraps to the length of its span.
/// The byte conversions assume a little-endian processor.
/// </summary>
internal static class Words
{
    /// <summary>The word that extends a number whose top word is given: all ones if it is negative, and otherwise zero.</summary>
    public static ulong SignFill(ulong top) => (ulong)((long)top >> 63);

    public static BigInteger Read(ReadOnlySpan<ulong> words)
    {
        if (words.Length == 1)
            return (long)words[0];
#if NET
        return new BigInteger(MemoryMarshal.AsBytes(words));
#else
        return new BigInteger(MemoryMarshal.AsBytes(words).ToArray());
#endif
    }

    public static void Write(BigInteger value, Span<ulong> words)
    {
        words.Fill(value.Sign < 0 ? ulong.MaxValue : 0);
        if (value >= long.MinValue && value <= long.MaxValue)
        {
            words[0] = (ulong)(long)value;
            return;
        }

        Span<byte> target = MemoryMarshal.AsBytes(words);
#if NET
        if (value.TryWriteBytes(target, out _))
            return;
#endif
        byte[] bytes = value.ToByteArray();
        bytes.AsSpan(0, Math.Min(bytes.Length, target.Length)).CopyTo(target);
    }

    /// <summary>The number of zero bits at the low end of a value that is not zero.</summary>
    public static int TrailingZeros(BigInteger value) => value.IsEven ? IntegerMath.BitLength(BigInteger.Abs(value & -value)) - 1 : 0;

    /// <summary>Adds value × factor to the sum. The factor is as long as the sum, and the value may have any length.</summary>
    public static void AddProduct(Span<ulong> sum, ReadOnlySpan<ulong> value, ReadOnlySpan<ulong> factor)
    {
        ulong fill = SignFill(value[value.Length - 1]);
        for (int position = 0; position < sum.Length; position++)
        {
            ulong word = position < value.Length ? value[position] : fill;
            if (word != 0)
                AddMultiple(sum.Slice(position), factor, word);
        }
    }

    /// <summary>Replaces the value by the number that gives it when multiplied by the odd divisor, with wrapping.</summary>
    public static void DivideWrapping(Span<ulong> value, ReadOnlySpan<ulong> oddDivisor)
    {
        // An odd number is its own inverse to 3 bits, and each Newton step doubles the bits that are right.
        ulong inverse = oddDivisor[0];
        for (int step = 0; step < 5; step++)
            inverse *= 2 - (oddDivisor[0] * inverse);

        // Adding multiples of the divisor clears the words from the bottom up, which yields minus the quotient.
        for (int position = 0; position < value.Length; position++)
        {
            ulong multiple = 0 - (value[position] * inverse);
            AddMultiple(value.Slice(position), oddDivisor, multiple);
            value[position] = multiple;
        }

        bool carries = true;
        foreach (ref ulong word in value)
        {
            word = carries ? 0 - word : ~word;
            carries &= word == 0;
        }
    }

    /// <summary>Writes the low words of value / 2^shift, and returns the least n with -2^n &lt;= result &lt; 2^n.</summary>
    public static int ShiftRight(ReadOnlySpan<ulong> value, int shift, Span<ulong> result)
    {
        ulong fill = SignFill(value[value.Length - 1]);
        int bitShift = shift & 63;
        int bitLength = 0;
        for (int position = 0, source = shift >> 6; position < result.Length; position++, source++)
        {
            ulong low = source < value.Length ? value[source] : fill;
            ulong high = source + 1 < value.Length ? value[source + 1] : fill;
            ulong word = (low >> bitShift) | (high << 1 << (63 - bitShift));
            result[position] = word;
            if (word != fill)
                bitLength = (64 * position) + IntegerMath.BitLength(word ^ fill);
        }

        return bitLength;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AddMultiple(Span<ulong> sum, ReadOnlySpan<ulong> factor, ulong multiple)
    {
        factor = factor.Slice(0, sum.Length);
        ulong carry = 0;
        for (int position = 0; position < sum.Length; position++)
        {
            ulong high = IntegerMath.MultiplyWide(factor[position], multiple, out ulong low);
            ulong partial = sum[position] + low;
            high += partial < low ? 1UL : 0UL;
            ulong total = partial + carry;
            carry = high + (total < partial ? 1UL : 0UL);
            sum[position] = total;
        }
    }
}
