using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A dense vector with a list of where it isn't zero, so that work on it follows its non-zeros.</summary>
internal sealed class WorkVector
{
    /// <summary>Stands for a listed entry that has cancelled, so that it isn't listed twice.</summary>
    private const double Cancelled = 1e-100;

    public double[] Values = [];
    public int[] Indexes = [];
    public int Count;

    private int length;

    /// <summary>A running mean of the count after a solve, which picks the way to do the next.</summary>
    public double UsualCount { get; set; }

    public ReadOnlySpan<int> Listed => Indexes.AsSpan(0, Count);

    public void Reset(int newLength)
    {
        Room.Cleared(ref Values, length = newLength);
        Room.For(ref Indexes, length + 1);
        (Count, UsualCount) = (0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear()
    {
        double[] values = Values;
        if (Count > length / 8)
        {
            values.AsSpan(0, length).Clear();
        }
        else
        {
            foreach (int index in Listed)
                values.At(index) = 0;
        }

        Count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double amount) => Count = Add(Values, Indexes, Count, index, amount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(SparseMatrix matrix, int line, double factor) => Add(matrix.Indexes, matrix.Values, matrix.Starts[line], matrix.Starts[line + 1], factor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int[] indexes, double[] entries, int start, int end, double factor)
    {
        (double[] values, int[] listed, int count) = (Values, Indexes, Count);
        for (int entry = start; entry < end; entry++)
            count = Add(values, listed, count, indexes.At(entry), factor * entries.At(entry));
        Count = count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void CopyFrom(WorkVector source)
    {
        Clear();
        source.Listed.CopyTo(Indexes);
        (Count, double[] values, double[] copied) = (source.Count, Values, source.Values);
        foreach (int index in Listed)
            values.At(index) = copied.At(index);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double SquaredLength()
    {
        (double sum, double[] values) = (0, Values);
        foreach (int index in Listed)
            sum += values.At(index) * values.At(index);
        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Add(double[] values, int[] listed, int count, int index, double amount)
    {
        double before = values.At(index), after = before + amount;
        listed.At(count) = index;
        values.At(index) = after == 0 ? Cancelled : after;
        return count + (BitConverter.DoubleToInt64Bits(before) << 1 == 0 ? 1 : 0);
    }
}
