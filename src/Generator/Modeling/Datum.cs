namespace SimplexGen.Generator.Modeling;

/// <summary>What a C# expression turned out to be: data, a linear expression, or a whole array of variables.</summary>
internal abstract record Node;

/// <summary>An expression that reads no variable.</summary>
/// <param name="Type">Its C# type.</param>
/// <param name="IsStatic">Whether it reads only constants and indexes, and so is known at compile time.</param>
internal abstract record Datum(DataType Type, bool IsStatic) : Node;

/// <summary>A constant as it was typed. A boolean is 0 or 1; <paramref name="Infinity"/> is the sign of an infinite value.</summary>
internal sealed record Literal(DataType Type, Rational Value, int Infinity = 0) : Datum(Type, true)
{
    private static readonly Literal[] SmallInts = [.. Enumerable.Range(0, 1024).Select(static value => new Literal(DataType.Int, value))];

    public static readonly Literal Zero = Real(0);
    public static readonly Literal One = Real(1);
    public static readonly Literal MinusOne = Real(-1);
    public static readonly Literal PlusInfinity = new(DataType.Double, 0, 1);
    public static readonly Literal MinusInfinity = new(DataType.Double, 0, -1);

    public bool IsZero => Infinity == 0 && Value.Sign == 0;

    public static Literal Real(Rational value) => new(DataType.Double, value);

    public static Literal Int(int value) => (uint)value < SmallInts.Length ? SmallInts[value] : new(DataType.Int, value);

    public static Literal Bool(bool value) => new(DataType.Boolean, value ? 1 : 0);

    public double ToDouble() => Infinity == 0 ? Value.ToDouble() : Infinity * double.PositiveInfinity;

    public int ToInt() => (int)Value.Numerator;
}

/// <summary>The index of the enclosing loop at nesting depth <paramref name="Depth"/>.</summary>
internal sealed record LoopIndex(int Depth) : Datum(DataType.Int, true);

internal sealed record Signed<T>(bool IsNegated, T Value);

/// <summary>A chain of + and -, kept flat so that a long one needs no deep recursion.</summary>
internal sealed record DataSum(DataType Type, EquatableArray<Signed<Datum>> Parts, bool IsChecked, Site Site)
    : Datum(Type, Parts.All(static part => part.Value.IsStatic));

/// <summary>Any other built-in binary operator, by its C# token.</summary>
internal sealed record Binary(DataType Type, string Operator, Datum Left, Datum Right, bool IsChecked, Site Site)
    : Datum(Type, Left.IsStatic && Right.IsStatic && ConstantFolder.CanFold(Operator, Left.Type));

internal sealed record Unary(DataType Type, string Operator, Datum Operand) : Datum(Type, Operand.IsStatic);

internal sealed record Cast(DataType Type, Datum Operand)
    : Datum(Type, Operand.IsStatic && ConstantFolder.CanConvert(Operand.Type, Type));

internal sealed record Choice(DataType Type, Datum Condition, Datum WhenTrue, Datum WhenFalse)
    : Datum(Type, Condition.IsStatic && WhenTrue.IsStatic && WhenFalse.IsStatic);

/// <summary>A list of numbers written in place, such as <c>[1, 2, 3]</c>.</summary>
internal sealed record Table(DataType Type, DataType ItemType, EquatableArray<Datum> Items) : Datum(Type, false);

/// <summary>One item of a <see cref="Table"/>.</summary>
internal sealed record Pick(Table Table, Datum Index, Site Site)
    : Datum(Table.ItemType, Index.IsStatic && Table.Items.All(static item => item.IsStatic));

/// <summary>A sum of data. Its loop and body see the enclosing indexes as <paramref name="OuterIndexes"/>.</summary>
internal sealed record Total(DataType Type, Loop Loop, Datum Body, EquatableArray<Datum> OuterIndexes)
    : Datum(Type, Loop.From.IsStatic && Loop.To.IsStatic && Body.IsStatic && OuterIndexes.All(static index => index.IsStatic));

/// <summary>A member, element or call. Both texts hold <c>{0}</c>, <c>{1}</c>… where the arguments go.</summary>
internal sealed record Access(DataType Type, string Code, string Display, EquatableArray<Datum> Arguments) : Datum(Type, false)
{
    /// <summary>For an element of an array that can't be replaced, what its indexes must stay within.</summary>
    public ArrayExtent? Extent { get; init; }
}

internal sealed record ArrayExtent(string Name, EquatableArray<int> Lengths, Site Site);

/// <summary>Any other C#, copied into a function whose parameters are the names that it uses from around it.</summary>
internal sealed record Verbatim(DataType Type, string Code, string Display, EquatableArray<string> Parameters, EquatableArray<Datum> Arguments)
    : Datum(Type, false);

/// <summary>The indexes of a sum or family, from <paramref name="From"/> up to but not including <paramref name="To"/>.</summary>
internal sealed record Loop(int Depth, string Name, Datum From, Datum To, Site Site)
{
    // The name is left out, so that Sum(n, i => X[i]) and Sum(n, j => X[j]) are the same expression.
    public bool Equals(Loop? other) => other is not null && Depth == other.Depth && From == other.From && To == other.To;

    public override int GetHashCode() => (Depth, From, To).GetHashCode();
}
