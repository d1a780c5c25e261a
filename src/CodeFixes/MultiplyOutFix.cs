using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace SimplexGen.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MultiplyOutFix() : SyntaxFix<BinaryExpressionSyntax>("Multiply out, assuming that the divisor is positive", "SPLX002")
{
    /// <summary>If the other side holds variables too, the product is no more linear than the quotient.</summary>
    private protected override bool CanFix(BinaryExpressionSyntax node, Diagnostic diagnostic, SemanticModel model) =>
        node.IsKind(SyntaxKind.DivideExpression) && node.Span == diagnostic.Location.SourceSpan
        && ComparisonOf(node) is { } comparison && !ReadsVariable(comparison.Left.Contains(node) ? comparison.Right : comparison.Left, model, new(SymbolEqualityComparer.Default));

    protected override void Fix(SyntaxEditor editor, BinaryExpressionSyntax node, Diagnostic diagnostic)
    {
        BinaryExpressionSyntax original = ComparisonOf(node)!;
        bool isOnLeft = original.Left.Contains(node);
        editor.ReplaceNode(original, (current, _) =>
        {
            var comparison = (BinaryExpressionSyntax)current;
            (ExpressionSyntax side, ExpressionSyntax ratio) = isOnLeft ? (comparison.Left, comparison.Right) : (comparison.Right, comparison.Left);
            var quotient = (BinaryExpressionSyntax)Bare(side);
            ExpressionSyntax dividend = (Bare(quotient.Left) is var sum && sum.Kind() is SyntaxKind.AddExpression or SyntaxKind.SubtractExpression ? sum : quotient.Left).WithTriviaFrom(side);
            ExpressionSyntax product = Product(ratio.WithoutTrivia(), quotient.Right.WithoutTrivia()).WithTriviaFrom(ratio);
            return comparison.WithLeft(isOnLeft ? dividend : product).WithRight(isOnLeft ? product : dividend);
        });
    }

    private static BinaryExpressionSyntax? ComparisonOf(BinaryExpressionSyntax quotient) =>
        quotient.Ancestors().First(static outer => outer is not ParenthesizedExpressionSyntax) is BinaryExpressionSyntax comparison
        && comparison.Kind() is SyntaxKind.GreaterThanOrEqualExpression or SyntaxKind.LessThanOrEqualExpression or SyntaxKind.EqualsExpression ? comparison : null;

    private static ExpressionSyntax Bare(ExpressionSyntax expression) => expression is ParenthesizedExpressionSyntax outer ? Bare(outer.Expression) : expression;

    /// <summary>What stood after / can stand after * as it is.</summary>
    private static BinaryExpressionSyntax Product(ExpressionSyntax ratio, ExpressionSyntax divisor) => SyntaxFactory.BinaryExpression(
        SyntaxKind.MultiplyExpression,
        ratio is BinaryExpressionSyntax && ratio.Kind() is not (SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression) ? SyntaxFactory.ParenthesizedExpression(ratio) : ratio,
        SyntaxFactory.Token(SyntaxFactory.TriviaList(SyntaxFactory.Space), SyntaxKind.AsteriskToken, SyntaxFactory.TriviaList(SyntaxFactory.Space)),
        divisor);

    /// <summary>Follows locals, properties and methods into their declarations. The size and the keys of a collection of variables are data.</summary>
    private static bool ReadsVariable(SyntaxNode code, SemanticModel model, HashSet<ISymbol> seen) => code.DescendantNodesAndSelf().OfType<SimpleNameSyntax>()
        .Where(static name => name.Parent is not MemberAccessExpressionSyntax { Name.Identifier.Text: "Length" or "GetLength" or "Count" or "Keys" })
        .Select(name => model.GetSymbolInfo(name).Symbol)
        .Any(symbol => symbol.IsVariable() || (symbol is ILocalSymbol or IPropertySymbol or IMethodSymbol && seen.Add(symbol) && symbol.DeclaringSyntaxReferences
            .Any(source => model.Compilation.ContainsSyntaxTree(source.SyntaxTree) && ReadsVariable(source.GetSyntax(), model.Compilation.GetSemanticModel(source.SyntaxTree), seen))));
}
