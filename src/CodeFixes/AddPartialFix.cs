using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace SimplexGen.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddPartialFix() : SyntaxFix<TypeDeclarationSyntax>("Make it partial", "SPLX012")
{
    protected override void Fix(SyntaxEditor editor, TypeDeclarationSyntax node, Diagnostic diagnostic) => editor.ReplaceNode(node, static (current, _) =>
    {
        var type = (TypeDeclarationSyntax)current;
        SyntaxToken partial = SyntaxFactory.Token(type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, SyntaxFactory.TriviaList(SyntaxFactory.Space));
        return type.WithKeyword(type.Keyword.WithLeadingTrivia()).WithModifiers(type.Modifiers.Add(partial));
    });
}
