using System.Globalization;

namespace SimplexGen.Benchmarks;

/// <summary>Times <c>SolveAll</c> beside a loop of <c>Solve</c> over as many instances.</summary>
internal static class BatchCommand
{
    public static void Run(Arguments arguments)
    {
        IReadOnlyList<Workload> workloads = arguments.TakeWorkloads();
        arguments.RejectRest();

        var table = new MarkdownTable("Workload", "Instances", "Loop of `Solve`", "`SolveAll`", "Speed-up", "Two threads", "Further speed-up", "Bytes");
        foreach (Workload workload in workloads)
        {
            GeneratedRunner[] runners = [.. ((int?[])[null, 1, 2]).Select(workload.CreateBatchRunner)];
            WarmUp.UntilCompiled(runners);
            Array.ForEach(runners, runner => runner.Solve(0, workload.DrawCount));
            Measurement[][] rounds = [.. Enumerable.Range(0, Runner.Rounds).Select(_ => Array.ConvertAll(runners, runner => runner.MeasureRound()))];
            if (!runners.All(runner => runner.Results.SequenceEqual(runners[0].Results)))
                throw new BenchmarkException($"SolveAll and Solve disagree on {workload.Name}.");

            Measurement[] best = [.. runners.Select((_, index) => Measurement.Combine([.. rounds.Select(round => round[index])]))];
            (double loop, double serial, double parallel) = (best[0].Nanoseconds, best[1].Nanoseconds, best[2].Nanoseconds);
            table.Add([
                workload.Name,
                .. ((FormattableString[])[$"{workload.DrawCount:N0}", $"{loop:N0}", $"{serial:N0}", $"{loop / serial:N2}", $"{parallel:N0}", $"{serial / parallel:N2}", $"{best[1].Bytes:G6}"])
                    .Select(cell => cell.ToString(CultureInfo.InvariantCulture)),
            ]);
        }

        Console.WriteLine("Times are ns a model, with the setting of its data, which is always on one thread.\n");
        table.Print();
    }
}
