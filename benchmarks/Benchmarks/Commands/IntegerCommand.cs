namespace SimplexGen.Benchmarks;

/// <summary>Times the models that have integers, beside each peer at its best settings.</summary>
internal static class IntegerCommand
{
    /// <summary>Far more than any draw takes.</summary>
    const double PeerSeconds = 3600;

    public static void Run(Arguments arguments)
    {
        IReadOnlyList<Workload> workloads = arguments.TakeWorkloads(string.Join(',', IntegerWorkloads.All.Select(workload => workload.Name)));
        IReadOnlyList<PeerKind> peers = arguments.TakeFlag("--no-peers") ? [] : PeerKind.LoadInteger(PeerSeconds);
        arguments.RejectRest();

        Contest[] contests = [.. workloads.Select(workload => new Contest(workload, Mode.Fresh) { Rivals = workload.Twin is { } twin ? [twin.CreateRunner(Mode.Fresh)] : [] })];
        WarmUp.UntilCompiled([.. contests.SelectMany(contest => contest.Rivals.Append(contest.Generated))]);
        Report.PrintMachine(peers, []);

        string[] ownColumns = ["µs", "SimplexGen", "With constant sizes", "Nodes", "Pivots", "Bytes"];
        var table = new MarkdownTable([.. ownColumns, .. peers.Select(peer => peer.Name), .. peers.Take(1).Select(_ => "Fastest peer ÷ this")]);
        List<double> ratios = [];
        foreach (Contest contest in contests)
        {
            ContestResult result = contest.Run(peers, []);
            ratios.AddRange(peers.Take(1).Select(_ => result.FastestPeerNanoseconds / result.Jit.Nanoseconds));
            table.Add([
                result.Workload.Name, $"{result.Jit.Nanoseconds / 1000:N1}", string.Concat(result.Rivals.Select(twin => $"{twin.Nanoseconds / 1000:N1}")),
                $"{contest.Generated.Results.Average(found => found.Nodes):N1}", $"{result.Jit.Pivots:N1}", $"{result.Jit.Bytes:N0}",
                .. result.Peers.Select(peer => $"{peer.Nanoseconds / 1000:N0}"), .. ratios.TakeLast(1).Select(ratio => $"{ratio:N1}")]);
            foreach (PeerResult peer in result.Peers)
                Console.Error.WriteLine($"  {peer.Name} was fastest with: {peer.Settings}");
        }

        if (peers.Count > 0)
            table.Add(["**Geometric mean**", "", "", "", "", "", .. peers.Select(_ => ""), $"**{Math.Exp(ratios.Average(Math.Log)):N1}**"]);
        table.Print();
    }
}
