using SimplexGen.Tail;

namespace SimplexGen.Benchmarks;

/// <summary>Measures the slowest solves of each family, where the other commands measure the usual one.</summary>
internal static class TailCommand
{
    const int MostPivotsPerDimension = 10, MostTimesTheMedian = 5, IllPosedDraws = 50;

    public static void Run(Arguments arguments)
    {
        SizedFamily[] families = Choose(arguments.TakeValue("--families"));
        if (!int.TryParse(arguments.TakeValue("--draws") ?? "20000", out int draws) || draws < 2)
            throw new UsageException("--draws needs a whole number of at least 2.");
        IReadOnlyList<PeerKind> peers = arguments.TakeFlag("--no-peers") ? [] : PeerKind.LoadAll();
        arguments.RejectRest();

        var table = new MarkdownTable(
            "Family", "Rows × variables", "Call", "Median", "99.9%", "÷ fresh median", "Worst", "Peer's worst", "Most pivots ÷ size", "Fallbacks", "Allocating", "Misses");
        foreach (SizedFamily family in families)
        {
            foreach (string[] row in Measure(family, family.IsIllPosed ? Math.Min(draws, IllPosedDraws) : draws, peers))
            {
                Console.Error.WriteLine(string.Join(" | ", row));
                table.Add(row);
            }
        }

        Console.WriteLine($"Times are in µs, over {draws:N0} draws.\n");
        table.Print();
    }

    static SizedFamily[] Choose(string? names) => names is null ? [.. SizedFamily.All] : [.. names.Split(',').SelectMany(name =>
        SizedFamily.All.Where(family => name == family.Name || name == $"{family.Name}:{family.Size}").ToArray() is [_, ..] found
            ? found
            : throw new UsageException($"There is no family '{name}'. Choose from {string.Join(", ", SizedFamily.All.Select(family => $"{family.Name}:{family.Size}"))}."))];

    static IEnumerable<string[]> Measure(SizedFamily family, int draws, IReadOnlyList<PeerKind> peers)
    {
        Func<IFamily> create = family.Compile();
        Series fresh = new(create, isWarm: false, draws), warm = new(create, isWarm: true, draws);
        LinearProblem problem = fresh.Problems([0])[0];
        (int rows, int columns) = (problem.Constraints.Count, problem.Variables.Count);
        foreach (Series series in (Series[])[fresh, warm])
        {
            (double tail, double worst) = (series.Percentile(0.999), series.Percentile(1));
            double spread = tail / fresh.Percentile(0.5), pivots = (double)series.Results.Max(result => result.Pivots) / (rows + columns);
            int allocating = series.Bytes.Count(bytes => bytes > 0);
            (string Peer, double Microseconds)? peer = peers.Count == 0 ? null : PeerSeries.LeastWorst(series, series == warm, peers);
            (string Target, bool IsMissed)[] targets =
                [("pivots", pivots > MostPivotsPerDimension), ("bytes", allocating > 0), ("99.9%", spread > MostTimesTheMedian), ("worst", worst >= peer?.Microseconds)];
            yield return
            [
                family.Name, $"{rows} × {columns}", series == warm ? "Resolve" : "Solve", $"{series.Percentile(0.5):N1}", $"{tail:N1}", $"{spread:N1}", $"{worst:N1}",
                peer is var (name, time) ? $"{time:N0} {name}" : "", $"{pivots:N1}", $"{series.Results.Count(result => result.UsedFallback):N0}", $"{allocating:N0}",
                family.IsIllPosed ? "(ill-posed)" : string.Join(", ", targets.Where(target => target.IsMissed).Select(target => target.Target)),
            ];
        }
    }
}
