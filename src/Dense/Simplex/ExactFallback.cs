using System.Globalization;
using SimplexGen.Exact;

namespace SimplexGen.CompilerServices;

/// <summary>The last resort of a generated solver: hands the loaded problem to exact arithmetic, and takes back its answer.</summary>
internal static class ExactFallback
{
    public static SolveStatus Solve(DenseView view, ref Search search)
    {
        ExactSolution solution = RoundedProblem.Solve(ToProblem(view), view.ReadBasis(), search.Options, search.Pivots, StagedSolve.Solve);
        search.Pivots = solution.Pivots;
        if (solution.Status is SolveStatus.PivotLimit or SolveStatus.Cancelled)
            return solution.Status;

        int nonbasic = 0, basic = view.Width;
        for (int index = 0; index < solution.Basis.Length; index++)
        {
            bool isRow = index >= view.Columns;
            int row = index - view.Columns, variable = view.VariableAt(index);
            Rational dual = solution.Status == SolveStatus.Unbounded
                ? isRow ? Rational.Zero : solution.Direction[index]
                : isRow ? solution.Multipliers[row] : solution.ReducedCosts[index];
            double value = Math.Clamp((isRow ? solution.Activities[row] : solution.Point[index]).ToDouble(), view[Part.Lower][variable], view[Part.Upper][variable]);
            view[Part.Primal][variable] = value;
            view[Part.Dual][variable] = dual.ToDouble();
            view.Variables[solution.Basis[index] == BasisStatus.Basic ? basic++ : nonbasic++] = variable;
        }

        return solution.Status;
    }

    private static LinearProblem ToProblem(DenseView view)
    {
        var problem = new LinearProblem();
        for (int column = 0; column < view.Columns; column++)
            problem.AddVariable(column.ToString(CultureInfo.InvariantCulture), RoundedProblem.Limit(view[Part.Lower][column]), RoundedProblem.Limit(view[Part.Upper][column]));
        for (int row = 0; row < view.Rows; row++)
        {
            problem.AddConstraint(
                row.ToString(CultureInfo.InvariantCulture),
                RoundedProblem.Limit(view[Part.Lower][view.Width + row]),
                RoundedProblem.Expression(problem, view.MatrixRow(row)),
                RoundedProblem.Limit(view[Part.Upper][view.Width + row]));
        }

        problem.Minimize(RoundedProblem.Expression(problem, view[Part.Cost][..view.Columns]));
        return problem;
    }
}
