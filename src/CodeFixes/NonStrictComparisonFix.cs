using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace SimplexGen.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class NonStrictComparisonFix() : SyntaxFix<BinaryExpressionSyntax>("Allow equality", "SPLX007")
{
    protected override void Fix(SyntaxEditor editor, BinaryExpressionSyntax node, Diagnostic diagnostic) => editor.ReplaceNode(node, static (current, _) =>
    {
        var strict = (BinaryExpressionSyntax)current;
        (SyntaxKind kind, SyntaxKind token) = strict.IsKind(SyntaxKind.LessThanExpression)
            ? (SyntaxKind.LessThanOrEqualExpression, SyntaxKind.LessThanEqualsToken)
            : (SyntaxKind.GreaterThanOrEqualExpression, SyntaxKind.GreaterThanEqualsToken);
        return SyntaxFactory.BinaryExpression(kind, strict.Left, SyntaxFactory.Token(token).WithTriviaFrom(strict.OperatorToken), strict.Right);
    });
}
