namespace SimplexGen.Benchmarks;

/// <summary>Runs the exact solver on the problem that a function gives for each draw.</summary>
internal sealed class ExactRunner(Draws draws, Func<int, LinearProblem> problemOf) : Runner(draws)
{
    /// <summary>The latest answer to each draw.</summary>
    public Answer[] Answers { get; } = new Answer[draws.Count];

    public override void Solve(int first, int count)
    {
        for (int draw = first; draw < first + count; draw++)
        {
            ExactSolution solution = problemOf(draw).SolveExact();
            Answers[draw] = new Answer(solution.Status, solution.IsOptimal ? solution.Objective.ToDouble() : double.NaN);
        }
    }
}
