using SimplexGen.Sparse;

namespace SimplexGen.Integer.Tests;

/// <summary>Judges each way of searching by trying every value of the integers, in exact arithmetic.</summary>
internal static class BruteForce
{
    public static (SolveStatus Status, Rational Objective) Solve(LinearProblem problem)
    {
        Rational? best = null;
        foreach (Rational[] point in Points(problem, new Rational[problem.Variables.Count], 0).Where(point => MayHold(problem, point)))
        {
            ExactSolution rest = problem.WithIntegersAt(column => point[column]).SolveExact();
            if (rest.Status == SolveStatus.Unbounded)
                return (SolveStatus.Unbounded, 0);
            if (rest.IsOptimal && (best is not { } known || (problem.Sense == ObjectiveSense.Maximize ? rest.Objective > known : rest.Objective < known)))
                best = rest.Objective;
        }

        return (best is null ? SolveStatus.Infeasible : SolveStatus.Optimal, best ?? 0);
    }

    /// <summary>What is wrong with the answer of each search.</summary>
    public static IEnumerable<string> Faults(LinearProblem problem)
    {
        ((SolveStatus status, Rational objective), ExactSolution exact) = (Solve(problem), problem.SolveExact());
        bool isExactRight = exact.Status == status && (!exact.IsOptimal || exact.Objective == objective);
        return Faults(problem, status, objective).Concat(isExactRight ? [] : [$"exactly: {exact}, but it is {status} {objective}"]);
    }

    /// <summary>The same for the searches in floating point, where the answer is known. The objective may be held to an error that is tighter than its terms allow.</summary>
    public static IEnumerable<string> Faults(LinearProblem problem, SolveStatus status, Rational objective, double mostError = double.PositiveInfinity)
    {
        foreach ((FloatingEngine engine, bool isThorough) in (ValueTuple<FloatingEngine, bool>[])[(FloatingEngine.Tableau, false), (FloatingEngine.Tableau, true), (FloatingEngine.Sparse, true)])
        {
            LinearSolution solution = Searches.On(engine, isThorough, () => problem.Solve(new SolveOptions { RelativeGap = 0 }));
            if (solution.Status != status || (solution.IsOptimal && !IsRight(problem, solution, objective.ToDouble())) || Math.Abs(solution.Objective - objective.ToDouble()) > mostError)
                yield return $"{engine}, thorough {isThorough}: {solution}, but it is {status} {objective.ToDouble()}";
        }
    }

    private static bool IsRight(LinearProblem problem, LinearSolution solution, double objective)
    {
        double Size(IEnumerable<Term> terms) => terms.Sum(term => Math.Abs(term.Coefficient.ToDouble() * solution[term.Variable]));
        bool Holds(Constraint row)
        {
            (double activity, double room) = (row.Terms.Sum(term => term.Coefficient.ToDouble() * solution[term.Variable]), 1e-8 * Size(row.Terms));
            return !(activity < row.Lower?.ToDouble() - room || activity > row.Upper?.ToDouble() + room);
        }

        return problem.Variables.All(variable => !variable.IsInteger || double.IsInteger(solution[variable])) && problem.Constraints.All(Holds)
            && Math.Abs(solution.Objective - objective) <= 1e-7 * (1 + Size(problem.Objective.Terms));
    }

    /// <summary>Saves a solve where a row of integers alone fails.</summary>
    private static bool MayHold(LinearProblem problem, Rational[] point) => problem.Constraints.Where(static row => row.Terms.All(static term => term.Variable.IsInteger)).All(row =>
        row.Terms.Aggregate(Rational.Zero, (sum, term) => sum + (term.Coefficient * point[term.Variable.Index])) is var activity && !(activity < row.Lower || activity > row.Upper));

    private static IEnumerable<Rational[]> Points(LinearProblem problem, Rational[] point, int column)
    {
        if (column == point.Length || problem.Variables[column] is not { IsInteger: true, Lower: { } lower, Upper: { } upper })
        {
            yield return point;
            yield break;
        }

        for (point[column] = ExactRounding.Ceiling(lower); point[column] <= upper; point[column] += 1)
        {
            foreach (Rational[] whole in Points(problem, point, column + 1))
                yield return whole;
        }
    }
}
