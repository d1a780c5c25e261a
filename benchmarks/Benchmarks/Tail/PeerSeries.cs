namespace SimplexGen.Benchmarks;

/// <summary>
/// A part of a series, given to the peers: its first draws, and the slowest of its early ones, each after the draw before it.
/// A peer's slowest over those is no slower than over all, and a long solve is stopped, so this can only favour the peer.
/// </summary>
internal sealed class PeerSeries
{
    const int FewestDraws = 10, EarlyDraws = 2000, SlowestDraws = 5, TrialDraws = 4, Passes = 2;

    /// <summary>How many entries of the matrices are kept at once: at first, and if a peer is still ahead.</summary>
    const int FewEntries = 1_000_000, ManyEntries = 15_000_000;

    const PeerSettings Tried = PeerSettings.Dual | PeerSettings.Scaling;

    readonly PlainProgram program;
    readonly double[][] data;
    readonly int[] draws;
    readonly PeerSettings always;

    PeerSeries(Series series, bool isWarm, int mostEntries)
    {
        LinearProblem first = series.Problems([0])[0];
        int entries = 50 * first.Constraints.Count + first.Constraints.Sum(row => row.Terms.Count);
        int early = Math.Min(EarlyDraws, series.Results.Length), count = Math.Min(Math.Max(mostEntries / entries, FewestDraws), early);

        // The first draw is not timed, so a time's index is that of the draw before it.
        IEnumerable<int> beforeSlowest = Enumerable.Range(0, early).OrderByDescending(index => series.Microseconds[index]).Take(SlowestDraws);
        draws = [.. beforeSlowest.SelectMany(draw => (int[])[draw, draw + 1]).Union(Enumerable.Range(0, count)).Order()];
        (program, data) = PlainProgram.Of([.. series.Problems(draws)]);
        always = isWarm ? PeerSettings.KeepBasis : PeerSettings.None;
    }

    /// <summary>The peer whose slowest solve is the quickest, each at the settings that do best on the first few draws.</summary>
    public static (string Peer, double Microseconds) LeastWorst(Series series, bool isWarm, IReadOnlyList<PeerKind> peers)
    {
        var few = new PeerSeries(series, isWarm, FewEntries);
        var many = new Lazy<PeerSeries>(() => new PeerSeries(series, isWarm, ManyEntries));
        double WorstOf(PeerKind peer) => few.Worst(peer) is var worst && worst > series.Percentile(1) ? worst : many.Value.Worst(peer);

        return peers.Select(peer => (peer.Name, Microseconds: WorstOf(peer))).MinBy(result => result.Microseconds);
    }

    double Worst(PeerKind peer)
    {
        try
        {
            return Times(peer, FastestSettings(peer), draws.Length, Passes).Max();
        }
        catch (BenchmarkException refusal)
        {
            Console.Error.WriteLine($"{peer.Name} is left out: {refusal.Message}");
            return double.PositiveInfinity;
        }
    }

    PeerSettings FastestSettings(PeerKind peer) => peer.Candidates
        .Where(settings => (settings & ~Tried) == always)
        .MinBy(settings => Times(peer, settings, Math.Min(TrialDraws, draws.Length), passes: 1).Sum());

    /// <summary>Only a draw that follows the one before it in the series counts.</summary>
    IEnumerable<double> Times(PeerKind kind, PeerSettings settings, int count, int passes)
    {
        double[] times = [.. Enumerable.Repeat(double.PositiveInfinity, count)];
        for (int pass = 0; pass < passes; pass++)
        {
            var numbers = new PeerProgram(program, data[0]);
            using IPeer peer = kind.Create(numbers, settings | PeerSettings.TimeLimit);
            for (int index = 0; index < count; index++)
            {
                numbers.SetData(data[index]);
                var clock = new SolveClock();
                peer.Solve();
                times[index] = Math.Min(times[index], clock.Microseconds());
            }
        }

        return times.Where((_, index) => index > 0 && draws[index - 1] == draws[index] - 1);
    }
}
