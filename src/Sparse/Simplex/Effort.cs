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
internal sealed class Effort(SolveOptions options, IProgress<long>? progress = null)
{
    public int Pivots { get; private set; }

    public SolveOptions Options => options;

    /// <inheritdoc cref="ExactOptions.LimitsSize"/>
    public bool LimitsExactSize { get; init; }

    public bool IsSpent => Pivots >= options.MaxPivots;

    public CancellationToken Cancellation => options.CancellationToken;

    public void Count(int pivots = 1)
    {
        Pivots += pivots;
        progress?.Report(Pivots);
    }
}
