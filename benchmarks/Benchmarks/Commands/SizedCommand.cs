namespace SimplexGen.Benchmarks;

/// <summary>Times the models that are sized by their data, beside their constant twins and the peers.</summary>
internal static class SizedCommand
{
    public static void Run(Arguments arguments)
    {
        Mode[] modes = arguments.TakeMode() is Mode chosen ? [chosen] : Enum.GetValues<Mode>();
        IReadOnlyList<PeerKind> peers = arguments.TakeFlag("--no-peers") ? [] : PeerKind.LoadAll();
        arguments.RejectRest();

        Contest[] contests = [.. modes.SelectMany(mode => SizedWorkloads.Twins.Append(SizedWorkloads.Keyed).Select(workload =>
            new Contest(workload, mode) { Rivals = workload.Twin is { } twin ? [twin.CreateRunner(mode)] : [] }))];
        WarmUp.UntilCompiled([.. contests.SelectMany(contest => contest.Rivals.Append(contest.Generated))]);
        Report.PrintMachine(peers, []);
        foreach (IGrouping<Mode, Contest> panel in contests.GroupBy(contest => contest.Mode))
            Print(panel.Key, [.. panel.Select(contest => contest.Run(peers, []))]);
    }

    static void Print(Mode mode, ContestResult[] results)
    {
        static double OverTwin(ContestResult result) => result.Rivals is [var twin] ? result.Jit.Nanoseconds / twin.Nanoseconds : double.NaN;
        static double OverPeer(ContestResult result) => result.Peers.Count > 0 ? result.FastestPeerNanoseconds / result.Jit.Nanoseconds : double.NaN;
        static string Ratio(double ratio) => double.IsNaN(ratio) ? "" : $"{ratio:N1}";

        var table = new MarkdownTable(mode == Mode.Fresh ? "`Solve`" : "`Resolve`", "ns", "Pivots", "Bytes", "Constant twin, ns", "÷ twin", "Fastest peer ÷ this");
        foreach (ContestResult result in results)
        {
            string twin = result.Rivals is [var constant] ? $"{constant.Nanoseconds:N0}" : "";
            table.Add(result.Workload.Name, $"{result.Jit.Nanoseconds:N0}", $"{result.Jit.Pivots:N1}", $"{result.Jit.Bytes:N0}", twin, Ratio(OverTwin(result)), Ratio(OverPeer(result)));
        }

        string Mean(Func<ContestResult, double> ratio) => Ratio(Math.Exp(results.Where(result => result.Workload.Twin is not null).Average(result => Math.Log(ratio(result)))));
        table.Add("**Geometric mean of the eleven**", "", "", "", "", Mean(OverTwin), Mean(OverPeer));
        table.Print();
    }
}
