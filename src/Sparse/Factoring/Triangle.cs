using System.Numerics;
using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A matrix that is triangular in some order of its pivots, held by columns and by rows. Each pivot is known by its row.</summary>
internal sealed class Triangle(int size, int spareSteps)
{
    private const int Gap = -1;

    private readonly int[] order = new int[size + spareSteps];
    private readonly int[] steps = new int[size];
    private readonly ulong[] pending = new ulong[((size + spareSteps) >> 6) + 1];
    private readonly double[] inverses = new double[size];

    public PackedLists Columns { get; } = new(size);

    public PackedLists Rows { get; } = new(size);

    public int Steps { get; private set; }

    public ReadOnlySpan<int> Order => order.AsSpan(0, Steps);

    public double DiagonalOf(int row) => 1 / inverses[row];

    public void Clear()
    {
        Columns.Clear();
        Steps = 0;
    }

    public void Append(int row, double diagonal) => (order[Steps], steps[row], inverses[row]) = (row, Steps++, 1 / diagonal);

    /// <summary>Takes out a pivot with its row and column.</summary>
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
    public void Solve(WorkVector vector, PackedLists lines, bool isForward)
    {
        if (Math.Max(vector.UsualCount, vector.Count) > size * 0.3)
            Sweep(vector, lines, isForward);
        else
            Follow(vector, lines, isForward);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(WorkVector vector, PackedLists lines, bool isForward)
    {
        (double[] values, int[] listed, int count) = (vector.Values, vector.Indexes, 0);
        for (int left = Steps, step = isForward ? 0 : Steps - 1, stride = isForward ? 1 : -1; left > 0; left--, step += stride)
        {
            int row = order[step];
            if (row == Gap)
                continue;

            double value = values[row];
            values[row] = 0;
            if (Math.Abs(value) <= Tolerances.Negligible)
                continue;

            values[row] = value *= inverses[row];
            listed[count++] = row;
            Span<int> indexes = lines.IndexesOf(row);
            Span<double> entries = lines.ValuesOf(row);
            for (int entry = 0; entry < indexes.Length; entry++)
                values[indexes[entry]] -= value * entries[entry];
        }

        vector.Count = count;
    }

    /// <summary>Visits only the pivots that a non-zero reaches. A bit for each keeps them in order with no search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Follow(WorkVector vector, PackedLists lines, bool isForward)
    {
        (double[] values, int[] listed, int count, ulong[] bits, int[] stepOf) = (vector.Values, vector.Indexes, 0, pending, steps);
        foreach (int row in vector.Listed)
            bits[stepOf[row] >> 6] |= 1UL << stepOf[row];

        int words = (Steps >> 6) + 1;
        for (int left = words, word = isForward ? 0 : words - 1, stride = isForward ? 1 : -1; left > 0; left--, word += stride)
        {
            while (bits[word] != 0)
            {
                int bit = isForward ? BitOperations.TrailingZeroCount(bits[word]) : BitOperations.Log2(bits[word]), row = order[(word << 6) + bit];
                bits[word] ^= 1UL << bit;
                double value = values[row];
                values[row] = 0;
                if (Math.Abs(value) <= Tolerances.Negligible)
                    continue;

                values[row] = value *= inverses[row];
                listed[count++] = row;
                Span<int> indexes = lines.IndexesOf(row);
                Span<double> entries = lines.ValuesOf(row);
                for (int entry = 0; entry < indexes.Length; entry++)
                {
                    int index = indexes[entry], step = stepOf[index];
                    values[index] -= value * entries[entry];
                    bits[step >> 6] |= 1UL << step;
                }
            }
        }

        vector.Count = count;
    }
}
