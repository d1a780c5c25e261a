namespace SimplexGen;

/// <summary>Limits on a solve. The default has none, and uses one thread.</summary>
public readonly record struct SolveOptions
{
    private const double DefaultGap = 1e-6;

    // Each is stored so that all zeros means the default.
    private readonly int pivotsForgone;
    private readonly int extraThreads;
    private readonly long nodesForgone;
    private readonly long ticksForgone;
    private readonly long gapChange;

    /// <summary>The most simplex steps to take before giving up with <see cref="SolveStatus.PivotLimit"/>.</summary>
    public int MaxPivots
    {
        get => int.MaxValue - pivotsForgone;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value, nameof(MaxPivots));
            pivotsForgone = int.MaxValue - value;
        }
    }

    /// <summary>The most nodes that a search among integers solves before giving up with <see cref="SolveStatus.NodeLimit"/>.</summary>
    public long MaxNodes
    {
        get => long.MaxValue - nodesForgone;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value, nameof(MaxNodes));
            nodesForgone = long.MaxValue - value;
        }
    }

    /// <summary>The time after which a solve gives up with <see cref="SolveStatus.TimeLimit"/>. It is <see cref="TimeSpan.MaxValue"/> unless set.</summary>
    public TimeSpan TimeLimit
    {
        get => new(long.MaxValue - ticksForgone);
        init
        {
            if (value != Timeout.InfiniteTimeSpan)
                ArgumentOutOfRangeException.ThrowIfLessThan(value, TimeSpan.Zero, nameof(TimeLimit));
            ticksForgone = value == Timeout.InfiniteTimeSpan ? 0 : long.MaxValue - value.Ticks;
        }
    }

    /// <summary>A search among integers is optimal once no answer can be better by more than this share of the objective: 1e-6 unless set.</summary>
    public double RelativeGap
    {
        get => BitConverter.Int64BitsToDouble(gapChange ^ BitConverter.DoubleToInt64Bits(DefaultGap));
        init => gapChange = value is >= 0 and <= double.MaxValue
            ? BitConverter.DoubleToInt64Bits(value + 0.0) ^ BitConverter.DoubleToInt64Bits(DefaultGap)
            : throw new ArgumentOutOfRangeException(nameof(RelativeGap), value, "A gap must be finite, and at least 0.");
    }

    /// <summary>Ends the solve with <see cref="SolveStatus.Cancelled"/>. Nothing is thrown.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>The most threads that <c>SolveAll</c> uses: 1 unless set, or -1 for one a processor.</summary>
    public int MaxDegreeOfParallelism
    {
        get => extraThreads + 1;
        init
        {
            if (value != -1)
                ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(MaxDegreeOfParallelism));
            extraThreads = value - 1;
        }
    }

    internal bool HasTimeLimit => ticksForgone != 0;
}
