using System.Diagnostics.CodeAnalysis;

namespace SimplexGen;

/// <summary>Checks a certificate against a problem's data in exact arithmetic. It uses no code of any solver.</summary>
public static class CertificateChecker
{
    /// <summary>Whether the certificate proves its verdict for the problem.</summary>
    public static bool Verify(LinearProblem problem, Certificate certificate) => Verify(problem, certificate, out _);

    /// <summary>Whether the certificate proves its verdict for the problem, and if not, the first reason why not.</summary>
    public static bool Verify(LinearProblem problem, Certificate certificate, [NotNullWhen(false)] out string? reason)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(certificate);
        Quantity[] quantities =
        [
            .. problem.Variables.Select(variable => new Quantity($"variable '{variable.Name}'", variable.Lower, [new Term(variable, 1)], variable.Upper)),
            .. problem.Constraints.Select(row => new Quantity($"constraint '{row.Name}'", row.Lower, row.Terms, row.Upper)),
        ];
        reason = certificate.Status switch
        {
            SolveStatus.Optimal => PointFault(problem, quantities, certificate.Point) ?? OptimumFault(problem, quantities, certificate),
            SolveStatus.Unbounded => PointFault(problem, quantities, certificate.Point) ?? RayFault(problem, quantities, certificate.Ray),
            _ => FarkasFault(problem, quantities, certificate.Multipliers),
        };
        return reason is null;
    }

    private static string? PointFault(LinearProblem problem, Quantity[] quantities, IReadOnlyList<Rational> point)
    {
        if (point.Count != problem.Variables.Count)
            return $"The point has {point.Count} values for {problem.Variables.Count} variables.";

        foreach (Quantity quantity in quantities)
        {
            Rational value = Evaluate(quantity.Terms, point);
            if (value < quantity.Lower)
                return $"The point puts {quantity.Name} at {value}, below its lower limit of {quantity.Lower}.";
            if (value > quantity.Upper)
                return $"The point puts {quantity.Name} at {value}, above its upper limit of {quantity.Upper}.";
        }

        return null;
    }

    private static string? RayFault(LinearProblem problem, Quantity[] quantities, IReadOnlyList<Rational> ray)
    {
        if (ray.Count != problem.Variables.Count)
            return $"The ray has {ray.Count} values for {problem.Variables.Count} variables.";

        foreach (Quantity quantity in quantities)
        {
            int heading = Evaluate(quantity.Terms, ray).Sign;
            if (heading != 0 && (heading < 0 ? quantity.Lower : quantity.Upper) is { } limit)
                return $"The ray takes {quantity.Name} past its limit of {limit}.";
        }

        return SignOfSense(problem) * Evaluate(problem.Objective.Terms, ray).Sign < 0 ? null : "The ray does not improve the objective.";
    }

    private static string? OptimumFault(LinearProblem problem, Quantity[] quantities, Certificate certificate)
    {
        if (Bound(problem, quantities, problem.Objective.Terms, certificate.Multipliers, SignOfSense(problem), out Rational bound) is { } fault)
            return fault;

        Rational reached = Evaluate(problem.Objective.Terms, certificate.Point);
        Rational constant = problem.Objective.Constant;
        return reached == bound ? null : $"The point's objective is {reached + constant}, but the multipliers only prove a bound of {bound + constant}.";
    }

    private static string? FarkasFault(LinearProblem problem, Quantity[] quantities, IReadOnlyList<Rational> multipliers)
    {
        // Limits that cross are a contradiction with no help from the multipliers.
        if (multipliers.Count == problem.Constraints.Count && quantities.Any(quantity => quantity.Lower > quantity.Upper))
            return null;

        return Bound(problem, quantities, [], multipliers, 1, out Rational bound)
            ?? (bound.Sign > 0 ? null : $"The combination says that 0 >= {bound}, which is no contradiction.");
    }

    /// <summary>
    /// Writes the costs as the multipliers' sum of rows plus what is left on each variable, and takes every part at its limit.
    /// That bounds the costs at every feasible point: from below for a sign of 1, and from above for -1.
    /// </summary>
    private static string? Bound(LinearProblem problem, Quantity[] quantities, IReadOnlyList<Term> costs, IReadOnlyList<Rational> multipliers, int sign, out Rational bound)
    {
        bound = Rational.Zero;
        if (multipliers.Count != problem.Constraints.Count)
            return $"There are {multipliers.Count} multipliers for {problem.Constraints.Count} constraints.";

        Rational[] weights = [.. new Rational[problem.Variables.Count], .. multipliers];
        foreach (Term term in costs)
            weights[term.Variable.Index] += term.Coefficient;
        foreach (Constraint row in problem.Constraints)
        {
            foreach (Term term in row.Terms)
                weights[term.Variable.Index] -= multipliers[row.Index] * term.Coefficient;
        }

        // Rows come first, since a wrong multiplier is the cause of a wrong remainder.
        for (int index = weights.Length - 1; index >= 0; index--)
        {
            bool needsLower = sign * weights[index].Sign > 0;
            if ((needsLower ? quantities[index].Lower : quantities[index].Upper) is { } limit)
                bound += weights[index] * limit;
            else if (weights[index].Sign != 0)
                return $"The multipliers put a weight of {weights[index]} on {quantities[index].Name}, which has no {(needsLower ? "lower" : "upper")} limit.";
        }

        return null;
    }

    private static int SignOfSense(LinearProblem problem) => problem.Sense == ObjectiveSense.Maximize ? -1 : 1;

    private static Rational Evaluate(IReadOnlyList<Term> terms, IReadOnlyList<Rational> values) =>
        terms.Aggregate(Rational.Zero, (sum, term) => sum + (term.Coefficient * values[term.Variable.Index]));

    private sealed record Quantity(string Name, Rational? Lower, IReadOnlyList<Term> Terms, Rational? Upper);
}
