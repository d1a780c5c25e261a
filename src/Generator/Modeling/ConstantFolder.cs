using System.Numerics;

namespace SimplexGen.Generator.Modeling;

/// <summary>Builds data, working out whatever is constant. What would throw in C# is left to do so at the solve.</summary>
internal static class ConstantFolder
{
    public static Datum Convert(Datum operand, DataType type, bool isChecked = false)
    {
        if (operand.Type == type)
            return operand;

        Literal? folded = operand is not Literal literal || !type.IsPlain ? null
            : type.Kind == DataKind.Real ? RealArithmetic.Convert(literal, type)
            : literal.Type.Kind == DataKind.Real ? Truncate(literal, type)
            : Whole(type, literal.Value.Numerator, isChecked);
        return (Datum?)folded ?? new Cast(type, operand, isChecked);
    }

    public static Datum Sum(DataType type, IReadOnlyList<Signed<Datum>> parts, bool isChecked = false)
    {
        Datum total = parts[0].IsNegated ? Apply(type, "-", parts[0].Value, isChecked) : parts[0].Value;
        int folded = 1;
        while (folded < parts.Count && total is Literal known && parts[folded].Value is Literal next && Fold(type, parts[folded].IsNegated ? "-" : "+", known, next, isChecked) is { } sum)
            (total, folded) = (sum, folded + 1);
        return folded == parts.Count ? total : new DataSum(type, (Signed<Datum>[])[new(false, total), .. parts.Skip(folded)], isChecked);
    }

    public static Datum Add(Datum left, Datum right) =>
        right is Literal { IsZero: true } ? left : left is Literal { IsZero: true } ? right : Sum(DataType.Int, [new(false, left), new(false, right)]);

    public static Datum Subtract(Datum left, Datum right) => right is Literal { IsZero: true } ? left : Sum(DataType.Int, [new(false, left), new(true, right)]);

    public static Datum Compare(Datum left, string token, Datum right) => Apply(DataType.Boolean, token, left, right);

    public static Datum Least(Datum first, Datum second) => Choose(Compare(first, "<=", second), first, second);

    public static Datum Greatest(Datum first, Datum second) => Choose(Compare(first, ">=", second), first, second);

    public static Datum Choose(Datum condition, Datum whenTrue, Datum whenFalse) =>
        condition is Literal known ? known.IsZero ? whenFalse : whenTrue : new Choice(whenTrue.Type, condition, whenTrue, whenFalse);

    public static Datum Not(Datum condition) => condition is Unary { Operator: "!" } negated ? negated.Operand : Apply(DataType.Boolean, "!", condition);

    public static Datum Apply(DataType type, string token, Datum left, Datum right, bool isChecked = false) =>
        (left is Literal first && right is Literal second ? Fold(type, token, first, second, isChecked) : null) ?? (Datum)new Binary(type, token, left, right, isChecked);

    /// <summary>&amp;&amp; or ||, whose right side is built only if it can be reached.</summary>
    public static Datum ShortCircuit(string token, Datum left, Func<Datum> right)
    {
        if (left is Literal known)
            return known.IsZero == (token == "&&") ? left : right();

        // A guard such as 'Flag && t > 0' must be known to fail at t = 0, where what it guards is out of range.
        Datum second = right();
        if (second is Literal decided)
            return decided.IsZero == (token == "&&") ? second : left;
        return new Binary(DataType.Boolean, token, left, second);
    }

    public static Datum Apply(DataType type, string token, Datum operand, bool isChecked = false) => (token, operand) switch
    {
        ("+", _) => Convert(operand, type),
        ("!", Literal value) => Literal.Bool(value.IsZero),
        ("-", Literal { Type.Kind: DataKind.Real } value) => RealArithmetic.Negate(value),
        ("-", Literal value) => Whole(type, -value.Value.Numerator, isChecked),
        ("~", Literal value) => Whole(type, -value.Value.Numerator - 1, isChecked: false),
        _ => null,
    } ?? new Unary(type, token, operand, isChecked);

    private static Literal? Fold(DataType type, string token, Literal left, Literal right, bool isChecked)
    {
        if (token is "<" or "<=" or ">" or ">=" or "==" or "!=")
        {
            int order = left.Type.Kind == DataKind.Real ? RealArithmetic.Compare(left, right) : left.Value.CompareTo(right.Value);
            return Literal.Bool(token switch { "<" => order < 0, "<=" => order <= 0, ">" => order > 0, ">=" => order >= 0, "==" => order == 0, _ => order != 0 });
        }

        if (type.Kind == DataKind.Real)
            return RealArithmetic.Apply(type, token, left, right);
        if (token is "/" or "%" && right.IsZero)
            return null;
        if (ReferenceEquals(type, DataType.Int) && token is "+" or "-" or "*" or "%" && OfIndexes(token[0], left.ToInt(), right.ToInt()) is var index && index == (int)index)
            return Literal.Int((int)index);
        return Whole(type, Integral(type, token, left.Value.Numerator, right.Value.Numerator), isChecked && token is not "<<");
    }

    /// <summary>Most of what unrolling folds, and so kept clear of BigInteger.</summary>
    private static long OfIndexes(char token, long left, long right) => token switch { '+' => left + right, '-' => left - right, '*' => left * right, _ => left % right };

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

    /// <summary>What an out-of-range real becomes depends on the platform, so that is left to run.</summary>
    private static Literal? Truncate(Literal real, DataType type) => RealArithmetic.AsRun(real) is { } value
        ? Whole(type, BigInteger.Divide(value.Numerator, value.Denominator), isChecked: true)
        : null;

    private static Literal? Whole(DataType type, BigInteger value, bool isChecked)
    {
        if (type.Kind != DataKind.Integer || (value.Sign >= 0 && value <= sbyte.MaxValue))
            return new Literal(type, value);

        BigInteger size = BigInteger.One << type.Bits;
        BigInteger wrapped = value & (size - 1);
        wrapped = type.IsSigned && wrapped >= size >> 1 ? wrapped - size : wrapped;
        return isChecked && wrapped != value ? null : new Literal(type, wrapped);
    }
}
