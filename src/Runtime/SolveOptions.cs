namespace SimplexGen;

/// <summary>Limits on a solve. The default has none, and uses one thread.</summary>
public readonly record struct SolveOptions
{
    // Both are stored so that all zeros means the default.
    private readonly int pivotsForgone;
    private readonly int extraThreads;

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
}
