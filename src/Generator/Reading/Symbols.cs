using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Small questions about symbols and operations.</summary>
internal static class Symbols
{
    public const string ModelAttribute = "SimplexGen.LinearProgramAttribute";

    private const int LongestQuote = 60;

    public static bool Same(ISymbol? first, ISymbol? second) => SymbolEqualityComparer.Default.Equals(first, second);

    public static bool Is(this ITypeSymbol? type, string space, string name) =>
        type is { ContainingType: null } && type.Name == name && IsNamed(type.ContainingNamespace, space);

    private static bool IsNamed(INamespaceSymbol? space, string name) =>
        space is { ContainingNamespace.IsGlobalNamespace: true } ? space.Name == name : space?.ToDisplayString() == name;

    public static bool IsRational(this ITypeSymbol? type) => type.Is("SimplexGen", "Rational");

    public static AttributeData? Attribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass.Is("SimplexGen", name + "Attribute"));

    public static bool IsModel(this INamedTypeSymbol type) => type.Attribute("LinearProgram") is not null;

    public static bool IsGenerated(this ISymbol symbol) => symbol.Locations.Length > 0
        && symbol.Locations.All(static location => location.SourceTree?.FilePath.EndsWith(GeneratedNames.FileSuffix, StringComparison.Ordinal) == true);

    public static ITypeSymbol? ValueType(this ISymbol member) => member switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        _ => null,
    };

    public static string Code(this ISymbol typeOrNamespace) => typeOrNamespace.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static DataType ToDataType(this ITypeSymbol type) => type.SpecialType switch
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
        _ => type.IsRational() ? DataType.Rational : new(DataKind.Other, type.Code()),
    };

    /// <summary>Whether the generated file can write the type's name.</summary>
    public static bool IsNameable(this ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType.IsNameable(),
        INamedTypeSymbol named => named is { IsAnonymousType: false, IsFileLocal: false, TypeKind: not TypeKind.Error }
            && named.TypeArguments.All(IsNameable) && (named.ContainingType?.IsNameable() ?? true),
        ITypeParameterSymbol parameter => parameter.TypeParameterKind == TypeParameterKind.Type,
        _ => type?.TypeKind == TypeKind.Dynamic,
    };

    public static bool IsThis(this IOperation? operation) =>
        operation is IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.ContainingTypeInstance };

    public static IOperation WithoutConversions(this IOperation operation)
    {
        while (operation is IConversionOperation conversion)
            operation = conversion.Operand;
        return operation;
    }

    /// <summary>The source text on one line, shortened to fit a message.</summary>
    public static string Quote(this SyntaxNode node)
    {
        string text = OneLine(node.SyntaxTree.GetText().ToString(new(node.SpanStart, Math.Min(node.Span.Length, 8 * LongestQuote))));
        return text.Length <= LongestQuote ? text : text.Substring(0, LongestQuote - 3) + "...";
    }

    public static string OneLine(string text) => string.Join(" ", text.Split([' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries));
}
