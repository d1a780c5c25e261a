using System.Diagnostics;

namespace SimplexGen.Benchmarks;

/// <summary>Time and memory of a model that is sized at run time. The sizes rise, so each peak is that of its own row.</summary>
internal static class LargeCommand
{
    public static void Run(Arguments arguments)
    {
        arguments.RejectRest();
        var table = new MarkdownTable("Plants × markets", "Variables", "First `Solve`, ms", "Peak, MB", "Best `Solve`, ms", "Pivots", "`Resolve` with no pivot, ms", "Peak after 100 more, MB");
        foreach ((int plants, int markets) in new[] { (50, 200), (200, 500) })
        {
            SizedTransport network = Draw(plants, markets);
            (double first, SolveResult result) = Time(() => network.Solve());
            string firstPeak = Peak();
            double best = Enumerable.Range(0, 5).Min(_ => Time(() => network.Solve()).Milliseconds);
            double warm = double.PositiveInfinity;
            for (int step = 0; step < 100; step++)
            {
                network.Demand[step] *= 1.01;
                (double time, SolveResult moved) = Time(() => step % 10 == 0 ? network.Solve() : network.Resolve());
                warm = moved.Pivots == 0 ? Math.Min(warm, time) : warm;
            }

            table.Add($"{plants} × {markets}", $"{plants * markets:N0}", $"{first:N0}", firstPeak, $"{best:N1}", $"{result.Pivots:N0}", $"{warm:N1}", Peak());
        }

        Console.WriteLine($"{Machine.Processor}. {Machine.Runtime}.");
        Console.WriteLine();
        table.Print();
    }

    /// <summary>Of the whole process.</summary>
    static string Peak()
    {
        using var process = Process.GetCurrentProcess();
        return $"{process.PeakWorkingSet64 / 1e6:N0}";
    }

    static SizedTransport Draw(int plants, int markets)
    {
        (var random, var network) = (new Random(1), new SizedTransport(plants, markets));
        for (int market = 0; market < markets; market++)
            network.Demand[market] = 10 + (90 * random.NextDouble());
        for (int plant = 0; plant < plants; plant++)
        {
            network.Supply[plant] = (0.6 + random.NextDouble()) * network.Demand.Sum() / plants;
            for (int market = 0; market < markets; market++)
                network.Cost[plant, market] = 1 + (99 * random.NextDouble());
        }

        return network;
    }

    static (double Milliseconds, SolveResult Result) Time(Func<SolveResult> solve)
    {
        long start = Stopwatch.GetTimestamp();
        SolveResult result = solve();
        return result.IsOptimal ? (Stopwatch.GetElapsedTime(start).TotalMilliseconds, result) : throw new BenchmarkException($"The transport model ended as {result.Status}.");
    }
}
