namespace SimplexGen.Benchmarks;

/// <summary>One workload in one mode. The solvers take turns, a round each, so that noise on the machine reaches them all.</summary>
internal sealed class Contest(Workload workload, Mode mode)
{
    // A peer this far behind the fastest can't set the ratio, so it stops once it has used its time.
    const double ContenderMargin = 1.3;
    const double PeerBudgetNanoseconds = 250e6;
    const int FewestPeerRounds = 2;

    // Builds differ only in rounding, such as fused multiply-add.
    const double BuildTolerance = 1e-9;

    readonly HashSet<(int Draw, string Peer)> silences = [];

    public Mode Mode => mode;

    public GeneratedRunner Generated { get; } = workload.CreateRunner(mode);

    /// <summary>Other generated solvers for the same draws, which take their turns too.</summary>
    public IReadOnlyList<GeneratedRunner> Rivals { get; init; } = [];

    public ContestResult Run(IReadOnlyList<PeerKind> peerKinds, IReadOnlyList<AotProcess> aotBuilds)
    {
        if (peerKinds.Count > 0)
            Console.Error.WriteLine($"Timing {workload.Name} ({mode})");

        List<Measurement> jitRounds = [];
        List<Measurement>[] rivalRounds = [.. Rivals.Select(_ => new List<Measurement>())];
        (AotProcess Build, List<Measurement> Rounds)[] aot = [.. aotBuilds.Select(build => (build, new List<Measurement>()))];
        (PeerRunner Runner, List<double> Times)[] peers =
            [.. peerKinds.Select(kind => (Calibration.Fastest(kind, workload, Generated.Draws), new List<double>()))];
        try
        {
            for (int round = 0; round < Runner.Rounds; round++)
            {
                jitRounds.Add(Generated.MeasureRound());
                foreach ((GeneratedRunner rival, List<Measurement> rounds) in Rivals.Zip(rivalRounds))
                {
                    rounds.Add(rival.MeasureRound());
                    RequireAgreement("another solver", rounds[^1], jitRounds[^1]);
                }

                foreach ((AotProcess build, List<Measurement> rounds) in aot)
                {
                    rounds.Add(build.MeasureRound(workload, mode));
                    RequireAgreement(build.Name, rounds[^1], jitRounds[^1]);
                }

                foreach ((PeerRunner runner, List<double> times) in peers)
                {
                    if (round >= FewestPeerRounds && !DeservesAnotherRound(times, peers.Min(peer => peer.Times.Min())))
                        continue;

                    times.Add(runner.TimeRound().Nanoseconds);
                    RequireAgreement(runner);
                }
            }
        }
        finally
        {
            Array.ForEach(peers, peer => peer.Runner.Dispose());
        }

        if (silences.CountBy(silence => silence.Draw).Any(draw => draw.Value == peers.Length))
            throw new BenchmarkException($"No peer reached a verdict on some draw of {workload.Name} ({mode}).");

        return new ContestResult(
            workload,
            Measurement.Combine(jitRounds),
            [.. aot.Select(entry => new AotResult(entry.Build.Name, Measurement.Combine(entry.Rounds)))],
            [.. peers.Select(peer => new PeerResult(peer.Runner.Kind.Name, peer.Runner.Settings, peer.Times.Min()))])
        {
            Rivals = [.. rivalRounds.Select(Measurement.Combine)],
        };
    }

    bool DeservesAnotherRound(List<double> times, double fastestPeer) =>
        times.Min() <= ContenderMargin * fastestPeer || times.Sum() * workload.DrawCount < PeerBudgetNanoseconds;

    void RequireAgreement(PeerRunner peer)
    {
        for (int draw = 0; draw < peer.Answers.Length; draw++)
        {
            (Answer theirs, SolveResult ours) = (peer.Answers[draw], Generated.Results[draw]);
            if (theirs.Status == SolveStatus.NotSolved)
            {
                // A peer that gives up has contradicted nothing, but another must then confirm the draw.
                if (silences.Add((draw, peer.Kind.Name)))
                    Console.Error.WriteLine($"{peer.Kind.Name} ({peer.Settings}) reached no verdict on draw {draw} of {workload.Name} ({mode}).");
            }
            else if (!theirs.AgreesWith(ours))
            {
                throw new BenchmarkException(
                    $"Disagreement on draw {draw} of {workload.Name} ({mode}): SimplexGen gives {ours.Status} {ours.Objective}, "
                    + $"and {peer.Kind.Name} ({peer.Settings}) gives {theirs.Status} {theirs.Objective}.");
            }
        }
    }

    void RequireAgreement(string name, Measurement other, Measurement jit)
    {
        if (other.Optimal == jit.Optimal && Math.Abs(other.ObjectiveSum - jit.ObjectiveSum) <= BuildTolerance * (1 + Math.Abs(jit.ObjectiveSum)))
            return;

        throw new BenchmarkException(
            $"Disagreement on {workload.Name} ({mode}): the JIT finds {jit.Optimal} optima that sum to {jit.ObjectiveSum}, "
            + $"and {name} finds {other.Optimal} that sum to {other.ObjectiveSum}.");
    }
}
