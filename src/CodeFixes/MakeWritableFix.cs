using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;

namespace SimplexGen.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MakeWritableFix() : SyntaxFix<MemberDeclarationSyntax>("Let the solver write it", "SPLX014")
{
    /// <summary>Only the author knows what a setter beside a hand-written getter should do.</summary>
    protected override bool CanFix(MemberDeclarationSyntax node, Diagnostic diagnostic) => node is FieldDeclarationSyntax
        || (node is PropertyDeclarationSyntax { AccessorList.Accessors: var accessors } && accessors.All(static accessor => accessor is { Body: null, ExpressionBody: null }));

    protected override void Fix(SyntaxEditor editor, MemberDeclarationSyntax node, Diagnostic diagnostic) =>
        editor.ReplaceNode(node, node is PropertyDeclarationSyntax property ? WithSetter(property) : WithoutReadOnly(node));

    private static MemberDeclarationSyntax WithoutReadOnly(MemberDeclarationSyntax field)
    {
        SyntaxToken modifier = field.Modifiers.First(static token => token.IsKind(SyntaxKind.ReadOnlyKeyword));
        SyntaxToken next = modifier.GetNextToken();
        field = field.ReplaceToken(next, next.WithLeadingTrivia(modifier.LeadingTrivia));
        return field.WithModifiers(field.Modifiers.RemoveAt(field.Modifiers.IndexOf(SyntaxKind.ReadOnlyKeyword)));
    }

    private static PropertyDeclarationSyntax WithSetter(PropertyDeclarationSyntax property)
    {
        AccessorListSyntax list = property.AccessorList!;
        if (list.Accessors.FirstOrDefault(static accessor => accessor.IsKind(SyntaxKind.InitAccessorDeclaration)) is { } init)
            return property.ReplaceNode(init, Setter(init.Modifiers.Count == 0 ? "" : init.Modifiers + " ").WithTriviaFrom(init));

        bool isPrivate = !property.Modifiers.Any(static token => token.Kind() is SyntaxKind.PublicKeyword or SyntaxKind.InternalKeyword or SyntaxKind.ProtectedKeyword);
        return property.WithAccessorList(list.AddAccessors(Setter(isPrivate ? "" : "private ").WithTriviaFrom(list.Accessors[0])));
    }

    private static AccessorDeclarationSyntax Setter(string modifiers) =>
        ((PropertyDeclarationSyntax)SyntaxFactory.ParseMemberDeclaration($"double P {{{modifiers}set;}}")!).AccessorList!.Accessors[0];
}
