namespace SimplexGen.Benchmarks;

/// <summary>Times the exact solver beside GLPK's, on the same draws.</summary>
internal static class ExactCommand
{
    // glp_exact replaces each double by a short fraction within about 1e-9 of it, so the optima differ that much.
    const double RelativeTolerance = 1e-8;

    // Exact solves take milliseconds, so a full set of draws would take many minutes.
    const int DrawCount = 40;

    public static void Run(Arguments arguments)
    {
        IReadOnlyList<Workload> workloads = arguments.TakeWorkloads(unlessGiven: "game16,transport");
        arguments.RejectRest();
        NativeLibraries.Load();

        var table = new MarkdownTable("µs a solve", "SolveExact", "ToProblem + SolveExact", "glp_exact", "glp_simplex + glp_exact", "Largest relative gap");
        foreach (Workload workload in workloads)
            table.Add(Race(workload));

        Console.WriteLine($"{Machine.Processor}. {Machine.Runtime}. GLPK {GlpkApi.Version}. The best of {Runner.Rounds} rounds of {DrawCount} draws.");
        Console.WriteLine();
        table.Print();
    }

    static string[] Race(Workload workload)
    {
        GeneratedRunner model = workload.CreateRunner(Mode.Fresh, DrawCount);
        LinearProblem[] problems = [.. Enumerable.Range(0, model.Draws.Count).Select(model.ToProblem)];
        ExactRunner solveOnly = new(model.Draws, draw => problems[draw]), buildAndSolve = new(model.Draws, model.ToProblem);
        using PeerRunner plain = Glpk(workload, model.Draws, GlpkArithmetic.Exact), warmed = Glpk(workload, model.Draws, GlpkArithmetic.FloatingThenExact);
        Runner[] runners = [solveOnly, buildAndSolve, plain, warmed];
        WarmUp.UntilCompiled([solveOnly, buildAndSolve]);

        // The solvers take turns, so that a busy spell of the machine falls on them all.
        double[] best = [.. runners.Select(_ => double.PositiveInfinity)];
        for (int round = 0; round < Runner.Rounds; round++)
        {
            for (int index = 0; index < runners.Length; index++)
                best[index] = Math.Min(best[index], runners[index].TimeRound().Nanoseconds);
        }

        double gap = new[] { buildAndSolve.Answers, plain.Answers, warmed.Answers }.Max(answers => LargestGap(workload, solveOnly.Answers, answers));
        return [workload.Name, .. best.Select(nanoseconds => $"{nanoseconds / 1000:N0}"), $"{gap:0.0e0}"];
    }

    static PeerRunner Glpk(Workload workload, Draws draws, GlpkArithmetic arithmetic) => new(
        new PeerKind("GLPK", GlpkApi.Version, PeerSettings.None, (program, settings) => new GlpkPeer(program, settings, arithmetic)), PeerSettings.None, workload, draws);

    static double LargestGap(Workload workload, Answer[] ours, Answer[] theirs) => Enumerable.Range(0, ours.Length).Max(draw =>
    {
        (Answer own, Answer other) = (ours[draw], theirs[draw]);
        double gap = own.Status == SolveStatus.Optimal && own.Objective != other.Objective
            ? Math.Abs(own.Objective - other.Objective) / Math.Max(Math.Abs(own.Objective), Math.Abs(other.Objective))
            : 0;
        return own.Status == other.Status && gap <= RelativeTolerance
            ? gap
            : throw new BenchmarkException($"The exact solvers disagree on draw {draw} of {workload.Name}: {own} and {other}.");
    });
}
