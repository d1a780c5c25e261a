using System.Globalization;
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

    private static bool IsNamed(INamespaceSymbol? space, string name)
    {
        ReadOnlySpan<char> rest = name.AsSpan();
        for (; space is { IsGlobalNamespace: false }; space = space.ContainingNamespace)
        {
            int dot = rest.LastIndexOf('.');
            if (!rest.Slice(dot + 1).SequenceEqual(space.Name.AsSpan()))
                return false;
            rest = rest.Slice(0, Math.Max(dot, 0));
        }

        return space is not null && rest.IsEmpty;
    }

    public static bool IsRational(this ITypeSymbol? type) => type.Is("SimplexGen", "Rational");

    public static AttributeData? Attribute(this ISymbol symbol, string name) =>
        symbol.GetAttributes() is { IsEmpty: false } attributes ? attributes.FirstOrDefault(attribute => attribute.AttributeClass.Is("SimplexGen", name + "Attribute")) : null;

    /// <summary>Generated members are passed over, since binding their attributes takes time.</summary>
    public static bool IsMarked(this ISymbol member) => !member.IsGenerated() && !member.GetAttributes().IsEmpty && ModelReader.MemberAttributes.Any(name => member.Attribute(name) is not null);

    public static bool IsModel(this INamedTypeSymbol type) => type.Attribute("LinearProgram") is not null;

    public static bool IsGenerated(this ISymbol symbol) => symbol.Locations is { IsEmpty: false } locations && locations.All(static location => location.SourceTree.IsGenerated());

    public static bool IsGenerated(this SyntaxTree? tree) => tree?.FilePath.EndsWith(GeneratedNames.FileSuffix, StringComparison.Ordinal) == true;

    public static ITypeSymbol? ValueType(this ISymbol member) => member switch
    {
        IFieldSymbol field => field.Type,
        IPropertySymbol property => property.Type,
        _ => null,
    };

    public static string Code(this ISymbol typeOrNamespace) => typeOrNamespace.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat);

    public static string Escape(string name) => SyntaxFacts.GetKeywordKind(name) == SyntaxKind.None ? name : "@" + name;

    public static bool IsInSource(this ISymbol symbol) => symbol.ContainingAssembly is ISourceAssemblySymbol && symbol is not ITypeSymbol { IsAnonymousType: true };

    /// <summary>Whether it is declared in an extension block of C# 14, whose kind the oldest supported compiler has no name for.</summary>
    public static bool IsInExtensionBlock(this ISymbol member) => member.ContainingType?.TypeKind == (TypeKind)14;

    public static bool IsSpan(this ITypeSymbol? type) => type.Is("System", "Span") || type.Is("System", "ReadOnlySpan");

    /// <summary>Whether calling a method on a local of this type could change the local.</summary>
    public static bool IsMutableStruct(this ITypeSymbol type) => type is { TypeKind: TypeKind.Struct, IsReadOnly: false, IsTupleType: false, SpecialType: SpecialType.None }
        && type.OriginalDefinition.SpecialType != SpecialType.System_Nullable_T && !type.Is("System.Collections.Generic", "KeyValuePair");

    public static bool IsOverridable(this ISymbol member) => (member.IsVirtual || member.IsAbstract || member.IsOverride) && !member.IsSealed && member.ContainingType is { IsSealed: false };

    public static bool ImplementsInterface(this ISymbol member) => member.ContainingType is { } type && type.AllInterfaces
        .SelectMany(static contract => contract.GetMembers())
        .Any(declared => member.Name.EndsWith(declared.Name, StringComparison.Ordinal) && Same(type.FindImplementationForInterfaceMember(declared), member));

    /// <summary>The method as it is declared, with its body.</summary>
    public static IMethodSymbol Definition(this IMethodSymbol method) => method.OriginalDefinition.PartialImplementationPart ?? method.OriginalDefinition;

    public static IEnumerable<INamedTypeSymbol> SelfAndBases(this ITypeSymbol type)
    {
        for (var level = type as INamedTypeSymbol; level is not null; level = level.BaseType)
            yield return level;
    }

    public static IEnumerable<INamedTypeSymbol> AllTypes(this INamespaceOrTypeSymbol container) =>
        container.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(static member => member is INamedTypeSymbol type ? member.AllTypes().Prepend(type) : member.AllTypes());

    /// <summary>The member itself, then what it overrides.</summary>
    public static IEnumerable<ISymbol> SelfAndOverridden(this ISymbol member)
    {
        for (ISymbol? level = member; level is not null; level = (level as IMethodSymbol)?.OverriddenMethod ?? (ISymbol?)(level as IPropertySymbol)?.OverriddenProperty)
            yield return level.OriginalDefinition;
    }

    /// <summary>What a call of the member runs on an object of just this type.</summary>
    public static T Implementation<T>(this ITypeSymbol type, T member)
        where T : class, ISymbol
    {
        if (!member.IsVirtual && !member.IsAbstract && !member.IsOverride)
            return member;

        ISymbol declared = (member as IMethodSymbol)?.ConstructedFrom ?? (ISymbol)member;
        declared = member.ContainingType.TypeKind == TypeKind.Interface ? type.FindImplementationForInterfaceMember(declared) ?? declared : declared;
        ISymbol found = type.SelfAndBases().SelectMany(level => level.GetMembers(declared.Name))
            .FirstOrDefault(candidate => candidate.SelfAndOverridden().Contains(declared.OriginalDefinition, SymbolEqualityComparer.Default)) ?? declared;
        return (T)(member is IMethodSymbol { IsGenericMethod: true } generic ? ((IMethodSymbol)found).Construct([.. generic.TypeArguments]) : found);
    }

    /// <summary>The members that deconstruction gives, where that is certain.</summary>
    public static string[]? PositionalMembers(ITypeSymbol type) => type switch
    {
        INamedTypeSymbol { IsTupleType: true } tuple => [.. Enumerable.Range(0, tuple.TupleElements.Length).Select(Composite.TupleField)],
        _ when type.Is("System.Collections.Generic", "KeyValuePair") => ["Key", "Value"],
        _ when type.GetMembers("Deconstruct") is [IMethodSymbol { IsImplicitlyDeclared: true } method] && method.Parameters.All(part => type.GetMembers(part.Name) is [{ IsVirtual: false }]) =>
            [.. method.Parameters.Select(static parameter => parameter.Name)],
        _ => null,
    };

    /// <summary>A constant as C# of its own type.</summary>
    public static string ConstantCode(object? value, DataType type) => value switch
    {
        null => $"default({type.Code})",
        string or char or bool => SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false),
        double or float when Convert.ToDouble(value, CultureInfo.InvariantCulture) is var real && (double.IsNaN(real) || double.IsInfinity(real)) =>
            (value is float ? "float." : "double.") + (double.IsNaN(real) ? "NaN" : real > 0 ? "PositiveInfinity" : "NegativeInfinity"),
        double or float => $"(({type.Code})({Convert.ToDouble(value, CultureInfo.InvariantCulture).ToString("G17", CultureInfo.InvariantCulture)}d))",
        _ => $"(({type.Code})({((IFormattable)value).ToString(null, CultureInfo.InvariantCulture)}{(value is decimal ? "m" : "")}))",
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

    /// <summary>Whether it is the other type or inherits from it, with any type arguments.</summary>
    public static bool IsKindOf(this INamedTypeSymbol type, INamedTypeSymbol parent) => type.SelfAndBases().Any(level => Same(level.OriginalDefinition, parent.OriginalDefinition));
}
