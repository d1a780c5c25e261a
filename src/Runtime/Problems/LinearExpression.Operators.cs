using System.Numerics;
using SimplexGen.Problems;

namespace SimplexGen;

public partial class LinearExpression
{
    private const string InequalityIsNotLinear = "A linear program cannot hold a != constraint. To test for null or identity, use 'is null' or Equals.";

    /// <summary>A constant expression.</summary>
    public static implicit operator LinearExpression(Rational constant) => new([], constant);

    /// <summary>A constant expression.</summary>
    public static implicit operator LinearExpression(long constant) => new([], constant);

    /// <summary>A constant expression.</summary>
    public static implicit operator LinearExpression(BigInteger constant) => new([], constant);

    /// <summary>A constant expression.</summary>
    public static implicit operator LinearExpression(decimal constant) => new([], constant);

    /// <summary>A constant expression, read as by <see cref="Rational.FromDouble"/>.</summary>
    public static implicit operator LinearExpression(double constant) => new([], constant);

    /// <summary>The expression itself.</summary>
    public static LinearExpression operator +(LinearExpression expression) => Argument.NotNull(expression);

    /// <summary>The expression with its sign changed.</summary>
    public static LinearExpression operator -(LinearExpression expression) => Rational.NegativeOne * expression;

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(LinearExpression left, LinearExpression right) =>
        new(Argument.NotNull(left), Rational.One, Argument.NotNull(right));

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(LinearExpression left, LinearExpression right) =>
        new(Argument.NotNull(left), Rational.NegativeOne, Argument.NotNull(right));

    /// <summary>A multiple of the expression.</summary>
    public static LinearExpression operator *(Rational factor, LinearExpression expression) => new(null, factor, Argument.NotNull(expression));

    /// <summary>A multiple of the expression.</summary>
    public static LinearExpression operator *(LinearExpression expression, Rational factor) => factor * expression;

    /// <summary>The expression divided by a number.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static LinearExpression operator /(LinearExpression expression, Rational divisor) => Rational.One / divisor * expression;

    /// <summary>The requirement that the left side is at most the right.</summary>
    public static LinearComparison operator <=(LinearExpression left, LinearExpression right) => new(null, left - right, Rational.Zero);

    /// <summary>The requirement that the left side is at least the right.</summary>
    public static LinearComparison operator >=(LinearExpression left, LinearExpression right) => new(Rational.Zero, left - right, null);

    /// <summary>The requirement that the two sides are equal.</summary>
    public static LinearComparison operator ==(LinearExpression left, LinearExpression right) => new(Rational.Zero, left - right, Rational.Zero);

    /// <summary>Not usable: C# requires it beside <c>==</c>.</summary>
    [Obsolete(InequalityIsNotLinear, error: true)]
    public static LinearComparison operator !=(LinearExpression left, LinearExpression right) => throw new NotSupportedException(InequalityIsNotLinear);
}
