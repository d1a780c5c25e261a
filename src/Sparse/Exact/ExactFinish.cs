using SimplexGen.CompilerServices;

namespace SimplexGen.Sparse;

/// <summary>Decides in exact arithmetic what floating point could not, from the basis where that stopped.</summary>
internal static class ExactFinish
{
    public static bool Overflows(LoadedProblem problem, BasicSolution solution, double objective)
    {
        bool isFinite = double.IsFinite(objective);
        foreach (double value in solution.Values.AsSpan(0, problem.Columns))
            isFinite &= double.IsFinite(value);
        return solution.Status == SolveStatus.Optimal && !isFinite;
    }

    /// <summary>Rewrites the solution, and gives the objective's value.</summary>
    public static double Solve(LoadedProblem problem, BasicSolution solution, Effort effort)
    {
        LinearProblem exact = problem.ToExact();
        double objective = Solve(problem, exact, solution, effort);

        // Where only a variable overflows, an optimum that is reached from the origin may not.
        if (Overflows(problem, solution, objective) && double.IsFinite(objective))
        {
            solution.Basis[..problem.Columns].Fill(BasisStatus.AtLower);
            solution.Basis[problem.Columns..].MakeBasic();
            objective = Solve(problem, exact, solution, effort);
        }

        if (Overflows(problem, solution, objective))
            solution.Stop(SolveStatus.InvalidData);
        return objective;
    }

    private static double Solve(LoadedProblem loaded, LinearProblem problem, BasicSolution solution, Effort effort)
    {
        ExactSolution Repair(LinearProblem posed, ExactOptions options, int pivots)
        {
            options.LimitsSize = effort.LimitsExactSize;
            return BasisRepair.Solve(posed, options, pivots, solution.Witness);
        }

        var limits = new ExactOptions { MaxPivots = effort.Options.MaxPivots, Cancellation = effort.Countdown.Or(effort.Cancellation) };
        ExactSolution exact = RoundedProblem.Solve(problem, solution.Basis.ToArray(), limits, effort.Pivots, Repair);
        effort.Count(exact.Pivots - effort.Pivots);
        solution.Stop(limits.Cancellation.Explain(exact.Status));
        if (exact.Status is not (SolveStatus.PivotLimit or SolveStatus.Cancelled))
            Round(exact, loaded, solution);
        return exact.IsOptimal ? exact.Objective.ToDouble() : 0;
    }

    public static void Round(ExactSolution exact, LoadedProblem problem, BasicSolution solution)
    {
        Rational[] values = [.. exact.Point, .. exact.Activities];
        Rational[] duals = exact.Status == SolveStatus.Unbounded ? [.. exact.Direction, .. new Rational[problem.RowCount]] : [.. exact.ReducedCosts, .. exact.Multipliers];
        int sign = exact.IsOptimal && problem.Objective.IsMaximum ? -1 : 1;
        exact.Basis.CopyTo(solution.Basis);
        for (int variable = 0; variable < values.Length; variable++)
        {
            (double lower, double upper) = problem.BoundsOf(variable);
            solution.Values[variable] = Math.Min(Math.Max(values[variable].ToDouble(), lower), upper);
            solution.Duals[variable] = sign * duals[variable].ToDouble();
            if (exact.Status == SolveStatus.Infeasible && solution.Statuses[variable] == BasisStatus.Basic && duals[variable].Sign != 0)
                solution.Witness ??= variable;
        }
    }
}
