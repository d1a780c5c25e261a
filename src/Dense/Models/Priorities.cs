namespace SimplexGen.CompilerServices;

/// <summary>Solves for several objectives in turn, each among the optima of those before it.</summary>
internal static class Priorities
{
    /// <summary>The prices and the objective's value are those of the highest priority, and hold at the point that the last one picks.</summary>
    public static (Answer Answer, SolveResult Result) Solve(ProblemAssembly model, Answer? near, SolveOptions options, Engine engine)
    {
        (Answer first, SolveResult result) = engine(model.Problem, model.Outline, near, options);
        (Answer latest, double best) = (first, result.Objective);
        Answer Next(LinearProblem among, Goal goal)
        {
            goal.SetOn(among);
            SolveOptions rest = options with { MaxPivots = Math.Max(options.MaxPivots - result.Pivots, 0) };
            (Answer answer, SolveResult stage) = engine(among, null, among.Constraints.Count == latest.Rows ? latest : null, rest);
            result = new SolveResult(stage.Status, best, result.Pivots + stage.Pivots, result.UsedFallback || stage.UsedFallback);
            return answer;
        }

        foreach (Goal goal in model.Objectives.Skip(1).TakeWhile(_ => result.IsOptimal))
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
}
