using SimplexGen.Sparse;

namespace SimplexGen.Benchmarks;

/// <summary>Times three families from small to large, as they choose their engine, on each engine, and beside the peers.</summary>
internal static class LadderCommand
{
    /// <summary>Past this many cells, a tableau that the model doesn't choose is too slow to be worth timing.</summary>
    const long MostCellsTried = 700_000;

    public static void Run(Arguments arguments)
    {
        Mode[] modes = arguments.TakeMode() is Mode chosen ? [chosen] : Enum.GetValues<Mode>();
        string? family = arguments.TakeValue("--family"), chartPath = arguments.TakeValue("--chart");
        IReadOnlyList<PeerKind> peers = arguments.TakeFlag("--no-peers") ? [] : PeerKind.LoadAll();
        arguments.RejectRest();
        if (chartPath is not null && peers.Count == 0)
            throw new UsageException("--chart needs the peers.");

        Rung[] rungs = [.. SizedWorkloads.Ladder.Where(rung => family is null || rung.Family == family)];
        if (rungs.Length == 0)
            throw new UsageException($"There is no family '{family}'.");

        Report.PrintMachine(peers, []);
        List<(Mode Mode, Rung Rung, ContestResult Result)> steps = [];
        foreach (Mode mode in modes)
        {
            var table = new MarkdownTable(mode == Mode.Fresh ? "`Solve`, µs" : "`Resolve`, µs", "As chosen", "Pivots", "Bytes", "Sparse engine", "Tableau", "Fastest peer", "Peer ÷ this");
            foreach (Rung rung in rungs)
            {
                steps.Add((mode, rung, Measure(rung.Create(), mode, peers, warmsUp: rung == rungs.First(first => first.Family == rung.Family))));
                table.Add(Cells(steps[^1].Result));
            }

            table.Print();
        }

        if (chartPath is not null)
            File.WriteAllText(chartPath, LadderChart.Draw(steps));
    }

    static ContestResult Measure(Workload workload, Mode mode, IReadOnlyList<PeerKind> peers, bool warmsUp)
    {
        bool triesTableau = (long)workload.Program.Rows.Count * workload.Program.Columns.Count <= MostCellsTried;
        FloatingEngine[] engines = triesTableau ? [FloatingEngine.Sparse, FloatingEngine.Tableau] : [FloatingEngine.Sparse];
        var contest = new Contest(workload, mode) { Rivals = [.. engines.Select(engine => Settled(workload, mode, engine))] };
        if (warmsUp)
            WarmUp.UntilCompiled([contest.Generated, .. contest.Rivals]);
        contest.Generated.Solve(0, workload.DrawCount);
        contest.Generated.Solve(0, workload.DrawCount);

        // Some settings take minutes on the larger rungs. Keeping the basis pays only on drifting data, and then always.
        PeerSettings always = PeerSettings.TimeLimit | (mode == Mode.Drift ? PeerSettings.KeepBasis : PeerSettings.None);
        return contest.Run([.. peers.Select(peer => peer with { Switches = peer.Switches & ~PeerSettings.KeepBasis, Always = always })], []);
    }

    /// <summary>An instance keeps its engine for as long as its sizes stay.</summary>
    static GeneratedRunner Settled(Workload workload, Mode mode, FloatingEngine engine)
    {
        GeneratedRunner runner = workload.CreateRunner(mode);
        FloatingSolver.Forced = engine;
        runner.Solve(0, 1);
        FloatingSolver.Forced = null;
        return runner;
    }

    static string[] Cells(ContestResult result)
    {
        static string Time(double? nanoseconds) => nanoseconds is { } time ? (time / 1000).ToString(time < 100_000 ? "N1" : "N0", null) : "";

        PeerResult? peer = result.Peers.MinBy(peer => peer.Nanoseconds);
        return
        [
            result.Workload.Name, Time(result.Jit.Nanoseconds), $"{result.Jit.Pivots:N0}", $"{result.Jit.Bytes:N0}", Time(result.Rivals[0].Nanoseconds), Time(result.Rivals.ElementAtOrDefault(1)?.Nanoseconds),
            $"{Time(peer?.Nanoseconds)} {peer?.Name}", $"{peer?.Nanoseconds / result.Jit.Nanoseconds:N1}",
        ];
    }
}
