using System.Numerics;

namespace SimplexGen.Integer;

/// <summary>What wholeness says of bounds and limits, in exact arithmetic. The compiler proves with it too.</summary>
internal static class ExactRounding
{
    public static (Rational? Lower, Rational? Upper) WholeBounds(Variable integer) => Round(integer.Lower, integer.Upper, Rational.One);

    public static Rational Floor(Rational number) => BigInteger.DivRem(number.Numerator, number.Denominator, out BigInteger rest) - (rest.Sign < 0 ? 1 : 0);

    public static Rational Ceiling(Rational number) => -Floor(-number);

    /// <summary>The limits moved in to the nearest multiples of a step.</summary>
    public static (Rational? Lower, Rational? Upper) Round(Rational? lower, Rational? upper, Rational step) =>
        (lower is { } least ? step * Ceiling(least / step) : (Rational?)null, upper is { } most ? step * Floor(most / step) : (Rational?)null);

    /// <summary>The largest number of which all of these are whole multiples, or 0 if there are none.</summary>
    public static Rational CommonDivisor(IEnumerable<Rational> numbers)
    {
        (BigInteger numerator, BigInteger denominator) = (0, 1);
        foreach (Rational number in numbers)
        {
            numerator = BigInteger.GreatestCommonDivisor(numerator, number.Numerator);
            denominator *= number.Denominator / BigInteger.GreatestCommonDivisor(denominator, number.Denominator);
        }

        return new Rational(numerator, denominator);
    }

    /// <summary>The step in which a sum moves, or 0 if it has a continuous term.</summary>
    public static Rational StepOf(IReadOnlyList<Term> terms) =>
        terms.All(static term => term.Variable.IsInteger) ? CommonDivisor(terms.Select(static term => term.Coefficient)) : Rational.Zero;
}
