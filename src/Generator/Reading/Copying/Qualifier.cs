using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace SimplexGen.Generator.Reading;

/// <summary>Gives types and static members their full names, since the generated file has other usings.</summary>
internal sealed class Qualifier(ReadingContext context, MemberText members, Edits edits)
{
    public void Qualify(SyntaxNode root)
    {
        SemanticModel model = context.ModelOf(root);
        foreach (SyntaxNodeOrToken part in root.DescendantNodesAndTokensAndSelf())
        {
            if (part.AsNode() is SimpleNameSyntax name && IsLookedUp(name) && !edits.IsReplaced(name.Identifier.Span))
                Qualify(name, model.GetSymbolInfo(name, context.Cancellation).Symbol, root);
            else if (part.IsKind(SyntaxKind.IdentifierToken) && part.Parent is not SimpleNameSyntax)
                context.ReservedNames.Add(part.AsToken().ValueText);
        }
    }

    private static bool IsLookedUp(SimpleNameSyntax name) => name.Parent switch
    {
        MemberAccessExpressionSyntax access => access.Name != name,
        QualifiedNameSyntax qualified => qualified.Right != name,
        AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax parent } assignment when parent.Kind() is SyntaxKind.ObjectInitializerExpression or SyntaxKind.WithInitializerExpression => assignment.Left != name,
        MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax or AliasQualifiedNameSyntax => false,
        _ => !name.IsVar || name.Parent is not (VariableDeclarationSyntax or DeclarationExpressionSyntax or ForEachStatementSyntax or RefTypeSyntax),
    };

    private void Qualify(SimpleNameSyntax name, ISymbol? symbol, SyntaxNode root)
    {
        switch (symbol)
        {
            case IDynamicTypeSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction }:
            case ITypeParameterSymbol { Locations: [var declared] } when declared.SourceTree == root.SyntaxTree && root.Span.Contains(declared.SourceSpan):
                break;
            case INamespaceSymbol space:
                edits.Replace(name.Span, space.Code());
                break;
            case ITypeSymbol type when name is IdentifierNameSyntax:
                edits.Replace(name.Span, members.CodeOf(type, name));
                break;
            case INamedTypeSymbol type:
                members.CodeOf(type, name);
                edits.Before(name.Span, type.ContainingType is { } outer ? members.CodeOf(outer, name) + "." : type.ContainingNamespace.IsGlobalNamespace ? "global::" : type.ContainingNamespace.Code() + ".");
                break;
            case (IFieldSymbol or IPropertySymbol or IMethodSymbol) and { IsStatic: true }:
                edits.Before(name.Span, members.CodeOf(symbol.ContainingType, name) + ".");
                break;
        }
    }
}
