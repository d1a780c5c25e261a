using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SimplexGen.Generator.Reading;

/// <summary>Finds whether a model can be copied field by field, so that two instances share what its last solve left.</summary>
internal static class Copies
{
    public static bool MayBeMade(ReadingContext context)
    {
        IEnumerable<SyntaxReference> declarations = context.Type.SelfAndBases().SelectMany(static level => level.DeclaringSyntaxReferences);
        bool Clones(SyntaxReference declaration) => !declaration.SyntaxTree.IsGenerated() && Mentions(declaration.GetSyntax(context.Cancellation), "MemberwiseClone");
        return declarations.Any(Clones) || (context.Type.IsRecord && (IsOffered(context) || context.Compilation.SyntaxTrees.Any(tree => HasWith(context, tree))));
    }

    /// <summary>Searching the text is much quicker than walking the tokens. A backslash may start an escape within a name.</summary>
    private static bool Mentions(SyntaxNode node, string name) =>
        node.ToString() is var text && (text.Contains(name) || text.Contains("\\")) && node.DescendantTokens().Any(token => token.ValueText == name);

    /// <summary>Whether another project may have a <c>with</c> on it.</summary>
    private static bool IsOffered(ReadingContext context)
    {
        bool isPublic = true;
        for (INamedTypeSymbol? level = context.Type; level is not null; level = level.ContainingType)
            isPublic &= level.DeclaredAccessibility is not (Accessibility.Private or Accessibility.Internal);
        return isPublic && context.Compilation.Options.OutputKind == OutputKind.DynamicallyLinkedLibrary;
    }

    private static bool HasWith(ReadingContext context, SyntaxTree tree) => tree.GetRoot(context.Cancellation).DescendantNodes().OfType<WithExpressionSyntax>().Any(copy =>
    {
        ITypeSymbol? copied = context.ModelOf(copy).GetTypeInfo(copy.Expression, context.Cancellation).Type;
        return copied is null or ITypeParameterSymbol { IsValueType: false }
            || (copied is INamedTypeSymbol named && (named.IsKindOf(context.Type) || context.Type.IsKindOf(named)));
    });
}
