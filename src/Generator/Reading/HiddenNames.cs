using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>
/// Finds the short names that generated code can't use in a model's class, because they mean something else there. The scopes are
/// walked by hand: the compiler's lookup would list every imported namespace first, and an alias comes before imports anyway.
/// </summary>
internal static class HiddenNames
{
    private const string MethodImplAttribute = nameof(System.Runtime.CompilerServices.MethodImplAttribute);

    private static readonly Dictionary<string, string> FullNames = GeneratedNames.Shortened
        .Append((Name: MethodImplAttribute, FullName: typeof(MethodImplAttribute).FullName))
        .ToDictionary(static known => known.Name, static known => known.FullName, StringComparer.Ordinal);

    /// <summary>The namespaces of references outlive an edit, so each is searched once.</summary>
    private static readonly ConditionalWeakTable<INamespaceSymbol, string[]> HiddenByNamespace = new();

    public static string[] In(ReadingContext context, TypeDeclarationSyntax declaration)
    {
        INamedTypeSymbol model = context.Type;
        HashSet<string> hiding = [.. OfTypes(model), .. OfNamespaces(context), .. OfAliases(context, declaration)];

        // Another generator may make a property of a field, which can't be seen from here.
        HashSet<string> properties = new(model.MemberNames.Select(WithoutFieldPrefix), StringComparer.OrdinalIgnoreCase);
        IEnumerable<string> names = GeneratedNames.Shortened.Select(static known => known.Name).Append(model.Name);
        return [.. names.Where(name => hiding.Contains(name) || properties.Contains(name) || (name == "MethodImpl" && hiding.Contains(MethodImplAttribute)))];
    }

    private static string WithoutFieldPrefix(string name) => name.StartsWith("m_", StringComparison.Ordinal) ? name[2..] : name.TrimStart('_');

    private static IEnumerable<string> OfTypes(INamedTypeSymbol model)
    {
        List<ISymbol> found = [];
        for (INamedTypeSymbol? level = model; level is not null; level = level.ContainingType)
        {
            IEnumerable<INamedTypeSymbol> inherited = level.TypeKind == TypeKind.Interface ? level.AllInterfaces.Prepend(level) : level.SelfAndBases();
            found.AddRange(level.TypeParameters);
            found.AddRange(level.InstanceConstructors.SelectMany(static constructor => constructor.Parameters));
            found.AddRange(inherited.SelectMany(static type => type.GetMembers()));
        }

        return found.Where(symbol => !Symbols.Same(symbol, model)).Select(static symbol => symbol.Name);
    }

    private static List<string> OfNamespaces(ReadingContext context)
    {
        List<string> found = [];
        for (INamespaceSymbol? space = context.Compilation.GetCompilationNamespace(context.Type.ContainingNamespace); space is not null; space = space.ContainingNamespace)
        {
            foreach (INamespaceSymbol part in space.ConstituentNamespaces)
                found.AddRange(HiddenByNamespace.GetValue(part, static part => [.. part.GetMembers().Where(IsNamesake).Select(static member => member.Name)]));
        }

        return found;
    }

    private static bool IsNamesake(ISymbol member) => FullNames.TryGetValue(member.Name, out string? fullName) && member.ToDisplayString() != fullName;

    private static IEnumerable<string> OfAliases(ReadingContext context, TypeDeclarationSyntax declaration) =>
        context.ModelOf(declaration).GetImportScopes(declaration.SpanStart, context.Cancellation)
            .SelectMany(static scope => scope.Aliases.Concat(scope.ExternAliases))
            .Select(static alias => alias.Name);
}
