using System.Diagnostics;
using System.Runtime;

namespace SimplexGen.Workloads;

/// <summary>Brings solvers to their fully optimised code before they are timed.</summary>
public static class WarmUp
{
    // Short runs call the timing loop itself often enough for it to be promoted too.
    const int DrawsPerCall = 10;

    // Several times the runtime's 100 ms tiering delay, and longer than a large method takes to compile.
    static readonly TimeSpan QuietTime = TimeSpan.FromMilliseconds(800);

    /// <summary>The nanoseconds of a fresh solve of a workload, once it is warm.</summary>
    public static double BestTimeOf(string workload)
    {
        GeneratedRunner runner = Workload.Find(workload)!.CreateRunner(Mode.Fresh);
        UntilCompiled([runner]);
        return Enumerable.Range(0, Runner.Rounds).Min(_ => runner.TimeRound().Nanoseconds);
    }

    /// <summary>Solves until the JIT has stopped compiling. The runners take turns, so they share one wait.</summary>
    public static void UntilCompiled(IReadOnlyList<Runner> runners)
    {
        long compiledMethods = -1;
        var quiet = Stopwatch.StartNew();
        for (int turn = 0; quiet.Elapsed < QuietTime; turn++)
        {
            foreach (Runner runner in runners)
            {
                int first = turn * DrawsPerCall % runner.Draws.Count;
                runner.Solve(first, Math.Min(DrawsPerCall, runner.Draws.Count - first));
            }

            long compiledNow = JitInfo.GetCompiledMethodCount();
            if (compiledNow != compiledMethods)
                quiet.Restart();
            compiledMethods = compiledNow;
        }
    }
}
