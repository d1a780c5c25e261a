using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Simplification;
using SimplexGen.Generator.Diagnostics;

namespace SimplexGen.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RealDivisionFix() : SyntaxFix<BinaryExpressionSyntax>("Divide exactly", "SPLX023")
{
    protected override void Fix(SyntaxEditor editor, BinaryExpressionSyntax node, Diagnostic diagnostic)
    {
        // A const can't hold a Rational, and the generator reads a constant double exactly anyway.
        bool isExact = diagnostic.Properties.ContainsKey(FixHints.IsExact) && node.FirstAncestorOrSelf<FieldDeclarationSyntax>() is null && node.FirstAncestorOrSelf<AttributeSyntax>() is null;
        editor.ReplaceNode(node, (current, _) =>
        {
            var division = (BinaryExpressionSyntax)current;
            return division.WithLeft(Widen(division.Left.WithoutTrivia(), isExact).WithTriviaFrom(division.Left));
        });
    }

    private static ExpressionSyntax Widen(ExpressionSyntax dividend, bool isExact)
    {
        if (!isExact && dividend is LiteralExpressionSyntax { Token.Text: var digits } && digits.All(char.IsDigit))
            return SyntaxFactory.ParseExpression(digits + ".0");

        TypeSyntax type = SyntaxFactory.ParseTypeName(isExact ? "global::SimplexGen.Rational" : "double").WithAdditionalAnnotations(Simplifier.Annotation);
        return SyntaxFactory.CastExpression(type, dividend is BinaryExpressionSyntax ? SyntaxFactory.ParenthesizedExpression(dividend) : dividend);
    }
}
