using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>A member, helper or lambda that is about to be read, with what its parameters stand for.</summary>
/// <param name="Method">Its definition.</param>
/// <param name="Body">Its statements.</param>
/// <param name="This">Its receiver.</param>
/// <param name="Arguments">In the order of the parameters.</param>
/// <param name="Types">What its type parameters stand for.</param>
/// <param name="Caller">The frame that calls it; for a lambda, the one that it was written in.</param>
/// <param name="Call">Where it is called.</param>
internal sealed record Callee(IMethodSymbol Method, IBlockOperation Body, Node? This, Node[] Arguments, TypeMap Types, Frame? Caller, SyntaxNode Call)
{
    public string Name { get; } = Method.Name;

    /// <summary>Whether it sees its caller's locals.</summary>
    public bool IsNested => Method.MethodKind is MethodKind.AnonymousFunction or MethodKind.LocalFunction;

    public IEnumerable<Frame> Callers
    {
        get
        {
            for (Frame? frame = Caller; frame is not null; frame = frame.Callee?.Caller)
                yield return frame;
        }
    }
}

/// <summary>Where an exit leads. Its block is written only if one does.</summary>
internal sealed class Label(Local name)
{
    public Local Name { get; } = name;

    public bool IsUsed { get; set; }
}

/// <summary>One reading of a body: what its names stand for, and what becomes of what it returns or yields.</summary>
internal sealed class Frame(Callee? callee, Shapes shapes)
{
    private Dictionary<ISymbol, Node>? names;
    private Dictionary<ISymbol, Label>? labels;

    /// <summary>Null for an expression that stands in no body, such as an initializer.</summary>
    public Callee? Callee { get; } = callee;

    public Shapes Shapes { get; } = shapes;

    public Node? This => Callee is null ? ModelValue.Instance : Callee.This;

    public TypeMap Types => Callee?.Types ?? TypeMap.Empty;

    /// <summary>The outermost call of a helper that this is inlined by, if any.</summary>
    public SyntaxNode? InlinedAt { get; } = callee?.Caller is not { } caller ? null : caller.InlinedAt ?? (callee.Method.MethodKind == MethodKind.AnonymousFunction ? null : callee.Call);

    public Dictionary<ISymbol, Label> Labels => labels ??= new(SymbolEqualityComparer.Default);

    /// <summary>Reads a return or a yield, all but its jump.</summary>
    public Action<IReturnOperation>? Returns { get; set; }

    public Label? End { get; set; }

    /// <summary>In a body that returns a condition, what is asked of it.</summary>
    public Demand? Demand { get; set; }

    /// <summary>In a body that states rows or yields items, the place of each among its like.</summary>
    public PartNumbers? Parts { get; set; }

    /// <summary>The indexes of the loops that are open in this body.</summary>
    public Level[] Path { get; set; } = [];

    /// <summary>The function that this body has become, since it calls itself.</summary>
    public Local? Function { get; set; }

    public void Bind(ISymbol name, Node value) => (names ??= new(SymbolEqualityComparer.Default))[name] = value;

    public Node? Find(ISymbol name) => names is not null && names.TryGetValue(name, out Node? value) ? value : Callee is { IsNested: true } ? Callee.Caller?.Find(name) : null;

    public Level[] PathTo(IOperation statement) => Parts?.Of(statement) is { } part ? [.. Path, new Level(Literal.Int(part))] : Path;
}
