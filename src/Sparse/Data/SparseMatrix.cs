namespace SimplexGen.Sparse;

/// <summary>A matrix as compressed lines, which are its rows or its columns.</summary>
internal sealed class SparseMatrix(int[] starts, int[] indexes, double[] values)
{
    public int[] Starts { get; } = starts;

    public int[] Indexes { get; } = indexes;

    public double[] Values { get; } = values;

    public int Lines => Starts.Length - 1;

    public int LengthOf(int line) => Starts[line + 1] - Starts[line];

    public ReadOnlySpan<int> IndexesOf(int line) => Indexes.AsSpan(Starts[line], LengthOf(line));

    public ReadOnlySpan<double> ValuesOf(int line) => Values.AsSpan(Starts[line], LengthOf(line));

    public double Dot(int line, double[] dense)
    {
        double sum = 0;
        for (int entry = Starts[line], end = Starts[line + 1]; entry < end; entry++)
            sum += Values[entry] * dense[Indexes[entry]];
        return sum;
    }

    /// <summary>A start less the line's product with a vector, as if in twice the precision, and the size of the terms.</summary>
    public (double Residual, double Size) Subtract(double start, int line, double[] dense)
    {
        double sum = start, lost = 0, size = Math.Abs(start);
        for (int entry = Starts[line], end = Starts[line + 1]; entry < end; entry++)
        {
            double factor = -dense[Indexes[entry]];
            if (factor == 0)
                continue;

            double term = Values[entry] * factor, next = sum + term, taken = next - sum;
            lost += (sum - (next - taken)) + (term - taken) + Math.FusedMultiplyAdd(Values[entry], factor, -term);
            (sum, size) = (next, size + AnswerCheck.SizeOf(Values[entry], factor));
        }

        return (sum + lost, size);
    }

    /// <summary>The same, but NaN where overflow or underflow would make it mean nothing.</summary>
    public (double Residual, double Size) SubtractInRange(double start, int line, double[] dense) =>
        Subtract(start, line, dense) is var sum && AnswerCheck.IsInRange(sum.Size) ? sum : (double.NaN, double.NaN);

    public SparseMatrix Transpose(int crossLines)
    {
        int[] crossStarts = new int[crossLines + 1], crossIndexes = new int[Starts[^1]];
        double[] crossValues = new double[Starts[^1]];
        foreach (int index in Indexes.AsSpan(0, Starts[^1]))
            crossStarts[index + 1]++;
        for (int line = 0; line < crossLines; line++)
            crossStarts[line + 1] += crossStarts[line];

        int[] next = crossStarts[..^1];
        for (int line = 0; line < Lines; line++)
        {
            for (int entry = Starts[line]; entry < Starts[line + 1]; entry++)
            {
                int place = next[Indexes[entry]]++;
                (crossIndexes[place], crossValues[place]) = (line, Values[entry]);
            }
        }

        return new(crossStarts, crossIndexes, crossValues);
    }
}
