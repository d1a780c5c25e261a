using System.Numerics;

namespace SimplexGen.Generator.Modeling;

/// <summary>
/// Works out real constants twice: exactly, so that a coefficient typed as 1.0 / 3 is one third, and with C#'s rounding,
/// which is what a comparison, a cast or a function sees. Each method gives null for what is better left to run.
/// </summary>
internal static class RealArithmetic
{
    // Repeated products could otherwise grow a constant until the compiler stalls.
    private const int MaxConstantBytes = 512;

    public static Literal? FromDouble(DataType type, double value) =>
        double.IsNaN(value) ? null : double.IsInfinity(value) ? new Literal(type, 0, Math.Sign(value)) : new Literal(type, Rational.FromDouble(value));

    /// <summary>The number that C# holds, to the last bit, unless it is infinite.</summary>
    public static Rational? AsRun(Literal literal) => !IsBinary(literal.Type) ? literal.AsRun.Value
        : DoubleOf(literal) is var value && double.IsInfinity(value) ? (Rational?)null : Rational.FromDoubleExact(value);

    public static double DoubleOf(Literal literal) => Round(literal.Type, literal.AsRun.ToDouble());

    public static int Compare(Literal left, Literal right) =>
        IsBinary(left.Type) ? DoubleOf(left).CompareTo(DoubleOf(right)) : left.AsRun.Value.CompareTo(right.AsRun.Value);

    public static Literal Negate(Literal value) =>
        new(value.Type, -value.Value, -value.Infinity) { Rounded = value.Rounded is null ? null : Negate(value.Rounded) };

    public static Literal? Convert(Literal literal, DataType type)
    {
        Literal exact = new(type, literal.Value, literal.Infinity);
        if (type == DataType.Decimal && literal.Type.Kind == DataKind.Real)
            return IsBinary(literal.Type) ? InDecimal(() => literal.Type == DataType.Float ? (decimal)(float)DoubleOf(literal) : (decimal)DoubleOf(literal)) : null;
        if (type == DataType.Float && literal.Type.Kind == DataKind.Real)
            return FromDouble(type, (float)DoubleOf(literal));
        if (literal.Type.Kind != DataKind.Real)
            return exact;
        if (type == DataType.Double)
            return WithRounding(exact, DoubleOf(literal));
        if (literal.Infinity != 0 || literal.AsRun.Infinity != 0)
            return null;

        Rational run = IsBinary(literal.Type) ? Rational.FromDouble(DoubleOf(literal)) : literal.AsRun.Value;
        return run == exact.Value ? exact : exact with { Rounded = new Literal(type, run) };
    }

    public static Literal? Apply(DataType type, string token, Literal left, Literal right)
    {
        bool isExact = token != "%" && left.Infinity == 0 && right.Infinity == 0 && !(token == "/" && right.IsZero);
        Literal? exact = isExact ? Exactly(type, token, left.Value, right.Value) : null;
        if (IsBinary(type))
        {
            // The sign of a zero is not kept, and it decides the sign of this infinity.
            double run = token == "/" && DoubleOf(right) == 0 ? double.NaN : Round(type, InDouble(token, DoubleOf(left), DoubleOf(right)));
            return exact is null ? FromDouble(type, run) : WithRounding(exact, run);
        }

        Literal? rounded = exact is null || (token == "/" && right.AsRun.IsZero) ? null
            : type == DataType.Decimal ? InDecimal(() => InDecimal(token, ToDecimal(left), ToDecimal(right)))
            : Exactly(type, token, left.AsRun.Value, right.AsRun.Value);
        return rounded is null ? null : rounded == exact ? exact : exact! with { Rounded = rounded };
    }

    /// <summary>Arithmetic on coefficients, where only the exact value matters.</summary>
    public static Literal Combine(string token, Literal left, Literal right, Site site)
    {
        if (token == "/" && right.IsZero)
            throw new ModelFaultException(FindingKind.NotANumber, site, "divides by a constant zero");

        Literal? exact = left.Infinity == 0 && right.Infinity == 0 ? Exactly(DataType.Double, token, left.Value, right.Value) : null;
        return exact ?? FromDouble(DataType.Double, InDouble(token, left.ToDouble(), right.ToDouble())) ?? throw new ModelFaultException(FindingKind.NotANumber, site, "is NaN");
    }

    private static bool IsBinary(DataType type) => type.Code is "double" or "float";

    private static double Round(DataType type, double value) => type.Code == "float" ? (float)value : value;

    private static Literal? WithRounding(Literal exact, double run) =>
        Round(exact.Type, exact.ToDouble()) == run ? exact : FromDouble(exact.Type, run) is { } rounded ? exact with { Rounded = rounded } : null;

    private static Literal? Exactly(DataType type, string token, Rational left, Rational right)
    {
        Rational value = token switch { "+" => left + right, "-" => left - right, "*" => left * right, _ => left / right };
        return IsHuge(value.Numerator) || IsHuge(value.Denominator) ? null : new Literal(type, value);
    }

    private static bool IsHuge(BigInteger value) => (value > long.MaxValue || value < long.MinValue) && value.ToByteArray().Length > MaxConstantBytes;

    private static double InDouble(string token, double left, double right) =>
        token switch { "+" => left + right, "-" => left - right, "*" => left * right, "/" => left / right, _ => left % right };

    private static decimal InDecimal(string token, decimal left, decimal right) =>
        token switch { "+" => left + right, "-" => left - right, "*" => left * right, _ => left / right };

    private static decimal ToDecimal(Literal literal) => (decimal)literal.AsRun.Value.Numerator / (decimal)literal.AsRun.Value.Denominator;

    private static Literal? InDecimal(Func<decimal> compute)
    {
        try
        {
            return new Literal(DataType.Decimal, compute());
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
