using System.Diagnostics;

namespace SimplexGen;

/// <summary>The time that a solve has left. With no limit, which is the default, the clock is never read.</summary>
internal readonly struct Countdown
{
    /// <summary>A longer limit is none, so that a timestamp can't overflow.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(10_000);

    private readonly long end;

    public Countdown(TimeSpan limit) => end = limit > Longest ? 0 : Stopwatch.GetTimestamp() + (long)(limit.TotalSeconds * Stopwatch.Frequency);

    private Countdown(long end) => this.end = end;

    public bool IsRunning => end != 0;

    public bool HasEnded => IsRunning && Stopwatch.GetTimestamp() >= end;

    public TimeSpan Left => IsRunning ? Stopwatch.GetElapsedTime(Math.Min(Stopwatch.GetTimestamp(), end), end) : TimeSpan.MaxValue;

    public static Countdown Of(in SolveOptions options) => options.HasTimeLimit ? new(options.TimeLimit) : default;

    /// <summary>The time that a cancellation has left.</summary>
    public static Countdown Of(TimedCancellation cancellation) => new(cancellation.Deadline);

    /// <summary>Cancels when the token does, or when this ends.</summary>
    public TimedCancellation Or(CancellationToken token) => new(end, token);

    /// <summary>The same limits, for a later part of the solve.</summary>
    public SolveOptions Rest(in SolveOptions options, int earlierPivots) => options with { MaxPivots = Math.Max(options.MaxPivots - earlierPivots, 0), TimeLimit = Left };
}
