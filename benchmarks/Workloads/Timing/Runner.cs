using System.Diagnostics;

namespace SimplexGen.Workloads;

/// <summary>Puts one solver through a list of draws. All solvers are timed by this same code.</summary>
public abstract class Runner(Draws draws)
{
    /// <summary>How many rounds a reported time is the best of.</summary>
    public const int Rounds = 7;

    static readonly TimeSpan ShortestRound = TimeSpan.FromMilliseconds(15);

    public Draws Draws { get; } = draws;

    /// <summary>Sets the data, solves and keeps the answer, for each of a run of draws.</summary>
    public abstract void Solve(int first, int count);

    /// <summary>Times whole passes over the draws, so that every round of every solver covers the same problems.</summary>
    public (double Nanoseconds, double Bytes) TimeRound()
    {
        long solves = 0;
        long allocatedBefore = GC.GetAllocatedBytesForCurrentThread();
        long start = Stopwatch.GetTimestamp();
        TimeSpan elapsed;
        do
        {
            Solve(0, Draws.Count);
            solves += Draws.Count;
            elapsed = Stopwatch.GetElapsedTime(start);
        }
        while (elapsed < ShortestRound);

        double allocated = GC.GetAllocatedBytesForCurrentThread() - allocatedBefore;
        return (elapsed.TotalNanoseconds / solves, allocated / solves);
    }
}
