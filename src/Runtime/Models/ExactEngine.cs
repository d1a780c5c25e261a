using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a model whose variables are <see cref="Rational"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ExactEngine
{
    public static SolveResult Solve(ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, PivotRule rule) =>
        Solve(ref state, name, describe, options, isWarm, rule, static (problem, limits) => problem.SolveOnTableau(limits));

    internal static SolveResult Solve(
        ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, PivotRule rule, Func<LinearProblem, ExactOptions, ExactSolution> solver) =>
        ProblemState.Solve(ref state, name, describe, isWarm, (problem, outline, last) =>
        {
            ExactSolution solution = solver(problem, new ExactOptions
            {
                Rule = rule,
                MaxPivots = options.MaxPivots,
                CancellationToken = options.CancellationToken,
                BasisHint = ((ExactAnswer?)last)?.Solution.Basis,
            });
            return (new ExactAnswer(problem, solution, outline), new SolveResult(solution.Status, solution.IsOptimal ? solution.Objective.ToDouble() : 0, solution.Pivots));
        });
}
