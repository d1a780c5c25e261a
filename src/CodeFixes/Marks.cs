using Microsoft.CodeAnalysis;

namespace SimplexGen.CodeFixes;

/// <summary>Finds this library's attributes.</summary>
internal static class Marks
{
    public static AttributeData? Mark(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.ToDisplayString() == $"SimplexGen.{name}Attribute");

    public static bool IsVariable(this ISymbol? symbol) => symbol?.Mark("Variable") is not null;
}
