using System.Diagnostics;

namespace SimplexGen.Benchmarks;

/// <summary>
/// Finds a peer's fastest settings for one list of draws. Each stage drops at least the slower half
/// of the candidates and doubles the trial, so most of the time goes to telling the best ones apart.
/// </summary>
internal static class Calibration
{
    const int FewestDraws = 2, TrialsPerStage = 2;
    const double HopelessRatio = 2;

    // What one trial of every candidate should take, were they all as quick as the best.
    static readonly TimeSpan StageTime = TimeSpan.FromMilliseconds(10);

    public static PeerRunner Fastest(PeerKind kind, Workload workload, Draws draws)
    {
        (List<PeerRunner> candidates, double bestNanoseconds) = Shortlist(kind, workload, draws);
        for (int fewestDraws = FewestDraws; candidates.Count > 1; fewestDraws *= 2)
        {
            double affordableDraws = StageTime.TotalNanoseconds / candidates.Count / bestNanoseconds;
            int count = (int)Math.Min(Math.Max(affordableDraws, fewestDraws), draws.Count - 1);
            Dictionary<PeerRunner, double> times = candidates.ToDictionary(candidate => candidate, _ => double.PositiveInfinity);
            for (int trial = 0; trial < TrialsPerStage; trial++)
                candidates.ForEach(candidate => times[candidate] = Math.Min(times[candidate], Trial(candidate, count)));

            PeerRunner[] ranked = [.. candidates.OrderBy(candidate => times[candidate])];
            bestNanoseconds = times[ranked[0]];
            int survivors = Math.Min((ranked.Length + 1) / 2, times.Values.Count(time => time <= HopelessRatio * bestNanoseconds));
            Array.ForEach(ranked[survivors..], loser => loser.Dispose());
            candidates = [.. ranked[..survivors]];
        }

        return candidates[0];
    }

    /// <summary>One look at each, which for a large problem is all that most deserve.</summary>
    static (List<PeerRunner> Candidates, double BestNanoseconds) Shortlist(PeerKind kind, Workload workload, Draws draws)
    {
        (PeerRunner Runner, double Nanoseconds)[] trials =
            [.. kind.Candidates.Select(settings => new PeerRunner(kind, settings, workload, draws)).Select(runner => (runner, Trial(runner, 1)))];
        double best = trials.Min(trial => trial.Nanoseconds), longest = Math.Max(HopelessRatio * best, StageTime.TotalNanoseconds);
        foreach ((PeerRunner loser, _) in trials.Where(trial => trial.Nanoseconds > longest))
            loser.Dispose();
        return ([.. trials.Where(trial => trial.Nanoseconds <= longest).Select(trial => trial.Runner)], best);
    }

    static double Trial(PeerRunner candidate, int count)
    {
        // An untimed solve leaves the basis and the caches as a long run would.
        candidate.Solve(0, 1);
        long start = Stopwatch.GetTimestamp();
        candidate.Solve(1, count);
        double nanoseconds = Stopwatch.GetElapsedTime(start).TotalNanoseconds / count;

        // Giving up is quick, and must not win.
        return candidate.Answers.Take(count + 1).Any(answer => answer.Status == SolveStatus.NotSolved) ? double.PositiveInfinity : nanoseconds;
    }
}
