namespace SimplexGen.Sparse;

/// <summary>How a run of pivots ended.</summary>
internal enum Ending
{
    Optimal,
    Infeasible,
    Unbounded,
    PivotLimit,

    /// <summary>Rounding keeps it from getting further.</summary>
    Stuck,
}

/// <summary>Counts the pivots of a whole solve against its limits.</summary>
internal sealed class Effort
{
    public int Pivots { get; private set; }

    public SolveOptions Options { get; private set; }

    public IProgress<long>? Progress { get; init; }

    /// <inheritdoc cref="ExactOptions.LimitsSize"/>
    public bool LimitsExactSize { get; init; }

    public bool IsSpent => Pivots >= Options.MaxPivots;

    public CancellationToken Cancellation => Options.CancellationToken;

    public void Begin(SolveOptions options, int earlierPivots) => (Options, Pivots) = (options, earlierPivots);

    public void Count(int pivots = 1)
    {
        Pivots += pivots;
        Progress?.Report(Pivots);
    }
}
