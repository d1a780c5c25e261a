using System.Numerics;
using SimplexGen.Numbers;

namespace SimplexGen.Exact;

/// <summary>Integers of any size, packed at one width so that a row operation allocates nothing for each entry.</summary>
internal sealed class IntegerVector(int length, TimedCancellation abort = default)
{
    private const int MostStackWords = 512;

    private ulong[] words = new ulong[length];
    private int stride = 1;

    // Every entry lies in [-2^bitLength, 2^bitLength).
    private int bitLength;

    /// <summary>The number of words that an entry uses.</summary>
    public int Width => (bitLength >> 6) + 1;

    /// <summary>The power of two that <see cref="Estimate"/> leaves out.</summary>
    public int EstimateExponent => 64 * (Width - 1);

    public BigInteger this[int index]
    {
        get => Words.Read(Entry(index));
        set
        {
            Widen(IntegerMath.BitLength(value));
            Words.Write(value, Entry(index));
        }
    }

    public int Sign(int index)
    {
        Span<ulong> entry = Entry(index);
        for (int position = entry.Length - 1; position >= 0; position--)
        {
            if (entry[position] != 0)
                return (long)entry[entry.Length - 1] < 0 ? -1 : 1;
        }

        return 0;
    }

    /// <summary>The entry over 2^<see cref="EstimateExponent"/>. One that is tiny beside the largest reads as zero.</summary>
    public double Estimate(int index)
    {
        int top = (index * stride) + Width - 1;
        if (bitLength < 64)
            return (long)words[top];

        // The second word is read as signed, with a carry into the first, so that a small negative entry does not cancel.
        long second = (long)words[top - 1];
        return (double)(long)words[top] - (second >> 63) + (second * (0.25 / (1L << 62)));
    }

    /// <summary>
    /// Replaces each entry x by (x × factor + y × otherFactor) / divisor, where y is the other vector's entry, and returns
    /// the work done. The divisor must be positive and divide exactly.
    /// </summary>
    /// <remarks>
    /// An exact quotient is known from its low bits alone. So the two factors are divided once, modulo a power of two
    /// that is large enough for the results, and each entry then takes two wrapping multiplications and no division.
    /// </remarks>
    public long Combine(BigInteger factor, IntegerVector other, BigInteger otherFactor, BigInteger divisor)
    {
        int productBits = Math.Max(bitLength + IntegerMath.BitLength(factor), other.bitLength + IntegerMath.BitLength(otherFactor));

        // One bit each for the sum, the divisor's leading bit, a result of exactly 2^n, and the sign.
        int resultBits = Math.Max(productBits - IntegerMath.BitLength(divisor) + 4, 1);
        int twos = Words.TrailingZeros(divisor);
        int size = (resultBits + twos + 63) >> 6;

        Span<ulong> scratch = 3 * size <= MostStackWords ? stackalloc ulong[3 * size] : new ulong[3 * size];
        Span<ulong> ownMultiplier = scratch.Slice(0, size);
        Span<ulong> otherMultiplier = scratch.Slice(size, size);
        Span<ulong> spare = scratch.Slice(2 * size, size);
        Words.Write(factor, ownMultiplier);
        Words.Write(otherFactor, otherMultiplier);
        if (!divisor.IsOne)
        {
            Words.Write(divisor >> twos, spare);
            Words.DivideWrapping(ownMultiplier, spare);
            Words.DivideWrapping(otherMultiplier, spare);
        }

        if (size == 1)
            CombineSingleWords(ownMultiplier[0], other, otherMultiplier[0], twos);
        else
            CombineManyWords(ownMultiplier, other, otherMultiplier, twos, (resultBits + 63) >> 6, spare);

        // The added terms stand for the fixed costs of a call and of an entry.
        return (length + 16L) * size * (size + 2) + 200;
    }

    private Span<ulong> Entry(int index) => words.AsSpan(index * stride, Width);

    private void CombineSingleWords(ulong ownMultiplier, IntegerVector other, ulong otherMultiplier, int twos)
    {
        ulong[] own = words;
        ulong[] others = other.words;
        int ownStride = stride;
        int otherStride = other.stride;
        long magnitudes = 0;
        for (int position = 0, otherPosition = 0; position < own.Length; position += ownStride, otherPosition += otherStride)
        {
            long result = (long)((own[position] * ownMultiplier) + (others[otherPosition] * otherMultiplier)) >> twos;
            own[position] = (ulong)result;
            magnitudes |= result ^ (result >> 63);
        }

        bitLength = IntegerMath.BitLength((ulong)magnitudes);
    }

    private void CombineManyWords(
        ReadOnlySpan<ulong> ownMultiplier, IntegerVector other, ReadOnlySpan<ulong> otherMultiplier, int twos, int resultWidth, Span<ulong> sum)
    {
        Reserve(resultWidth);
        int longest = 0;
        for (int index = 0; index < length; index++)
        {
            abort.ThrowIfCancellationRequested();
            sum.Clear();
            Words.AddProduct(sum, Entry(index), ownMultiplier);
            Words.AddProduct(sum, other.Entry(index), otherMultiplier);
            longest = Math.Max(longest, Words.ShiftRight(sum, twos, words.AsSpan(index * stride, resultWidth)));
        }

        bitLength = longest;
    }

    private void Widen(int neededBits)
    {
        int oldWidth = Width;
        Reserve((neededBits >> 6) + 1);
        bitLength = Math.Max(bitLength, neededBits);
        for (int index = 0; Width > oldWidth && index < length; index++)
        {
            Span<ulong> entry = Entry(index);
            entry.Slice(oldWidth).Fill(Words.SignFill(entry[oldWidth - 1]));
        }
    }

    private void Reserve(int width)
    {
        if (width <= stride)
            return;

        int newStride = width + (width / 2);
        ulong[] newWords = new ulong[checked(length * newStride)];
        for (int index = 0; index < length; index++)
            Entry(index).CopyTo(newWords.AsSpan(index * newStride));
        words = newWords;
        stride = newStride;
    }
}
