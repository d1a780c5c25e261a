using Microsoft.CodeAnalysis;

namespace SimplexGen.Generator.Reading;

/// <summary>Knows the members that run none of the user's code and change nothing, so that it makes no difference how often they are read.</summary>
internal static class Purity
{
    public static bool IsPure(ISymbol member, ReadingContext context) => member.ContainingType switch
    {
        _ when IsPlainStorage(member, context) => !member.IsOverridable() || (context.Type.IsSealed && Symbols.Same(member.ContainingType, context.Type)),
        { IsAnonymousType: true } => member is IPropertySymbol,
        var type when type.IsInSource() => false,
        { Name: "Math" or "MathF", ContainingNamespace.Name: "System" } => true,
        { SpecialType: SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Int32 or SpecialType.System_Decimal } => member.IsStatic && !member.Name.Contains("Parse"),
        { SpecialType: SpecialType.System_String or SpecialType.System_Array } => member is IPropertySymbol || member.Name == "GetLength",
        { Name: "Nullable" or "KeyValuePair" or "TimeSpan" or "DateTime" or "DateOnly" or "TimeOnly" or "Span" or "ReadOnlySpan" or "ImmutableArray" or "List" } =>
            member is IPropertySymbol { IsStatic: false } || member.Name == "GetValueOrDefault",
        { Name: "Dictionary" or "HashSet" } => member.Name == "Count",
        _ => false,
    };

    /// <summary>A field, or a property that only gives back its hidden one.</summary>
    public static bool IsPlainStorage(ISymbol member, ReadingContext context) => member switch
    {
        IFieldSymbol field => !field.IsVolatile,
        IPropertySymbol { GetMethod: { IsAbstract: false, IsExtern: false } getter } => member.ContainingType.IsInSource() && context.BodyOf(getter) is null
            && member.ContainingType.GetMembers($"<{member.Name}>k__BackingField").Length > 0,
        _ => false,
    };
}
