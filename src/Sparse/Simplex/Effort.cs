using System.Runtime.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>How a run of pivots ended.</summary>
internal enum Ending
{
    Optimal,
    Infeasible,
    Unbounded,

    /// <summary>Of pivots, or of time.</summary>
    PivotLimit,

    /// <summary>The objective has passed the value beyond which it is of no interest.</summary>
    CutOff,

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

    public Countdown Countdown { get; private set; }

    public bool IsSpent
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Pivots >= Options.MaxPivots || Countdown.HasEnded;
    }

    /// <summary>Which limit is spent.</summary>
    public SolveStatus Limit => Pivots >= Options.MaxPivots ? SolveStatus.PivotLimit : SolveStatus.TimeLimit;

    public CancellationToken Cancellation => Options.CancellationToken;

    public void Begin(SolveOptions options, int earlierPivots) => (Options, Pivots, Countdown) = (options, earlierPivots, Countdown.Of(options));

    public void Count(int pivots = 1)
    {
        Pivots += pivots;
        Progress?.Report(Pivots);
    }
}
