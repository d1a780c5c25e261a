using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace SimplexGen.CodeFixes;

/// <summary>Infers the values of a parameter from the model's sequences and dictionaries of data.</summary>
internal static class KeySource
{
    /// <summary>An expression for them, or null if there is none or the choice is not clear.</summary>
    public static string? Of(IParameterSymbol parameter, Lookups lookups, IOperation body, SemanticModel model)
    {
        bool IsWanted(ITypeSymbol? type) => SymbolEqualityComparer.Default.Equals(type, parameter.Type);

        // The keys of a dictionary of variables may be left to the solver, so they are no source.
        string? indexed = lookups.All.Where(use => use is { Offset: 0, HoldsVariables: false } && lookups.IsInReach(use) && IsWanted(KeyOf(use.Collection.Type)))
            .Select(static use => $"{use.Collection.Syntax}.Keys").FirstOrDefault();

        // A list of numbers is more likely to hold amounts than indexes.
        if (parameter.Type.SpecialType is not (SpecialType.None or SpecialType.System_String or SpecialType.System_DateTime))
            return indexed;

        ISymbol[] data = [.. model.LookupSymbols(body.Syntax.SpanStart, parameter.ContainingType).Where(static member => TypeOf(member) is not null && member.CanBeReferencedByName && !member.IsVariable())];
        ISymbol[] sequences = [.. data.Where(member => IsWanted(ItemOf(TypeOf(member))))];
        ISymbol[] dictionaries = [.. data.Where(member => IsWanted(KeyOf(TypeOf(member))))];
        if (sequences.FirstOrDefault(member => member.Name.TrimStart('_').Equals(parameter.Name + "s", StringComparison.OrdinalIgnoreCase)) is { } plural)
            return Code(plural);

        // Strings name many kinds of thing: the foods that the body adds over are not the nutrients that it takes.
        if (parameter.Type.SpecialType == SpecialType.System_String)
        {
            ISymbol[] read = [.. body.Descendants().OfType<IMemberReferenceOperation>().Select(static reference => reference.Member)];
            return indexed ?? (sequences is [var names] && !read.Contains(names, SymbolEqualityComparer.Default) ? Code(names) : OnlyKeys());
        }

        return sequences is [var only] ? Code(only) : indexed ?? OnlyKeys();

        string? OnlyKeys() => sequences.Length == 0 && dictionaries is [var dictionary] ? Code(dictionary) + ".Keys" : null;
    }

    public static ITypeSymbol? ItemOf(ITypeSymbol? type) => FirstArgumentOf(type, "IEnumerable`1");

    private static ITypeSymbol? KeyOf(ITypeSymbol? type) => FirstArgumentOf(type, "IReadOnlyDictionary`2") ?? FirstArgumentOf(type, "IDictionary`2");

    private static ITypeSymbol? FirstArgumentOf(ITypeSymbol? type, string collection) => type?.AllInterfaces.Prepend(type).OfType<INamedTypeSymbol>()
        .FirstOrDefault(face => face.MetadataName == collection && face.ContainingNamespace.ToDisplayString() == "System.Collections.Generic")?.TypeArguments[0];

    private static ITypeSymbol? TypeOf(ISymbol member) => (member as IFieldSymbol)?.Type ?? (member as IPropertySymbol)?.Type;

    private static string Code(ISymbol member) => member.ToDisplayString(new SymbolDisplayFormat(miscellaneousOptions: SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers));
}
