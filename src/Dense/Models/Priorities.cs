namespace SimplexGen.CompilerServices;

/// <summary>Solves for several objectives in turn, each among the optima of those before it.</summary>
internal static class Priorities
{
    /// <summary>The prices and the objective's value are those of the highest priority, and hold at the point that the last one picks.</summary>
    public static (Answer Answer, SolveResult Result) Solve(LinearProblem problem, ModelOutline outline, Goal[] goals, Answer? near, SolveOptions options, Engine engine)
    {
        Countdown countdown = Countdown.Of(options);
        (Answer first, SolveResult result) = engine(problem, outline, near, options);
        if (problem.HasIntegers)
            return goals.Length > 1 && result.HasSolution ? ChooseIntegers(first, outline, goals, options, countdown, engine) : (first, result);

        (Answer latest, double best) = (first, result.Objective);
        Answer Next(LinearProblem among, Goal goal)
        {
            goal.SetOn(among);
            SolveOptions rest = countdown.Rest(options, result.Pivots);
            (Answer answer, SolveResult stage) = engine(among, null, among.Constraints.Count == latest.Rows ? latest : null, rest);
            result = new SolveResult(stage.Status, best, result.Pivots + stage.Pivots, result.UsedFallback || stage.UsedFallback);
            return answer;
        }

        foreach (Goal goal in goals.Skip(1).TakeWhile(_ => result.IsOptimal))
        {
            // The face gives clean vertices. A row that holds the objective at its best is for when rounding has misjudged the face.
            Answer onFace = Next(latest.OptimalFace(), goal);
            bool isMisjudged = result.Status == SolveStatus.Infeasible || (result.IsOptimal && !latest.IsMatchedBy(onFace));
            latest = isMisjudged ? Next(latest.NearOptimum(), goal) : onFace;
        }

        if (result.IsOptimal && latest != first)
            first.MoveTo(latest);
        return (result.IsOptimal ? first : latest, result);
    }

    /// <summary>Each search holds the objective before it in a row. The other variables are then solved again, with the integers that the last one found.</summary>
    private static (Answer, SolveResult) ChooseIntegers(Answer first, ModelOutline outline, Goal[] goals, SolveOptions options, Countdown countdown, Engine engine)
    {
        (SearchFindings findings, Answer latest) = (first.Search!, first);
        (SolveStatus status, long nodes, int pivots, bool usedFallback) = (findings.Result.Status, findings.Result.Nodes, findings.Result.Pivots, findings.Result.UsedFallback);
        foreach (Goal goal in goals.Skip(1).TakeWhile(_ => status == SolveStatus.Optimal))
        {
            LinearProblem among = latest.NearOptimum();
            goal.SetOn(among);
            (Answer answer, SolveResult stage) = engine(among, null, null, countdown.Rest(options, pivots) with { MaxNodes = Math.Max(options.MaxNodes - nodes, 0) });
            if (stage.Status is SolveStatus.Unbounded or SolveStatus.InvalidData)
                return (answer, stage);
            (status, nodes, pivots, usedFallback) = (stage.Status, nodes + stage.Nodes, pivots + stage.Pivots, usedFallback || stage.UsedFallback);
            latest = stage.HasSolution ? answer : latest;
        }

        // The earlier optimum is a point of each later search, so one that finds none has failed by rounding.
        LinearProblem posed = findings.Problem.WithIntegersAt(column => latest.Problem.Variables[column].Lower!.Value);
        (Answer rest, SolveResult last) = status == SolveStatus.Infeasible ? (first, new(SolveStatus.InvalidData)) : Solve(posed, outline, goals, null, default, engine);
        if (!last.IsOptimal)
            return (rest, last);

        findings.Result = new(status, last.Objective, findings.Result.Bound, nodes, pivots + last.Pivots, usedFallback || last.UsedFallback);
        (findings.LaterGoals, rest.Search) = (goals[1..], findings);
        return (rest, findings.Result);
    }
}
