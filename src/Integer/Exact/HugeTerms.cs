namespace SimplexGen.Integer;

/// <summary>Finds integers that cancel a huge limit or constant, and leave something that doubles of that size can't hold: <c>x &lt;= (on ? 3 : 1e20)</c>.</summary>
internal static class HugeTerms
{
    /// <summary>What is under this share of the limit has lost too many digits to it.</summary>
    private static readonly Rational Sliver = new(1, 1_000_000);

    public static bool SwallowOthers(LinearProblem problem) => SwallowOthers(problem.Objective.Terms, -problem.Objective.Constant)
        || problem.Constraints.Any(static row => SwallowOthers(row.Terms, row.Lower) || SwallowOthers(row.Terms, row.Upper));

    private static bool SwallowOthers(IReadOnlyList<Term> terms, Rational? limit)
    {
        if (limit is not { } target || Math.Abs(target.ToDouble()) <= Tolerances.LargestBigM)
            return false;

        Rational small = Sliver * Rational.Abs(target);
        bool IsSmall(Rational number) => Rational.Abs(number) <= small;

        Rational[] huge = [.. terms.Where(term => term.Variable.IsInteger && !IsSmall(term.Coefficient)).Select(static term => term.Coefficient)];
        Rational together = huge.Where(coefficient => coefficient.Sign == target.Sign).Aggregate(Rational.Zero, static (sum, coefficient) => sum + coefficient);
        Rational[] rests = [.. huge.Append(together).Select(taken => target - taken).Where(IsSmall)];
        return rests.Any(static rest => rest.Sign != 0) || (rests.Length > 0 && terms.Any(term => IsSmall(term.Coefficient)));
    }
}
