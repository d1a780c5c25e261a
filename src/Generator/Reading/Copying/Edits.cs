using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using SimplexGen.Generator.Modeling;

namespace SimplexGen.Generator.Reading;

/// <summary>Changes to a piece of source. What is wrapped around a span must be added before what is wrapped inside it.</summary>
internal sealed class Edits
{
    private readonly List<(TextSpan Span, string Text, int Rank)> changes = [];

    public void Before(TextSpan span, string text) => changes.Add((new TextSpan(span.Start, 0), text, changes.Count + 1));

    public void After(TextSpan span, string text) => changes.Add((new TextSpan(span.End, 0), text, -changes.Count - 1));

    public void Replace(TextSpan span, string text) => changes.Add((span, text, int.MaxValue));

    public bool IsReplaced(TextSpan span) => changes.Exists(change => change.Span.Length > 0 && change.Span.Contains(span));

    /// <summary>The changed text, with the source's own braces doubled.</summary>
    public string Apply(SyntaxNode root)
    {
        SourceText text = root.SyntaxTree.GetText();
        var result = new StringBuilder();
        int position = root.SpanStart;
        foreach ((TextSpan span, string replacement, _) in changes.OrderBy(static change => change.Span.Start).ThenBy(static change => change.Rank))
        {
            if (span.Start < position || span.End > root.Span.End)
                continue;
            result.Append(Readable.Escape(text.ToString(TextSpan.FromBounds(position, span.Start)))).Append(replacement);
            position = span.End;
        }

        return result.Append(Readable.Escape(text.ToString(TextSpan.FromBounds(position, root.Span.End)))).ToString();
    }
}
