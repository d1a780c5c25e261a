namespace SimplexGen.Workloads;

/// <summary>The data of many solves, made before timing. The seed is fixed, so every process gets the same draws.</summary>
public sealed class Draws
{
    const int Seed = 1;
    const double LargestDriftStep = 0.01;

    readonly double[] values;
    readonly int width;

    public Draws(Workload workload, Mode mode, int? count = null)
    {
        Count = count ?? workload.DrawCount;
        width = workload.Program.DataRanges.Count;
        values = new double[Count * width];

        var random = new Random(Seed);
        if (workload.Program.Draw is { } make)
        {
            for (int draw = 0; draw < Count; draw++)
                make(random).CopyTo(values, draw * width);
            return;
        }

        for (int datum = 0; datum < width; datum++)
        {
            (double low, double high) = workload.Program.DataRanges[datum];
            double[] fractions = mode == Mode.Drift ? ClosedWalk(random, Count) : Independent(random, Count);
            for (int draw = 0; draw < Count; draw++)
                values[draw * width + datum] = low + (high - low) * fractions[draw];
        }
    }

    /// <summary>Draws with no data, for solving one problem again and again.</summary>
    public Draws(int count) => (Count, values) = (count, []);

    public int Count { get; }

    public ReadOnlySpan<double> this[int draw] => values.AsSpan(draw * width, width);

    static double[] Independent(Random random, int count) => [.. Enumerable.Range(0, count).Select(_ => random.NextDouble())];

    // Every step is also taken backwards at some other time. The walk thus ends where it began,
    // and going from the last draw to the first is as small a move as any other.
    static double[] ClosedWalk(Random random, int count)
    {
        var steps = new double[count];
        for (int pair = 0; pair + 1 < count; pair += 2)
        {
            steps[pair] = LargestDriftStep * random.NextDouble();
            steps[pair + 1] = -steps[pair];
        }

        random.Shuffle(steps);

        var fractions = new double[count];
        double position = random.NextDouble();
        for (int draw = 0; draw < count; draw++)
        {
            position += steps[draw];
            fractions[draw] = ReflectIntoUnitRange(position);
        }

        return fractions;
    }

    static double ReflectIntoUnitRange(double position) => Math.Abs(Math.IEEERemainder(position, 2));
}
