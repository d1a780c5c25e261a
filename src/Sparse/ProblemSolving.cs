using SimplexGen.Sparse;

namespace SimplexGen;

/// <summary>Solves a <see cref="LinearProblem"/> of any size.</summary>
public static class ProblemSolving
{
    /// <summary>Rows × variables from which proving a floating-point basis beats pivoting exactly all the way.</summary>
    private const int LeastLargeArea = 2500;

    /// <summary>Solves in floating point, on the tableau or the sparse engine, whichever suits its size and density. Integers are found by branch and bound. The answer is checked as a generated solver's is.</summary>
    public static LinearSolution Solve(this LinearProblem problem, SolveOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return problem.Solve(options, null, null);
    }

    /// <summary>Solves from the basis of an earlier solution. The objective may have changed since, and variables and constraints may have been added. A problem with integers is searched afresh.</summary>
    /// <exception cref="ArgumentException">The earlier problem had more variables or constraints.</exception>
    public static LinearSolution Resolve(this LinearProblem problem, LinearSolution earlier, SolveOptions options = default)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(earlier);
        return earlier.Answer.Columns <= problem.Variables.Count && earlier.Answer.Rows <= problem.Constraints.Count
            ? problem.Solve(options, earlier.Answer.BasisFor(problem), null)
            : throw new ArgumentException("The earlier solution has more variables or constraints than this problem.", nameof(earlier));
    }

    /// <summary>
    /// Solves in exact arithmetic. A small problem, or any with a rule or a start of your choice, goes through the two-phase method
    /// on a tableau. A large one starts from the sparse engine's basis, which is proved or repaired. Integers are found by branching, on such solves.
    /// </summary>
    /// <exception cref="ArgumentException">The starting basis has a wrong name or size, or is singular or infeasible.</exception>
    public static ExactSolution SolveExact(this LinearProblem problem, ExactOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(problem);
        return problem.SolveExact(options ?? new ExactOptions(), null);
    }

    internal static LinearSolution Solve(this LinearProblem problem, SolveOptions options, BasisStatus[]? start, Effort? effort)
    {
        (Answer answer, SolveResult result) = problem.IntegerMethod?.Solve(problem, null, options) ?? FloatingSolver.Solve(problem, null, options, start, effort);
        return new((BasicAnswer)answer, result);
    }

    internal static ExactSolution SolveExact(this LinearProblem problem, ExactOptions options, IProgress<long>? progress)
    {
        if (problem.IntegerMethod is { } method)
            return method.SolveExact(problem, options);
        if ((long)problem.Constraints.Count * problem.Variables.Count < LeastLargeArea || options.ChoosesPath)
            return problem.SolveOnTableau(options);

        var effort = new Effort { Progress = progress };
        effort.Begin(new SolveOptions { MaxPivots = options.MaxPivots ?? int.MaxValue, CancellationToken = options.CancellationToken }, 0);
        return new SparseSolver(effort).SolveExact(problem, options);
    }
}
