using Microsoft.CodeAnalysis;

namespace SimplexGen.Generator.Reading;

/// <summary>Knows the types whose values, once equal or unequal, stay so. A loader need not hash such a key again in the next solve.</summary>
internal sealed class SteadyTypes(ReadingContext context)
{
    /// <summary>A generic type may hold ever larger ones.</summary>
    private const int MostTypes = 200;

    private readonly HashSet<ITypeSymbol> seen = new(SymbolEqualityComparer.Default);

    public bool Includes(ITypeSymbol type)
    {
        if (type is IArrayTypeSymbol or { TypeKind: TypeKind.Enum } or { SpecialType: SpecialType.System_String } || !seen.Add(type))
            return true;
        if (type is not INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } named || type.SpecialType == SpecialType.System_Object || seen.Count > MostTypes)
            return false;
        if (named.IsValueType && named.ContainingNamespace is { Name: "System", ContainingNamespace.IsGlobalNamespace: true })
            return named.TypeArguments.All(Includes);
        return IsSteady(named) && (named.IsSealed || context.SourceTypes.Where(other => other.IsKindOf(named)).All(IsSteady));
    }

    private static bool IsOwnEquality(ISymbol member) =>
        member is IMethodSymbol { IsImplicitlyDeclared: false } method && method.ExplicitInterfaceImplementations.Append(method).Any(static named => named.Name == "Equals");

    /// <summary>The fields of a struct or a record in another project can't all be seen.</summary>
    private bool IsSteady(INamedTypeSymbol type)
    {
        INamedTypeSymbol[] levels = [.. type.SelfAndBases().Where(static level => level.SpecialType is not (SpecialType.System_Object or SpecialType.System_ValueType))];
        if (levels.Any(static level => level.GetMembers().Any(IsOwnEquality)))
            return false;
        if (!type.IsValueType && !type.IsRecord)
            return true;

        IEnumerable<IFieldSymbol> fields = levels.SelectMany(static level => level.GetMembers()).OfType<IFieldSymbol>().Where(static field => !field.IsStatic);
        return levels.All(static level => level.IsInSource()) && fields.All(field => (field.IsReadOnly || type.IsValueType) && Includes(field.Type));
    }
}
