using System.Diagnostics;

namespace SimplexGen;

/// <summary>The time that a solve has left. With no limit, which is the default, the clock is never read.</summary>
internal readonly struct Countdown
{
    /// <summary>A longer limit is none, since a timer can hold only about 49 days.</summary>
    private static readonly TimeSpan Longest = TimeSpan.FromDays(40);

    private readonly long end;

    public Countdown(TimeSpan limit) => end = limit > Longest ? 0 : Stopwatch.GetTimestamp() + (long)(limit.TotalSeconds * Stopwatch.Frequency);

    public bool IsRunning => end != 0;

    public bool HasEnded => IsRunning && Stopwatch.GetTimestamp() >= end;

    public TimeSpan Left => IsRunning ? Stopwatch.GetElapsedTime(Math.Min(Stopwatch.GetTimestamp(), end), end) : TimeSpan.MaxValue;

    public static Countdown Of(in SolveOptions options) => options.HasTimeLimit ? new(options.TimeLimit) : default;

    /// <summary>The same limits, for a later part of the solve.</summary>
    public SolveOptions Rest(in SolveOptions options, int earlierPivots) => options with { MaxPivots = Math.Max(options.MaxPivots - earlierPivots, 0), TimeLimit = Left };
}
