namespace SimplexGen.Runtime.Tests.Exact;

/// <summary>Checks a verdict from the problem's data alone.</summary>
internal static class Proof
{
    public static void Check(LinearProblem problem, ExactSolution solution)
    {
        (Rational? Lower, Rational? Upper)[] bounds =
        [
            .. problem.Variables.Select(variable => (variable.Lower, variable.Upper)),
            .. problem.Constraints.Select(constraint => (constraint.Lower, constraint.Upper)),
        ];
        Assert.Equal(problem.Constraints.Count, solution.Basis.Count(status => status == BasisStatus.Basic));
        if (bounds.Any(bound => bound.Lower > bound.Upper))
        {
            Assert.Equal(SolveStatus.Infeasible, solution.Status);
            Assert.All(solution.Multipliers, multiplier => Assert.Equal(0, multiplier));
            return;
        }

        if (solution.Status == SolveStatus.Infeasible)
        {
            // The combination is zero at every point, yet the bounds keep it above zero.
            Assert.True(LeastValue(CompleteMultipliers(problem, solution, []), bounds) > 0);
            return;
        }

        Rational[] values = WithActivities(problem, solution.Point);
        Assert.Equal(values.Skip(problem.Variables.Count), solution.Activities);
        Assert.DoesNotContain(values.Zip(bounds), pair => pair.First < pair.Second.Lower || pair.First > pair.Second.Upper);

        int sense = problem.Sense == ObjectiveSense.Maximize ? -1 : 1;
        if (solution.Status == SolveStatus.Unbounded)
        {
            Assert.True(sense * Evaluate(problem.Objective.Terms, solution.Direction) < 0);
            Assert.DoesNotContain(
                WithActivities(problem, solution.Direction).Zip(bounds),
                pair => (pair.First < 0 && pair.Second.Lower.HasValue) || (pair.First > 0 && pair.Second.Upper.HasValue));
            return;
        }

        Rational reached = Evaluate(problem.Objective.Terms, solution.Point);
        Assert.Equal(reached + problem.Objective.Constant, solution.Objective);
        Assert.Equal(sense * reached, LeastValue(CompleteMultipliers(problem, solution, problem.Objective.Terms).Select(value => sense * value), bounds));
    }

    private static Rational Evaluate(IEnumerable<Term> terms, Rational[] point) =>
        terms.Aggregate(Rational.Zero, (sum, term) => sum + (term.Coefficient * point[term.Variable.Index]));

    private static Rational[] WithActivities(LinearProblem problem, Rational[] point) =>
        [.. point, .. problem.Constraints.Select(constraint => Evaluate(constraint.Terms, point))];

    /// <summary>Writes the costs as a combination of variables and activities, with the solution's multipliers on the activities.</summary>
    private static Rational[] CompleteMultipliers(LinearProblem problem, ExactSolution solution, IEnumerable<Term> costs)
    {
        var reduced = new Rational[problem.Variables.Count];
        foreach (Term term in costs)
            reduced[term.Variable.Index] = term.Coefficient;
        foreach (Constraint constraint in problem.Constraints)
        {
            foreach (Term term in constraint.Terms)
                reduced[term.Variable.Index] -= solution.Multipliers[constraint.Index] * term.Coefficient;
        }

        Assert.Equal(reduced, solution.ReducedCosts);
        return [.. reduced, .. solution.Multipliers];
    }

    /// <summary>The least value of a weighted sum within the bounds, or null if it has none.</summary>
    private static Rational? LeastValue(IEnumerable<Rational> weights, (Rational? Lower, Rational? Upper)[] bounds) =>
        weights.Zip(bounds, (weight, bound) => weight == 0 ? Rational.Zero : weight * (weight > 0 ? bound.Lower : bound.Upper))
            .Aggregate((Rational?)Rational.Zero, (sum, value) => sum + value);
}
