namespace SimplexGen.Benchmarks;

/// <summary>Times the generated solvers beside the peers and their own Native AOT builds.</summary>
internal static class CompareCommand
{
    public static void Run(Arguments arguments)
    {
        IReadOnlyList<Workload> workloads = arguments.TakeWorkloads();
        Mode[] modes = arguments.TakeMode() is Mode chosen ? [chosen] : Enum.GetValues<Mode>();
        bool withPeers = !arguments.TakeFlag("--no-peers");
        bool withAot = arguments.TakeFlag("--aot") || withPeers;
        withAot &= !arguments.TakeFlag("--no-aot");
        string? chartPath = withPeers ? arguments.TakeValue("--chart") : null;
        arguments.RejectRest();

        IReadOnlyList<PeerKind> peers = withPeers ? PeerKind.LoadAll() : [];
        List<AotProcess> aotBuilds = [];
        try
        {
            if (withAot)
                aotBuilds.AddRange(AotPublisher.InstructionSets().Select(set => new AotProcess(set ?? "default", AotPublisher.Publish(set))));

            Contest[] contests = [.. modes.SelectMany(mode => workloads.Select(workload => new Contest(workload, mode)))];
            WarmUp.UntilCompiled([.. contests.Select(contest => contest.Generated)]);

            Report.PrintMachine(peers, aotBuilds);
            (Mode Mode, IReadOnlyList<ContestResult> Results)[] panels =
                [.. contests.GroupBy(contest => contest.Mode).Select(group => (group.Key, (IReadOnlyList<ContestResult>)[.. group.Select(contest => contest.Run(peers, aotBuilds))]))];
            foreach ((Mode mode, IReadOnlyList<ContestResult> results) in panels)
                Report.PrintMode(mode, results);
            if (chartPath is not null)
                File.WriteAllText(chartPath, Chart.Draw(panels));
        }
        finally
        {
            aotBuilds.ForEach(build => build.Dispose());
        }
    }
}
