using System.Diagnostics;

namespace SimplexGen.Benchmarks;

/// <summary>The peers on a problem from a file, with the defaults of their own commands. Only the solve is timed.</summary>
internal static class FilePeers
{
    public static (Answer Answer, double Seconds) Highs(LinearProblem problem, double limit)
    {
        nint highs = HighsApi.Create();
        _ = HighsApi.SetBoolOption(highs, "output_flag", 0);
        _ = HighsApi.SetIntOption(highs, "threads", 1);
        _ = HighsApi.SetStringOption(highs, "solver", "simplex");
        _ = HighsApi.SetDoubleOption(highs, "time_limit", limit);
        Term[] terms = [.. problem.Constraints.SelectMany(row => row.Terms)];
        int count = 0;
        _ = HighsApi.PassProgram(
            highs, problem.Variables.Count, problem.Constraints.Count, terms.Length, HighsApi.RowWise, problem.Sense == ObjectiveSense.Maximize ? HighsApi.Maximize : HighsApi.Minimize,
            problem.Objective.Constant.ToDouble(), Costs(problem), [.. problem.Variables.Select(column => Lower(column.Lower))], [.. problem.Variables.Select(column => Upper(column.Upper))],
            [.. problem.Constraints.Select(row => Lower(row.Lower))], [.. problem.Constraints.Select(row => Upper(row.Upper))],
            [.. problem.Constraints.Select(row => (count += row.Terms.Count) - row.Terms.Count)], [.. terms.Select(term => term.Variable.Index)], [.. terms.Select(term => term.Coefficient.ToDouble())]);

        long start = Stopwatch.GetTimestamp();
        _ = HighsApi.Run(highs);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        var answer = new Answer(HighsApi.GetStatus(highs) == HighsApi.Optimal ? SolveStatus.Optimal : SolveStatus.NotSolved, HighsApi.GetObjective(highs));
        HighsApi.Destroy(highs);
        return (answer, seconds);
    }

    public static (Answer Answer, double Seconds) Glpk(LinearProblem problem, double limit)
    {
        _ = GlpkApi.SetTerminalOutput(0);
        nint glpk = GlpkApi.CreateProblem();
        GlpkApi.SetDirection(glpk, problem.Sense == ObjectiveSense.Maximize ? GlpkApi.Maximize : GlpkApi.Minimize);
        _ = GlpkApi.AddRows(glpk, problem.Constraints.Count);
        _ = GlpkApi.AddColumns(glpk, problem.Variables.Count);
        GlpkApi.SetCost(glpk, 0, problem.Objective.Constant.ToDouble());
        foreach ((Variable column, double cost) in problem.Variables.Zip(Costs(problem)))
        {
            GlpkApi.SetColumnBounds(glpk, column.Index + 1, GlpkPeer.BoundKind(Lower(column.Lower), Upper(column.Upper)), Lower(column.Lower), Upper(column.Upper));
            GlpkApi.SetCost(glpk, column.Index + 1, cost);
        }

        foreach (Constraint row in problem.Constraints)
            GlpkApi.SetRowBounds(glpk, row.Index + 1, GlpkPeer.BoundKind(Lower(row.Lower), Upper(row.Upper)), Lower(row.Lower), Upper(row.Upper));
        (int Row, Term Term)[] entries = [.. problem.Constraints.SelectMany(row => row.Terms, (row, term) => (row.Index + 1, term))];
        GlpkApi.LoadMatrix(glpk, entries.Length, [0, .. entries.Select(entry => entry.Row)], [0, .. entries.Select(entry => entry.Term.Variable.Index + 1)], [0, .. entries.Select(entry => entry.Term.Coefficient.ToDouble())]);
        GlpkApi.GetDefaults(out GlpkApi.SimplexParameters parameters);
        (parameters.Presolve, parameters.Milliseconds) = (1, (int)(1000 * limit));

        long start = Stopwatch.GetTimestamp();
        _ = GlpkApi.Simplex(glpk, parameters);
        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        var answer = new Answer(GlpkApi.GetStatus(glpk) == GlpkApi.Optimal ? SolveStatus.Optimal : SolveStatus.NotSolved, GlpkApi.GetObjective(glpk));
        GlpkApi.DeleteProblem(glpk);
        return (answer, seconds);
    }

    public static double Lower(Rational? limit) => limit?.ToDouble() ?? double.NegativeInfinity;

    public static double Upper(Rational? limit) => limit?.ToDouble() ?? double.PositiveInfinity;

    public static double[] Costs(LinearProblem problem)
    {
        double[] costs = new double[problem.Variables.Count];
        foreach (Term term in problem.Objective.Terms)
            costs[term.Variable.Index] = term.Coefficient.ToDouble();
        return costs;
    }
}
