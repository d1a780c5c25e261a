using System.ComponentModel;

namespace SimplexGen.CompilerServices;

/// <summary>Solves a model whose variables are <see cref="Rational"/>.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ExactEngine
{
    /// <summary>A value that no data is likely to depend on by chance.</summary>
    private static readonly Rational OtherBlank = new(1_000_003, 7919);

    /// <param name="state">The model's state.</param>
    /// <param name="name">The model's name.</param>
    /// <param name="describe">Its description of itself.</param>
    /// <param name="options">The limits on the solve.</param>
    /// <param name="isWarm">Whether to start from the last basis.</param>
    /// <param name="rule">The pivot rule.</param>
    /// <param name="mayReadVariables">Whether its data could reach a variable in a way that the compiler can't see.</param>
    public static SolveResult Solve(ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, PivotRule rule, bool mayReadVariables) =>
        Solve(ref state, name, describe, options, isWarm, rule, mayReadVariables, static (problem, limits) => problem.SolveOnTableau(limits));

    internal static SolveResult Solve(
        ref ProblemState state, string name, Action<ProblemWriter> describe, SolveOptions options, bool isWarm, PivotRule rule, bool mayReadVariables, Func<LinearProblem, ExactOptions, ExactSolution> solver)
    {
        (Answer, SolveResult) Engine(LinearProblem problem, ModelOutline? outline, Answer? near, SolveOptions limits)
        {
            var exact = new ExactOptions { Rule = rule, MaxPivots = limits.MaxPivots, CancellationToken = limits.CancellationToken, BasisHint = ((ExactAnswer?)near)?.Solution.Basis };
            ExactSolution solution = solver(problem, exact);
            return (new ExactAnswer(problem, solution, outline), new SolveResult(solution.Status, solution.IsOptimal ? solution.Objective.ToDouble() : 0, solution.Pivots));
        }

        bool verifies = mayReadVariables && state.Status is SolveStatus.NotSolved or SolveStatus.InvalidData;
        return ProblemState.Solve(ref state, name, describe, options, isWarm, Engine, verifies ? problem => RequireDataAlone(problem, describe) : null);
    }

    /// <summary>
    /// A fraction can't be NaN, so the model is described again with other values in its variables. Data that differs at
    /// each reading, as random data does, shows by differing once more when they are put back.
    /// </summary>
    private static void RequireDataAlone(LinearProblem problem, Action<ProblemWriter> describe)
    {
        string? Changed(Rational blank)
        {
            LinearProblem other = new Description(isSolving: true, blank) { IsUnproven = true }.Run("", describe).Problem;
            static string Text(Constraint row) => $"{row.Lower} {LinearExpression.Of(row.TermArray)} {row.Upper}";

            return problem.Constraints.Count != other.Constraints.Count ? "a constraint"
                : problem.Constraints.Zip(other.Constraints).FirstOrDefault(static rows => Text(rows.First) != Text(rows.Second)).First?.Label
                ?? (problem.Objective.ToString() == other.Objective.ToString() ? null : problem.ObjectiveName);
        }

        if (Changed(OtherBlank) is { } member && Changed(0) is null)
            throw new InvalidModelDataException($"something in {member} is taken for data, but reads a variable. Use the variable itself, or keep a copy of its old value.");
    }
}
