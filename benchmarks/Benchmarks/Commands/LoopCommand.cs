using System.Diagnostics;

namespace SimplexGen.Benchmarks;

/// <summary>Keeps one generated solver busy, so that a profile holds little else.</summary>
internal static class LoopCommand
{
    public static void Run(Arguments arguments)
    {
        if (arguments.TakeWorkloads() is not [Workload workload])
            throw new UsageException("loop needs one workload, such as --workloads diet.");
        if (!double.TryParse(arguments.TakeValue("--seconds") ?? "10", out double seconds) || !(seconds > 0))
            throw new UsageException("--seconds needs a positive number.");
        Mode mode = arguments.TakeMode() ?? Mode.Fresh;
        bool isBatch = arguments.TakeFlag("--batch");
        arguments.RejectRest();

        GeneratedRunner runner = isBatch ? workload.CreateBatchRunner(1) : workload.CreateRunner(mode);
        WarmUp.UntilCompiled([runner]);
        Console.Error.WriteLine($"Process {Environment.ProcessId} is warm, and solves {workload.Name} ({mode}) for {seconds} s.");

        var clock = Stopwatch.StartNew();
        double best = double.PositiveInfinity;
        do
            best = Math.Min(best, runner.TimeRound().Nanoseconds);
        while (clock.Elapsed.TotalSeconds < seconds);

        Console.WriteLine($"{workload.Name} ({mode}): {best:N1} ns a solve in the best round");
    }
}
