using System.Composition;
using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace SimplexGen.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class CallForAllFix() : SyntaxFix<MethodDeclarationSyntax>("Mark a member that calls it with All", "SPLX020")
{
    /// <summary>The method becomes a helper, which must not be open to overriding.</summary>
    private protected override bool CanFix(MethodDeclarationSyntax node, Diagnostic diagnostic, SemanticModel model) =>
        node.Identifier.Span == diagnostic.Location.SourceSpan
        && model.GetDeclaredSymbol(node) is { IsStatic: false, IsGenericMethod: false, Parameters.Length: > 0, ExplicitInterfaceImplementations.Length: 0 } method
        && (method.ContainingType.IsSealed || method.IsSealed || !(method.IsVirtual || method.IsOverride))
        && method.Parameters.All(static parameter => parameter.RefKind is RefKind.None or RefKind.In)
        && MarkerOf(node, method) is not null && Family.Of(node, method, model) is not null;

    protected override void Fix(SyntaxEditor editor, MethodDeclarationSyntax node, Diagnostic diagnostic)
    {
        SemanticModel model = ModelOf(editor);
        IMethodSymbol method = model.GetDeclaredSymbol(node)!;
        AttributeSyntax marker = MarkerOf(node, method)!;
        string access = string.Concat(node.Modifiers.Where(static token => SyntaxFacts.IsAccessibilityModifier(token.Kind())).Select(static token => token.Text + " "));
        MemberDeclarationSyntax family = SyntaxFactory.ParseMemberDeclaration($"[{marker}] {access}bool {NameFor(node, method, model)} => {Family.Of(node, method, model)};")!;

        // It goes after the method, whose comments stay where they are.
        SyntaxTrivia lineEnd = node.GetTrailingTrivia().LastOrDefault(static trivia => trivia.IsKind(SyntaxKind.EndOfLineTrivia));
        family = lineEnd.IsKind(SyntaxKind.EndOfLineTrivia)
            ? family.WithLeadingTrivia(node.GetLeadingTrivia().Reverse().TakeWhile(static trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)).Prepend(lineEnd)).WithTrailingTrivia(lineEnd)
            : family.WithTrailingTrivia(SyntaxFactory.Space);
        editor.InsertAfter(node, family);
        editor.ReplaceNode(node, Without(node, marker));
    }

    private static AttributeSyntax? MarkerOf(MethodDeclarationSyntax node, IMethodSymbol method) =>
        method.Mark("Constraint")?.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax marker && node.Contains(marker) ? marker : null;

    /// <summary>Fix-all names every overload before any is added, so each leaves a name to the marked ones before it.</summary>
    private static string NameFor(MethodDeclarationSyntax node, IMethodSymbol method, SemanticModel model)
    {
        int earlier = method.ContainingType.GetMembers(method.Name).TakeWhile(other => !SymbolEqualityComparer.Default.Equals(other, method)).Count(static other => other.Mark("Constraint") is not null);
        return Enumerable.Range(1, int.MaxValue).Select(number => $"All{method.Name}{(number == 1 ? "" : number.ToString(CultureInfo.InvariantCulture))}")
            .Where(name => model.LookupSymbols(node.SpanStart, name: name).IsEmpty).ElementAt(earlier);
    }

    private static MethodDeclarationSyntax Without(MethodDeclarationSyntax node, AttributeSyntax marker)
    {
        var list = (AttributeListSyntax)marker.Parent!;
        if (list.Attributes.Count > 1)
            return node.ReplaceNode(list, list.WithAttributes(list.Attributes.Remove(marker)));

        SyntaxToken next = list.GetLastToken().GetNextToken();
        MethodDeclarationSyntax moved = node.ReplaceToken(next, next.WithLeadingTrivia(list.GetLeadingTrivia().AddRange(
            list.GetTrailingTrivia().Concat(next.LeadingTrivia).SkipWhile(static trivia => trivia.Kind() is SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia))));
        return moved.WithAttributeLists(moved.AttributeLists.RemoveAt(node.AttributeLists.IndexOf(list)));
    }
}
