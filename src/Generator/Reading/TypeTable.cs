using Microsoft.CodeAnalysis;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Goes between the compiler's types and the model's, which hold no symbols.</summary>
internal sealed class TypeTable(ReadingContext context)
{
    private readonly Dictionary<ITypeSymbol, DataType> types = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<DataType, ITypeSymbol> symbols = [];
    private readonly HashSet<DataType> keys = [];

    /// <summary>The types of keys that are shown by one of their members.</summary>
    public List<KeyType> KeyTypes { get; } = [];

    public List<string> SteadyKeys { get; } = [];

    public DataType Of(ITypeSymbol type, TypeMap map) => Of(map.Apply(type, context.Compilation));

    public DataType Of(ITypeSymbol type)
    {
        if (!types.TryGetValue(type, out DataType? found))
            symbols[types[type] = found = Describe(type)] = type;
        return found;
    }

    public ITypeSymbol? SymbolOf(DataType type) => symbols.TryGetValue(type, out ITypeSymbol? symbol) ? symbol : null;

    /// <param name="type">What is named.</param>
    /// <param name="use">Where a fault is reported.</param>
    /// <param name="isOpen">Whether the code declares the type parameters that it uses.</param>
    public string CodeOf(ITypeSymbol type, SyntaxNode use, bool isOpen = false) => IsNameable(type, isOpen)
        ? type.Code()
        : throw context.Unreadable(use, $"the generated file can't see the type {HiddenPartOf(type).Name}; make it internal, or read this through a member that has no variable in it");

    public ITypeSymbol PairOf(ITypeSymbol key, ITypeSymbol value) =>
        (context.Compilation.GetTypeByMetadataName("System.Collections.Generic.KeyValuePair`2") ?? throw new ModelFaultException(null)).Construct(key, value);

    public DataType? ItemOf(DataType sequence) => SymbolOf(sequence) is { } type && ItemSymbolOf(type) is { } item ? Of(item) : null;

    /// <summary>The type of what foreach gives.</summary>
    public ITypeSymbol? ItemSymbolOf(ITypeSymbol sequence)
    {
        if (sequence is IArrayTypeSymbol array)
            return array.ElementType;

        IEnumerable<ITypeSymbol> contracts = sequence is ITypeParameterSymbol parameter ? parameter.ConstraintTypes.AsEnumerable() : [sequence];
        INamedTypeSymbol[] implemented = [.. contracts.SelectMany(static type => type.AllInterfaces.Prepend(type as INamedTypeSymbol)).OfType<INamedTypeSymbol>()];
        ITypeSymbol? enumerator = sequence.GetMembers("GetEnumerator").OfType<IMethodSymbol>().FirstOrDefault()?.ReturnType;
        return Array.Find(implemented, static type => type.OriginalDefinition.SpecialType == SpecialType.System_Collections_Generic_IEnumerable_T)?.TypeArguments[0]
            ?? enumerator?.GetMembers("Current").FirstOrDefault()?.ValueType()
            ?? (Array.Exists(implemented, static type => type.SpecialType == SpecialType.System_Collections_IEnumerable) ? context.Compilation.ObjectType : null);
    }

    /// <summary>Whether its items are reached by position as they are by foreach.</summary>
    public bool IsList(DataType type) => SymbolOf(type) is { } symbol && (symbol is IArrayTypeSymbol || symbol.IsSpan()
        || (symbol is INamedTypeSymbol { Name: "List" or "IList" or "IReadOnlyList" or "ImmutableArray", Arity: 1 } && !symbol.IsInSource()));

    /// <summary>Whether a value says more about an item than its position does.</summary>
    public bool CanBeKey(DataType type) => type.IsEnum || (type.Kind == DataKind.Other && !IsList(type) && SymbolOf(type) is { IsRefLikeType: false, TypeKind: not (TypeKind.Delegate or TypeKind.Pointer) });

    /// <summary>Notes how the keys of this type are to be shown.</summary>
    public void NoteKey(DataType? key)
    {
        if (key is null || !keys.Add(key) || SymbolOf(key) is not INamedTypeSymbol type)
            return;

        bool isWrapper = type is { Name: "KeyValuePair" or "IGrouping", Arity: 2 } && !type.IsInSource();
        IEnumerable<ITypeSymbol> parts = type.IsTupleType ? type.TupleElements.Select(static part => part.Type)
            : isWrapper || type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T ? type.TypeArguments.Take(1) : [];
        foreach (ITypeSymbol part in parts)
            NoteKey(Of(part));

        if (key.IsNameable && new SteadyTypes(context).Includes(type is { Name: "KeyValuePair" } && isWrapper ? type.TypeArguments[0] : type))
            SteadyKeys.Add(key.Code);
        if (key.IsNameable && !type.IsTupleType && (isWrapper || HasName(type)))
            KeyTypes.Add(new KeyType(key.Code, isWrapper ? "Key" : "Name"));
    }

    private bool HasName(INamedTypeSymbol type) => type.SelfAndBases().Concat(type.TypeKind == TypeKind.Interface ? type.AllInterfaces.AsEnumerable() : [])
        .SelectMany(static level => level.GetMembers("Name"))
        .FirstOrDefault() is (IFieldSymbol or IPropertySymbol { GetMethod: not null }) and { IsStatic: false } name
        && name.ValueType()?.IsRefLikeType == false
        && context.Compilation.IsSymbolAccessibleWithin((name as IPropertySymbol)?.GetMethod ?? name, context.Type, type);

    private DataType Describe(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Boolean => DataType.Boolean,
        SpecialType.System_Int32 => DataType.Int,
        SpecialType.System_Double => DataType.Double,
        SpecialType.System_Single => DataType.Float,
        SpecialType.System_Decimal => DataType.Decimal,
        SpecialType.System_SByte => new(DataKind.Integer, "sbyte", 8),
        SpecialType.System_Byte => new(DataKind.Integer, "byte", 8, false),
        SpecialType.System_Int16 => new(DataKind.Integer, "short", 16),
        SpecialType.System_UInt16 => new(DataKind.Integer, "ushort", 16, false),
        SpecialType.System_UInt32 => new(DataKind.Integer, "uint", 32, false),
        SpecialType.System_Int64 => new(DataKind.Integer, "long", 64),
        SpecialType.System_UInt64 => new(DataKind.Integer, "ulong", 64, false),
        _ when type is IArrayTypeSymbol { ElementType: { SpecialType: SpecialType.System_Double } } array => new(DataKind.Other, $"double[{new string(',', array.Rank - 1)}]"),
        _ when type.IsRational() => DataType.Rational,
        _ when type is INamedTypeSymbol { EnumUnderlyingType: { } underlying } && IsNameable(type) => Describe(underlying) with { Code = type.Code(), IsEnum = true },
        _ => new(DataKind.Other, type.Code()) { IsNameable = IsNameable(type) },
    };

    private bool IsNameable(ITypeSymbol type, bool isOpen = false) => type switch
    {
        { SpecialType: >= SpecialType.System_Object and <= SpecialType.System_String } => true,
        IArrayTypeSymbol array => IsNameable(array.ElementType, isOpen),
        INamedTypeSymbol named => named is { IsAnonymousType: false, IsFileLocal: false, TypeKind: not TypeKind.Error }
            && (named.IsUnboundGenericType || named.TypeArguments.All(argument => IsNameable(argument, isOpen)))
            && (named.ContainingType is null || IsNameable(named.ContainingType, isOpen))
            && (named.DeclaredAccessibility == Accessibility.Public || context.Compilation.IsSymbolAccessibleWithin(named.OriginalDefinition, context.Type)),
        ITypeParameterSymbol parameter => isOpen || IsOfModel(parameter),
        _ => type.TypeKind == TypeKind.Dynamic,
    };

    private ITypeSymbol HiddenPartOf(ITypeSymbol type) =>
        ((type as IArrayTypeSymbol)?.ElementType ?? (type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault(argument => !IsNameable(argument))) is { } part ? HiddenPartOf(part) : type;

    private bool IsOfModel(ITypeParameterSymbol parameter)
    {
        INamedTypeSymbol? level = context.Type;
        while (level is not null && !Symbols.Same(level, parameter.DeclaringType))
            level = level.ContainingType;
        return level is not null;
    }
}
