using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using SimplexGen.Generator.Diagnostics;

namespace SimplexGen.CodeFixes;

[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RemoveConstraintFix() : SyntaxFix<PropertyDeclarationSyntax>("Remove the constraint", "SPLX026", "SPLX031", "SPLX032")
{
    protected override bool CanFix(PropertyDeclarationSyntax node, Diagnostic diagnostic) => diagnostic.Properties.ContainsKey(FixHints.Removable);

    protected override void Fix(SyntaxEditor editor, PropertyDeclarationSyntax node, Diagnostic diagnostic) => editor.RemoveNode(node, SyntaxRemoveOptions.KeepDirectives);
}
