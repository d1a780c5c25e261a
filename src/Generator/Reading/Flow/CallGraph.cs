using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Follows calls through the project's source, to find which variables a member can reach.</summary>
internal sealed class CallGraph(ReadingContext context, Translator translator)
{
    private readonly Dictionary<ISymbol, Edges> edges = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, (ISymbol? Variable, int[] Keys)> onModel = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<ISymbol, ISymbol?> onItems = new(SymbolEqualityComparer.Default);

    /// <summary>A variable of the model that a member reads when it is called on the model.</summary>
    public ISymbol? OwnVariableReadBy(ISymbol member) => OnModel(member).Variable;

    /// <summary>The dictionary variables whose keys it reads.</summary>
    public int[] KeysReadBy(ISymbol member) => OnModel(member).Keys;

    public ISymbol? ItemVariableReadBy(ISymbol member)
    {
        if (!member.ContainingType.IsInSource())
            return null;
        if (!onItems.TryGetValue(member.OriginalDefinition, out ISymbol? found))
            onItems[member.OriginalDefinition] = found = AnywhereFrom(member).FirstOrDefault(translator.Variables.IsOfItem);
        return found;
    }

    /// <summary>A variable of the model that a member reads on any instance.</summary>
    public ISymbol? ModelVariableReadBy(ISymbol member) => AnywhereFrom(member).FirstOrDefault(reached => translator.Variables.Own(reached) is not null);

    /// <summary>Whether it can come to code that is chosen at run time, or to a variable through another reference to the model.</summary>
    public bool RunsUnknownCode(ISymbol member) => AnywhereFrom(member).Any(reached =>
        (reached.IsOverridable() && !Symbols.Same(reached, member.OriginalDefinition))
        || (Purity.IsPlainStorage(reached, context) && MayHoldCode(reached.ValueType()!))
        || EdgesOf(reached).Suspects.Any(use => use is IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } } kept } && MayHoldCode(kept.Type)));

    private bool MayHoldCode(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => MayHoldCode(array.ElementType),
        { TypeKind: TypeKind.Delegate } or { Name: "IEnumerable" or "IOrderedEnumerable" or "Lazy" } => true,
        _ => Symbols.Same(type, context.Type) || (type is INamedTypeSymbol named && named.TypeArguments.Any(MayHoldCode)),
    };

    private IEnumerable<ISymbol> AnywhereFrom(ISymbol start) => Reachable(start, member => EdgesOf(member).Anywhere.Concat(Implementations(member)));

    private (ISymbol? Variable, int[] Keys) OnModel(ISymbol member)
    {
        if (onModel.TryGetValue(member.OriginalDefinition, out var found))
            return found;

        // A stored member may lead back here.
        onModel[member.OriginalDefinition] = (null, []);
        ISymbol[] reached = [.. Reachable(member, next => translator.Variables.Own(next) is not null ? [] : EdgesOf(next).OnThis.Append(context.Type.Implementation(InModel(next))))];
        ISymbol? variable = reached.Select(next => translator.Variables.Own(next) is not null ? next : HiddenIn(next)).FirstOrDefault(static next => next is not null);
        int[] keys = [.. reached.SelectMany(next => EdgesOf(next).Measured).Select(translator.Variables.Own).OfType<int>()
            .Where(index => index >= 0 && context.Variables[index].Form == VariableForm.Dictionary)];
        return onModel[member.OriginalDefinition] = (variable, keys);
    }

    /// <summary>A member of a generic interface or base class, as the model has it.</summary>
    private ISymbol InModel(ISymbol member) => context.Type.SelfAndBases().Concat(context.Type.AllInterfaces)
        .SelectMany(type => type.GetMembers(member.Name)).FirstOrDefault(candidate => Symbols.Same(candidate.OriginalDefinition, member)) ?? member;

    /// <summary>A variable that the member's own code reaches by another name, or by handing over the model.</summary>
    private ISymbol? HiddenIn(ISymbol member)
    {
        foreach (IOperation operation in EdgesOf(member).Suspects)
        {
            int? variable = operation.IsThis() ? 0 : translator.Variables.ForwardedTo(operation, new Frame(null, new Shapes()));
            if ((variable is { } index ? translator.Variables.SymbolAt(index) : translator.Uses.HiddenVariable(operation)) is { } found)
                return found;
        }

        return null;
    }

    private IEnumerable<ISymbol> Reachable(ISymbol start, Func<ISymbol, IEnumerable<ISymbol>> next)
    {
        var seen = new HashSet<ISymbol>(SymbolEqualityComparer.Default) { start.OriginalDefinition };
        var pending = new Queue<ISymbol>([start.OriginalDefinition]);
        while (pending.Count > 0)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            ISymbol member = pending.Dequeue();
            yield return member;
            foreach (ISymbol used in next(member).Select(static used => used.OriginalDefinition).Where(seen.Add))
                pending.Enqueue(used);
        }
    }

    /// <summary>What a call through an interface or a base class may run, in a project that has item classes.</summary>
    private IEnumerable<ISymbol> Implementations(ISymbol member) => member.IsOverridable() && member.ContainingType.IsInSource() && translator.Variables.HasItemClasses
        ? context.SourceTypes.Where(type => type.SelfAndBases().Concat(type.AllInterfaces).Contains(member.ContainingType, SymbolEqualityComparer.Default)).Select(type => type.Implementation(member))
        : [];

    private Edges EdgesOf(ISymbol member)
    {
        if (edges.TryGetValue(member, out Edges? found))
            return found;

        edges[member] = found = new Edges([], [], [], []);
        IEnumerable<IOperation> stored = member.ValueType()?.TypeKind == TypeKind.Delegate ? context.InitializerOf(member).DescendantsAndSelf() : [];
        foreach (IOperation operation in context.BodyOf(member).DescendantsAndSelf().Concat(stored))
        {
            (ISymbol? used, IOperation? instance) = VariableUse.MemberOf(operation);
            bool isOnThis = instance?.WithoutConversions().IsThis() == true && !used!.IsInExtensionBlock();
            if (operation.Parent is INameOfOperation || (operation.Parent is ISimpleAssignmentOperation assignment && assignment.Target == operation && used?.Attribute("Variable") is not null))
                continue;
            if (IsMeasured(operation) && (used is IFieldSymbol || used?.Attribute("Variable") is not null || (used is not null && Purity.IsPlainStorage(used, context))))
            {
                found.Measured.AddRange(isOnThis ? [used!] : []);
                continue;
            }

            found.OnThis.AddRange(isOnThis ? [used!] : []);
            found.Anywhere.AddRange(Deconstruction.MembersUsedBy(operation).Where(static part => part.ContainingType.IsInSource()));
            found.Anywhere.AddRange(used?.ContainingType?.IsInSource() == true ? [used] : []);
            if (operation.IsThis() ? Escapes(operation) : operation is IParameterReferenceOperation or IArrayElementReferenceOperation || instance is not null)
                found.Suspects.Add(operation);
        }

        return found;
    }

    private static bool IsMeasured(IOperation operation) => operation.Parent is { } parent
        && (VariableUse.Measured(parent) == operation || (parent is IArrayElementReferenceOperation row && row.ArrayReference == operation && IsMeasured(parent)));

    /// <summary>Code that is handed the model itself can read any of its variables.</summary>
    private static bool Escapes(IOperation self)
    {
        while (self.Parent is IConversionOperation conversion)
            self = conversion;
        return self.Parent is not { } parent || VariableUse.MemberOf(parent) is not ({ } member, var instance) || instance != self || member.IsInExtensionBlock();
    }

    /// <summary>What one member's own code uses.</summary>
    private sealed record Edges(List<ISymbol> OnThis, List<ISymbol> Anywhere, List<ISymbol> Measured, List<IOperation> Suspects);
}
