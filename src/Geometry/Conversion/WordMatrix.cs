using System.Numerics;
using System.Runtime.CompilerServices;
using SimplexGen.Exact;
using SimplexGen.Numbers;

namespace SimplexGen.Geometry;

/// <summary>
/// A fraction-free dictionary packed into words, so that a pivot allocates nothing. Each pivot works in 64 bits, 128 bits
/// or more, as its own numbers need. Beside each entry is a double that has its sign and settles most comparisons.
/// </summary>
internal sealed class WordMatrix(int rows, int columns)
{
    private const double WordRange = 18446744073709551616.0;
    private const double LargestExactDouble = 9007199254740992.0;

    /// <summary>Far above the rounding error of a product of two estimates.</summary>
    private const double SafeGap = 1e-12;

    private readonly double[] estimates = new double[(rows * columns) + 1];
    private ulong[] words = [];
    private ulong[] multipliers = [];
    private int stride;
    private int bitLength;

    public int Rows => rows;

    public int Columns => columns;

    /// <summary>What a pivot costs, in multiplications of words.</summary>
    public long PivotWork => (long)rows * columns * (stride + 1) * (stride + 1);

    /// <summary>The determinant is kept after the last row.</summary>
    private int DeterminantAt => rows * columns;

    public BigInteger this[int row, int column] => Words.Read(Entry((row * columns) + column));

    public static WordMatrix Of(BigInteger[][] entries, BigInteger determinant)
    {
        BigInteger[] all = [.. entries.SelectMany(static row => row), determinant];
        var matrix = new WordMatrix(entries.Length, entries[0].Length) { bitLength = all.Max(static entry => IntegerMath.BitLength(entry)) };
        matrix.Reserve((matrix.bitLength >> 6) + 1);
        for (int index = 0; index < all.Length; index++)
        {
            Words.Write(all[index], matrix.Entry(index));
            matrix.estimates[index] = Estimate(matrix.Entry(index));
        }

        return matrix;
    }

    /// <summary>A number near the entry, and with its sign.</summary>
    public double Estimate(int row, int column) => estimates[(row * columns) + column];

    /// <summary>The sign of the determinant of two rows and two columns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int MinorSign(int top, int bottom, int left, int right)
    {
        double first = Estimate(top, left) * Estimate(bottom, right), second = Estimate(top, right) * Estimate(bottom, left);
        double size = Math.Abs(first) + Math.Abs(second);
        return size < LargestExactDouble || Math.Abs(first - second) > SafeGap * size
            ? (first > second ? 1 : 0) - (first < second ? 1 : 0)
            : ((this[top, left] * this[bottom, right]) - (this[top, right] * this[bottom, left])).Sign;
    }

    /// <summary>Writes the result of a pivot on a negative entry into another matrix.</summary>
    /// <remarks>
    /// Each new entry is (entry × -pivot + its row's entry in the column × its column's entry in the row) / determinant.
    /// The division is exact, so it is done once on the pivot row, modulo a power of two that holds the results.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void PivotInto(WordMatrix target, int row, int column)
    {
        int pivot = (row * columns) + column, rowBits = 0, columnBits = 0;
        for (int other = 0; other < columns; other++)
            rowBits = Math.Max(rowBits, BitsAt((row * columns) + other));
        for (int other = 0; other < rows; other++)
            columnBits = Math.Max(columnBits, BitsAt((other * columns) + column));

        // An estimate's length is off by at most one bit. The sum, the division and the sign need one more each.
        int resultBits = Math.Max(bitLength + BitsAt(pivot), rowBits + columnBits) - BitsAt(DeterminantAt) + 4;
        int twos = TrailingZeros(Entry(DeterminantAt));
        int size = (Math.Max(resultBits + twos, bitLength + 2) + 63) >> 6;
        target.Reserve(size);
        DivideRow(row, column, twos, size);
        target.bitLength = size switch
        {
            1 => Combine64(target, column, twos),
            2 => Combine128(target, column, twos),
            _ => CombineWide(target, column, twos, size),
        };

        for (int other = 0; other < columns; other++)
            CopyInto(target, (row * columns) + other, (row * columns) + other, negates: false);
        for (int other = 0; other < rows; other++)
            CopyInto(target, (other * columns) + column, (other * columns) + column, negates: true);
        CopyInto(target, DeterminantAt, pivot, negates: true);
        CopyInto(target, pivot, DeterminantAt, negates: true);
        target.bitLength = Math.Max(target.bitLength, Math.Max(Math.Max(rowBits, columnBits), BitsAt(DeterminantAt)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Estimate(ReadOnlySpan<ulong> entry)
    {
        // Complementing a negative number keeps its words from cancelling.
        ulong fill = Words.SignFill(entry[^1]);
        double size = 0;
        for (int position = entry.Length - 1; position >= 0; position--)
            size = (size * WordRange) + (entry[position] ^ fill);
        return fill == 0 ? size : -(size + 1);
    }

    private static int TrailingZeros(ReadOnlySpan<ulong> entry)
    {
        int position = entry.IndexOfAnyExcept(0UL);
        return (64 * position) + BitOperations.TrailingZeroCount(entry[position]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Resize(ReadOnlySpan<ulong> value, Span<ulong> result, bool negates)
    {
        ulong fill = Words.SignFill(value[^1]), flip = negates ? ulong.MaxValue : 0, carry = flip & 1;
        for (int position = 0; position < result.Length; position++)
        {
            result[position] = ((position < value.Length ? value[position] : fill) ^ flip) + carry;
            carry = result[position] == 0 ? carry : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<ulong> Entry(int index) => words.AsSpan(index * stride, stride);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int BitsAt(int index) => double.IsFinite(estimates[index])
        ? Math.Max((int)((BitConverter.DoubleToInt64Bits(estimates[index]) >> 52) & 0x7FF) - 1022, 0)
        : IntegerMath.BitLength(Words.Read(Entry(index))) + 1;

    private void Reserve(int width)
    {
        stride = width;
        if (words.Length < estimates.Length * (long)width)
            words = new ulong[checked(estimates.Length * width)];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CopyInto(WordMatrix target, int from, int to, bool negates)
    {
        Resize(Entry(from), target.Entry(to), negates);
        target.estimates[to] = negates ? -estimates[from] : estimates[from];
    }

    /// <summary>Puts the pivot row over the odd part of the determinant, with the pivot negated.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DivideRow(int row, int column, int twos, int size)
    {
        if (multipliers.Length < (columns + 2) * size)
            multipliers = new ulong[(columns + 2) * size];
        Span<ulong> odd = multipliers.AsSpan(columns * size, size), inverse = multipliers.AsSpan((columns + 1) * size, size);
        Words.ShiftRight(Entry(DeterminantAt), twos, odd);
        inverse.Clear();
        inverse[0] = 1;
        Words.DivideWrapping(inverse, odd);
        multipliers.AsSpan(0, columns * size).Clear();
        for (int other = 0; other < columns; other++)
        {
            Span<ulong> multiplier = multipliers.AsSpan(other * size, size);
            Words.AddProduct(multiplier, Entry((row * columns) + other), inverse);
            if (other == column)
                Resize(multiplier, multiplier, negates: true);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Combine64(WordMatrix target, int column, int twos)
    {
        ReadOnlySpan<ulong> own = words, pivotRow = multipliers.AsSpan(0, columns);
        ulong factor = pivotRow[column];
        long magnitudes = 0;
        for (int start = 0, step = stride; start < DeterminantAt; start += columns)
        {
            ulong crossing = own[(start + column) * step];
            Span<ulong> results = target.words.AsSpan(start, pivotRow.Length);
            Span<double> near = target.estimates.AsSpan(start, pivotRow.Length);
            for (int other = 0; other < pivotRow.Length; other++)
            {
                long result = other == column ? 0 : (long)((own[(start + other) * step] * factor) + (crossing * pivotRow[other])) >> twos;
                (results[other], near[other]) = ((ulong)result, result);
                magnitudes |= result ^ (result >> 63);
            }
        }

        return IntegerMath.BitLength((ulong)magnitudes);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Combine128(WordMatrix target, int column, int twos)
    {
        Int128 factor = new(multipliers[(2 * column) + 1], multipliers[2 * column]), magnitudes = 0;
        for (int start = 0; start < DeterminantAt; start += columns)
        {
            Int128 crossing = Low128(start + column);
            for (int other = 0; other < columns; other++)
            {
                if (other == column)
                    continue;

                int index = start + other;
                Int128 result = ((Low128(index) * factor) + (crossing * new Int128(multipliers[(2 * other) + 1], multipliers[2 * other]))) >> twos;
                (ulong low, long high) = ((ulong)result, (long)(result >> 64));
                (target.words[2 * index], target.words[(2 * index) + 1]) = (low, (ulong)high);

                // The low word is read as signed, with a carry into the high one, so that a small negative number does not cancel.
                target.estimates[index] = ((high - ((long)low >> 63)) * WordRange) + (long)low;
                magnitudes |= result ^ (high >> 63);
            }
        }

        return 128 - (int)Int128.LeadingZeroCount(magnitudes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Int128 Low128(int index) => stride == 1 ? (long)words[index] : new Int128(words[(index * stride) + 1], words[index * stride]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int CombineWide(WordMatrix target, int column, int twos, int size)
    {
        Span<ulong> sum = multipliers.AsSpan(columns * size, size);
        int longest = 0;
        for (int start = 0; start < DeterminantAt; start += columns)
        {
            for (int other = 0; other < columns; other++)
            {
                if (other == column)
                    continue;

                sum.Clear();
                Words.AddProduct(sum, Entry(start + other), multipliers.AsSpan(column * size, size));
                Words.AddProduct(sum, Entry(start + column), multipliers.AsSpan(other * size, size));
                Span<ulong> result = target.Entry(start + other);
                longest = Math.Max(longest, Words.ShiftRight(sum, twos, result));
                target.estimates[start + other] = Estimate(result);
            }
        }

        return longest;
    }
}
