namespace SimplexGen.Tail;

/// <summary>
/// The random numbers of a series of draws, the same in every process. When they drift, each moves by up to 1% of its
/// range from one draw to the next, but for a jump to new ones at every fourth draw or so.
/// </summary>
public sealed class Dice(bool drifts, int seed = 1)
{
    const double LargestStep = 0.01, ChanceOfJump = 0.25;

    readonly Random random = new(seed);
    readonly List<double> fractions = [];
    int next;
    bool isJump;

    /// <summary>The number of draws before this one.</summary>
    public int Step { get; private set; } = -1;

    public void StartDraw() => (next, isJump, Step) = (0, !drifts || random.NextDouble() < ChanceOfJump, Step + 1);

    public double Uniform(double low, double high)
    {
        if (next == fractions.Count)
            fractions.Add(random.NextDouble());
        else
            fractions[next] = isJump ? random.NextDouble() : Reflected(fractions[next] + LargestStep * (2 * random.NextDouble() - 1));
        return low + (high - low) * fractions[next++];
    }

    /// <summary>Both ends are included.</summary>
    public int Whole(int low, int high) => Math.Min((int)Math.Floor(Uniform(low, high + 1)), high);

    public double PowerOfTen(int low, int high) => Math.Pow(10, Whole(low, high));

    public T Pick<T>(params ReadOnlySpan<T> choices) => choices[Whole(0, choices.Length - 1)];

    public void Fill(double[] values, double low, double high)
    {
        for (int index = 0; index < values.Length; index++)
            values[index] = Uniform(low, high);
    }

    public void Fill(double[,] values, double low, double high)
    {
        for (int row = 0; row < values.GetLength(0); row++)
        {
            for (int column = 0; column < values.GetLength(1); column++)
                values[row, column] = Uniform(low, high);
        }
    }

    static double Reflected(double fraction) => 1 - Math.Abs(1 - Math.Abs(fraction));
}
