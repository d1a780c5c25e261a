using SimplexGen.Text;

namespace SimplexGen.Formats;

/// <summary>Takes the comments out of an LP file.</summary>
internal static class LpComments
{
    /// <summary>
    /// A backslash comments out the rest of its line. One that a star follows reaches into later lines, if the next backslash is there and a star comes before it.
    /// </summary>
    public static IEnumerable<Token> Strip(SourceText source, Action<Token, string> warn)
    {
        List<Token> lines = [.. source.Lines()];
        for (int index = 0; index < lines.Count; index++)
        {
            Token rest = lines[index];
            while (rest.Span.IndexOf('\\') is >= 0 and int start)
            {
                yield return rest.Slice(0, start);
                (Token tail, int closing) = (rest.Slice(start + 1), index);
                rest = rest.End;
                if (tail.Span is not ['*', ..])
                    break;

                while (!tail.Span.Contains('\\') && closing + 1 < lines.Count)
                    tail = lines[++closing];
                int end = tail.Span.IndexOf('\\');
                if (end <= 0 || tail.Span[end - 1] != '*')
                    break;

                Token after = tail.Slice(end + 1);
                if (closing > index)
                    (rest, index) = (after, closing);
                else if (after.Trim() is { Span: [not '\\', ..] } ignored)
                    warn(ignored, "This is not read: a comment runs to the end of its line, even after *\\.");
            }

            yield return rest;
        }
    }
}
