using System.Numerics;
using SimplexGen.Numbers;

namespace SimplexGen.Exact;

/// <summary>
/// The scaling that makes a problem's data whole. Its variables are the problem's, followed by one activity for each
/// constraint. A scaled value is the true value × the variable's scale, counted in steps of 1 / <see cref="ValueScale"/>.
/// </summary>
internal sealed class IntegerForm
{
    public IntegerForm(LinearProblem problem, TimedCancellation cancellation = default)
    {
        int columnCount = problem.Variables.Count;
        int count = columnCount + problem.Constraints.Count;
        Scales = new Rational[count];
        var bounds = new Rational?[2 * count];
        foreach (Variable variable in problem.Variables)
        {
            Scales[variable.Index] = Rational.One;
            bounds[variable.Index] = variable.Lower;
            bounds[count + variable.Index] = variable.Upper;
        }

        foreach (Constraint constraint in problem.Constraints)
        {
            int activity = columnCount + constraint.Index;
            Scales[activity] = WholeScale(constraint.TermArray, cancellation);
            bounds[activity] = constraint.Lower * Scales[activity];
            bounds[count + activity] = constraint.Upper * Scales[activity];
        }

        foreach (Rational? bound in bounds.Until(cancellation))
            ValueScale = IntegerMath.LeastCommonMultiple(ValueScale, bound.GetValueOrDefault().Denominator);

        Lower = new BigInteger?[count];
        Upper = new BigInteger?[count];
        for (int variable = 0; variable < count; variable++)
        {
            cancellation.ThrowIfCancellationRequested();
            Lower[variable] = bounds[variable] is { } lower ? WholeProduct(lower, ValueScale) : null;
            Upper[variable] = bounds[count + variable] is { } upper ? WholeProduct(upper, ValueScale) : null;
            HasCrossedBounds |= Lower[variable] > Upper[variable];
        }
    }

    public Rational[] Scales { get; }

    /// <summary>The common denominator of all bounds. It is kept out of the rows, whose entries it would lengthen.</summary>
    public BigInteger ValueScale { get; } = BigInteger.One;

    public BigInteger?[] Lower { get; }

    public BigInteger?[] Upper { get; }

    public bool HasCrossedBounds { get; }

    /// <summary>The positive factor that turns the coefficients into whole numbers with no common divisor.</summary>
    public static Rational WholeScale(Term[] terms, TimedCancellation cancellation = default)
    {
        BigInteger multiple = BigInteger.One;
        BigInteger divisor = BigInteger.Zero;
        foreach (Term term in terms)
        {
            cancellation.ThrowIfCancellationRequested();
            multiple = IntegerMath.LeastCommonMultiple(multiple, term.Coefficient.Denominator);
            if (!divisor.IsOne)
                divisor = BigInteger.GreatestCommonDivisor(divisor, term.Coefficient.Numerator);
        }

        return divisor.IsZero ? Rational.One : new Rational(multiple, divisor);
    }

    /// <summary>The product of a fraction and a multiple of its denominator.</summary>
    public static BigInteger WholeProduct(Rational value, BigInteger multiple) => value.Numerator * (multiple / value.Denominator);
}
