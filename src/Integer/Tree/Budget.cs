using System.Runtime.CompilerServices;
using SimplexGen.Sparse;

namespace SimplexGen.Integer;

/// <summary>Counts the nodes, pivots and time of a whole search against its limits.</summary>
internal sealed class Budget
{
    private SolveStatus stop;

    public Effort Effort { get; } = new();

    public long Nodes { get; private set; }

    public bool UsedFallback { get; private set; }

    public IProgress<SearchProgress>? Progress { get; init; }

    /// <summary>What is left, for a solve that has its own count.</summary>
    public SolveOptions Rest => Effort.Countdown.Rest(Effort.Options, Effort.Pivots);

    /// <summary>The limit that has been reached, or <see cref="SolveStatus.NotSolved"/>.</summary>
    public SolveStatus Stop
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => stop != SolveStatus.NotSolved ? stop : stop = Effort.Cancellation.IsCancellationRequested ? SolveStatus.Cancelled : Effort.IsSpent ? Effort.Limit : SolveStatus.NotSolved;
        set => stop = value;
    }

    /// <summary>Whether some part of the search has already given up for a limit.</summary>
    public bool HasStopped => stop != SolveStatus.NotSolved;

    public bool IsSpent => Stop != SolveStatus.NotSolved;

    public void Begin(in SolveOptions options)
    {
        Effort.Begin(options, 0);
        (Nodes, UsedFallback, stop) = (0, false, SolveStatus.NotSolved);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AllowsNode()
    {
        if (!IsSpent && Nodes >= Effort.Options.MaxNodes)
            stop = SolveStatus.NodeLimit;
        return stop == SolveStatus.NotSolved;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryCountNode()
    {
        if (!AllowsNode())
            return false;
        Nodes++;
        return true;
    }

    /// <summary>Counts a solve that had its own count, and ends the search if that could not be decided.</summary>
    public SolveResult Spend(SolveResult result)
    {
        Effort.Count(result.Pivots);
        UsedFallback |= result.UsedFallback;
        if (result.Status is not (SolveStatus.Optimal or SolveStatus.Infeasible or SolveStatus.Unbounded))
            stop = result.Status;
        return result;
    }
}
