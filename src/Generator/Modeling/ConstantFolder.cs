using System.Numerics;

namespace SimplexGen.Generator.Modeling;

/// <summary>
/// Builds data, working out whatever is constant. Real arithmetic is exact, so that 1.0 / 3 is one third; integer
/// arithmetic truncates and wraps as C# does.
/// </summary>
internal static class ConstantFolder
{
    // Repeated products could otherwise grow a constant until the compiler stalls.
    private const int MaxConstantBytes = 512;

    /// <summary>Comparing reals or taking their remainder turns on rounding, so those are left to run as written.</summary>
    public static bool CanFold(string token, DataType operand) => operand.Kind != DataKind.Real || token is "*" or "/";

    public static bool CanConvert(DataType from, DataType to) =>
        (to.Kind == DataKind.Real && from.IsNumber) || (to.Kind == DataKind.Integer && from.Kind == DataKind.Integer);

    public static Datum Convert(Datum operand, DataType type)
    {
        if (operand.Type == type)
            return operand;
        if (operand is not Literal literal || !CanConvert(operand.Type, type))
            return new Cast(type, operand);
        return literal.Infinity != 0 ? literal with { Type = type } : Number(type, literal.Value);
    }

    public static Datum Sum(DataType type, IReadOnlyList<Signed<Datum>> parts, bool isChecked, Site site)
    {
        int constants = 0;
        while (constants < parts.Count && parts[constants].Value is Literal)
            constants++;
        if (constants < 2)
            return new DataSum(type, parts.ToArray(), isChecked, site);

        var total = (Literal)(parts[0].IsNegated ? Apply(type, "-", parts[0].Value) : parts[0].Value);
        for (int index = 1; index < constants; index++)
            total = Arithmetic(type, parts[index].IsNegated ? "-" : "+", total, (Literal)parts[index].Value, site);
        return constants == parts.Count
            ? total
            : new DataSum(type, (Signed<Datum>[])[new(false, total), .. parts.Skip(constants)], isChecked, site);
    }

    public static Datum Apply(DataType type, string token, Datum left, Datum right, bool isChecked, Site site)
    {
        if (token is "/" or "%" && right is Literal { IsZero: true })
            throw DivisionByZero(site);
        if (left is not Literal first || right is not Literal second || !CanFold(token, left.Type))
            return new Binary(type, token, left, right, isChecked, site);

        int order = first.Value.CompareTo(second.Value);
        return token switch
        {
            "<" => Literal.Bool(order < 0),
            "<=" => Literal.Bool(order <= 0),
            ">" => Literal.Bool(order > 0),
            ">=" => Literal.Bool(order >= 0),
            "==" => Literal.Bool(order == 0),
            "!=" => Literal.Bool(order != 0),
            _ => Arithmetic(type, token, first, second, site),
        };
    }

    /// <summary>&amp;&amp; or ||, whose right side is built only if it can be reached.</summary>
    public static Datum ShortCircuit(string token, Datum left, Func<Datum> right)
    {
        if (left is Literal known)
            return known.IsZero == (token == "&&") ? left : right();

        // A guard such as 'Flag && t > 0' must be known to fail at t = 0, where what it guards is out of range.
        Datum second = right();
        if (second is Literal decided)
            return decided.IsZero == (token == "&&") ? second : left;
        return new Binary(DataType.Boolean, token, left, second, false, default);
    }

    public static Datum Apply(DataType type, string token, Datum operand) => (token, operand) switch
    {
        ("+", _) => Convert(operand, type),
        ("!", Literal value) => Literal.Bool(value.IsZero),
        ("-", Literal { Infinity: not 0 } value) => value with { Infinity = -value.Infinity },
        ("-", Literal value) => Number(type, -value.Value),
        ("~", Literal value) => Number(type, -value.Value - 1),
        _ => new Unary(type, token, operand),
    };

    public static ModelFaultException DivisionByZero(Site site) => new(FindingKind.NotANumber, site, "divides by a constant zero");

    private static Literal Arithmetic(DataType type, string token, Literal left, Literal right, Site site)
    {
        if (ReferenceEquals(type, DataType.Int) && token is "+" or "-" or "*" or "%")
            return Literal.Int(OfIndexes(token[0], left.ToInt(), right.ToInt()));
        if (type.Kind != DataKind.Real)
            return Number(type, Integral(type, token, left.Value.Numerator, right.Value.Numerator));
        if (left.Infinity != 0 || right.Infinity != 0)
            return WithInfinity(type, token, left.ToDouble(), right.ToDouble(), site);

        Rational value = token switch
        {
            "+" => left.Value + right.Value,
            "-" => left.Value - right.Value,
            "*" => left.Value * right.Value,
            _ => left.Value / right.Value,
        };
        if (IsHuge(value.Numerator) || IsHuge(value.Denominator))
            return FromDouble(type, value.ToDouble(), site);
        return Number(type, value);
    }

    /// <summary>Most of what unrolling folds, and so kept clear of BigInteger.</summary>
    private static int OfIndexes(char token, long left, long right) =>
        unchecked((int)(token switch { '+' => left + right, '-' => left - right, '*' => left * right, _ => left % right }));

    private static bool IsHuge(BigInteger value) =>
        (value > long.MaxValue || value < long.MinValue) && value.ToByteArray().Length > MaxConstantBytes;

    private static BigInteger Integral(DataType type, string token, BigInteger left, BigInteger right) => token switch
    {
        "+" => left + right,
        "-" => left - right,
        "*" => left * right,
        "/" => BigInteger.Divide(left, right),
        "%" => BigInteger.Remainder(left, right),
        "&" => left & right,
        "|" => left | right,
        "^" => left ^ right,
        "<<" => left << (int)(right & (type.Bits - 1)),
        _ => left >> (int)(right & (type.Bits - 1)),
    };

    private static Literal WithInfinity(DataType type, string token, double left, double right, Site site) => FromDouble(
        type,
        token switch { "+" => left + right, "-" => left - right, "*" => left * right, _ => left / right },
        site);

    public static Literal FromDouble(DataType type, double value, Site site)
    {
        if (double.IsNaN(value))
            throw new ModelFaultException(FindingKind.NotANumber, site, "is NaN");
        return double.IsInfinity(value) ? new Literal(type, 0, Math.Sign(value)) : new Literal(type, Rational.FromDouble(value));
    }

    private static Literal Number(DataType type, Rational value)
    {
        if (type.Kind != DataKind.Integer || (value.Sign >= 0 && value <= sbyte.MaxValue))
            return new Literal(type, value);

        BigInteger size = BigInteger.One << type.Bits;
        BigInteger wrapped = value.Numerator & (size - 1);
        return new Literal(type, type.IsSigned && wrapped >= size >> 1 ? wrapped - size : wrapped);
    }
}
