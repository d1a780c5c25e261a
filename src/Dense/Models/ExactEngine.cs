using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a model whose variables are <see cref="Rational"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ExactEngine
{
    /// <param name="state">The model's state.</param>
    /// <param name="name">The model's name.</param>
    /// <param name="describe">Its description of itself.</param>
    /// <param name="options">The limits on the solve.</param>
    /// <param name="isWarm">Whether to start from the last basis.</param>
    /// <param name="rule">The pivot rule.</param>
    public static SolveResult Solve(ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, PivotRule rule) =>
        Solve(ref state, name, describe, options, isWarm, rule, static (problem, limits) => problem.SolveOnTableau(limits));

    internal static SolveResult Solve(
        ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, PivotRule rule, Func<LinearProblem, ExactOptions, ExactSolution> solver)
    {
        (Answer, SolveResult) Engine(LinearProblem problem, ModelOutline? outline, Answer? near, SolveOptions limits)
        {
            TimedCancellation timed = Countdown.Of(limits).Or(limits.CancellationToken);
            BasisStatus[]? basis = problem.HasIntegers ? null : ((ExactAnswer?)near)?.Solution.Basis;
            ExactSolution solution = solver(problem, new() { Rule = rule, MaxPivots = limits.MaxPivots, MaxNodes = limits.MaxNodes, Cancellation = timed, BasisHint = basis });
            (SolveStatus status, ExactAnswer answer) = (timed.Explain(solution.Status), solution.AnswerFor(outline));
            if (answer.Search is { Result: var found } search)
                return (answer, search.Result = new(status, found.Objective, found.Bound, found.Nodes, found.Pivots, usedFallback: false));
            return (answer, new SolveResult(status, solution.IsOptimal ? solution.Objective.ToDouble() : 0, solution.Pivots));
        }

        return ProblemState.Solve(ref state, name, describe, options, isWarm, Engine);
    }
}
