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
            foreach (IGrouping<Mode, Contest> group in contests.GroupBy(contest => contest.Mode))
                Report.PrintMode(group.Key, [.. group.Select(contest => contest.Run(peers, aotBuilds))]);
        }
        finally
        {
            aotBuilds.ForEach(build => build.Dispose());
        }
    }
}
