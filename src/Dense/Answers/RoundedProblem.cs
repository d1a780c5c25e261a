namespace SimplexGen;

/// <summary>Exact arithmetic on a problem whose numbers have been through doubles.</summary>
internal static class RoundedProblem
{
    private const long LargestSimpleDenominator = 100_000;

    /// <summary>
    /// Solves exactly, except that a problem which misses feasibility by rounding alone is solved with its limits
    /// eased by that much.
    /// </summary>
    public static ExactSolution Solve(LinearProblem problem, BasisStatus[] hint, ExactOptions limits, int earlierPivots, Func<LinearProblem, ExactOptions, int, ExactSolution> solver)
    {
        ExactSolution solution = solver(problem, limits.WithHint(hint), earlierPivots);
        if (solution.Status != SolveStatus.Infeasible || IsClearContradiction(problem, solution))
            return solution;

        Rational[] rooms = [.. problem.Constraints.Select(row => RoomFor(row, solution.Point))];
        for (ExactSolution eased = solution; ;)
        {
            eased = solver(Ease(problem, rooms), limits.WithHint(eased.Basis), eased.Pivots);
            if (eased.Status is not (SolveStatus.Optimal or SolveStatus.Unbounded))
                return eased.Status == SolveStatus.Infeasible ? solution : eased;

            // Where a row's terms have shrunk, its room is no longer rounding.
            Constraint[] missed = [.. problem.Constraints.Where(row => IsMissed(row, eased))];
            if (missed.Length == 0)
                return eased;
            Array.ForEach(missed, row => rooms[row.Index] = 0);
        }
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

    private static Rational SizeAt(Constraint row, Rational[] point) =>
        row.TermArray.Aggregate(Rational.Zero, (size, term) => size + Rational.Abs(term.Coefficient * point[term.Variable.Index]));

    /// <summary>The rounding of a row's terms at a nearly feasible point.</summary>
    private static Rational RoomFor(Constraint row, Rational[] point) =>
        4 * Tolerances.Rounding * SizeAt(row, point).ToDouble() is var room && double.IsNormal(room) ? Rational.FromDoubleExact(Math.ScaleB(1, Math.ILogB(room))) : 0;

    private static bool IsMissed(Constraint row, ExactSolution solution)
    {
        Rational activity = solution.Activities[row.Index];
        Rational? miss = activity < row.Lower ? row.Lower - activity : activity - row.Upper;
        return miss > 0 && miss > Tolerances.Residual * SizeAt(row, solution.Point);
    }

    /// <summary>A copy with each row's limits moved out by its room.</summary>
    private static LinearProblem Ease(LinearProblem problem, Rational[] rooms) => problem.With((index, lower, upper) =>
        index - problem.Variables.Count is >= 0 and int row ? (lower - rooms[row], upper + rooms[row]) : (lower, upper));
}
