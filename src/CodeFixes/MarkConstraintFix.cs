using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Simplification;

namespace SimplexGen.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MarkConstraintFix() : SyntaxFix<PropertyDeclarationSyntax>("Mark it [Constraint]", "SPLX027")
{
    protected override void Fix(SyntaxEditor editor, PropertyDeclarationSyntax node, Diagnostic diagnostic)
    {
        // Parsed text has no elastic trivia, so the formatter leaves the attribute on the member's line.
        AttributeListSyntax marker = SyntaxFactory.ParseMemberDeclaration("[global::SimplexGen.Constraint] bool member;")!.AttributeLists[0].WithAdditionalAnnotations(Simplifier.Annotation);
        editor.ReplaceNode(node, node.WithoutLeadingTrivia().AddAttributeLists(marker).WithLeadingTrivia(node.GetLeadingTrivia()));
    }
}
