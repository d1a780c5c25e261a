using System.Runtime.CompilerServices;
using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>A matrix as compressed lines, which are its rows or its columns. It is built line by line, in arrays that it keeps.</summary>
internal sealed class SparseMatrix
{
    public int[] Starts = [0], Indexes = [];
    public double[] Values = [];

    public int Lines { get; private set; }

    public int Count { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int LengthOf(int line) => Starts[line + 1] - Starts[line];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<int> IndexesOf(int line) => Indexes.AsSpan(Starts[line], LengthOf(line));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> ValuesOf(int line) => Values.AsSpan(Starts[line], LengthOf(line));

    /// <summary>Empties it, and makes room for at most so many lines and entries.</summary>
    public void Begin(int lines, int entries)
    {
        Room.For(ref Starts, lines + 1);
        Room.For(ref Indexes, entries);
        Room.For(ref Values, entries);
        (Lines, Count) = (0, 0);
    }

    /// <summary>Makes room for one more line, and keeps those that it has.</summary>
    public void Extend(int entries)
    {
        Room.Next(ref Starts, Lines + 1);
        if ((long)Count + entries > Math.Min(Indexes.Length, Values.Length))
            (Indexes, Values) = (Room.Grown(Indexes, (long)Count + entries), Room.Grown(Values, (long)Count + entries));
    }

    /// <summary>Keeps the first lines. What follows can still be read while it is written again, no longer than it was.</summary>
    public void Truncate(int lines) => (Lines, Count) = (lines, Starts[lines]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, double value) => (Indexes[Count], Values[Count++]) = (index, value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndLine() => Starts[++Lines] = Count;

    /// <summary>Adds entries that lie further on in its own arrays.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Repeat(int start, int end)
    {
        if (start != Count)
        {
            Indexes.AsSpan(start..end).CopyTo(Indexes.AsSpan(Count));
            Values.AsSpan(start..end).CopyTo(Values.AsSpan(Count));
        }

        Count += end - start;
    }

    /// <summary>Takes the zeros out of the line that is being built.</summary>
    public void DropZeros()
    {
        int end = Count;
        for (int entry = Count = Starts[Lines]; entry < end; entry++)
        {
            if (Values[entry] != 0)
                Add(Indexes[entry], Values[entry]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(int line, double[] dense) => Unchecked.Dot(Indexes, Values, Starts[line], Starts[line + 1], dense);

    /// <summary>A start less the line's product with a vector, as if in twice the precision, and the size of the terms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (double Residual, double Size) SubtractPrecisely(double start, int line, ReadOnlySpan<double> dense)
    {
        var sum = new PreciseSum(start);
        for (int entry = Starts[line], end = Starts[line + 1]; entry < end; entry++)
        {
            if (dense[Indexes[entry]] is not 0 and double factor)
                sum.Subtract(Values[entry], factor);
        }

        return (sum.Value, sum.Size);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transpose(SparseMatrix source, int lines)
    {
        // Each start is one place late while it counts up to where its line ends.
        Begin(lines + 1, source.Count);
        (Lines, Count) = (lines, source.Count);
        (int[] starts, int[] indexes, double[] values) = (Starts, Indexes, Values);
        starts.AsSpan(0, lines + 2).Clear();
        foreach (int index in source.Indexes.AsSpan(0, Count))
            starts[index + 2]++;
        for (int line = 2; line <= lines; line++)
            starts[line] += starts[line - 1];

        for (int line = 0; line < source.Lines; line++)
        {
            for (int entry = source.Starts[line], end = source.Starts[line + 1]; entry < end; entry++)
            {
                int place = starts[source.Indexes[entry] + 1]++;
                (indexes[place], values[place]) = (line, source.Values[entry]);
            }
        }
    }
}
