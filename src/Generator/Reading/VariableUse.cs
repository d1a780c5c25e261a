using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Follows calls to find whether code reads a variable, so that nothing which does can pass as data.</summary>
internal sealed class VariableUse(ReadingContext context)
{
    private readonly Dictionary<ISymbol, ISymbol[]> directUses = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, HashSet<ISymbol>> reachable = new(SymbolEqualityComparer.Default);

    /// <summary>The member of this instance, or static member of the model, that an operation uses.</summary>
    public ISymbol? OwnMember(IOperation operation)
    {
        (ISymbol? member, IOperation? instance) = operation switch
        {
            IMemberReferenceOperation reference => (reference.Member, reference.Instance),
            IInvocationOperation call => (call.TargetMethod, call.Instance),
            _ => (null, null),
        };
        return instance.IsThis() || (instance is null && Symbols.Same(member?.ContainingType, context.Type)) ? member : null;
    }

    /// <summary>A variable that the member reads, however indirectly.</summary>
    public ISymbol? VariableReadBy(ISymbol member) => Reachable(member).Where(context.VariableIndexes.ContainsKey)
        .OrderBy(static variable => variable.Name, StringComparer.Ordinal)
        .FirstOrDefault();

    public bool IsRecursive(ISymbol member) => Reachable(member).Contains(member.OriginalDefinition);

    /// <summary>The first part of an operation that reads a variable.</summary>
    public IOperation? FirstUse(IOperation root, Scope? scope) => root.DescendantsAndSelf().FirstOrDefault(operation =>
        operation is IParameterReferenceOperation parameter
            ? Scope.Find(scope, parameter.Parameter) is { Value: not Datum }
            : UsedBy(operation).Any(member => context.VariableIndexes.ContainsKey(member) || VariableReadBy(member) is not null));

    private HashSet<ISymbol> Reachable(ISymbol start)
    {
        if (reachable.TryGetValue(start, out HashSet<ISymbol>? found))
            return found;

        reachable[start] = found = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
        var pending = new Stack<ISymbol>([start]);
        while (pending.Count > 0)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            foreach (ISymbol used in DirectUses(pending.Pop()))
            {
                if (found.Add(used))
                    pending.Push(used);
            }
        }

        return found;
    }

    private ISymbol[] DirectUses(ISymbol member)
    {
        if (context.VariableIndexes.ContainsKey(member))
            return [];
        if (directUses.TryGetValue(member, out ISymbol[]? uses))
            return uses;

        IEnumerable<IOperation> code = context.CodeOf(member).SelectMany(node => context.OperationOf(node).DescendantsAndSelf());
        return directUses[member] = [.. code.Concat(Aliased(member)).SelectMany(UsedBy).Concat(Overrides(member))];
    }

    /// <summary>A constructor can store a variable array, a view of one, or a lambda or a query over variables, in a member that looks like data.</summary>
    private IEnumerable<IOperation> Aliased(ISymbol member) => member.ValueType() is { IsValueType: false } || IsView(member.ValueType())
        ? context.ConstructorValuesOf(member)
            .Where(value => IsView(value.Type) || value.WithoutConversions() is IDelegateCreationOperation || OwnMember(value.WithoutConversions()) is not null)
            .SelectMany(static value => value.DescendantsAndSelf())
        : [];

    /// <summary>A type that may read what it was made from later, and not hold a copy.</summary>
    private static bool IsView(ITypeSymbol? type) => type is { TypeKind: TypeKind.Interface } or { Name: "Memory" or "ReadOnlyMemory" or "ArraySegment" or "ReadOnlyCollection" or "Lazy" };

    /// <summary>A base class reaches the model's variables through members that the model overrides.</summary>
    private IEnumerable<ISymbol> Overrides(ISymbol member) => member.IsAbstract || member.IsVirtual || member.IsOverride
        ? context.Type.GetMembers(member.Name).Where(own => own.IsOverride && !Symbols.Same(own, member))
        : [];

    private IEnumerable<ISymbol> UsedBy(IOperation operation)
    {
        if (OwnMember(operation) is { } member)
            return IsOnlyNamedOrMeasured(operation) ? [] : [member.OriginalDefinition];

        // Code that is handed the model itself can read any of its variables.
        bool escapes = operation.IsThis() && operation.Parent is not (IMemberReferenceOperation or IInvocationOperation);
        return escapes ? context.VariableIndexes.Keys : [];
    }

    private static bool IsOnlyNamedOrMeasured(IOperation operation) => operation.Parent switch
    {
        INameOfOperation => true,
        IPropertyReferenceOperation { Property.Name: "Length" } or IInvocationOperation { TargetMethod.Name: "GetLength" } =>
            operation.Type is IArrayTypeSymbol,
        _ => false,
    };
}
