using System.Diagnostics;

namespace SimplexGen.Benchmarks;

/// <summary>
/// The first draws of a series, given to the peers. A peer's slowest over those is no slower than its slowest over all, so
/// the comparison can only favour the peer.
/// </summary>
internal sealed class PeerSeries
{
    const int FewestDraws = 20, MostDraws = 2000, TrialDraws = 5, Passes = 2;

    /// <summary>How many entries of the matrices are kept at once.</summary>
    const int MostEntries = 1_000_000;

    const PeerSettings Tried = PeerSettings.Dual | PeerSettings.Scaling;

    readonly PlainProgram program;
    readonly double[][] draws;
    readonly PeerSettings always;

    public PeerSeries(Series series, bool isWarm)
    {
        LinearProblem first = series.Problems().First();
        int count = Math.Clamp(MostEntries / (50 * first.Constraints.Count + first.Constraints.Sum(row => row.Terms.Count)), FewestDraws, MostDraws);
        (program, draws) = PlainProgram.Of([.. series.Problems().Take(count)]);
        always = isWarm ? PeerSettings.KeepBasis : PeerSettings.None;
    }

    /// <summary>The peer whose slowest solve is the quickest, each at the settings that do best on the first few draws.</summary>
    public (string Peer, double Microseconds) LeastWorst(IReadOnlyList<PeerKind> peers) => peers
        .Select(peer => (peer.Name, Microseconds: Times(peer, FastestSettings(peer), draws.Length, Passes).Skip(1).Max()))
        .MinBy(result => result.Microseconds);

    PeerSettings FastestSettings(PeerKind peer) => peer.Candidates
        .Where(settings => (settings & ~Tried) == always)
        .MinBy(settings => Times(peer, settings, Math.Min(TrialDraws, draws.Length), passes: 1).Skip(1).Sum());

    double[] Times(PeerKind kind, PeerSettings settings, int count, int passes)
    {
        double[] times = [.. Enumerable.Repeat(double.PositiveInfinity, count)];
        for (int pass = 0; pass < passes; pass++)
        {
            var numbers = new PeerProgram(program, draws[0]);
            using IPeer peer = kind.Create(numbers, settings);
            for (int draw = 0; draw < count; draw++)
            {
                numbers.SetData(draws[draw]);
                long start = Stopwatch.GetTimestamp();
                peer.Solve();
                times[draw] = Math.Min(times[draw], Stopwatch.GetElapsedTime(start).TotalMicroseconds);
            }
        }

        return times;
    }
}
