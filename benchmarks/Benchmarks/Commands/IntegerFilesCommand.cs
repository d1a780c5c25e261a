using System.Diagnostics;
using System.Globalization;

namespace SimplexGen.Benchmarks;

/// <summary>Times <c>LinearProblem.Solve</c> on files that have integers, beside peers with the defaults of their own commands.</summary>
internal static class IntegerFilesCommand
{
    const double ShiftSeconds = 1;

    // Two searches may each stop at their gap, and the peers' residuals add to that.
    const double RelativeTolerance = 1e-5;

    static readonly Dictionary<string, PeerSettings> Defaults = new()
    {
        ["CBC"] = PeerSettings.Presolve | PeerSettings.Cuts | PeerSettings.Heuristics | PeerSettings.StrongBranching,
        ["GLPK"] = PeerSettings.Presolve | PeerSettings.Heuristics,
        ["HiGHS"] = PeerSettings.Presolve | PeerSettings.Heuristics | PeerSettings.StrongBranching,
    };

    public static void Run(Arguments arguments)
    {
        string[] files = arguments.TakeFiles("*.mps*", "*.lp*");
        double limit = double.Parse(arguments.TakeValue("--seconds") ?? "20", CultureInfo.InvariantCulture);
        string[] names = arguments.TakeFlag("--no-peers") ? [] : (arguments.TakeValue("--peers") ?? "CBC,GLPK").Split(',');
        arguments.RejectRest();
        if (!names.All(Defaults.ContainsKey))
            throw new UsageException($"--peers needs some of {string.Join(", ", Defaults.Keys)}.");

        PeerKind[] peers = names.Length == 0 ? [] : [.. PeerKind.LoadInteger(limit).Where(peer => names.Contains(peer.Name))];
        var table = new MarkdownTable(["s", "Rows", "Variables", "Integers", "SimplexGen", .. peers.Select(peer => peer.Name)]);
        List<double?[]> times = [];
        foreach (string file in files)
        {
            (string name, LinearProblem problem) = (Path.GetFileName(file).Split('.')[0], ProblemFile.Read(file));
            (Answer Answer, double Seconds)[] runs = [Time(() => Solve(problem, limit)), .. peers.Select(peer => Time(peer, problem))];
            RequireAgreement(name, [.. runs.Select(run => run.Answer).Where(HasVerdict)]);
            times.Add([.. runs.Select(run => HasVerdict(run.Answer) && run.Seconds <= limit ? run.Seconds : (double?)null)]);
            string[] cells = [name, $"{problem.Constraints.Count:N0}", $"{problem.Variables.Count:N0}", $"{problem.Variables.Count(variable => variable.IsInteger):N0}", .. times[^1].Select(time => time is null ? "stopped" : $"{time:N2}")];
            table.Add(cells);
            Console.Error.WriteLine(string.Join(' ', cells));
        }

        double Mean(int solver) => Math.Exp(times.Average(row => Math.Log((row[solver] ?? limit) + ShiftSeconds))) - ShiftSeconds;
        table.Add(["**Solved**", "", "", "", .. times[0].Select((_, solver) => $"**{times.Count(row => row[solver] is not null)}**")]);
        table.Add(["**Shifted geometric mean**", "", "", "", .. times[0].Select((_, solver) => $"**{Mean(solver):N2}**")]);
        Report.PrintMachine(peers, []);
        Console.WriteLine($"The shift is {ShiftSeconds} s, and a solve with no verdict counts as {limit} s.");
        Console.WriteLine();
        table.Print();
    }

    static bool HasVerdict(Answer answer) => answer.Status is SolveStatus.Optimal or SolveStatus.Infeasible;

    static void RequireAgreement(string name, Answer[] verdicts)
    {
        if (verdicts.Any(other => other.Status != verdicts[0].Status || Math.Abs(other.Objective - verdicts[0].Objective) > RelativeTolerance * (1 + Math.Abs(other.Objective))))
            throw new BenchmarkException($"The solvers disagree on {name}: {string.Join(", ", verdicts)}.");
    }

    static Answer Solve(LinearProblem problem, double limit)
    {
        LinearSolution solution = problem.Solve(new SolveOptions { TimeLimit = TimeSpan.FromSeconds(limit) });
        return new Answer(solution.Status, solution.Objective - problem.Objective.Constant.ToDouble());
    }

    static (Answer, double) Time(PeerKind kind, LinearProblem problem)
    {
        using IPeer peer = kind.Create(new PeerProgram(problem), Defaults[kind.Name]);
        return Time(peer.Solve);
    }

    static (Answer, double) Time(Func<Answer> solve)
    {
        long start = Stopwatch.GetTimestamp();
        return (solve(), Stopwatch.GetElapsedTime(start).TotalSeconds);
    }
}
