using System.Diagnostics;
using System.Globalization;
using SimplexGen.Sparse;

namespace SimplexGen.Benchmarks;

/// <summary>Times <c>LinearProblem.Solve</c> beside HiGHS's simplex and GLPK, on files that have an optimum.</summary>
internal static class FilesCommand
{
    const double ShiftSeconds = 0.01, WarmUpSeconds = 3, RepeatBelowSeconds = 0.5;
    const int Rounds = 3;

    // The peers stop at residuals of 1e-7, so their objectives can be this far off.
    const double RelativeTolerance = 1e-6;

    public static void Run(Arguments arguments)
    {
        string[] files = arguments.TakeFiles("*.mps*", "*.lp*");
        double limit = double.Parse(arguments.TakeValue("--seconds") ?? "20", CultureInfo.InvariantCulture);
        bool hasPeers = !arguments.TakeFlag("--no-peers");
        if (arguments.TakeValue("--engine") is { } engine)
            FloatingSolver.Forced = Enum.TryParse(engine, ignoreCase: true, out FloatingEngine chosen) ? chosen : throw new UsageException("--engine needs tableau or sparse.");
        arguments.RejectRest();
        if (hasPeers)
            NativeLibraries.Load();

        (string Name, LinearProblem Problem)[] problems = [.. files.Select(file => (Path.GetFileName(file).Split('.')[0], ProblemFile.Read(file)))];
        problems = [.. problems.OrderBy(named => named.Problem.Constraints.Count)];
        for (long start = Stopwatch.GetTimestamp(), index = 0; Stopwatch.GetElapsedTime(start).TotalSeconds < WarmUpSeconds; index++)
            Solve(problems[index % ((problems.Length + 1) / 2)].Problem, limit, out _);

        var table = new MarkdownTable("ms", "Rows", "Variables", "Pivots", "SimplexGen", "HiGHS", "GLPK");
        List<double[]> times = [];
        foreach ((string name, LinearProblem problem) in problems)
        {
            LinearSolution? solution = null;
            Func<(Answer, double)>[] solvers = [() => Solve(problem, limit, out solution), () => FilePeers.Highs(problem, limit), () => FilePeers.Glpk(problem, limit)];
            (Answer Answer, double Seconds)[] runs = [.. solvers.Take(hasPeers ? solvers.Length : 1).Select(Best)];
            double[] optima = [.. runs.Where(run => run.Answer.Status == SolveStatus.Optimal).Select(run => run.Answer.Objective)];
            if (optima.Any(optimum => Math.Abs(optimum - optima[0]) > RelativeTolerance * (1 + Math.Abs(optima[0]))))
                throw new BenchmarkException($"The solvers disagree on {name}: {string.Join(", ", optima)}.");

            times.Add([.. runs.Select(run => run.Answer.Status == SolveStatus.Optimal ? run.Seconds : limit)]);
            string[] cells = [.. runs.Select(run => run.Answer.Status == SolveStatus.Optimal ? $"{1000 * run.Seconds:N2}" : "stopped")];
            table.Add([name + (solution!.UsedFallback ? " (fallback)" : ""), $"{problem.Constraints.Count:N0}", $"{problem.Variables.Count:N0}", $"{solution.Pivots:N0}", .. cells]);
        }

        double Mean(int solver) => Math.Exp(times.Average(row => Math.Log(row[solver] + ShiftSeconds))) - ShiftSeconds;
        table.Add(["**Shifted geometric mean**", "", "", "", .. times[0].Select((_, solver) => $"**{1000 * Mean(solver):N1}**")]);
        Console.WriteLine($"{Machine.Processor}. {Machine.Runtime}. The shift is {1000 * ShiftSeconds} ms, and a solve with no optimum counts as {limit} s.");
        Console.WriteLine();
        table.Print();
    }

    static (Answer Answer, double Seconds) Best(Func<(Answer Answer, double Seconds)> solve) =>
        solve() is var first && first.Seconds >= RepeatBelowSeconds ? first : Enumerable.Range(1, Rounds - 1).Select(_ => solve()).Append(first).MinBy(run => run.Seconds);

    static (Answer, double) Solve(LinearProblem problem, double limit, out LinearSolution solution)
    {
        using var deadline = new CancellationTokenSource(TimeSpan.FromSeconds(limit));
        long start = Stopwatch.GetTimestamp();
        solution = problem.Solve(new SolveOptions { CancellationToken = deadline.Token });
        return (new Answer(solution.Status, solution.Objective), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
