using System.Numerics;
using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A matrix that is triangular in some order of its pivots, held by columns and by rows. Each pivot is known by its row.</summary>
internal sealed class Triangle
{
    private const int Gap = -1;

    /// <summary>The shares of non-zeros in a result from which it pays to visit every pivot, and every entry.</summary>
    private const double FairlyFull = 0.3, NearlyFull = 0.55;

    private int[] order = [], steps = [];
    private ulong[] pending = [];
    private double[] inverses = [];
    private int size;

    public PackedLists Columns { get; } = new();

    public PackedLists Rows { get; } = new();

    public int Steps { get; private set; }

    public ReadOnlySpan<int> Order => order.AsSpan(0, Steps);

    public double DiagonalOf(int row) => 1 / inverses[row];

    public void Reset(int pivots, int spareSteps)
    {
        Room.For(ref order, pivots + spareSteps);
        Room.For(ref steps, pivots);
        Room.For(ref inverses, pivots);
        Room.Cleared(ref pending, ((pivots + spareSteps) >> 6) + 1);
        Columns.Reset(pivots);
        (size, Steps) = (pivots, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Append(int row, double diagonal) => (order[Steps], steps[row], inverses[row]) = (row, Steps++, 1 / diagonal);

    /// <summary>Takes out a pivot with its row and column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Remove(int pivot)
    {
        foreach (int row in Columns.IndexesOf(pivot))
            Rows.Remove(row, pivot);
        foreach (int column in Rows.IndexesOf(pivot))
            Columns.Remove(column, pivot);
        Columns.Empty(pivot);
        Rows.Empty(pivot);
        order[steps[pivot]] = Gap;
    }

    /// <summary>Substitutes through the columns or the rows, in the order of the pivots or against it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Solve(WorkVector vector, PackedLists lines, bool isForward)
    {
        double expected = Math.Max(vector.UsualCount, vector.Count);
        if (expected > size * NearlyFull)
            Collect(vector, lines == Rows ? Columns : Rows, isForward);
        else if (expected > size * FairlyFull)
            Sweep(vector, lines, isForward);
        else if (isForward)
            FollowForward(vector, lines);
        else
            FollowBackward(vector, lines);
    }

    /// <summary>Works out each value from those before it, by the crossing lines. That skips no zero, but has no store to wait for.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Collect(WorkVector vector, PackedLists crossing, bool isForward)
    {
        (double[] values, int[] listed, int count) = (vector.Values, vector.Indexes, 0);
        (int[] indexes, double[] entries, int[] rows) = (crossing.Indexes, crossing.Values, order);
        for (int step = isForward ? 0 : Steps - 1, last = isForward ? Steps : -1, stride = isForward ? 1 : -1; step != last; step += stride)
        {
            int row = rows.At(step);
            if (row == Gap)
                continue;

            ref PackedLists.Place line = ref crossing.Places.At(row);
            double value = values.At(row) - Unchecked.Dot(indexes, entries, line.Start, line.Start + line.Count, values), magnitude = Math.Abs(value);
            values.At(row) = Branchless.IfLess(Tolerances.Negligible, magnitude, value * inverses.At(row), 0);
            listed.At(count) = row;
            count += magnitude > Tolerances.Negligible ? 1 : 0;
        }

        vector.Count = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(WorkVector vector, PackedLists lines, bool isForward)
    {
        (double[] values, int[] listed, int count) = (vector.Values, vector.Indexes, 0);
        (int[] indexes, double[] entries, int[] rows) = (lines.Indexes, lines.Values, order);
        for (int step = isForward ? 0 : Steps - 1, last = isForward ? Steps : -1, stride = isForward ? 1 : -1; step != last; step += stride)
        {
            int row = rows.At(step);
            if (row == Gap)
                continue;

            double value = values.At(row);
            values.At(row) = 0;
            if (Math.Abs(value) <= Tolerances.Negligible)
                continue;

            values.At(row) = value *= inverses.At(row);
            listed.At(count++) = row;
            ref PackedLists.Place line = ref lines.Places.At(row);
            Unchecked.AddMultiple(indexes, entries, line.Start, line.Start + line.Count, -value, values);
        }

        vector.Count = count;
    }

    /// <summary>Visits only the pivots that a non-zero reaches. A bit for each keeps them in order with no search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FollowForward(WorkVector vector, PackedLists lines)
    {
        Span<ulong> bits = Mark(vector);
        int count = 0;
        for (int word = 0; word < bits.Length; word++)
        {
            if (bits[word] == 0 && word + 1 < bits.Length && bits[word + 1] == 0)
                word = bits[word..].IndexOfAnyExcept(0UL) is >= 0 and int ahead ? word + ahead : bits.Length - 1;
            while (bits[word] is not 0 and ulong left)
            {
                bits[word] = left & (left - 1);
                count = Substitute(order.At((word << 6) + BitOperations.TrailingZeroCount(left)), vector, lines, count);
            }
        }

        vector.Count = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FollowBackward(WorkVector vector, PackedLists lines)
    {
        Span<ulong> bits = Mark(vector);
        int count = 0;
        for (int word = bits.Length - 1; word >= 0; word--)
        {
            if (bits[word] == 0 && word > 0 && bits[word - 1] == 0)
                word = Math.Max(bits[..word].LastIndexOfAnyExcept(0UL), 0);
            while (bits[word] is not 0 and ulong left)
            {
                int bit = BitOperations.Log2(left);
                bits[word] = left ^ (1UL << bit);
                count = Substitute(order.At((word << 6) + bit), vector, lines, count);
            }
        }

        vector.Count = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<ulong> Mark(WorkVector vector)
    {
        (ulong[] bits, int[] stepOf) = (pending, steps);
        foreach (int row in vector.Listed)
            bits.At(stepOf.At(row) >> 6) |= 1UL << stepOf.At(row);
        return bits.AsSpan(0, (Steps >> 6) + 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Substitute(int row, WorkVector vector, PackedLists lines, int count)
    {
        double[] values = vector.Values;
        double value = values.At(row);
        values.At(row) = 0;
        if (Math.Abs(value) <= Tolerances.Negligible)
            return count;

        values.At(row) = value *= inverses.At(row);
        vector.Indexes.At(count) = row;
        (int[] indexes, double[] entries, ulong[] bits, int[] stepOf) = (lines.Indexes, lines.Values, pending, steps);
        ref PackedLists.Place line = ref lines.Places.At(row);
        for (int entry = line.Start, end = entry + line.Count; entry < end; entry++)
        {
            int index = indexes.At(entry), step = stepOf.At(index);
            values.At(index) -= value * entries.At(entry);
            bits.At(step >> 6) |= 1UL << step;
        }

        return count + 1;
    }
}
