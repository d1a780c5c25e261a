using System.Numerics;
using SimplexGen.Numbers;

namespace SimplexGen.Exact;

/// <summary>
/// Foresees exact work that is too large. The solvers put each row, the objective and the bounds over a common denominator,
/// which has the digits of all their denominators, so a small file can ask for all of the memory.
/// </summary>
internal static class ExactSize
{
    private const long MostBytes = 250_000_000;
    private const long MostTableauCells = 100_000_000;

    /// <summary>Whether the first tableau's common denominators take at most this much.</summary>
    public static bool Fits(LinearProblem problem, long bytes, TimedCancellation cancellation) => Fits(GroupsOfTableau(problem), bytes, cancellation);

    /// <summary>The coefficients of each row.</summary>
    public static IEnumerable<Rational[]> RowsOf(LinearProblem problem) => problem.Constraints.Select(static row => CoefficientsOf(row.TermArray));

    /// <summary>Each group is about to be put over a common denominator.</summary>
    /// <exception cref="InsufficientMemoryException">The options ask for a limit on size, and the numbers pass it.</exception>
    public static void RequireNumbers(IEnumerable<Rational[]> groups, ExactOptions options)
    {
        if (options.LimitsSize && !Fits(groups, MostBytes, options.Cancellation))
            throw Refusal($"Over their common denominators, its numbers would take more than {MostBytes / 1_000_000} MB");
    }

    /// <exception cref="InsufficientMemoryException">The options ask for a limit on size, and the numbers or the tableau pass it.</exception>
    public static void RequireTableau(LinearProblem problem, ExactOptions options)
    {
        if (options.LimitsSize && (long)problem.Constraints.Count * problem.Variables.Count > MostTableauCells)
            throw Refusal($"It needs a tableau of more than {MostTableauCells:N0} cells");
        RequireNumbers(GroupsOfTableau(problem), options);
    }

    /// <summary>It stops counting at the limit, so it never builds the number that it warns of.</summary>
    private static bool Fits(IEnumerable<Rational[]> groups, long bytes, TimedCancellation cancellation)
    {
        long bitsLeft = 8 * bytes;
        foreach (Rational[] numbers in groups)
        {
            long nonZeros = numbers.Count(static number => number.Sign != 0);
            BigInteger multiple = BigInteger.One;
            foreach (Rational number in numbers.Until(cancellation))
            {
                multiple = IntegerMath.LeastCommonMultiple(multiple, number.Denominator);
                if (nonZeros * IntegerMath.BitLength(multiple) > bitsLeft)
                    return false;
            }

            bitsLeft -= nonZeros * IntegerMath.BitLength(multiple);
        }

        return true;
    }

    private static IEnumerable<Rational[]> GroupsOfTableau(LinearProblem problem)
    {
        IEnumerable<Rational?> bounds = problem.Variables.SelectMany(static variable => new[] { variable.Lower, variable.Upper });
        IEnumerable<Rational?> limits = problem.Constraints.SelectMany(static row => new[] { row.Lower, row.Upper });
        yield return [.. bounds.Concat(limits).OfType<Rational>()];
        yield return CoefficientsOf(problem.Objective.TermArray);
        foreach (Rational[] row in RowsOf(problem))
            yield return row;
    }

    private static Rational[] CoefficientsOf(Term[] terms) => Array.ConvertAll(terms, static term => term.Coefficient);

    private static InsufficientMemoryException Refusal(FormattableString cause) =>
        new($"The problem is too large for exact arithmetic. {FormattableString.Invariant(cause)}, which is the limit.");
}
