using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

// What an expression can be beside data and a linear expression. These exist only while a model is read.

/// <summary>The instance that is being solved.</summary>
internal sealed record ModelValue : Node
{
    public static readonly ModelValue Instance = new();
}

/// <summary>What a void call gives, or an expression that always throws.</summary>
internal sealed record NoValue : Node
{
    public static readonly NoValue Instance = new();
}

/// <summary>A tuple, a pair or an object, whose fields are followed one by one since some may hold variables.</summary>
internal sealed record Composite(ITypeSymbol Type, List<(string Name, Node Value)> Fields) : Node
{
    public bool IsPair => Type.Is("System.Collections.Generic", "KeyValuePair");

    /// <summary>Whether it has no identity and no code, so that it can be built again from its fields.</summary>
    public bool IsPlain => Type.IsTupleType || Type.IsAnonymousType || IsPair;

    public static string NameOf(ISymbol member) => ((member as IFieldSymbol)?.CorrespondingTupleField ?? member).Name;

    public static string TupleField(int position) => FormattableString.Invariant($"Item{position + 1}");

    public static Composite Tuple(ITypeSymbol type, IEnumerable<Node> items) => new(type, [.. items.Select(static (item, position) => (TupleField(position), item))]);

    public Node? Find(string name) => Fields.Find(field => field.Name == name).Value;
}

/// <summary>A lambda with the names that it can see, or a method group with its receiver.</summary>
internal sealed record Closure(IDelegateCreationOperation Creation, Frame Frame, Node? Receiver) : Node
{
    public IMethodSymbol Method => Creation.Target is IAnonymousFunctionOperation lambda ? lambda.Symbol : ((IMethodReferenceOperation)Creation.Target).Method;
}

/// <summary>A comparison with a variable in it. Whether it is strict depends on whether it ends up negated.</summary>
internal sealed record Compared(LinearNode Left, BinaryOperatorKind Operator, LinearNode Right, SyntaxNode Syntax, bool IsWhole = false) : Node;

/// <summary>A condition that is a linear expression, which is 1 where it holds and 0 where it fails.</summary>
internal sealed record Indicator(LinearNode Value) : Node
{
    /// <summary>For one that steers: false where data alone makes it fail.</summary>
    public Datum MayHold { get; init; } = Literal.True;

    public Datum MayFail { get; init; } = Literal.True;

    public Indicator Negated => new(Addition.Difference(new DataTerm(Literal.One), Value)) { MayHold = MayFail, MayFail = MayHold };
}

/// <summary>Rows that a local or a buffer holds.</summary>
internal sealed record StoredTruth(Datum Holder) : Node;

/// <summary>A condition that is read only once it is known what is asked of it. Whoever receives it does that at once.</summary>
internal sealed record PendingTruth(Action<Demand> Require) : Node;

/// <summary>What is asked of a condition: that it holds, or fails, in the model or in a local that stores its rows.</summary>
internal readonly record struct Demand(Local? Target, bool IsNegated)
{
    public Demand Negated => this with { IsNegated = !IsNegated };
}
