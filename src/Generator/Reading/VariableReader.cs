using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SimplexGen.Generator.Reading;

/// <summary>Knows the members marked [Variable]: the model's own from the start, and those of item classes as the model uses them.</summary>
internal sealed class VariableReader(ReadingContext context, Translator translator)
{
    /// <summary>Each variable's position, or -1 where its declaration is faulty.</summary>
    private readonly Dictionary<ISymbol, int> own = new(SymbolEqualityComparer.Default), ofItems = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<INamedTypeSymbol, bool> itemClasses = new(SymbolEqualityComparer.Default);
    private readonly List<ISymbol> declared = [];

    /// <summary>What hand-written getters return. That is the same variable, and must not pass as data.</summary>
    private readonly List<(IOperation Storage, ISymbol Variable)> forwarded = [];

    private bool? hasItemClasses;

    public IEnumerable<ISymbol> Symbols => own.Keys;

    /// <summary>Those of the model, and those of item classes that it uses.</summary>
    public IEnumerable<ISymbol> Declared => declared;

    public bool HasItemClasses => hasItemClasses ??= context.SourceTypes.SelectMany(static type => type.GetMembers()).Any(IsOfItem);

    /// <summary>Whether any item class of the project has an integer variable, which this model may not use.</summary>
    public bool HasIntegerItems => HasItemClasses && context.SourceTypes.SelectMany(static type => type.GetMembers()).Any(member => IsOfItem(member) && VariableDeclaration.IsInteger(member));

    /// <summary>The names of members that an item's variable must not take.</summary>
    public HashSet<string> TakenNames { get; } = [];

    public void ReadOwn(IEnumerable<ISymbol> members)
    {
        ISymbol[] marked = [.. members.Where(static member => member.ValueType() is not null && member.Attribute("Variable") is not null)];
        foreach (ISymbol member in marked)
        {
            own[member.OriginalDefinition] = -1;
            if (context.ExpressionBodyOf(member) is { } storage && IsFixedPlace(storage))
                forwarded.Add((storage, member.OriginalDefinition));
        }

        foreach (ISymbol member in marked)
            own[member.OriginalDefinition] = Add(member, member.Name, isOfItem: false);
    }

    public ISymbol? SymbolAt(int index) => declared.ElementAtOrDefault(index) ?? Symbols.FirstOrDefault();

    public ITypeSymbol TypeOf(int index) => declared[index].ValueType()!;

    public int? Own(ISymbol member) => own.TryGetValue(member.OriginalDefinition, out int index) ? index
        : member is IPropertySymbol { OverriddenProperty: { } overridden } ? Own(overridden) : null;

    public int? ForwardedTo(IOperation operation, Frame frame) => forwarded.Count > 0 && frame.This is ModelValue && forwarded.Find(item => IsSamePlace(item.Storage, operation)).Variable is { } variable
        ? own[variable]
        : null;

    /// <summary>The variables of another model, or of this one's base class on another instance, are data.</summary>
    public bool IsOfItem(ISymbol member)
    {
        if (member is not (IPropertySymbol or IFieldSymbol) || member.Attribute("Variable") is null)
            return false;

        INamedTypeSymbol type = member.ContainingType.OriginalDefinition;
        if (!itemClasses.TryGetValue(type, out bool isItem))
            itemClasses[type] = isItem = !type.IsModel() && !context.SourceTypes.Any(other => other.IsModel() && other.SelfAndBases().Any(level => Reading.Symbols.Same(level.OriginalDefinition, type)));
        return isItem;
    }

    public int OfItem(ISymbol member)
    {
        if (!ofItems.TryGetValue(member, out int index))
            ofItems[member] = index = Add(member, TakenNames.Add(member.Name) ? member.Name : member.ContainingType.Name + member.Name, isOfItem: true);
        return index;
    }

    private static bool IsFixedPlace(IOperation operation) => operation is IArrayElementReferenceOperation element
        ? IsFixedPlace(element.ArrayReference) && element.Indices.All(static index => index.ConstantValue.HasValue)
        : operation is IFieldReferenceOperation field && field.Instance.IsThis();

    private static bool IsSamePlace(IOperation storage, IOperation use) => (storage, use) switch
    {
        (IFieldReferenceOperation first, IFieldReferenceOperation second) => second.Instance.IsThis() && Reading.Symbols.Same(first.Field.OriginalDefinition, second.Field.OriginalDefinition),
        (IArrayElementReferenceOperation first, IArrayElementReferenceOperation second) => IsSamePlace(first.ArrayReference, second.ArrayReference)
            && first.Indices.Select(static index => index.ConstantValue.Value).SequenceEqual(second.Indices.Select(static index => index.ConstantValue.Value)),
        _ => false,
    };

    private int Add(ISymbol member, string name, bool isOfItem)
    {
        if (context.Attempt(() => new VariableDeclaration(context, translator, member, isOfItem).Read(name)) is not { } variable)
            return -1;

        context.Variables.Add(variable);
        declared.Add(member);
        return declared.Count - 1;
    }
}
