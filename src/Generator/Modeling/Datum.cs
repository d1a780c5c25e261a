namespace SimplexGen.Generator.Modeling;

/// <summary>What a C# expression turned out to be.</summary>
internal abstract record Node;

/// <summary>
/// An expression whose value is known before the solve. Evaluating one changes nothing, so it may be copied, moved or
/// dropped. What may have an effect is an <see cref="Access"/> that stands alone in a <see cref="Let"/> or a <see cref="Run"/>.
/// </summary>
/// <param name="Type">Its C# type.</param>
/// <param name="Size">The number of its parts, as it would be printed.</param>
internal abstract record Datum(DataType Type, int Size = 1) : Node
{
    protected static int SizeOf(EquatableArray<Datum> parts)
    {
        long size = 1;
        for (int index = 0; index < parts.Count; index++)
            size += parts[index].Size;
        return (int)Math.Min(size, int.MaxValue / 4);
    }
}

/// <summary>A constant as it was typed. A boolean is 0 or 1; <paramref name="Infinity"/> is the sign of an infinite value.</summary>
internal sealed record Literal(DataType Type, Rational Value, int Infinity = 0) : Datum(Type)
{
    private static readonly Literal[] SmallInts = [.. Enumerable.Range(0, 1024).Select(static value => new Literal(DataType.Int, value))];

    public static readonly Literal Zero = Real(0);
    public static readonly Literal One = Real(1);
    public static readonly Literal MinusOne = Real(-1);
    public static readonly Literal PlusInfinity = new(DataType.Double, 0, 1);
    public static readonly Literal MinusInfinity = new(DataType.Double, 0, -1);
    public static readonly Literal True = new(DataType.Boolean, 1);
    public static readonly Literal False = new(DataType.Boolean, 0);

    /// <summary>What C# makes of the same arithmetic, where its rounding gives another number than the nearest to this one.</summary>
    public Literal? Rounded { get; init; }

    public Literal AsRun => Rounded ?? this;

    public bool IsZero => Infinity == 0 && Value.Sign == 0;

    public static Literal Real(Rational value) => new(DataType.Double, value);

    public static Literal Int(int value) => (uint)value < SmallInts.Length ? SmallInts[value] : new(DataType.Int, value);

    public static Literal Bool(bool value) => value ? True : False;

    public double ToDouble() => Infinity == 0 ? Value.ToDouble() : Infinity * double.PositiveInfinity;

    public int ToInt() => (int)Value.ToDouble();
}

/// <summary>A local of the generated code. Its name is only a wish.</summary>
internal sealed record Local(int Id, DataType Type, string Name, bool IsMutable = false) : Datum(Type);

internal sealed record Signed<T>(bool IsNegated, T Value);

/// <summary>A chain of + and -, kept flat so that a long one needs no deep recursion.</summary>
internal sealed record DataSum(DataType Type, EquatableArray<Signed<Datum>> Parts, bool IsChecked) : Datum(Type, SizeOf(Parts.Map(static part => part.Value)));

/// <summary>Any other built-in binary operator, by its C# token.</summary>
internal sealed record Binary(DataType Type, string Operator, Datum Left, Datum Right, bool IsChecked = false) : Datum(Type, 1 + Left.Size + Right.Size);

internal sealed record Unary(DataType Type, string Operator, Datum Operand, bool IsChecked = false) : Datum(Type, 1 + Operand.Size);

/// <summary>A built-in conversion.</summary>
internal sealed record Cast(DataType Type, Datum Operand, bool IsChecked = false) : Datum(Type, 1 + Operand.Size);

internal sealed record Choice(DataType Type, Datum Condition, Datum WhenTrue, Datum WhenFalse) : Datum(Type, 1 + Condition.Size + WhenTrue.Size + WhenFalse.Size);

/// <summary>A list written in place, such as <c>[1, 2, 3]</c>, that nothing can change.</summary>
internal sealed record Table(DataType Type, DataType ItemType, EquatableArray<Datum> Items) : Datum(Type, SizeOf(Items));

/// <summary>One item of a <see cref="Table"/>.</summary>
internal sealed record Pick(Table Table, Datum Index, Site Site) : Datum(Table.ItemType, Table.Size + Index.Size);

/// <summary>Any other C#. Both texts hold <c>{0}</c>, <c>{1}</c>… where the arguments go, and double their own braces.</summary>
internal sealed record Access(DataType Type, string Code, string Display, EquatableArray<Datum> Arguments) : Datum(Type, SizeOf(Arguments))
{
    /// <summary>Whether it runs the user's own code, which must then run once and in its turn.</summary>
    public bool HasEffect { get; init; }

    /// <summary>Whether it is seen to change an object. That is looked for only in a model with integers.</summary>
    public bool Mutates { get; init; }

    /// <summary>The locals that it may assign, now or through a lambda.</summary>
    public EquatableArray<Local> Written { get; init; }

    /// <summary>For an element of an array that can't be replaced, what its indexes must stay within.</summary>
    public ArrayExtent? Extent { get; init; }

    public AccessForm Form => AccessForms.Of(Code);

    public static Access Of(DataType type, string code, params Datum[] arguments) => new(type, code, code, arguments);
}

internal sealed record ArrayExtent(string Name, EquatableArray<int> Lengths, Site Site);

/// <summary>Data that an initializer foretells. An unrolled solver is compiled for the guess, and verifies it at each solve.</summary>
/// <param name="Actual">The datum itself.</param>
/// <param name="Guess">What it starts out as.</param>
/// <param name="MayChange">Whether ordinary code could make it differ, so that the model must be ready to do without its unrolled solver.</param>
internal sealed record Assumed(Datum Actual, Datum Guess, bool MayChange) : Datum(Actual.Type, Actual.Size);

/// <summary>A linear expression, as a value that a local or a buffer can hold.</summary>
internal sealed record Boxed(LinearNode Value) : Datum(DataType.Linear);

/// <summary>A hidden variable that is at least each of its <see cref="Piece"/>s if it is a maximum, and else at most each.</summary>
internal sealed record NewExtremum(bool IsMaximum, string Display, Site Site) : Datum(DataType.Linear);

/// <summary>The condition that holds where stored rows don't all.</summary>
internal sealed record Negation(Datum Rows) : Datum(DataType.Truth);

/// <summary>1 where stored rows all hold, and 0 where they don't. Like an extremum, it stands alone in a <see cref="Let"/>.</summary>
internal sealed record TruthValue(Datum Rows) : Datum(DataType.Linear);

/// <summary>False if data alone makes stored rows fail. It stands alone in a <see cref="Let"/>.</summary>
internal sealed record MayHold(Datum Rows) : Datum(DataType.Boolean);

/// <summary>A linear expression times another that is 0 or 1. Like an extremum, it stands alone in a <see cref="Let"/>.</summary>
internal sealed record Product(Datum Binary, Datum Value) : Datum(DataType.Linear);

/// <summary>The columns of one variable, as the generated code holds them while it states the model.</summary>
internal sealed record ColumnSet(int Variable) : Datum(DataType.Inferred);

internal sealed record NewBuffer(DataType Type) : Datum(Type);

internal sealed record BufferCount(Datum Buffer) : Datum(DataType.Int);

internal sealed record BufferItem(DataType Type, Datum Buffer, Datum Index, Site Site) : Datum(Type);

/// <summary>A call of a <see cref="Function"/>.</summary>
internal sealed record Call(Local Function, EquatableArray<Datum> Arguments, Site Site) : Datum(DataType.Linear);
