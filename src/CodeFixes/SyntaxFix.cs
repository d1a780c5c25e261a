using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Editing;

namespace SimplexGen.CodeFixes;

/// <summary>A fix that rewrites the one node that a diagnostic marks. Fix-all makes every edit to a document in one pass.</summary>
public abstract class SyntaxFix<TNode>(string title, params string[] diagnosticIds) : CodeFixProvider
    where TNode : SyntaxNode
{
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = diagnosticIds.ToImmutableArray();

    public sealed override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(async (context, document, diagnostics) => await FixAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false));

    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        if (await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false) is not { } model)
            return;

        SyntaxNode root = await model.SyntaxTree.GetRootAsync(context.CancellationToken).ConfigureAwait(false);
        foreach (Diagnostic diagnostic in context.Diagnostics.Where(diagnostic => Find(root, diagnostic, model) is not null))
            context.RegisterCodeFix(CodeAction.Create(title, cancellation => FixAsync(context.Document, [diagnostic], cancellation), title), diagnostic);
    }

    protected virtual bool CanFix(TNode node, Diagnostic diagnostic) => true;

    protected abstract void Fix(SyntaxEditor editor, TNode node, Diagnostic diagnostic);

    private protected static SemanticModel ModelOf(SyntaxEditor editor) => ((DocumentEditor)editor).SemanticModel;

    /// <summary>For a fix that must know what the names mean.</summary>
    private protected virtual bool CanFix(TNode node, Diagnostic diagnostic, SemanticModel model) => CanFix(node, diagnostic);

    private TNode? Find(SyntaxNode root, Diagnostic diagnostic, SemanticModel model) =>
        root.FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true).FirstAncestorOrSelf<TNode>() is { } node && CanFix(node, diagnostic, model) ? node : null;

    private async Task<Document> FixAsync(Document document, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        DocumentEditor editor = await DocumentEditor.CreateAsync(document, cancellation).ConfigureAwait(false);
        HashSet<TNode> done = [];

        // Inner nodes first, so that an outer edit keeps them.
        foreach (Diagnostic diagnostic in diagnostics.OrderByDescending(static diagnostic => diagnostic.Location.SourceSpan.Start).ThenBy(static diagnostic => diagnostic.Location.SourceSpan.Length))
        {
            if (Find(editor.OriginalRoot, diagnostic, editor.SemanticModel) is { } node && done.Add(node))
                Fix(editor, node, diagnostic);
        }

        return editor.GetChangedDocument();
    }
}
