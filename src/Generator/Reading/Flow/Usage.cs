using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace SimplexGen.Generator.Reading;

/// <summary>Questions about how a body uses its locals, and where it jumps.</summary>
internal sealed class Usage(ReadingContext context)
{
    private readonly Dictionary<ISymbol, ILookup<ISymbol, IOperation>> references = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<IOperation, IReturnOperation[]> returns = [];

    /// <summary>Whether this use of a local may change it.</summary>
    public static bool IsWrite(IOperation reference) => reference.Parent switch
    {
        IAssignmentOperation assignment => assignment.Target == reference && reference is not ILocalReferenceOperation { IsDeclaration: true },
        IIncrementOrDecrementOperation or IAddressOfOperation or IVariableInitializerOperation { Parent: IVariableDeclaratorOperation { Symbol.IsRef: true } } => true,
        IArgumentOperation argument => argument.Parameter?.RefKind is RefKind.Ref or RefKind.Out,
        ITupleOperation tuple => reference is not ILocalReferenceOperation { IsDeclaration: true } && IsWrite(tuple),
        IMemberReferenceOperation member => reference.Type is { IsValueType: true, IsReadOnly: false } && member.Instance == reference && IsWrite(member),
        _ => false,
    };

    /// <summary>The collection and the indexes of an element.</summary>
    public static (IOperation Collection, IOperation[] Indexes)? ElementParts(IOperation element) => element switch
    {
        IArrayElementReferenceOperation array => (array.ArrayReference, [.. array.Indices]),
        IPropertyReferenceOperation { Instance: { } collection, Arguments: [_, ..] arguments } => (collection, [.. arguments.Select(static argument => argument.Value)]),
        _ => null,
    };

    /// <summary>Whether it makes a collection that nothing else refers to.</summary>
    public static bool IsFresh(IOperation value) => value.WithoutConversions() is IArrayCreationOperation or IObjectCreationOperation
        or IInvocationOperation { TargetMethod.Name: "ToArray" or "ToList" or "ToDictionary" or "Clone" }
        or { Syntax: CollectionExpressionSyntax or StackAllocArrayCreationExpressionSyntax };

    /// <summary>The one statement of a block, or a statement itself.</summary>
    public static IOperation? Only(IOperation? statement) => statement is IBlockOperation { Operations: [var only] } ? Only(only) : statement;

    public static IOperation? Next(IOperation statement) => (statement.Parent as IBlockOperation)?.Operations.SkipWhile(other => other != statement).ElementAtOrDefault(1);

    public static bool EndsInJump(IOperation statement) => statement is IBlockOperation { Operations: [.., var last] }
        ? EndsInJump(last)
        : statement.Kind is OperationKind.Return or OperationKind.Branch;

    /// <summary>Whether a return, a yield, a break or a continue leaves the statement.</summary>
    public static bool JumpsOut(IOperation statement)
    {
        IOperation[] parts = [.. InOwnBody(statement)];
        HashSet<ISymbol> labels = new(parts.SelectMany(static IEnumerable<ISymbol> (part) => part switch
        {
            ILoopOperation loop => [loop.ContinueLabel, loop.ExitLabel],
            ISwitchOperation choice => [choice.ExitLabel],
            _ => [],
        }), SymbolEqualityComparer.Default);
        return parts.Any(part => part is IReturnOperation || (part is IBranchOperation jump && !labels.Contains(jump.Target)));
    }

    /// <summary>A clause of a query has no text of its own as a lambda.</summary>
    public static bool IsInQuery(Closure closure) => closure.Creation.Target is IAnonymousFunctionOperation { Syntax: not AnonymousFunctionExpressionSyntax };

    public static SyntaxNode? BodySyntaxOf(Modeling.Node function) =>
        function is Closure { Creation.Target: IAnonymousFunctionOperation { Body.Operations: [IReturnOperation { ReturnedValue: { } value }] } } ? value.Syntax : null;

    public bool IsIterator(IBlockOperation body) => Array.Exists(ReturnsOf(body), static end => end.Kind != OperationKind.Return);

    /// <summary>The return at the end of a body that has no other.</summary>
    public IReturnOperation? OnlyReturnOf(IBlockOperation body) => ReturnsOf(body) is [var only] && only.Parent == body ? only : null;

    public bool IsReassigned(ISymbol name) => ReferencesTo(name).Any(IsWrite);

    /// <summary>Whether the body adds to, removes from or assigns into the collection that a local holds.</summary>
    public bool IsChangedInPlace(ISymbol name) => ReferencesTo(name).Any(static reference =>
    {
        IOperation element = reference;
        while (element.Parent is { } parent && ElementParts(parent)?.Collection == element)
            element = parent;
        return (element != reference && IsWrite(element)) || element.Parent is IInvocationOperation
        {
            TargetMethod.Name: "Add" or "AddRange" or "TryAdd" or "Insert" or "Remove" or "RemoveAt" or "RemoveAll" or "Clear" or "Sort" or "Reverse" or "Push" or "Pop" or "Enqueue" or "Dequeue",
        };
    });

    /// <summary>Whether a method of a struct may change the struct, which would be lost on the copy that inlining makes.</summary>
    public static bool ChangesItsStruct(IMethodSymbol method, IOperation body) => method is { IsReadOnly: false, IsStatic: false } && method.ContainingType.IsMutableStruct()
        && body.Descendants().Any(static part => part.IsThis() && (IsWrite(part) || part.Parent is IInvocationOperation { TargetMethod: { IsReadOnly: false, ReturnsVoid: true } }));

    /// <summary>Whether a collection is only indexed, measured and looped over, so that it can't change or be told from a copy.</summary>
    public bool IsOnlyRead(ISymbol name) => name.ContainingSymbol.IsInSource() && ReferencesTo(name).All(static reference =>
    {
        while (reference.Parent is IConversionOperation conversion)
            reference = conversion;
        return reference.Parent switch
        {
            IArrayElementReferenceOperation or IPropertyReferenceOperation => !IsWrite(reference.Parent),
            IArgumentOperation { Parameter.ContainingType: var type } => type.Is("System.Linq", "Enumerable") || type.Is("SimplexGen", "Linear"),
            _ => reference.Parent is IForEachLoopOperation,
        };
    });

    /// <summary>All that is within an operation, but for the bodies of its lambdas and local functions.</summary>
    private static IEnumerable<IOperation> InOwnBody(IOperation root)
    {
        var pending = new Stack<IOperation>([root]);
        while (pending.Count > 0)
        {
            IOperation operation = pending.Pop();
            yield return operation;
            foreach (IOperation child in operation.ChildOperations.Where(static child => child is not (IAnonymousFunctionOperation or ILocalFunctionOperation)))
                pending.Push(child);
        }
    }

    private IReturnOperation[] ReturnsOf(IBlockOperation body) => body.Operations is [IReturnOperation only] ? [only]
        : returns.TryGetValue(body, out IReturnOperation[]? found) ? found
        : returns[body] = [.. InOwnBody(body).OfType<IReturnOperation>()];

    private IEnumerable<IOperation> ReferencesTo(ISymbol name)
    {
        ISymbol member = name = name.OriginalDefinition;
        while (member is not IMethodSymbol { MethodKind: not (MethodKind.AnonymousFunction or MethodKind.LocalFunction) } && member.ContainingSymbol is { } outer and not INamedTypeSymbol)
            member = outer;

        if (!references.TryGetValue(member, out ILookup<ISymbol, IOperation>? found))
        {
            references[member] = found = (context.BodyOf(member)?.Descendants() ?? [])
                .Where(static part => part is ILocalReferenceOperation or IParameterReferenceOperation)
                .ToLookup(static part => (part as ILocalReferenceOperation)?.Local ?? (ISymbol)((IParameterReferenceOperation)part).Parameter, SymbolEqualityComparer.Default);
        }

        return found[name];
    }
}
