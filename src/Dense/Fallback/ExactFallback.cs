using System.Globalization;

namespace SimplexGen.CompilerServices;

/// <summary>The last resort of a generated solver: hands the loaded problem to exact arithmetic, and takes back its answer.</summary>
internal static class ExactFallback
{
    public static SolveStatus Solve(Workspace<AnyShape> work, ref Search search, ExactSolver solver)
    {
        var limits = new ExactOptions { MaxPivots = search.MaxPivots, Cancellation = search.Cancellation };
        ExactSolution solution = RoundedProblem.Solve(ToProblem(work), ReadBasis(work), limits, search.Pivots, (posed, options, pivots) => solver.Solve(posed, options, pivots));
        search.Pivots = solution.Pivots;
        if (solution.Status is SolveStatus.PivotLimit or SolveStatus.Cancelled)
            return limits.Cancellation.Explain(solution.Status);

        nint nonbasic = 0, basic = work.Width;
        for (int index = 0; index < solution.Basis.Length; index++)
        {
            (int row, int variable) = (index - (int)work.Columns, work.Padded(index));
            Rational dual = solution.Status == SolveStatus.Unbounded
                ? row >= 0 ? Rational.Zero : solution.Direction[index]
                : row >= 0 ? solution.Multipliers[row] : solution.ReducedCosts[index];
            Rational value = row >= 0 ? solution.Activities[row] : solution.Point[index];
            (double lower, double upper) = BoundsOf(work, variable);
            work.Solution.Values.At(variable) = Math.Clamp(value.ToDouble(), lower, upper);
            work.Solution.Duals.At(variable) = dual.ToDouble();
            work.Tableau.Variables.At(solution.Basis[index] == BasisStatus.Basic ? basic++ : nonbasic++) = variable;
        }

        return solution.Status;
    }

    private static (double Lower, double Upper) BoundsOf(Workspace<AnyShape> work, nint variable) =>
        (Triage.Uncrossed(work.Problem.Lower.At(variable), work.Problem.Upper.At(variable)), work.Problem.Upper.At(variable));

    /// <summary>The basis, with each nonbasic variable at the bound where the last answer left it.</summary>
    private static BasisStatus[] ReadBasis(Workspace<AnyShape> work)
    {
        var basis = new BasisStatus[work.Columns + work.Rows];
        foreach (long nonbasic in work.Tableau.Variables.Take(work.Columns))
        {
            nint variable = (nint)nonbasic;
            (double lower, double upper) = BoundsOf(work, variable);
            basis[variable < work.Width ? variable : variable - work.Width + work.Columns] = DenseAnswer.RestingAt(work.Solution.Values.At(variable), lower, upper);
        }

        return basis;
    }

    private static LinearProblem ToProblem(Workspace<AnyShape> work)
    {
        var problem = new LinearProblem();
        for (int column = 0; column < work.Columns; column++)
        {
            (double lower, double upper) = BoundsOf(work, column);
            problem.AddVariable(column.ToString(CultureInfo.InvariantCulture), RoundedProblem.Limit(lower), RoundedProblem.Limit(upper));
        }

        for (int row = 0; row < work.Rows; row++)
        {
            (double lower, double upper) = BoundsOf(work, work.Width + row);
            LinearExpression terms = RoundedProblem.Expression(problem, work.Problem.Row(row).Take(work.Columns));
            problem.AddConstraint(row.ToString(CultureInfo.InvariantCulture), RoundedProblem.Limit(lower), terms, RoundedProblem.Limit(upper));
        }

        problem.Minimize(RoundedProblem.Expression(problem, work.Problem.Costs.Take(work.Columns)));
        return problem;
    }
}
