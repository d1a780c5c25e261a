using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a model whose variables are <see cref="Rational"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ExactEngine
{
    public static SolveResult Solve(ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, PivotRule rule) =>
        ProblemState.Solve(ref state, name, describe, isWarm, (problem, outline, last) =>
        {
            ExactSolution solution = problem.SolveExact(new ExactOptions
            {
                Rule = rule,
                MaxPivots = options.MaxPivots,
                CancellationToken = options.CancellationToken,
                BasisHint = ((ExactAnswer?)last)?.Solution.Basis,
            });
            return (new ExactAnswer(problem, solution, outline), new SolveResult(solution.Status, solution.IsOptimal ? solution.Objective.ToDouble() : 0, solution.Pivots));
        });
}
