using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A dense vector with a list of where it isn't zero, so that work on it follows its non-zeros.</summary>
internal sealed class WorkVector(int length)
{
    /// <summary>Stands for a listed entry that has cancelled, so that it isn't listed twice.</summary>
    private const double Cancelled = 1e-100;

    public double[] Values { get; } = new double[length];

    public int[] Indexes { get; } = new int[length + 1];

    public int Count { get; set; }

    /// <summary>A running mean of the count after a solve, which picks the way to do the next.</summary>
    public double UsualCount { get; set; }

    public ReadOnlySpan<int> Listed => Indexes.AsSpan(0, Count);

    public void Clear()
    {
        if (Count > Values.Length / 8)
        {
            Array.Clear(Values);
        }
        else
        {
            foreach (int index in Listed)
                Values[index] = 0;
        }

        Count = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double amount)
    {
        double before = Values[index], after = before + amount;
        Indexes[Count] = index;
        Count += before == 0 ? 1 : 0;
        Values[index] = after == 0 ? Cancelled : after;
    }

    public void Add(SparseMatrix matrix, int line, double factor)
    {
        ReadOnlySpan<int> indexes = matrix.IndexesOf(line);
        ReadOnlySpan<double> values = matrix.ValuesOf(line);
        for (int entry = 0; entry < indexes.Length; entry++)
            Add(indexes[entry], factor * values[entry]);
    }

    public void CopyFrom(WorkVector source)
    {
        Clear();
        source.Listed.CopyTo(Indexes);
        Count = source.Count;
        foreach (int index in Listed)
            Values[index] = source.Values[index];
    }

    public double SquaredLength()
    {
        double sum = 0;
        foreach (int index in Listed)
            sum += Values[index] * Values[index];
        return sum;
    }
}
