namespace SimplexGen;

/// <summary>Exact arithmetic on a problem whose numbers have been through doubles.</summary>
internal static class RoundedProblem
{
    private const long LargestSimpleDenominator = 100_000;

    /// <summary>
    /// Solves exactly, except that a problem which misses feasibility by rounding alone is solved with its limits
    /// eased by that much.
    /// </summary>
    public static ExactSolution Solve(LinearProblem problem, BasisStatus[] hint, SolveOptions options, int earlierPivots, Func<LinearProblem, ExactOptions, int, ExactSolution> solver)
    {
        var limits = new ExactOptions { MaxPivots = options.MaxPivots, CancellationToken = options.CancellationToken };
        ExactSolution solution = solver(problem, limits.WithHint(hint), earlierPivots);
        if (solution.Status != SolveStatus.Infeasible || IsClearContradiction(problem, solution))
            return solution;

        ExactSolution eased = solver(Ease(problem, solution.Point), limits.WithHint(solution.Basis), solution.Pivots);
        return eased.Status == SolveStatus.Infeasible ? solution : eased;
    }

    /// <summary>Stands for a row with a limit of infinity on the wrong side, which nothing can meet, any more than 0 &gt;= 1.</summary>
    public static void AddImpossible(this LinearProblem problem, string name) => problem.AddConstraint(name, 1, LinearExpression.Zero, null);

    public static Rational? Limit(double value) => double.IsInfinity(value) ? (Rational?)null : Meant(value);

    public static LinearExpression Expression(LinearProblem problem, ReadOnlySpan<double> coefficients)
    {
        List<Term> terms = [];
        for (int index = 0; index < coefficients.Length; index++)
        {
            if (coefficients[index] != 0)
                terms.Add(new Term(problem.Variables[index], Meant(coefficients[index])));
        }

        return LinearExpression.Of(terms);
    }

    /// <summary>
    /// The simple fraction that rounds to this double if there is one, and else its shortest decimal. A constant
    /// typed as 1.0 / 3 thus cancels against 3, as its author meant.
    /// </summary>
    public static Rational Meant(double value)
    {
        double size = Math.Abs(value), rest = size;
        (long numerator, long denominator, long lastNumerator, long lastDenominator) = (1, 0, 0, 1);
        while (rest < LargestSimpleDenominator)
        {
            long whole = (long)rest;
            (numerator, denominator, lastNumerator, lastDenominator) = ((whole * numerator) + lastNumerator, (whole * denominator) + lastDenominator, numerator, denominator);
            if (denominator > LargestSimpleDenominator)
                break;
            if ((double)numerator / denominator == size)
                return new Rational(Math.Sign(value) * numerator, denominator);
            rest = 1 / (rest - whole);
        }

        return Rational.FromDouble(value);
    }

    private static bool IsClearContradiction(LinearProblem problem, ExactSolution solution)
    {
        var contradiction = default(AnswerCheck.Contradiction);
        double[] sizes = new double[problem.Variables.Count];
        foreach (Constraint constraint in problem.Constraints)
        {
            double multiplier = solution.Multipliers[constraint.Index].ToDouble();
            contradiction.Add(multiplier, Math.Abs(multiplier), LowerOf(constraint.Lower), UpperOf(constraint.Upper));
            foreach (Term term in constraint.TermArray)
                sizes[term.Variable.Index] += Math.Abs(multiplier * term.Coefficient.ToDouble());
        }

        foreach (Variable variable in problem.Variables)
            contradiction.Add(solution.ReducedCosts[variable.Index].ToDouble(), sizes[variable.Index], LowerOf(variable.Lower), UpperOf(variable.Upper));
        return contradiction.Holds;
    }

    public static double LowerOf(Rational? limit) => limit?.ToDouble() ?? double.NegativeInfinity;

    public static double UpperOf(Rational? limit) => limit?.ToDouble() ?? double.PositiveInfinity;

    /// <summary>A copy with each row's limits moved out by the rounding of its terms at a nearly feasible point.</summary>
    private static LinearProblem Ease(LinearProblem problem, Rational[] point)
    {
        var eased = new LinearProblem();
        foreach (Variable variable in problem.Variables)
            eased.AddVariable(variable.Name, variable.Lower, variable.Upper);

        LinearExpression Copy(Term[] terms) => LinearExpression.Of(Array.ConvertAll(terms, term => term with { Variable = eased.Variables[term.Variable.Index] }));

        foreach (Constraint constraint in problem.Constraints)
        {
            double size = 0;
            foreach (Term term in constraint.TermArray)
                size += Math.Abs(term.Coefficient.ToDouble() * point[term.Variable.Index].ToDouble());
            Rational room = double.IsNormal(size) ? Rational.FromDoubleExact(Math.ScaleB(1, Math.ILogB(4 * Tolerances.Rounding * size))) : 0;
            eased.AddConstraint(constraint.Name, constraint.Lower - room, Copy(constraint.TermArray), constraint.Upper + room);
        }

        if (problem.Sense == ObjectiveSense.Maximize)
            eased.Maximize(Copy(problem.Objective.TermArray) + problem.Objective.Constant);
        else
            eased.Minimize(Copy(problem.Objective.TermArray) + problem.Objective.Constant);
        return eased;
    }
}
